import fs, { readFileSync, writeFileSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { KEY, OTHER_KEY } from '../../../test/support/backends.js'
import { newPath, open } from '../../../test/support/jars.js'
import { contentOf, rewriteInPlace } from '../src/rewrite-in-place.ts'

/** Every state that the file passes through, with each write cut off after every `step` bytes. */
function statesOf(path, bytes, step) {
  const states = []
  const { writeSync } = fs
  const spy = vi.spyOn(fs, 'writeSync').mockImplementation((fd, buffer, offset, length, position) => {
    const written = writeSync(fd, buffer, offset, Math.min(length, step), position)
    states.push(readFileSync(path))
    return written
  })
  syncBuiltinESMExports()
  try {
    rewriteInPlace(path, bytes)
  } finally {
    spy.mockRestore()
    syncBuiltinESMExports()
  }
  return states
}

describe.each([
  ['an empty file', '', 'new content\n'],
  ['a shorter one', 'old\n', 'new and longer content\n'.repeat(4)],
  ['a longer one', 'old and longer content\n'.repeat(4), 'new\n'],
  ['one that is emptied', 'old\n', ''],
])('a rewrite of %s', (_, old, next) => {
  it('reads as the old content and then as the new, whichever byte it is killed at', () => {
    const path = newPath('file')
    writeFileSync(path, old)
    const seen = statesOf(path, Buffer.from(next), 1).map((state) => contentOf(state).toString())
    expect(seen.filter((text, at) => text !== seen[at - 1])).toEqual([old, next])
    expect(readFileSync(path, 'utf8')).toBe(next)
  })

  it('can itself be killed, when it follows one that was', () => {
    const path = newPath('file')
    writeFileSync(path, old)
    for (const state of statesOf(path, Buffer.from(next), 13)) {
      writeFileSync(path, state)
      const seen = statesOf(path, Buffer.from('third\n'), 7).map((each) => contentOf(each).toString())
      expect([...new Set(seen)]).toEqual([contentOf(state).toString(), 'third\n'])
    }
  })
})

it.each([
  ['jar.jsonl', undefined, undefined],
  ['cookies.txt', undefined, undefined],
  ['cookies.json', undefined, undefined],
  ['jar.enc', { key: KEY }, { key: OTHER_KEY }],
])('%s opens whole after a kill at any step, and takes new writes', async (name, oldOptions, newOptions) => {
  const [old, next] = [oldOptions, newOptions].map((options) => ({ location: newPath(name), options }))
  await (await open(old)).set('a=old')
  for (const header of ['a=new', 'b=new']) await (await open(next)).set(header)
  const newBytes = readFileSync(next.location)
  for (const state of statesOf(old.location, newBytes, 150)) {
    const isNew = contentOf(state).equals(newBytes)
    const jar = { location: newPath(name), options: isNew ? newOptions : oldOptions }
    writeFileSync(jar.location, state)
    await (await open(jar)).set('c=1')
    expect(await (await open(jar)).header()).toBe(isNew ? 'a=new; b=new; c=1' : 'a=old; c=1')
    expect(readFileSync(jar.location).includes('jarkeep-rewrite')).toBe(false)
  }
})

it('is what a store falls back on when the system refuses the rename', async () => {
  const jar = { location: newPath('cookies.txt') }
  const [one, two] = [await open(jar), await open(jar)]
  await one.set('a=1')
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation(() => {
    throw Object.assign(new Error('busy'), { code: 'EBUSY' })
  })
  syncBuiltinESMExports()
  onTestFinished(() => syncBuiltinESMExports(spy.mockRestore()))
  await two.set('a=2')
  expect([await one.header(), spy.mock.calls.length]).toEqual(['a=2', 1])
})

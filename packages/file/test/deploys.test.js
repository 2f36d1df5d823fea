import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { failureOf, newFolder, open } from '../../../test/support/jars.js'
import { output, runScript, startScript } from '../../../test/support/processes.js'
import { holding, LOCK_KINDS, TRY_ONCE } from '../../disk/test/support.js'

function point(link, target) {
  symlinkSync(target, `${link}.new`)
  renameSync(`${link}.new`, link)
}

/** A jar in `current`, a link to the folder `v1`. */
function deployment(name, options) {
  const root = newFolder()
  const at = (...names) => join(root, ...names)
  mkdirSync(at('v1'))
  point(at('current'), 'v1')
  return {
    at,
    jar: { location: at('current', name), options },
    move: (from = 'v1', to = 'v2') => renameSync(at(from), at(to)),
    relink: (to = 'v2') => point(at('current'), to),
  }
}

describe.each([
  ['jar.jsonl', {}],
  ['jar.enc', { key: KEY }],
  ['cookies.txt', {}],
])('%s, when its folder is renamed and the link to it re-pointed', (name, options) => {
  it('takes writes, logouts, state and prune in the new folder', async () => {
    const { at, jar, move, relink } = deployment(name, options)
    const { set, store } = await open(jar)
    for (const header of ['session=secret', 'a=1']) await set(header)
    await store.setState('before', 1)
    move()
    relink()
    await set('session=; Max-Age=0')
    await store.prune()
    await set('b=2')
    await store.setState('after', 2)

    const fresh = await open(jar)
    expect(await fresh.header()).toBe('a=1; b=2')
    expect([await fresh.store.getState('before'), await fresh.store.getState('after')]).toEqual([1, 2])
    expect(readFileSync(jar.location, 'utf8')).not.toContain('secret')
    expect(existsSync(at('v1'))).toBe(false)
  })

  it.each([
    ['withLock', (store) => store.withLock('a', () => 'in', { timeout: 0 }), 'in', { n: 1 }],
    ['getState', (store) => store.getState('n'), 1, { n: 1 }],
    ['setState', (store) => store.setState('n', 2), undefined, { n: 2 }],
    ['the removal of state', (store) => store.setState('n', undefined), undefined, {}],
  ])('carries out %s, if that happens just after a path was resolved', async (_, call, result, { n }) => {
    const { native } = realpathSync
    const spy = vi.spyOn(realpathSync, 'native')
    onTestFinished(() => spy.mockRestore())
    for (let nth = 1; nth <= 3; nth++) {
      const { at, jar, move, relink } = deployment(name, options)
      const { set, store } = await open(jar)
      await set('a=1')
      await store.setState('n', 1)
      let count = 0
      spy.mockImplementation((path) => {
        const target = native(path)
        if (++count === nth) for (const step of [move, relink]) step()
        return target
      })
      expect(await call(store)).toBe(result)
      spy.mockImplementation(native)
      expect(await (await open(jar)).store.getState('n')).toBe(n)
      expect(readdirSync(at()).sort()).toEqual(['current', count >= nth ? 'v2' : 'v1'])
    }
  })

  it.each(LOCK_KINDS)('loses nothing to deploys in the midst of writes, %s', async (_, kind) => {
    const { at, jar, move, relink } = deployment(name, options)
    const write = `const { jar } = await open()
      let isDone = false
      let count = 0
      await jar.setCookie('n0=1', SITE)
      go().then(() => (isDone = true))
      for (; !isDone; await sleep(0)) await jar.setCookie('n' + ++count + '=1', SITE)
      console.log(count + 1)`
    const writer = await holding(jar, kind, write)
    for (let version = 1; version <= 30; version++) {
      move(`v${version}`, `v${version + 1}`)
      if (version % 2) await sleep(3)
      relink(`v${version + 1}`)
      await sleep(8)
    }
    writer.child.stdin.end()
    const count = Number((await output(writer)).split('\n')[1])
    expect(await (await open(jar)).store.getAllCookies()).toHaveLength(count)
    for (let version = 1; version <= 30; version++) expect(existsSync(at(`v${version}`))).toBe(false)
  })
})

it('fails while the link leads nowhere, and goes on once it is re-pointed', async () => {
  const { at, jar, move, relink } = deployment('cookies.txt')
  const { set, header, store } = await open(jar)
  await set('a=1')
  move()
  for (const call of [() => set('b=2'), header, () => store.withLock('a', () => {})]) {
    expect(await failureOf(call)).toMatchObject({
      code: 'JARKEEP_IO',
      message: expect.stringContaining('symbolic link'),
    })
  }
  expect(existsSync(at('v1'))).toBe(false)
  relink()
  await set('c=3')
  expect(await header()).toBe('a=1; c=3')
})

it('starts an empty jar when the folder behind the link is deleted', async () => {
  const { at, jar } = deployment('jar.jsonl')
  const { set } = await open(jar)
  await set('a=1')
  rmSync(at('v1'), { recursive: true })
  await set('b=2')
  expect(await (await open(jar)).header()).toBe('b=2')
})

it.each(LOCK_KINDS)('holds a named lock through a deploy, and frees it after, %s', async (_, kind) => {
  const { jar, move, relink } = deployment('jar.jsonl')
  const hold = "await (await open()).store.withLock('a', go); console.log('released'); await sleep(30000)"
  const holder = await holding(jar, kind, hold)
  move()
  relink()
  expect(await runScript(jar, TRY_ONCE, kind)).toBe('JARKEEP_LOCK_TIMEOUT')
  holder.child.stdin.end()
  await holder.line()
  expect(await runScript(jar, TRY_ONCE, kind)).toBe('in')
  expect((await holder.kill()).stderr).toBe('')
})

it('never reads an empty jar while a secret is swapped as Kubernetes does it', async () => {
  const { at, relink } = deployment('cookies.txt')
  const text = (value) => `# Netscape HTTP Cookie File\nexample.com\tFALSE\t/\tFALSE\t0\ta\t${value}\n`
  writeFileSync(at('v1', 'cookies.txt'), text(1))
  symlinkSync('current/cookies.txt', at('cookies.txt'))
  const read = `const { jar } = await open({ readOnly: true })
    console.log('ready')
    for (let header; header !== 'a=1500'; ) if ((header = jar.getCookieStringSync(SITE)) === '') throw new Error('empty')`
  const reader = startScript({ location: at('cookies.txt') }, read)
  await reader.line()
  for (let version = 2; version <= 1500; version++) {
    mkdirSync(at(`v${version}`))
    writeFileSync(at(`v${version}`, 'cookies.txt'), text(version))
    relink(`v${version}`)
    rmSync(at(`v${version - 1}`), { recursive: true })
  }
  expect(await reader.done).toMatchObject({ code: 0, stderr: '' })
})

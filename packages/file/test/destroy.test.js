import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { describe, expect, it } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { failureOf, filesIn, newPath, open, samplePath } from '../../../test/support/jars.js'
import { runScript, startScript } from '../../../test/support/processes.js'
import { destroyJournal } from '../src/index.ts'

describe('destroyJournal', () => {
  it.each([
    ['a plain journal', {}],
    ['an encrypted journal', { key: KEY }],
  ])('removes %s and its side files, with no key', async (_, options) => {
    const location = newPath('jar')
    await runScript({ location, options }, "await (await open()).jar.setCookie('a=1', SITE)")
    writeFileSync(`${location}.jarkeep-tmp`, 'a=1')
    expect(existsSync(`${location}.lock`)).toBe(true)
    destroyJournal(location)
    expect(readdirSync(dirname(location))).toEqual([])
  })

  it.each([
    ['a cookies.txt', readFileSync(samplePath('curl.txt')), 'JARKEEP_UNKNOWN_FORMAT'],
    ['a database', readFileSync(samplePath('firefox-cookies.sqlite')), 'JARKEEP_UNKNOWN_FORMAT'],
    ["another program's log", '{"type":"put","id":1}\n', 'JARKEEP_UNKNOWN_FORMAT'],
    ['a newer journal', '{"format":"jarkeep-journal","version":2}\n', 'JARKEEP_NEWER_VERSION'],
  ])('refuses %s, and touches nothing', async (_, content, code) => {
    const location = newPath('jar')
    writeFileSync(location, content)
    await (await open({ location: `${location}.state.jsonl` })).store.setState('a', 1)
    const before = filesIn(dirname(location))
    expect((await failureOf(() => destroyJournal(location))).code).toBe(code)
    expect(filesIn(dirname(location))).toEqual(before)
  })
})

it.each([
  ['destroy', 'jar.jsonl', "jar.setCookie('a=secret', SITE)"],
  ['destroy', 'cookies.txt', "jar.setCookie('a=secret', SITE)"],
  ['destroy', 'cookies.txt', "store.setState('a', 'secret')"],
  ['prune', 'jar.jsonl', "jar.setCookie('a=secret', SITE)"],
])('%s wipes what a killed first write to %s left: %s', async (method, name, write) => {
  const jar = { location: newPath(name) }
  const killed = `const { jar, store } = await open()
    ;(await import('node:fs')).default.renameSync = () => process.kill(process.pid, 'SIGKILL')
    ;(await import('node:module')).syncBuiltinESMExports()
    await ${write}`
  await startScript(jar, killed).done
  expect(Object.values(filesIn(dirname(jar.location))).join()).toContain('secret')
  const { store } = await open(jar)
  await store[method]()
  await store.close()
  expect(readdirSync(dirname(jar.location))).toEqual([])
})

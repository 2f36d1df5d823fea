import { spawnSync } from 'node:child_process'
import {
  closeSync,
  existsSync,
  futimesSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  statSync,
  utimesSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { newPath, open } from '../../../test/support/jars.js'
import { program, release, runScript, start, startScript } from '../../../test/support/processes.js'
import { FIRST_RELEASE, hasHistory, RELEASES } from '../../../test/support/releases.js'

const KERNEL = {}
const NO_KERNEL = { without: ['fs-native-extensions'] }
const FIRST = { cwd: FIRST_RELEASE }
const FIRST_NO_KERNEL = { ...FIRST, ...NO_KERNEL }
const SECOND = { cwd: RELEASES[1].folder }
const SECOND_NO_KERNEL = { ...SECOND, ...NO_KERNEL }

const newJar = () => ({ location: newPath('jar.jsonl') })
const SET = (header) => `await (await open({ lockTimeout: 2000 })).jar.setCookie('${header}', SITE)`
const HOLD = "const { store } = await open(); await store.withLock('a', go)"
const TRY = `const { store } = await open()
  console.log(await store.withLock('a', () => 'in', { timeout: 300 }).catch(({ code }) => code))`

async function holding(jar, how) {
  const holder = startScript(jar, HOLD, how)
  await holder.line()
  return holder
}

/** Makes every lock's file and ticket look as if its holder had been stalled for an hour. */
function age(jar) {
  const folder = dirname(jar.location)
  for (const name of readdirSync(folder, { recursive: true })) {
    if (name.includes('.lock')) utimesSync(join(folder, name), Date.now() / 1000 - 3600, Date.now() / 1000 - 3600)
  }
}

describe.each([['today', KERNEL], ...(hasHistory ? [['the first release', FIRST]] : [])])(
  'a process without kernel locks, beside one of %s that has them',
  (_, other) => {
    it('writes after that one has exited and left its lock file, and they can take turns', async () => {
      const jar = newJar()
      await runScript(jar, SET('a=1'), other)
      expect(statSync(`${jar.location}.lock`).isFile()).toBe(true)
      await runScript(jar, SET('b=2'), NO_KERNEL)
      await runScript(jar, SET('c=3'), other)
      await runScript(jar, SET('d=4'), NO_KERNEL)
      expect(await (await open(jar)).header()).toBe('a=1; b=2; c=3; d=4')
    })

    it('waits for its named lock however long it stalls, and has it once it is killed', async () => {
      const jar = newJar()
      const holder = await holding(jar, other)
      holder.child.kill('SIGSTOP')
      age(jar)
      expect(await runScript(jar, TRY, NO_KERNEL)).toBe('JARKEEP_LOCK_TIMEOUT')
      await holder.kill()
      expect(await runScript(jar, TRY, NO_KERNEL)).toBe('in')
    })

    it('waits for a write that was under way when it turned the lock into a folder', async () => {
      const jar = newJar()
      await runScript(jar, SET('a=1'), other)
      const stuck = `
      const fs = (await import('node:fs')).default
      const { store } = await open()
      fs.renameSync = () => (fs.writeSync(1, 'holding\\n'), Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300000))
      ;(await import('node:module')).syncBuiltinESMExports()
      await store.prune()`
      const holder = startScript(jar, stuck, other)
      await holder.line()
      // The stalled holder's lease is renewed for it, since it would run out while a busy machine starts these processes.
      const lockFile = openSync(`${jar.location}.lock`)
      const renewal = setInterval(() => futimesSync(lockFile, new Date(), new Date()), 500)
      onTestFinished(() => {
        clearInterval(renewal)
        closeSync(lockFile)
      })
      const write =
        "await (await open({ lockTimeout: 200 })).jar.setCookie('b=2', SITE).catch(({ code }) => console.log(code))"
      expect(await runScript(jar, write, NO_KERNEL)).toBe('JARKEEP_LOCK_TIMEOUT')
      expect(statSync(`${jar.location}.lock`).isDirectory()).toBe(true)
      for (const how of [KERNEL, other]) expect(await runScript(jar, write, how)).toBe('JARKEEP_LOCK_TIMEOUT')
      clearInterval(renewal)
      await holder.kill()
      expect(await runScript(jar, write, NO_KERNEL)).toBe('')
    })
  },
)

it.each([
  ['with and without kernel locks', [KERNEL, KERNEL, NO_KERNEL, NO_KERNEL, NO_KERNEL]],
  ...(hasHistory ? [['of every release', [FIRST, FIRST, SECOND, SECOND_NO_KERNEL, KERNEL, NO_KERNEL, NO_KERNEL]]] : []),
])('processes %s lose nothing between them', async (_, mix) => {
  const jar = newJar()
  const work = (writer) => `
    const { jar, store } = await open()
    await jar.setCookie('w${writer}=1', SITE)
    await go()
    for (let round = 0; round < 100; round++) {
      await jar.setCookie('w${writer}n' + round + '=1', SITE)
      if (round % 20 === 0) await store.prune()
      if (round % 5 === 0) await store.withLock('count', async () => {
        const count = (await store.getState('count')) ?? 0
        await sleep(1)
        await store.setState('count', count + 1)
      }, { timeout: 30000 })
    }`
  await release(mix.map((how, writer) => startScript(jar, work(writer), how)))
  const { store } = await open(jar)
  expect([(await store.getAllCookies()).length, await store.getState('count')]).toEqual([
    mix.length * 101,
    mix.length * 20,
  ])
})

describe('in a folder', () => {
  function inFolder() {
    const jar = newJar()
    mkdirSync(`${jar.location}.lock`)
    return jar
  }

  it('a holder with kernel locks keeps the lock however long it stalls', async () => {
    const jar = inFolder()
    const holder = await holding(jar, KERNEL)
    holder.child.kill('SIGSTOP')
    age(jar)
    for (const how of [KERNEL, NO_KERNEL]) expect(await runScript(jar, TRY, how)).toBe('JARKEEP_LOCK_TIMEOUT')
    await holder.kill()
    expect(existsSync(`${jar.location}.lock`)).toBe(true)
  })

  const inContainer = ['--pid', '--fork', '--kill-child', '--mount-proc']
  it.skipIf(spawnSync('unshare', [...inContainer, 'true']).status !== 0).each([
    ['with', KERNEL],
    ['without', NO_KERNEL],
  ])('one that dies in another container frees it at once, for a process %s them', async (_, how) => {
    const jar = inFolder()
    const holder = start('unshare', [...inContainer, process.execPath, '--input-type=module', '-e', program(jar, HOLD)])
    await holder.line()
    expect(await runScript(jar, TRY, how)).toBe('JARKEEP_LOCK_TIMEOUT')
    await holder.kill()
    expect(await runScript(jar, TRY, how)).toBe('in')
  })

  it.skipIf(!hasHistory)(
    "the earlier releases' folder locks exclude today's processes, and the other way round",
    async () => {
      for (const [holds, tries] of [
        [FIRST_NO_KERNEL, KERNEL],
        [FIRST_NO_KERNEL, NO_KERNEL],
        [KERNEL, FIRST_NO_KERNEL],
        [NO_KERNEL, FIRST],
        [SECOND_NO_KERNEL, NO_KERNEL],
        [NO_KERNEL, SECOND_NO_KERNEL],
      ]) {
        const jar = inFolder()
        const holder = await holding(jar, holds)
        expect(await runScript(jar, TRY, tries)).toBe('JARKEEP_LOCK_TIMEOUT')
        await holder.kill()
        expect(await runScript(jar, TRY, tries)).toBe('in')
      }
    },
  )
})

it('still respects a held lock whose file was moved aside by a process that was then killed', async () => {
  const jar = newJar()
  const holder = await holding(jar, KERNEL)
  const folder = dirname(jar.location)
  const path = join(
    folder,
    readdirSync(folder).find((name) => name.includes('.lock-')),
  )
  mkdirSync(`${path}.next`)
  renameSync(path, join(`${path}.next`, 'unknown.0.0.0.kernel'))
  for (const how of [KERNEL, NO_KERNEL]) expect(await runScript(jar, TRY, how)).toBe('JARKEEP_LOCK_TIMEOUT')
  await holder.kill()
  expect(await runScript(jar, TRY, KERNEL)).toBe('in')
})

it("takes a kernel lock without loading the modules that search for the addon's binary", async () => {
  const location = newPath('jar.jsonl')
  const loaded = await runScript(
    { location },
    `await (await open()).jar.setCookie('a=1', SITE)
    const { createRequire } = await import('node:module')
    console.log(Object.keys(createRequire(process.cwd() + '/').cache).join())`,
  )
  expect(statSync(`${location}.lock`).isFile()).toBe(true)
  expect(loaded).toContain('fs-native-extensions.node')
  expect(loaded).not.toContain('require-addon')
})

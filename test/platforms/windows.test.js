import { appendFileSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { describe, expect, it } from 'vitest'
import { OTHER_KEY } from '../support/backends.js'
import { newJar } from '../support/jars.js'
import { hasAddon, openApp, startApp } from './support/app.js'
import { ESBUILD_CJS, useBundle } from './support/bundlers.js'
import { expectConformance } from './support/conformance.js'
import { expectKillsToLoseNothing, writerArguments } from './support/kills.js'
import { hasWine } from './support/needs.js'
import { PROJECTS } from './support/runtimes.js'
import { expectExclusion, expectNothingLost, expectWholeReads } from './support/sharing.js'
import { ENCRYPTED, FILE, FILES, SQLITE, TEXT } from './support/stores.js'
import { nodeBinary } from './support/toolbox.js'
import { onWindows, useWine, windowsPath } from './support/wine.js'

describe.runIf(hasWine)('under Wine', () => {
  const startWindowsNode = useWine()
  const windows = (version, cwd, file) => (env) => startWindowsNode(nodeBinary(version), [file], { cwd, env })
  const plain = windows('windows20', PROJECTS.bare, 'main.mjs')

  it('runs as on Windows, with the native addon', async () => {
    const app = await openApp(plain, onWindows(newJar(FILE)))
    await app.set('a=1')
    expect(await app.run(() => process.platform)).toBe('win32')
    expect(await hasAddon(app, 'fs-native-extensions')).toBe(true)
  })

  describe.each([
    ...FILES.map((backend) => [backend.name, backend, 'windows20', PROJECTS.bare]),
    ['node:sqlite', SQLITE, 'windows22', PROJECTS.bare],
    ['better-sqlite3', SQLITE, 'windows22', PROJECTS.sqlite13],
  ])('%s', (_, backend, version, cwd) => {
    it('passes the conformance suite', async () => {
      await expectConformance(await startApp(windows(version, cwd, 'main.mjs')), backend, windowsPath)
    })

    it('loses nothing when four processes write at once, and are killed at random', () =>
      expectKillsToLoseNothing(backend, newJar(backend), { kills: 8, finalSteps: 40 }, (settings) => {
        const spelled = { ...settings, jar: onWindows(settings.jar), logPath: windowsPath(settings.logPath) }
        return startWindowsNode(nodeBinary(version), writerArguments(spelled), { cwd })
      }))
  })

  /** A store to write with, and two that have read the file and stay open: one in its process, and one in another. */
  async function openThree(jar) {
    const [here, there] = await Promise.all([startApp(plain), startApp(plain)])
    const stores = [await here.open(onWindows(jar)), await here.open(onWindows(jar)), await there.open(onWindows(jar))]
    for (const [index, store] of stores.entries()) await store.set(`s${index}=1`)
    const expectAll = async (header) => {
      for (const store of stores) expect([await store.header(), await store.errors()]).toEqual([header, []])
    }
    await expectAll('s0=1; s1=1; s2=1')
    return { stores, expectAll }
  }

  describe('while other stores have the file open', () => {
    it.each(FILES)('writes, prunes and removes all cookies: $name', async (backend) => {
      const jar = newJar(backend)
      const { stores, expectAll } = await openThree(jar)
      await stores[0].set('deleted=secret-value')
      await stores[0].call('removeCookie', 'example.com', '/', 'deleted')
      await stores[0].call('prune')
      expect(readFileSync(jar.location, 'utf8')).not.toContain('secret-value')
      await expectAll('s0=1; s1=1; s2=1')

      await stores[0].call('removeAllCookies')
      await expectAll('')
      await stores[2].set('after=1')
      await expectAll('after=1')
      expect(readdirSync(dirname(jar.location)).filter((name) => name.includes('tmp'))).toEqual([])
    })

    it.each([FILE, ENCRYPTED])('compacts the journal: $name', async (backend) => {
      const jar = newJar(backend)
      const { stores, expectAll } = await openThree(jar)
      const value = 'x'.repeat(4000)
      for (let round = 0; round < 60; round++) await stores[0].set(`big=${round}${value}`)
      expect(statSync(jar.location).size).toBeLessThan(30 * value.length)
      await expectAll(`s0=1; s1=1; s2=1; big=59${value}`)
    })

    it.each([FILE, TEXT])('rewrites it under a reader that never pauses: $name', (backend) =>
      expectWholeReads([plain, plain], onWindows(newJar(backend)), 15),
    )

    it('changes the key', async () => {
      const jar = newJar(ENCRYPTED)
      const { stores } = await openThree(jar)
      await stores[0].call('rekey', { key: OTHER_KEY })
      await expect(stores[2].header()).rejects.toMatchObject({ code: 'JARKEEP_WRONG_KEY' })
      expect(await (await openApp(plain, onWindows(jar), { key: OTHER_KEY })).header()).toBe('s0=1; s1=1; s2=1')
    })

    it.each([FILE, ENCRYPTED])('drops a torn last line, and writes on: $name', async (backend) => {
      const jar = newJar(backend)
      const { stores, expectAll } = await openThree(jar)
      appendFileSync(jar.location, readFileSync(jar.location, 'utf8').split('\n').at(-2).slice(0, -9))
      await expectAll('s0=1; s1=1; s2=1')
      await stores[0].set('after=1')
      await expectAll('s0=1; s1=1; s2=1; after=1')
      expect(await (await openApp(plain, onWindows(jar))).header()).toBe('s0=1; s1=1; s2=1; after=1')
    })
  })

  describe.each([
    ['lets others read and write', 0],
    // libuv's UV_FS_O_EXLOCK, which opens a file with no sharing.
    ['shares it with nobody', 0x1000_0000],
  ])('when a program holds the file for a moment, as a virus scanner does, and %s', (_, flags) => {
    it.each([FILE, TEXT])('waits, and then writes: $name', async (backend) => {
      const jar = onWindows(newJar(backend))
      const [app, scanner] = await Promise.all([startApp(plain), startApp(plain)])
      // Each use opens and closes a store, since a file that a store has open could not be taken with no sharing.
      async function use(work) {
        const store = await app.open(jar)
        const result = await work(store)
        await store.call('close')
        expect(await store.errors()).toEqual([])
        return result
      }
      await use((store) => store.set('a=1'))
      for (const write of [(store) => store.call('removeAllCookies'), (store) => store.set('b=2')]) {
        await scanner.run(scan, jar.location, flags)
        await use(write)
        await scanner.run(({ scanned }) => scanned)
      }
      expect(await use((store) => store.header())).toBe('b=2')
    })
  })

  it('lets one process into withLock at a time', () => expectExclusion([plain, plain], onWindows(newJar(FILE))))

  describe('a bundle, which has no native addon,', () => {
    const bundle = useBundle(ESBUILD_CJS, PROJECTS.bare)
    const bundled = (env) => windows('windows20', bundle.folder, bundle.file)(env)

    it.each([FILE, TEXT])('loses nothing that plain Node writes at the same time: $name', async (backend) => {
      const apps = await expectNothingLost([bundled, plain], onWindows(newJar(backend)), 8)
      expect(await Promise.all(apps.map((app) => hasAddon(app, 'fs-native-extensions')))).toEqual([false, true])
    })

    it('and plain Node keep each other out of withLock', () =>
      expectExclusion([plain, bundled], onWindows(newJar(FILE))))

    it('takes over a lock from plain Node that was killed', () =>
      expectExclusion([bundled, plain], onWindows(newJar(FILE))))
  })
})

function scan(scope, path, flags) {
  const file = scope.fs.openSync(path, flags)
  scope.scanned = new Promise((resolve) => setTimeout(resolve, 300)).then(() => scope.fs.closeSync(file))
}

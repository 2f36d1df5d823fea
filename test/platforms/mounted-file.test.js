import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { newPath, open } from '../support/jars.js'
import { start } from '../support/processes.js'
import { until } from '../support/wait.js'
import { openApp } from './support/app.js'
import { ESBUILD_CJS, useBundle } from './support/bundlers.js'
import { mountedJar } from './support/container.js'
import { expectKillsToLoseNothing, writerArguments } from './support/kills.js'
import { mayMount } from './support/needs.js'
import { NODE, PROJECTS, runtime } from './support/runtimes.js'
import { expectExclusion, expectNothingLost, expectWholeReads } from './support/sharing.js'
import { FILE, FILES, SQLITE, TEXT } from './support/stores.js'

const container = ({ command }) => runtime(PROJECTS.sqlite12, ...command, NODE, 'main.mjs')

describe.runIf(mayMount).each([
  ['a writable folder', { readOnlyFolder: false }],
  ['a read-only folder', { readOnlyFolder: true }],
])('a file mounted into %s', (_, folder) => {
  describe.each(FILES)('$name', (backend) => {
    it('is written from empty and rewritten, and the host sees it', async () => {
      const mount = mountedJar(backend, folder)
      const { ino } = statSync(mount.outside.location)
      const app = await openApp(container(mount), mount.inside)
      await app.set('removed=secret-value')
      await app.call('removeAllCookies')
      await app.set('a=1')
      await app.call('prune')
      expect(await app.errors()).toEqual([])
      await app.exit()

      expect(statSync(mount.outside.location).ino).toBe(ino)
      expect(readFileSync(mount.outside.location, 'utf8')).not.toContain('secret-value')
      expect(await (await open(mount.outside)).header()).toBe('a=1')
    })

    it('loses nothing when two containers write and count under withLock at once', async () => {
      const mount = mountedJar(backend, folder)
      await expectNothingLost([container(mount), container(mount)], mount.inside)
    })
  })

  it('lets one container into withLock at a time', () => {
    const mount = mountedJar(FILE, folder)
    return expectExclusion([container(mount), container(mount)], mount.inside)
  })

  it.each([FILE, TEXT])('is whole in a new container after a kill amid rewrites: $name', async (backend) => {
    const [mount, log] = [mountedJar(backend, folder), newPath('acknowledged')]
    let app = await openApp(container(mount), mount.inside)
    await app.run(fill, 1000)
    const { size } = statSync(mount.outside.location)
    // Only the kills that leave a rewrite's mark in the file count, but the jar must be whole after all of them.
    for (let cutShort = 0; cutShort < 3; ) {
      writeFileSync(log, '')
      const rewriting = app.run(rewriteForEver, log).catch(({ message }) => message)
      await Promise.race([rewriting, until(() => statSync(log).size > 0)])
      await untilGrown(mount.outside.location, size * 1.5)
      await app.kill()
      expect(await rewriting).toContain('SIGKILL')
      if (readFileSync(mount.outside.location).includes('\x1ejarkeep-')) cutShort++

      app = await openApp(container(mount), mount.inside)
      const acknowledged = statSync(log).size
      expect([`step=${acknowledged}`, `step=${acknowledged + 1}`]).toContain(await app.header())
      expect(await app.run(async ({ store }) => (await store.getAllCookies()).length)).toBe(1001)
    }
  })
})

/** A rewrite in place starts by adding a copy to the file's end. */
async function untilGrown(path, size) {
  const deadline = performance.now() + 5000
  while (statSync(path).size < size && performance.now() < deadline) await setImmediate()
}

async function fill({ CookieJar, jarkeep, store }, count) {
  const jar = new CookieJar()
  for (let index = 0; index < count; index++) jar.setCookieSync(`a=${'x'.repeat(500)}`, `https://site${index}.example/`)
  await jarkeep.copyJar(jar.store, store)
}

async function rewriteForEver({ fs, jar, store }, log) {
  for (let step = 1; ; step++) {
    await jar.setCookie(`step=${step}`, 'https://example.com/')
    fs.appendFileSync(log, '.')
    await store.prune()
  }
}

describe.runIf(mayMount)('a mounted file', () => {
  it.each(FILES)('loses nothing when four containers write at once, and are killed at random: $name', (backend) => {
    const { outside, inside, command } = mountedJar(backend)
    return expectKillsToLoseNothing(backend, outside, { kills: 8, finalSteps: 100 }, (settings) =>
      start(command[0], [...command.slice(1), NODE, ...writerArguments({ ...settings, jar: inside })], {
        cwd: PROJECTS.bare,
      }),
    )
  })

  it('is locked by containers that mount it at different paths, and so share no side lock', async () => {
    const [one, other] = [mountedJar(FILE), mountedJar(FILE)]
    const command = other.command.with(-3, one.outside.location)
    const [holder, waiter] = [
      await openApp(container(one), one.inside),
      await openApp(container({ command }), other.inside),
    ]
    await holder.run(({ store }) => new Promise((held) => store.withLock('a', () => new Promise(() => held()))))
    const tryOnce = ({ store }) => store.withLock('a', () => 'in', { timeout: 0 }).catch(({ code }) => code)
    expect(await waiter.run(tryOnce)).toBe('JARKEEP_LOCK_TIMEOUT')
    await holder.kill()
    expect(await waiter.run(tryOnce)).toBe('in')
  })

  it.each(FILES)('is never seen half rewritten from another container: $name', (backend) => {
    const mount = mountedJar(backend)
    return expectWholeReads([container(mount), container(mount)], mount.inside, 150)
  })

  describe('where containers cannot exclude each other', () => {
    const bundle = useBundle(ESBUILD_CJS, PROJECTS.bare)
    const bundled = ({ command }) => runtime(bundle.folder, ...command, NODE, bundle.file)

    it.each([
      ['a journal without the native addon', FILE, bundled],
      ['a journal without the native addon, in a read-only folder', FILE, bundled, { readOnlyFolder: true }],
      ['a cookies.txt without the native addon', TEXT, bundled],
      ['a SQLite database', SQLITE, container],
    ])('works, and names the remedy once: %s', async (_, backend, runtimeFor, folder) => {
      const mount = mountedJar(backend, folder)
      const app = await openApp(runtimeFor(mount), mount.inside)
      for (const header of ['a=1', 'b=2']) await app.set(header)
      await app.call('prune')
      await app.run(({ store }) => store.withLock('a', () => {}))
      await app.call('close')
      expect(await app.errors()).toEqual([{ code: 'JARKEEP_IO', message: expect.stringContaining('Mount the folder') }])
      expect(await (await open(mount.outside)).header()).toBe('a=1; b=2')
    })
  })
})

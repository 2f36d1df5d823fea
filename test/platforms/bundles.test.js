import { existsSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { available, newJar } from '../support/jars.js'
import { hasAddon, openApp, startApp } from './support/app.js'
import { BUNDLERS, useBundle } from './support/bundlers.js'
import { expectLoginToSurvive } from './support/login.js'
import { NODE, NODE_24, PROJECTS, plainNode, runtime } from './support/runtimes.js'
import { expectExclusion, expectNothingLost } from './support/sharing.js'
import { ENCRYPTED, FILE, FOUR_BACKENDS, REDIS, SQLITE } from './support/stores.js'

const running = (binary, bundle) => (env) => runtime(bundle.folder, binary, bundle.file)(env)

describe.each(BUNDLERS)('$name', (bundler) => {
  describe('with the drivers bundled, in a folder with no node_modules', () => {
    const bundle = useBundle(bundler, PROJECTS.sqlite13)
    const bundled = running(NODE, bundle)

    it.each(FOUR_BACKENDS)('keeps a login over a restart: $name', (backend) =>
      expectLoginToSurvive(backend === SQLITE ? running(NODE_24, bundle) : bundled, backend),
    )

    it('loses nothing from a file that plain Node writes at the same time', async () => {
      await expectNothingLost([bundled, plainNode], newJar(FILE))
    })

    it('and plain Node keep each other out of withLock', () => expectExclusion([plainNode, bundled], newJar(FILE)))

    it('takes over a lock from plain Node that was killed', () => expectExclusion([bundled, plainNode], newJar(FILE)))

    it('writes after a plain script has exited and left its lock file behind', async () => {
      const jar = newJar(FILE)
      const script = await openApp(plainNode, jar)
      await script.set('script=1')
      await script.exit()
      expect(existsSync(`${jar.location}.lock`)).toBe(true)
      const app = await openApp(bundled, jar)
      await app.set('bundle=1')
      expect(await app.header()).toBe('script=1; bundle=1')
    })

    it('writes beside the empty lock file that the first release leaves', async () => {
      const jar = newJar(FILE)
      writeFileSync(`${jar.location}.lock`, '')
      const app = await openApp(bundled, jar)
      await app.set('bundle=1')
      expect(await app.header()).toBe('bundle=1')
    })
  })

  describe('with the drivers external', () => {
    const bundle = useBundle(bundler, PROJECTS.sqlite12, ['better-sqlite3', 'ioredis'])
    beforeAll(() => symlinkSync(join(PROJECTS.sqlite12, 'node_modules'), join(bundle.folder, 'node_modules')))

    it.each(available([SQLITE, REDIS]))('keeps a login over a restart: $name', (backend) =>
      expectLoginToSurvive(running(NODE, bundle), backend),
    )

    it('uses better-sqlite3', async () => {
      const app = await openApp(running(NODE, bundle), newJar(SQLITE))
      await app.set('a=1')
      expect(await hasAddon(app, 'better-sqlite3')).toBe(true)
    })
  })

  describe('with no driver installed', () => {
    const bundle = useBundle(bundler, PROJECTS.bare)

    it.each([ENCRYPTED, SQLITE])('keeps a login over a restart: $name', (backend) =>
      expectLoginToSurvive(running(NODE_24, bundle), backend),
    )

    it.each(available([REDIS]))('says that $name needs ioredis', async (backend) => {
      const app = await startApp(running(NODE, bundle))
      await expect(app.open(newJar(backend))).rejects.toMatchObject({
        code: 'JARKEEP_MISSING_DEPENDENCY',
        message: expect.stringContaining('npm install ioredis'),
      })
    })
  })
})

import { describe, expect, it } from 'vitest'
import { newJar } from '../support/jars.js'
import { run, start } from '../support/processes.js'
import { hasAddon, openApp, startApp } from './support/app.js'
import { expectConformance } from './support/conformance.js'
import { expectKillsToLoseNothing, writerArguments } from './support/kills.js'
import { expectLoginToSurvive } from './support/login.js'
import { bun, deno, NODE_22, NODE_24, node, PROJECTS, plainNode } from './support/runtimes.js'
import { expectExclusion, expectNothingLost } from './support/sharing.js'
import { ENCRYPTED_SQLITE, SQLITE } from './support/stores.js'

const builtIn = node(NODE_24, PROJECTS.bare)
const withBoth = node(NODE_24, PROJECTS.sqlite13)

describe('without better-sqlite3', () => {
  it.each([
    ['Node 22', node(NODE_22, PROJECTS.bare), SQLITE],
    ['Node 24', builtIn, SQLITE],
    ['Node 24, encrypted,', builtIn, ENCRYPTED_SQLITE],
    ['Bun', bun(PROJECTS.bare), SQLITE],
    ['Deno', deno(PROJECTS.bare), SQLITE],
  ])('%s passes the conformance suite on node:sqlite', async (_, runtime, backend) => {
    await expectConformance(await startApp(runtime), backend)
  })
})

describe('with a better-sqlite3 that was compiled for another runtime', () => {
  it.each([
    ['Node 24', node(NODE_24, PROJECTS.sqlite12)],
    ['Bun', bun(PROJECTS.sqlite12)],
    ['Deno', deno(PROJECTS.sqlite12)],
  ])('%s keeps a login over a restart', (_, runtime) => expectLoginToSurvive(runtime, SQLITE))
})

describe('one database, with each driver in a process of its own', () => {
  it('loses nothing', async () => {
    const apps = await expectNothingLost([builtIn, plainNode], newJar(SQLITE))
    expect(await Promise.all(apps.map((app) => hasAddon(app, 'better-sqlite3')))).toEqual([false, true])
  })

  it('lets one of them into withLock at a time', () => expectExclusion([plainNode, builtIn], newJar(SQLITE)))

  it('loses nothing when they are killed at random', () =>
    expectKillsToLoseNothing(SQLITE, newJar(SQLITE), { kills: 8, finalSteps: 100 }, (settings) =>
      start(NODE_24, writerArguments(settings), { cwd: settings.writer % 2 ? PROJECTS.bare : PROJECTS.sqlite13 }),
    ))
})

describe('in a process that has both drivers', () => {
  function openOwnDatabase(scope, path) {
    scope.database = new (process.getBuiltinModule('node:sqlite').DatabaseSync)(path)
    scope.store = new scope.SqliteCookieStore(scope.database)
    new scope.CookieJar(scope.store).setCookieSync('own=1', 'https://example.com/')
  }

  it('prefers better-sqlite3', async () => {
    const app = await openApp(withBoth, newJar(SQLITE))
    await app.set('a=1')
    expect(await hasAddon(app, 'better-sqlite3')).toBe(true)
  })

  it("takes the application's DatabaseSync, joins its transactions, and leaves it open", async () => {
    const app = await startApp(withBoth)
    await app.run(openOwnDatabase, newJar(SQLITE).location)
    const found = await app.run(async ({ CookieJar, database, store }) => {
      const jar = new CookieJar(store)
      database.exec('BEGIN')
      jar.setCookieSync('undone=1', 'https://example.com/')
      database.exec('ROLLBACK')
      const header = jar.getCookieStringSync('https://example.com/')
      await store.close()
      return [header, database.prepare('SELECT name FROM jarkeep_cookies').all()]
    })
    expect(found).toEqual(['own=1', [{ name: 'own' }]])
  })

  it('opens a path with the driver that already has it open', async () => {
    const [app, jar] = [await startApp(withBoth), newJar(SQLITE)]
    await app.run(openOwnDatabase, jar.location)
    const byPath = await app.open(jar)
    await byPath.set('path=1')
    expect(await byPath.header()).toBe('own=1; path=1')
    expect(await hasAddon(app, 'better-sqlite3')).toBe(false)
  })

  it("refuses the other driver's database for a path that is open", async () => {
    const jar = newJar(SQLITE)
    const app = await openApp(withBoth, jar)
    await app.set('a=1')
    await expect(app.run(openOwnDatabase, jar.location)).rejects.toMatchObject({ code: 'JARKEEP_INVALID_OPTION' })
  })

  it('knows in the CommonJS build which driver the ESM build has a file open with', async () => {
    const script = `
      import { createRequire } from 'node:module'
      import { DatabaseSync } from 'node:sqlite'
      import { SqliteCookieStore } from 'jarkeep/sqlite'
      const required = createRequire(import.meta.url)('jarkeep/sqlite')
      const store = new SqliteCookieStore(process.argv[1])
      await store.setState('a', 1)
      try {
        new required.SqliteCookieStore(new DatabaseSync(process.argv[1]))
      } catch ({ code }) {
        console.log(code)
      }
      await store.close()`
    const args = ['--input-type=module', '-e', script, newJar(SQLITE).location]
    expect(await run(NODE_24, args, { cwd: PROJECTS.sqlite13 })).toBe('JARKEEP_INVALID_OPTION')
  })
})

import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import Database from 'better-sqlite3'
import { ensureLogin, exportCookies, readCookies } from 'jarkeep'
import { EncryptedFileCookieStore } from 'jarkeep/encrypted-file'
import { FileCookieStore } from 'jarkeep/file'
import { SqliteCookieStore } from 'jarkeep/sqlite'
import { MemoryCookieStore } from 'tough-cookie'
import { describe, expect, it, onTestFinished } from 'vitest'
import { KEY, OTHER_KEY } from '../../../test/support/backends.js'
import { failureOf, newPath, open, SITE, samplePath, use } from '../../../test/support/jars.js'
import { pathOf, run, runScript } from '../../../test/support/processes.js'
import { lacks } from '../../../test/support/tools.js'

const on = (database, options) => use(new SqliteCookieStore(database, options))

function connect(path = newPath('app.db'), options) {
  const database = new Database(path, options)
  onTestFinished(() => database.close())
  return database
}

async function closedJar() {
  const path = newPath('jar.db')
  const { set, store } = on(path)
  await set('a=1')
  await store.close()
  return path
}

describe("an application's own Database", () => {
  it('shows two stores, and its own SQL, the same jar at once', async () => {
    const database = connect()
    const [one, two] = [on(database), on(database)]
    await one.set('a=1')
    expect(await two.header()).toBe('a=1')
    await one.set('a=2')
    expect(await two.header()).toBe('a=2')
    database.exec("UPDATE jarkeep_cookies SET value = '3'")
    expect(await two.header()).toBe('a=3')
  })

  it('keeps its tables, pragmas and user_version, and stays open', async () => {
    const database = connect().defaultSafeIntegers()
    database.exec("CREATE TABLE cookies (flavour); INSERT INTO cookies VALUES ('oat'); PRAGMA user_version = 7")
    const pragmas = () =>
      ['user_version', 'journal_mode', 'synchronous', 'secure_delete', 'busy_timeout', 'cache_size'].map((name) =>
        database.pragma(name),
      )
    const before = pragmas()
    const { set, header, store } = on(database, { lockTimeout: 20 })
    await set('a=1; Max-Age=100')
    await store.prune()
    expect(await header()).toBe('a=1')
    await store.close()
    expect(pragmas()).toEqual(before)
    expect(database.prepare('SELECT * FROM cookies').all()).toEqual([{ flavour: 'oat' }])
  })

  it('leaves no stale cookie after a rollback, even of the tables themselves', async () => {
    const database = connect()
    const { jar } = on(database)
    const rolledBack = (header) => {
      database.exec('BEGIN')
      jar.setCookieSync(header, SITE)
      expect(jar.getCookieStringSync(SITE)).toBe(header)
      database.exec('ROLLBACK')
      return jar.getCookieStringSync(SITE)
    }
    expect(rolledBack('a=0')).toBe('')
    jar.setCookieSync('a=1', SITE)
    expect(rolledBack('a=2')).toBe('a=1')
  })

  it('can be read from while the application iterates over a query', async () => {
    const database = connect(await closedJar())
    const { jar } = on(database)
    const rows = database.prepare('SELECT * FROM jarkeep_jars').iterate()
    expect(Array.from(rows, () => jar.getCookieStringSync(SITE))).toEqual(['a=1'])
  })

  it('keeps its locks when a store looks into its file, and shows that store nothing uncommitted', async () => {
    const database = connect()
    const { set } = on(database)
    await set('a=1')
    database.exec('BEGIN IMMEDIATE')
    const readOnly = await open({ location: database.name }, { readOnly: true })
    await set('a=2')
    expect(await readOnly.header()).toBe('a=1')
    const body =
      "await (await open({ lockTimeout: 20 })).jar.setCookie('b=1', SITE).catch(({ code }) => console.log(code))"
    expect(await runScript({ location: database.name }, body)).toBe('JARKEEP_LOCK_TIMEOUT')
  })

  it('holds a thousand isolated jars, with no file handle for each', async () => {
    const database = connect()
    database.pragma('journal_mode = WAL')
    await on(database).set('a=1')
    const countHandles = () => (process.platform === 'win32' ? 0 : readdirSync('/dev/fd').length)
    const handles = countHandles()
    const jars = Array.from({ length: 1000 }, (_, index) => on(database, { jar: `'; DROP --${index}%` }))
    for (const [index, { set }] of jars.entries()) await set(`n=${index}`)
    await jars[0].store.removeAllCookies()
    expect(await Promise.all(jars.map(({ header }) => header()))).toEqual(
      jars.map((_, index) => (index ? `n=${index}` : '')),
    )
    expect(countHandles()).toBeLessThanOrEqual(handles)
    expect(await jars[0].store.listJars()).toHaveLength(1001)
  })

  it('works in memory, where locks are shared by the stores on it', async () => {
    const database = connect(':memory:')
    const [one, two, other] = [on(database), on(database), on(database, { jar: 'other' })]
    await one.store.withLock('l', async () => {
      await expect(two.store.withLock('l', () => {}, { timeout: 0 })).rejects.toThrow(/still held/)
      await other.store.withLock('l', () => one.set('a=1'))
    })
    expect(await two.header()).toBe('a=1')
  })
})

describe('failures change nothing', () => {
  const cases = {
    'not a database': ['JARKEEP_CORRUPT', (path) => writeFileSync(path, 'words '.repeat(200))],
    'a damaged database': ['JARKEEP_CORRUPT', (path) => writeFileSync(path, readFileSync(path).fill(0xff, 4096))],
    'a newer schema': [
      'JARKEEP_NEWER_VERSION',
      (path) => new Database(path).exec('UPDATE jarkeep_meta SET value = 2').close(),
    ],
    "a browser's database": [
      'JARKEEP_UNKNOWN_FORMAT',
      (path) => writeFileSync(path, readFileSync(samplePath('chromium-Cookies.sqlite'))),
    ],
  }
  it.each(Object.entries(cases))('%s', async (_, [code, spoil]) => {
    const path = await closedJar()
    spoil(path)
    const before = readFileSync(path)
    expect(await failureOf(() => on(path).set('b=2'))).toMatchObject({ code, message: expect.stringContaining(path) })
    expect(readFileSync(path)).toEqual(before)
  })

  it('a write to a read-only Database', async () => {
    const { set, header } = on(connect(await closedJar(), { readonly: true }))
    await expect(set('b=2')).rejects.toMatchObject({
      code: 'JARKEEP_IO',
      message: expect.stringContaining('read-only'),
    })
    expect(await header()).toBe('a=1')
  })

  it('a lock that is held past lockTimeout', async () => {
    const path = await closedJar()
    const rival = connect(path).exec('BEGIN IMMEDIATE')
    for (const { set, header } of [on(path, { lockTimeout: 30 }), on(connect(path), { lockTimeout: 30 })]) {
      await expect(set('b=2')).rejects.toMatchObject({ code: 'JARKEEP_LOCK_TIMEOUT' })
      expect(await header()).toBe('a=1')
    }
    rival.exec('ROLLBACK')
  })
})

it.each([
  ['jar', "UPDATE jarkeep_cookies SET jar = 'two', name = 'x' WHERE jar = 'one'"],
  [
    'jar, with its header',
    "UPDATE jarkeep_jars SET encryption = (SELECT encryption FROM jarkeep_jars WHERE name = 'one'); DELETE FROM jarkeep_cookies WHERE jar = 'two'; UPDATE jarkeep_cookies SET jar = 'two'",
  ],
  [
    'domain',
    "UPDATE jarkeep_cookies SET domain = (SELECT max(domain) FROM jarkeep_cookies WHERE jar = 'two') WHERE jar = 'two'",
  ],
  ['expiry', 'UPDATE jarkeep_cookies SET expires_at = 9000000000000'],
])('refuses an encrypted row that was given another %s', async (_, forgery) => {
  const path = newPath('jar.db')
  const [one, two] = await Promise.all(
    ['one', 'two'].map(async (jar) => use(await SqliteCookieStore.open(path, { jar, key: KEY }))),
  )
  await one.set('a=1')
  await two.set('b=1')
  await two.set('c=1', 'https://example.org/')
  connect(path).exec(forgery)
  await expect(two.store.getAllCookies()).rejects.toMatchObject({ code: 'JARKEEP_CORRUPT' })
})

it('uses a write-ahead log in a database of its own, and answers the query in the docs', async () => {
  const path = newPath('jar.db')
  await on(path, { jar: 'alice' }).set('a=1; Expires=Fri, 01 Jan 2094 00:00:00 GMT')
  const [, query] = /```sql\r?\n(.*?)```/s.exec(readFileSync(pathOf('docs/sqlite.md'), 'utf8'))
  const database = connect(path)
  expect(database.prepare(query).all()).toEqual([{ domain: 'example.com', name: 'a', expires: '2094-01-01 00:00:00' }])
  expect(database.pragma('journal_mode', { simple: true })).toBe('wal')
})

it('does not report a rekey as failed once the new key is in force', async () => {
  const [jar, errors] = [{ location: newPath('jar.db') }, []]
  const { set, store } = await open(jar, { key: KEY, lockTimeout: 30, onError: ({ code }) => errors.push(code) })
  await set('a=1')
  connect(jar.location).exec('BEGIN; SELECT * FROM jarkeep_jars')
  await store.rekey({ key: OTHER_KEY })
  expect([errors, await (await open(jar, { key: OTHER_KEY })).header()]).toEqual([['JARKEEP_LOCK_TIMEOUT'], 'a=1'])
})

describe.skipIf(lacks('python3')).each([
  ['readCookies', (path) => readCookies(path)],
  ['a file store', (path) => new FileCookieStore(path)],
  ['an encrypted file store', (path) => EncryptedFileCookieStore.open(path, { key: KEY })],
  ['an export', (path) => exportCookies(new MemoryCookieStore(), path, { format: 'netscape' })],
])('%s that is refused an open database', (_, attempt) => {
  it('leaves its locks alone, so that another program does not delete its log', async () => {
    const path = newPath('jar.db')
    const { set } = on(path)
    await set('a=1')
    await failureOf(() => attempt(path))
    const look =
      'import sqlite3, sys; c = sqlite3.connect(sys.argv[1]); c.execute("SELECT * FROM jarkeep_jars").fetchall(); c.close()'
    await run('python3', ['-c', look, path])
    await set('b=2')
    const read = 'console.log(await (await open()).jar.getCookieString(SITE))'
    expect(await runScript({ location: path }, read)).toBe('a=1; b=2')
  })
})

it('reads neither the other cookies nor the other state to find that a login is good', async () => {
  const path = newPath('jar.db')
  const { jar, set, store } = on(path)
  const login = () => set('sid=1')
  await ensureLogin(jar, { login, cookie: 'sid' })
  await set('other=1', 'https://example.org/')
  await store.setState('other', 1)
  connect(path).exec(
    "UPDATE jarkeep_cookies SET details = 'damaged' WHERE name = 'other'; UPDATE jarkeep_state SET value = 'damaged' WHERE name = 'other'",
  )
  expect([await ensureLogin(jar, { login }), await ensureLogin(jar, { login, cookie: 'sid' })]).toEqual([
    'reused',
    'reused',
  ])
  for (const whole of [store.getAllCookies(), store.listState()])
    expect((await failureOf(whole)).code).toBe('JARKEEP_CORRUPT')
})

describe.each([{}, { key: KEY }])("after another connection's write, with %j", (options) => {
  it('sees every change to a domain that it has cached, and a rekey or a destroy', async () => {
    const jar = { location: newPath('jar.db'), options }
    const [reader, writer] = [await open(jar, options.key && { key: [KEY, OTHER_KEY] }), await open(jar)]
    const seen = async () => {
      await writer.set(`n=${Math.random()}`, 'https://neighbour.example/')
      const read = async (url) => String(await reader.jar.getSetCookieStrings(url))
      const first = [await read(SITE), await read('https://empty.example/')]
      await writer.set('n=0', 'https://neighbour.example/')
      expect([await read(SITE), await read('https://empty.example/')]).toEqual(first)
      return first.join('|')
    }
    for (const header of ['a=1; Path=/', 'a=2; Path=/', 'a=2; Path=/; Secure', 'a=2; Path=/; SameSite=Lax']) {
      await writer.set(header)
      expect(await seen()).toBe(`${header}|`)
    }
    if (options.key) await writer.store.rekey({ key: OTHER_KEY })
    await writer.set('b=1', 'https://empty.example/')
    expect(await reader.header('https://empty.example/')).toBe('b=1')
    await writer.store.destroy()
    expect([await reader.header(), await reader.header('https://empty.example/')]).toEqual(['', ''])
  })
})

it.each([
  "path = '/app'",
  "name = 'b'",
  "value = '2'",
  'expires_at = 4000000000000',
  'secure = 1',
  'http_only = 1',
  'host_only = 0',
  "same_site = 'lax'",
])('sees an edit by another program of a row that it has cached: %s', async (edit) => {
  const jar = { location: newPath('jar.db') }
  const [reader, writer] = [await open(jar), await open(jar)]
  const found = async ({ store }) => JSON.stringify(await store.findCookies('example.com', '/app'))
  await writer.set('a=1')
  await found(reader)
  await writer.set('n=1', 'https://neighbour.example/')
  const before = await found(reader)
  new Database(jar.location).exec(`UPDATE jarkeep_cookies SET ${edit} WHERE domain = 'example.com'`).close()
  expect(await found(reader)).not.toBe(before)
  expect(await found(reader)).toBe(await found(await open(jar)))
})

import { createCipheriv, createHash, pbkdf2Sync } from 'node:crypto'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Database from 'better-sqlite3'
import { readCookies } from 'jarkeep'
import { chromium } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { LAUNCH } from '../../../test/support/browser.js'
import { setting, startEcho } from '../../../test/support/echo-server.js'
import { filesIn, newFolder, newPath, samplePath } from '../../../test/support/jars.js'
import { lacks } from '../../../test/support/tools.js'

/** A copy of a sample, held open as a running browser would hold it. */
function running(sample) {
  const path = newPath('cookies')
  writeFileSync(path, readFileSync(samplePath(sample)))
  const database = new Database(path)
  onTestFinished(() => database.close())
  database.pragma('locking_mode = EXCLUSIVE')
  return { path, database }
}

const named = ({ cookies }, name) => cookies.find(({ key }) => key === name)

it("sees what is only in a running Firefox's log, and disturbs nothing", async () => {
  const { path, database } = running('firefox-cookies.sqlite')
  database.exec("UPDATE moz_cookies SET value = 'latest' WHERE name = 'prefs'")
  const before = filesIn(dirname(path))
  expect(Object.keys(before)).toContain('cookies-wal')
  expect(named(await readCookies(path), 'prefs').value).toBe('latest')
  expect(filesIn(dirname(path))).toEqual(before)
})

it.each(['firefox-cookies.sqlite', 'firefox140-cookies.sqlite'])(
  'reads an expiry of 1600000000000 in %s as milliseconds, and skips containers',
  async (sample) => {
    const { path, database } = running(sample)
    database.exec(
      "UPDATE moz_cookies SET expiry = 1600000000000; UPDATE moz_cookies SET originAttributes = '^userContextId=2' WHERE name = 'note'",
    )
    const read = await readCookies(path)
    expect([named(read, 'prefs').expires, named(read, 'note')]).toEqual([new Date(1.6e12), undefined])
    expect(read.warnings.map(({ code }) => code)).toContain('container')
  },
)

it.each([
  ['v11', 1, /keyring/, 'decrypted'],
  ['v10', 1003, /Keychain/, 'decrypted'],
  ['v20', 1, /bound to the browser/, undefined],
])(
  'warns of a %s value that it cannot decrypt, and uses a password where one can help',
  async (scheme, rounds, advice, value) => {
    const { path, database } = running('chromium-Cookies.sqlite')
    const cipher = createCipheriv(
      'aes-128-cbc',
      pbkdf2Sync('s3cret', 'saltysalt', rounds, 16, 'sha1'),
      Buffer.alloc(16, ' '),
    )
    const hash = createHash('sha256').update('.shop.example.test').digest()
    const blob = Buffer.concat([Buffer.from(scheme), cipher.update(hash), cipher.update('decrypted'), cipher.final()])
    database.prepare("UPDATE cookies SET encrypted_value = ? WHERE name = 'prefs'").run(blob)
    for (const options of [{}, { password: 'wrong' }]) {
      const read = await readCookies(path, options)
      expect([named(read, 'prefs'), read.cookies.length]).toEqual([undefined, 16])
      expect(read.warnings).toContainEqual({ code: 'undecryptable', message: expect.stringMatching(advice) })
    }
    expect(named(await readCookies(path, { password: 's3cret' }), 'prefs')?.value).toBe(value)
  },
)

it('decrypts values that a migration has left as TEXT', async () => {
  const { path, database } = running('chromium-Cookies.sqlite')
  const pairsOf = ({ cookies }) => cookies.map((cookie) => cookie.cookieString())
  const before = pairsOf(await readCookies(path))
  database.exec('UPDATE cookies SET encrypted_value = CAST(encrypted_value AS TEXT)')
  expect(pairsOf(await readCookies(path))).toEqual(before)
})

it('keeps no descriptor of a database that it has read', async () => {
  const before = readdirSync('/dev/fd').length
  for (let count = 0; count < 5; count++) {
    const path = newPath('Cookies')
    writeFileSync(path, readFileSync(samplePath('chromium-Cookies.sqlite')))
    await readCookies(path)
  }
  expect(readdirSync('/dev/fd').length).toBeLessThanOrEqual(before)
})

it('refuses a database of another kind, and one that is cut off', async () => {
  const path = newPath('other.db')
  new Database(path).exec('CREATE TABLE cookies (flavour)').close()
  await expect(readCookies(path)).rejects.toMatchObject({ code: 'JARKEEP_UNKNOWN_FORMAT' })
  writeFileSync(path, readFileSync(samplePath('chromium-Cookies.sqlite')).subarray(0, 6000))
  await expect(readCookies(path)).rejects.toMatchObject({ code: 'JARKEEP_CORRUPT' })
})

it.skipIf(lacks('chromium'))('reads a profile that Chromium has just written', async () => {
  const [{ url }, profile] = [await startEcho(), newFolder()]
  const context = await chromium.launchPersistentContext(profile, LAUNCH)
  await (await context.newPage())
    .goto(setting(url, 'sid=Zürich; Max-Age=3600; HttpOnly; SameSite=Strict'))
    .finally(() => context.close())
  await expect(readCookies(profile)).rejects.toThrow(/holds all the profiles/)
  expect(await readCookies(join(profile, 'Default'))).toMatchObject({
    format: 'chromium',
    cookies: [{ key: 'sid', value: 'Zürich', domain: 'localhost', hostOnly: true, httpOnly: true, sameSite: 'strict' }],
    warnings: [{ code: 'skipped', message: expect.stringContaining('no session cookies') }],
  })
})

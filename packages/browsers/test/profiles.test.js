/** A profile's folder, where the user names one. */
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { JarkeepError, readCookies } from 'jarkeep'
import { expect, it, onTestFinished, vi } from 'vitest'
import { setting, startEcho } from '../../../test/support/echo-server.js'
import { newFolder, samplePath } from '../../../test/support/jars.js'
import { start } from '../../../test/support/processes.js'
import { seeded } from '../../../test/support/random.js'
import { lacks } from '../../../test/support/tools.js'
import { unpackMozLz4 } from '../src/mozlz4.ts'

function profileWith(database, sample, files = {}) {
  const folder = newFolder()
  for (const name of [database, ...Object.keys(files)]) mkdirSync(dirname(join(folder, name)), { recursive: true })
  copyFileSync(samplePath(sample), join(folder, database))
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes)
  return folder
}

function mozLz4(size, block) {
  const header = Buffer.from('mozLz40\0size')
  header.writeUInt32LE(size, 8)
  return Buffer.concat([header, block])
}

/** A block with no repeats in it. */
function sessionStore(cookies) {
  const json = Buffer.from(JSON.stringify({ windows: [], cookies }))
  const rest = json.length - 15
  return mozLz4(json.length, Buffer.from([0xf0, ...Array(Math.floor(rest / 255)).fill(255), rest % 255, ...json]))
}

const firefoxWith = (files) => profileWith('cookies.sqlite', 'firefox-cookies.sqlite', files)
const login = (value, more) => ({ host: '.a.example', name: 'login', value, path: '/', ...more })
const loginsIn = ({ cookies }) => cookies.filter(({ domain }) => domain === 'a.example')
const skipsIn = ({ warnings }) => warnings.filter(({ code }) => code === 'skipped').map(({ message }) => message)

it.each(['Cookies', 'Network/Cookies'])("finds Chromium's database at %s", async (place) => {
  const read = await readCookies(profileWith(place, 'chromium-Cookies.sqlite'))
  expect([read.format, read.cookies.length, skipsIn(read)]).toEqual(['chromium', 17, []])
})

it("adds Firefox's session cookies, and leaves those of containers and private windows", async () => {
  const cookies = [
    login('1', { httponly: true, secure: true, sameSite: 2, originAttributes: { userContextId: 0, partitionKey: '' } }),
    login('2', { originAttributes: { userContextId: 2 } }),
    login('3', { originAttributes: { privateBrowsingId: 1 } }),
  ]
  const read = await readCookies(firefoxWith({ 'sessionstore.jsonlz4': sessionStore(cookies) }))
  expect(loginsIn(read)).toMatchObject([
    { value: '1', hostOnly: false, httpOnly: true, secure: true, sameSite: 'strict', expires: 'Infinity' },
  ])
  expect([skipsIn(read), read.warnings.filter(({ code }) => code === 'container').length]).toEqual([[], 2])
})

it('falls back on the backup of a damaged session store, and says when there is none', async () => {
  const read = await readCookies(
    firefoxWith({
      'sessionstore-backups/recovery.jsonlz4': sessionStore([login('new')]).subarray(0, 40),
      'sessionstore-backups/recovery.baklz4': sessionStore([login('old')]),
    }),
  )
  expect([loginsIn(read)[0].value, skipsIn(read)]).toEqual(['old', [expect.stringContaining('damaged')]])
  expect(skipsIn(await readCookies(firefoxWith()))).toEqual([expect.stringContaining('no session store')])
})

it('does not search below the folder that it is given', async () => {
  const above = profileWith('abc.default/cookies.sqlite', 'firefox-cookies.sqlite')
  await expect(readCookies(above)).rejects.toThrow(/no cookie database in it.*about:support/)
})

it('unpacks overlapping repeats, and stays within bounds after seeded mutation', () => {
  const file = mozLz4(27, Buffer.from([0x2f, 97, 98, 2, 0, 5, 0x10, 99]))
  expect(unpackMozLz4(file).toString()).toBe(`${'ab'.repeat(13)}c`)
  expect(() => unpackMozLz4(mozLz4(2 ** 32 - 1, Buffer.alloc(0)))).toThrow(JarkeepError)
  const random = seeded(4)
  for (let round = 0; round < 500; round++) {
    const mutant = Buffer.from(file)
    mutant[12 + random.below(8)] = random.below(256)
    expect([undefined, 27]).toContain(unpackMozLz4(mutant.subarray(0, 14 + random.below(8)))?.length)
  }
})

/** Firefox saves its session at once, and asks nothing of any server but ours. */
const PREFERENCES = {
  'browser.sessionstore.interval': 200,
  'browser.sessionstore.interval.idle': 200,
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.aboutwelcome.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
}

/** What has no switch goes to our own server as its proxy, and no further. */
const proxyAt = (port) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
})

it.skipIf(lacks('firefox-esr'))('reads the session cookie of a running Firefox', { timeout: 120_000 }, async () => {
  const [{ url }, profile, home] = [await startEcho(), newFolder(), newFolder()]
  const preferences = Object.entries({ ...PREFERENCES, ...proxyAt(Number(new URL(url).port)) })
  writeFileSync(
    join(profile, 'user.js'),
    preferences.map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`).join(''),
  )
  const page = setting(url, 'sid=Zürich; HttpOnly; SameSite=Strict', 'plain=1', 'kept=1; Max-Age=3600')
  const firefox = start('firefox-esr', ['--headless', '--no-remote', '--profile', profile, page], {
    env: { HOME: home, MOZ_CRASHREPORTER_DISABLE: '1' },
    detached: true,
  })
  onTestFinished(() => {
    // Its content processes are in its group, and would go on writing to the profile.
    process.kill(-firefox.child.pid, 'SIGKILL')
    return firefox.done
  })

  const readAll = async () => {
    const read = await readCookies(profile)
    expect(read.cookies).toHaveLength(3)
    return read
  }
  const { format, cookies, warnings } = await vi.waitFor(readAll, { timeout: 100_000, interval: 500 })
  expect([format, warnings]).toEqual(['firefox', []])
  expect(cookies.toSorted((a, b) => a.key.localeCompare(b.key))).toMatchObject([
    { key: 'kept', expires: expect.any(Date) },
    { key: 'plain', expires: 'Infinity', httpOnly: false },
    { key: 'sid', value: 'Zürich', domain: 'localhost', hostOnly: true, httpOnly: true, sameSite: 'strict' },
  ])
})

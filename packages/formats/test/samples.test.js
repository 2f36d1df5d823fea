/** One invented set of cookies, as each real tool saved it. */
import { readFileSync } from 'node:fs'
import { importCookies, readCookies } from 'jarkeep'
import { FileCookieStore } from 'jarkeep/file'
import { parseCookies } from 'jarkeep/formats'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { newPath, samplePath, use } from '../../../test/support/jars.js'
import { outcomesOfMutants } from './mutants.js'

const bytesOf = (name) => readFileSync(samplePath(name))
const { now, files } = JSON.parse(bytesOf('expected.json'))
const url = 'https://shop.example.test/'

const FORMATS = [
  [/^(cdp|puppeteer)/, 'puppeteer'],
  [/^chromium/, 'chromium'],
  [/^firefox/, 'firefox'],
  [/^(cookie-editor|extension)/, 'extension'],
  [/\.pkl$/, 'pickle'],
  [/\.har$/, 'har'],
  [/^curl/, 'netscape'],
  [/^wget/, 'netscape-wget'],
  [/mozilla/, 'netscape-python'],
  [/lwp/, 'lwp'],
  [/^httpie/, 'httpie'],
  [/^playwright/, 'playwright'],
  [/^requests-dict/, 'name-value'],
  [/^requests-list/, 'json'],
  [/^selenium/, 'selenium'],
  [/file-store\.json/, 'tough-cookie-file-store'],
  [/file-store\.txt/, 'tough-cookie-file-store-txt'],
  [/^tough-cookie/, 'tough-cookie'],
]
const formatOf = (name) => FORMATS.find(([pattern]) => pattern.test(name))[1]
const optionsFor = (name) => ({
  ...(name === 'requests-dict.json' && { url }),
  ...(name.endsWith('store.txt') && { format: formatOf(name) }),
})

function fieldsOf(cookie) {
  const { key: name, value, domain, path, hostOnly, secure, httpOnly, sameSite = null } = cookie
  const expires = cookie.isPersistent() ? Math.floor(cookie.expiryTime() / 1000) : null
  return { name, value, domain, path, hostOnly, secure, httpOnly, sameSite, expires }
}
const sorted = (cookies) =>
  cookies.toSorted((a, b) => `${a.name} ${a.domain} ${a.path}`.localeCompare(`${b.name} ${b.domain} ${b.path}`))

// The browsers' cookies expire within 400 days.
beforeAll(() => vi.useFakeTimers({ toFake: ['Date'], now: new Date(now) }))
afterAll(() => vi.useRealTimers())

describe.each(Object.keys(files))('%s', (name) => {
  const { cookies, extras = [] } = files[name]
  const expected = cookies.map((cookie, index) => {
    const { valueAsSetInUtf8 = cookie.value, realHost = cookie.domain } =
      extras.find((extra) => extra.index === index) ?? {}
    return { ...cookie, value: valueAsSetInUtf8, ...(realHost && { domain: realHost }) }
  })

  it('is recognised, and gives the cookies that its tool finds in it', async () => {
    const read = await readCookies(samplePath(name), optionsFor(name))
    expect(read.format).toBe(formatOf(name))
    expect(sorted(read.cookies.map(fieldsOf))).toMatchObject(sorted(expected))
    const losesPartition = !name.startsWith('tough') && extras.some((extra) => extra.partitionKey || extra.partitioned)
    const codes = [...(name.startsWith('firefox') ? ['skipped'] : []), ...(losesPartition ? ['partition'] : [])]
    expect(read.warnings.map(({ code }) => code)).toEqual(codes)
  })

  it('gives the bytes that the server set, in wire spelling', async () => {
    const read = await readCookies(samplePath(name), { ...optionsFor(name), values: 'wire' })
    expect(Buffer.from(read.cookies.find(({ key }) => key === 'city').value, 'latin1').toString()).toBe('Zürich-東京')
  })

  it.skipIf(/\.(pkl|sqlite)$/.test(name))('reads the same however an editor has saved it', () => {
    const text = bytesOf(name).toString()
    const read = (content) => parseCookies(content, optionsFor(name)).cookies.map(fieldsOf)
    const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le')
    const spaced = `\n\n${text.replaceAll('\n', '\n \n')}`
    for (const variant of [
      `\ufeff${text}`,
      utf16(),
      utf16().swap16(),
      utf16().subarray(2),
      text.replaceAll('\n', '\r\n'),
      spaced,
      text.replace(/\n+$/, ''),
    ]) {
      expect(read(variant)).toEqual(read(text))
    }
  })

  it.skipIf(name.endsWith('.sqlite'))('gives cookies or a JarkeepError after seeded mutation', () => {
    expect(outcomesOfMutants(bytesOf(name), { url, format: formatOf(name) }, name.length, 400)).toEqual([true])
  })
})

// Python also sends host-only cookies to subdomains, so its headers are not a jar's.
it.each(['chromium-Cookies.sqlite', 'curl.txt', 'firefox-cookies.sqlite', 'wget.txt'])(
  'a jar that imports %s sends what its tool sent',
  async (name) => {
    const { store, header } = use(new FileCookieStore(newPath('jar.jsonl')))
    await importCookies(store, samplePath(name))
    // A browser holds back the partitioned cookie, which is general here.
    const pairsOf = (text) =>
      (text ?? '')
        .split('; ')
        .filter((pair) => pair && !pair.startsWith('chip='))
        .sort()
    for (const [address, sent] of Object.entries(JSON.parse(bytesOf('sent.json'))[name])) {
      expect(pairsOf(Buffer.from(await header(address), 'latin1').toString()), address).toEqual(pairsOf(sent))
    }
  },
)

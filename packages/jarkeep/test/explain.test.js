import { explain } from 'jarkeep'
import { FileCookieStore } from 'jarkeep/file'
import { CookieJar } from 'tough-cookie'
import { describe, expect, it } from 'vitest'
import { newPath, use } from '../../../test/support/jars.js'
import { seeded } from '../../../test/support/random.js'

const HOSTS = ['example.com', 'www.example.com', 'a.www.example.com', 'example.org', 'localhost', '127.0.0.1', '[::1]']
const PATHS = ['/', '/a', '/a/', '/a/b', '/ab', '/%C3%A9']
const PAST = 'Expires=Thu, 01 Jan 2015 00:00:00 GMT'

describe.each([
  ['MemoryCookieStore', () => new CookieJar()],
  ['a file store', () => use(new FileCookieStore(newPath('jar'), { keepExpired: true })).jar],
])('on %s', (_, create) => {
  it('marks as sent exactly what getCookies returns, and changes nothing', async () => {
    const [jar, { pick }] = [create(), seeded(3)]
    const outline = (cookies) => cookies.map(({ domain, path, key }) => `${domain} ${path} ${key}`)
    for (let round = 0; round < 300; round++) {
      const attributes = [
        ['', 'Domain=example.com'],
        ['', `Path=${pick(PATHS)}`],
        ['', 'Secure'],
        ['', 'HttpOnly'],
        ['', 'SameSite=Lax', 'SameSite=Strict'],
        ['', '', 'Max-Age=100', PAST],
      ]
      await jar
        .setCookie(
          [`${pick([...'abc'])}=1`, ...attributes.map(pick)].join('; '),
          `https://${pick(HOSTS)}${pick(PATHS)}`,
          { ignoreError: true },
        )
        .catch(() => {})
      const url = `${pick(['http', 'https'])}://${pick(HOSTS)}${pick(PATHS)}`
      const options = { sameSiteContext: pick([undefined, 'strict', 'lax', 'none']), http: pick([true, true, false]) }

      const before = JSON.stringify(await jar.serialize())
      const explanations = await explain(jar, url, options)
      expect(JSON.stringify(await jar.serialize())).toBe(before)
      const sent = explanations.filter((each) => each.sent).map(({ cookie }) => cookie)
      expect(outline(sent)).toEqual(outline(await jar.getCookies(url, { ...options, sort: true })))
      expect(explanations.filter(({ reason }) => reason.includes('public suffix'))).toEqual([])
    }
  })

  it('gives the reason for each cookie of the site', async () => {
    const jar = create()
    const headers = [
      'sent=1; Domain=example.com',
      'host=1',
      'domain=1; Domain=www.example.com',
      ...['path=1; Path=/x', 'secure=1; Secure', 'site=1; SameSite=Strict', `old=1; ${PAST}`].map(
        (header) => `${header}; Domain=example.com`,
      ),
    ]
    for (const header of headers) await jar.setCookie(header, 'https://www.example.com/')
    await jar.setCookie('other=1', 'https://example.org/')
    const explanations = await explain(jar, 'http://api.example.com/', { sameSiteContext: 'lax' })
    const reasons = [
      /^sent matches/,
      /^host host-only/,
      /^domain for another domain/,
      /^path for another path/,
      /^secure Secure/,
      /^site SameSite/,
      /^old expired/,
    ]
    expect(explanations.map(({ cookie, reason }) => `${cookie.key} ${reason}`)).toEqual(
      reasons.map((reason) => expect.stringMatching(reason)),
    )
  })
})

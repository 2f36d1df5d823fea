/** What `parseCookies` takes besides text, what it notes of a cookie's scope, and some inputs at the edges. */
import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { parseCookies, stringifyCookies } from 'jarkeep/formats'
import { Cookie } from 'tough-cookie'
import { describe, expect, it } from 'vitest'
import { samplePath } from '../../../test/support/jars.js'
import { hasGuessedScope, withMarksOf } from '../../core/src/index.ts'
import { outline, pasteOf } from './paste-samples.js'

const url = 'https://shop.larch.example/'

describe('JSON that is already parsed', () => {
  it.each(['playwright-cookies.json', 'playwright-state.json', 'puppeteer-cookies.json', 'tough-cookie-6.json'])(
    'reads as the text of %s does',
    (name) => {
      const text = readFileSync(samplePath(name), 'utf8')
      const [parsed, written] = [parseCookies(JSON.parse(text)), parseCookies(text)]
      expect({ ...parsed, cookies: outline(parsed.cookies) }).toEqual({ ...written, cookies: outline(written.cookies) })
    },
  )

  it.each([
    ['Set-Cookie values', ['a=1; Secure']],
    ['Cookie objects', [Cookie.parse('a=1; Secure')]],
    ["another realm's objects", runInNewContext('({ cookies: [{ name: "a", value: "1", secure: true }] })')],
  ])('may be %s', (_, content) => {
    expect(parseCookies(content, { url })).toMatchObject({
      cookies: [{ key: 'a', value: '1', domain: 'shop.larch.example', hostOnly: true, secure: true }],
      warnings: [],
    })
  })

  it('is an empty jar if it is an empty array', () => {
    expect(parseCookies([])).toMatchObject({ cookies: [], warnings: [] })
  })

  it.each([[new Map()], [Promise.resolve([])], [null], [[1n]]])('is not %o', (content) => {
    expect(() => parseCookies(content)).toThrow(expect.objectContaining({ code: 'JARKEEP_INVALID_OPTION' }))
  })
})

const harOf = (cookie) => ({ log: { entries: [{ request: { url, cookies: [cookie] } }] } })

it.each([
  ['a bare header', 'a=1', true],
  ['a request', 'GET / HTTP/1.1\nHost: shop.larch.example\nCookie: a=1', true],
  ['a request and its response', 'Cookie: a=1\n\nHTTP/1.1 200 OK\nSet-Cookie: b=2', true],
  ['names and values', { a: '1' }, true],
  ['headers in JSON', { url, headers: { Cookie: 'a=1' } }, true],
  ['curl', pasteOf('copy-as-curl-bash.txt'), true],
  ['fetch', pasteOf('copy-as-fetch.txt'), true],
  ["a HAR's bare cookie", harOf({ name: 'a', value: '1' }), true],
  ["a HAR's whole cookie", harOf({ name: 'a', value: '1', domain: '.larch.example', path: '/' }), false],
  ['Set-Cookie', 'Set-Cookie: a=1', false],
  ['a cookies.txt', 'shop.larch.example\tFALSE\t/\tFALSE\t0\ta\t1', false],
])('notes whether the scope in %s is a guess', (_, content, isGuessed) => {
  expect(hasGuessedScope(withMarksOf(parseCookies(content, { url }).cookies[0], {}))).toBe(isGuessed)
})

it.each(['-1', '-1.0', '-1.000000'])('takes an expiry of %s for a session cookie', (expiry) => {
  const { cookies, warnings } = parseCookies(`a.example\tFALSE\t/\tFALSE\t${expiry}\ta\t1`)
  expect([cookies[0].isPersistent(), warnings]).toMatchObject([false, [{ code: 'expiry' }]])
})

it('does not call valid JSON lines cut off', () => {
  expect(() => parseCookies('{"a":{"b":1}}\n{"a":{"b":2}}\n')).toThrow(/found JSON lines of another shape/)
})

it('throws a JarkeepError when cookies are written for a URL that has no host name', () => {
  const write = () =>
    stringifyCookies([new Cookie({ key: 'a', domain: 'a.example' })], 'header', { url: 'http://a;b/' })
  expect(write).toThrow(expect.objectContaining({ code: 'JARKEEP_INVALID_OPTION' }))
})

it("goes by the dot in tough-cookie-file-store's cookies.txt, as that package does", () => {
  const text = '.a.example\tFALSE\t/\tFALSE\t0\ta\t1\na.example\tTRUE\t/\tFALSE\t0\tb'
  const { cookies } = parseCookies(text, { format: 'tough-cookie-file-store-txt' })
  expect(cookies.map(({ hostOnly }) => hostOnly)).toEqual([false, true])
})

import fc from 'fast-check'
import { Cookie } from 'tough-cookie'
import { expect, it } from 'vitest'
import { parseCookies, stringifyCookies } from '../src/public.ts'

const ALL = ['domain', 'path', 'hostOnly', 'expires', 'secure', 'httpOnly', 'sameSite']
const without = (...lost) => ALL.filter((field) => !lost.includes(field))

const CARRIED = {
  netscape: without('sameSite'),
  'netscape-python': without('sameSite'),
  'netscape-wget': without('sameSite', 'httpOnly'),
  lwp: ALL,
  'tough-cookie': ALL,
  'tough-cookie-file-store': ALL,
  playwright: ALL,
  puppeteer: ALL,
  selenium: ALL,
  extension: ALL,
  json: without('secure', 'httpOnly', 'sameSite'),
  'name-value': [],
  header: [],
  'set-cookie': ALL,
}

const text = (characters, minLength = 0) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength, maxLength: 12 })

const cookiesOn = (hosts) =>
  fc.uniqueArray(
    fc
      .record({
        key: fc.oneof(text('abZ09_-.%*$#"é', 1), fc.constantFrom('__proto__', 'path', 'expires', 'secure')),
        value: fc.oneof(
          text(`aZ0 =%"'\\,:{}#/+üà東🍪`).map((value) => value.trim()),
          fc.constantFrom('YQ==', 'a%3Bb', '100%', '', 'None'),
        ),
        domain: fc.constantFrom(...hosts),
        path: text('ab/%."é,').map((path) => `/${path}`),
        hostOnly: fc.boolean(),
        expires: fc.option(
          fc.integer({ min: 3e9, max: 253_402_300_799 }).map((seconds) => new Date(seconds * 1000)),
          { nil: 'Infinity' },
        ),
        secure: fc.boolean(),
        httpOnly: fc.boolean(),
        sameSite: fc.constantFrom(undefined, 'strict', 'lax', 'none'),
      })
      .map(
        (fields) =>
          new Cookie({
            ...fields,
            secure: fields.secure || fields.sameSite === 'none',
            hostOnly: fields.hostOnly || /^[\d.:]+$/.test(fields.domain),
          }),
      ),
    { selector: ({ key }) => key, minLength: 1, maxLength: 6 },
  )

it.each(Object.entries(CARRIED))('%s keeps every field that it can carry', (format, fields) => {
  const needsUrl = ['name-value', 'header', 'set-cookie'].includes(format)
  const hosts = needsUrl
    ? ['example.com']
    : ['example.com', 'a.b.example.org', 'xn--bcher-kva.example', 'localhost', '127.0.0.1', '::1']
  const outline = (cookies) =>
    cookies.map((cookie) => JSON.stringify(['key', 'value', ...fields].map((field) => cookie[field]))).sort()
  const url = needsUrl ? 'https://example.com/' : undefined
  const property = fc.property(cookiesOn(hosts), (cookies) => {
    const { text } = stringifyCookies(cookies, format)
    const read = parseCookies(text, { url })
    expect([read.format, read.warnings]).toEqual([format, []])
    expect(outline(read.cookies)).toEqual(outline(cookies))
    // Wire spelling in gives the same file out.
    const wire = parseCookies(text, { format, url, values: 'wire' }).cookies
    expect(outline(parseCookies(stringifyCookies(wire, format).text, { url }).cookies)).toEqual(outline(cookies))
  })
  fc.assert(property, { seed: 42, numRuns: 150 })
})

it.each(Object.keys(CARRIED))('%s skips a cookie that would break out of its place, and shows no value', (format) => {
  const fields = { domain: 'example.com', path: '/', key: 'a', value: '1' }
  const hostile = [
    { value: 's3cret\tx' },
    { value: 's3cret\r\nX: 1' },
    { value: 's3cret; b=2' },
    { key: 'a=b' },
    { path: '/\nx' },
    { domain: 'a\tb' },
  ]
  const cookies = [...hostile.map((bad, index) => ({ key: `c${index}`, ...bad })), {}].map(
    (each) => new Cookie({ ...fields, ...each }),
  )
  const { text, warnings } = stringifyCookies(cookies, format)
  expect(warnings.filter(({ code }) => code === 'skipped')).toHaveLength(hostile.length)
  expect(text + JSON.stringify(warnings)).not.toContain('s3cret')
  expect(parseCookies(text, { url: 'https://example.com/' }).cookies.map((cookie) => cookie.cookieString())).toEqual([
    'a=1',
  ])
})

it('warns of each kind of field that is lost', () => {
  const cookie = new Cookie({ key: 'a', value: '1', domain: 'example.com', path: '/', httpOnly: true, sameSite: 'lax' })
  const losses = (format) => stringifyCookies([cookie], format).warnings.map(({ message }) => message)
  expect(losses('netscape-wget')).toEqual([
    expect.stringContaining('HttpOnly flag of 1 cookie'),
    expect.stringContaining('SameSite'),
  ])
  expect(losses('lwp')).toEqual([])
  cookie.extensions = ['Partitioned']
  expect(losses('playwright')).toEqual([expect.stringContaining('partition')])
})

it('writes for a URL only what belongs there', () => {
  const { cookies } = parseCookies(
    [
      'a.example\tFALSE\t/\tFALSE\t0\troot\t1',
      'a.example\tFALSE\t/x\tFALSE\t0\tdeep\t2',
      'a.example\tFALSE\t/\tTRUE\t0\tsafe\t3',
      'b.example\tFALSE\t/\tFALSE\t0\tother\t4',
    ].join('\n'),
  )
  expect(stringifyCookies(cookies, 'header', { url: 'http://a.example/x' })).toEqual({
    text: 'Cookie: deep=2; root=1\n',
    warnings: [],
  })
  const forSelenium = JSON.parse(stringifyCookies(cookies, 'selenium', { url: 'https://a.example/' }).text)
  expect(forSelenium.map(({ name, domain }) => [name, domain])).toEqual([
    ['root', undefined],
    ['deep', undefined],
    ['safe', undefined],
  ])
})

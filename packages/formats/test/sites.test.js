/** No cookie moves to another site, or is wider than a browser would allow, without a warning. */
import { readFileSync, writeFileSync } from 'node:fs'
import { FileCookieStore } from 'jarkeep/file'
import { parseCookies, stringifyCookies } from 'jarkeep/formats'
import { Cookie } from 'tough-cookie'
import { describe, expect, it } from 'vitest'
import { newPath, use } from '../../../test/support/jars.js'

const url = 'https://other.example/'
const RESPONSE = 'HTTP/1.1 200 OK\nSet-Cookie: sid=1'

function read(content, options = { url }) {
  const { cookies, warnings } = parseCookies(content, options)
  return {
    cookies: cookies.map(({ key, domain, hostOnly }) => `${key} ${hostOnly ? '' : '.'}${domain}`),
    codes: [...new Set(warnings.map(({ code }) => code))],
  }
}

it.each([
  ['curl https://bank.example/ -b sid=1', 'bank.example'],
  ['curl https://bücher.example/ -b sid=1', 'xn--bcher-kva.example'],
  ['curl -b sid=1 bank.example/x > out.html 2>err.log', 'bank.example'],
  ['curl -b sid=1 https://bank.example>out.html', 'bank.example'],
  ['curl -b sid=1 --socks5-hostname proxy.example:1080 jenkins:8080/x', 'jenkins'],
  ['curl -b sid=1 --oauth2-bearer $TOKEN --compressed bank.example', 'bank.example'],
  ['fetch("https://bank.example/", { "headers": { "cookie": "sid=1" } })', 'bank.example'],
  [`$ curl -i bank.example/login -d next=https://b.example/\n${RESPONSE}`, 'bank.example'],
  [`$ curl -i bank.example/login?next=https://b.example/\n${RESPONSE}`, 'bank.example'],
  [`$ curl -sIx http://proxy.example -A "bot (+https://b.example)" bank.example\n${RESPONSE}`, 'bank.example'],
  [`me@box:~$ curl -i https://bank.example; echo\n${RESPONSE}`, 'bank.example'],
  ['Host: jenkins:8080\nCookie: sid=1', 'jenkins'],
  ['GET / HTTP/1.1\nCookie: sid=1\nHost: jenkins', 'jenkins'],
  [{ Host: 'jenkins', Cookie: 'sid=1' }, 'jenkins'],
  [{ url: 'https://bank.example/', cookies: [Cookie.parse('sid=1')] }, 'bank.example'],
  [{ url: 'bank.example/login', cookies: { sid: '1' } }, 'bank.example'],
])('the site in %j outranks url, with a warning', (content, host) => {
  expect(read(content)).toEqual({ cookies: [`sid ${host}`], codes: ['scope'] })
  for (const options of [{}, { url: `https://${host}/` }]) {
    expect(read(content, options)).toEqual({ cookies: [`sid ${host}`], codes: [] })
  }
})

it.each([
  ['curl -b sid=1 "$URL" > out.html'],
  ['curl -b sid=1 "$URL" --socks5-hostname proxy.example:1080'],
  ['curl -b sid=1 --new-option file.txt "$URL"'],
  ['curl -b sid=1 "https://$HOST/" -o out.html'],
  ['curl -b sid=1 {{base}}/x'],
  ['fetch("//bank.example/", { "headers": { "cookie": "sid=1" } })'],
  ['Host: {{host}}\nCookie: sid=1'],
  ['GET https://{{host}}/ HTTP/1.1\nCookie: sid=1'],
  ['GET https://bank.example/\nCookie: sid=1'],
  ['https://bank.example/\nCookie: sid=1'],
  ['URL: https://bank.example/\nStatus: 200\n\nCookie: sid=1'],
  ['authority: bank.example\ncookie: sid=1'],
  ['* Connected to bank.example (192.0.2.1) port 443\n< HTTP/2 200\n< set-cookie: sid=1'],
  [`$ curl -i "$URL" -d next=https://b.example/\n${RESPONSE}`],
  [`$ curl -i https://a.example/ https://b.example/\n${RESPONSE}`],
  ['fetch("https://{{host}}/", { "headers": { "cookie": "sid=1" } })'],
  ['fetch("/x", { "headers": { "cookie": "sid=1", "Referer": "https://bank.example/" } })'],
  [{ url: 'https://{{host}}/', cookies: { sid: '1' } }],
  ['Cookie: sid=1\nReferer: https://bank.example/'],
  ['$ curl -i -x http://proxy.example "$URL"\nHTTP/1.1 200 OK\nSet-Cookie: sid=1'],
  [[{ name: 'sid', value: '1', page: 'https://bank.example/' }]],
  [[{ name: 'sid', value: '1', url: 'bank' }]],
  [{ options: { domain: 'bank.example' }, cookies: { sid: '1' } }],
  [{ origin: 'https://bank.example', cookies: [{ name: 'sid', value: '1' }] }],
  [{ url: 'https://bank.example/', session: { cookies: { sid: '1' } } }],
  [{ 'bank.example': { cookies: 'sid=1' } }],
])('%j names no site for certain, so url is used, with a warning', (content) => {
  expect(read(content)).toEqual({ cookies: ['sid other.example'], codes: ['scope'] })
  expect(() => parseCookies(content)).toThrow(expect.objectContaining({ code: 'JARKEEP_URL_REQUIRED' }))
})

it('does not warn of a mention of the same site, or of a URL in a value', () => {
  expect(read('Cookie: a=1\nReferer: https://www.other.example/').codes).toEqual([])
  expect(read('$ curl -i other.example/x\nHTTP/1.1 200 OK\nSet-Cookie: a=1').codes).toEqual([])
  expect(read({ cookies: { back: 'https://bank.example/' } }).codes).toEqual([])
})

it.each([
  ['curl https://10.0.0.1/ -H "Host: bank.example" -b a=1'],
  [`$ curl -i https://10.0.0.1/ -H "Host: bank.example"\n${RESPONSE}`],
  ['curl -b a=1 "$URL" --new-option https://b.example/'],
  ['curl -b a=1 bank.example --new-option https://b.example/'],
  ['curl -b a=1 jenkins/job --new-option file.txt'],
  ['Host: a.example\nCookie: a=1\n\nCookie: b=2'],
  ['Cookie: a=1\n\nHost: b.example\nCookie: b=2'],
  ['Host: a.example\n\nHost: {{host}}\nCookie: b=2'],
  ['Host: a.example\n\nGET https://b.example/\nCookie: b=2'],
  [{ host: 'proxy.example', url: 'https://bank.example/', cookies: { sid: '1' } }],
])('%j names a site, and may name another, which is a warning', (content) => {
  expect(read(content, {}).codes).toEqual(['scope'])
})

it.each([
  ['curl -b a=1 https://a.example/ --new-option 100'],
  ['Host: a.example\nCookie: a=1\nReferer: https://b.example/\nLink: <https://b.example/>\nCookie: b=2'],
  [{ url: 'https://www.a.example/', domain: '.a.example', cookies: { sid: '1' } }],
])('%j names one site', (content) => {
  expect(read(content, {}).codes).toEqual([])
})

it("takes a cookie's own url for its domain, even without a scheme", () => {
  expect(read([{ name: 'sid', value: '1', url: 'bank.example' }]).cookies).toEqual(['sid bank.example'])
})

it('skips a cookie whose domain is among options', () => {
  const { cookies, codes } = read([{ name: 'sid', value: '1', options: { domain: 'bank.example', secure: true } }])
  expect([cookies, codes]).toEqual([[], ['scope', 'skipped']])
})

it.each([
  'Cookie: a=1\nHost: a.example\nCookie: b=2\nHost: b.example',
  'Cookie: a=1\nHost: a.example\n\nCookie: b=2\nHost: b.example',
  'Cookie: a=1\n\nHost: a.example\n\nCookie: b=2\n\nHost: b.example',
  'Host: a.example\nCookie: a=1\n\nCookie: b=2\nHost: b.example',
  'Cookie: a=1\nHost: a.example\n\nHost: b.example\nCookie: b=2',
  'Host: a.example\nCookie: a=1\nHost: b.example\nCookie: b=2',
  'Cookie\na=1\nHost\na.example\nCookie\nb=2\nHost\nb.example',
])('each request in %j keeps its own cookie', (text) => {
  expect(read(text).cookies).toEqual(['a a.example', 'b b.example'])
})

describe('prefixes and public suffixes', () => {
  const line = (key, domain, secure, path) =>
    [domain, domain.startsWith('.'), path, secure, 0, key, 1]
      .join('\t')
      .replace(/true|false/g, (flag) => flag.toUpperCase())

  it.each([
    ['__Host-sid', '.bank.example', true, '/'],
    ['__Host-sid', 'bank.example', true, '/a'],
    ['__Secure-sid', '.bank.example', false, '/'],
    ['sid', '.com', false, '/'],
    ['sid', '.co.uk', false, '/'],
    ['sid', '.github.io', false, '/'],
  ])('%s of %s (Secure %s, path %s) is neither read nor written, but stays in a file in place', async (...fields) => {
    const [key, written, secure, path] = fields
    const hostOnly = !written.startsWith('.')
    const cookie = new Cookie({ key, value: '1', domain: written.replace(/^\./, ''), hostOnly, secure, path })
    const inputs = [line(...fields), [cookie], [{ name: key, value: '1', domain: written, secure, path }]]
    for (const content of hostOnly ? inputs : [...inputs, `Set-Cookie: ${cookie}`]) {
      expect(read(content, {})).toEqual({ cookies: [], codes: expect.arrayContaining(['skipped']) })
    }
    for (const format of ['netscape', 'lwp', 'tough-cookie', 'playwright', 'json', 'set-cookie']) {
      const { text, warnings } = stringifyCookies([cookie], format)
      expect([text.includes('sid'), warnings.length]).toEqual([false, 1])
    }

    const file = newPath('cookies.txt')
    writeFileSync(file, `${line(...fields)}\n`)
    const { store, set } = use(new FileCookieStore(file))
    await set('a=1')
    expect([(await store.getAllCookies()).length, readFileSync(file, 'utf8').split('\n')[0]]).toEqual([
      2,
      line(...fields),
    ])
  })

  it.each([
    ['github.io', 'github.io', []],
    ['.me.github.io', '.me.github.io', []],
    ['.localhost', '.localhost', []],
    ['.jenkins', 'jenkins', ['scope']],
  ])('%s is kept as %s', (domain, kept, codes) => {
    expect(read(line('sid', domain, false, '/'))).toEqual({ cookies: [`sid ${kept}`], codes })
  })

  it('a prefix is checked on a cookie with no domain, and in a value with no name', () => {
    for (const format of ['selenium', 'set-cookie']) {
      expect(stringifyCookies([Cookie.parse('__Secure-sid=1')], format).text).not.toContain('sid')
    }
    expect(read('a.example\tFALSE\t/\tFALSE\t0\t\t__Host-sid=1').cookies).toEqual([])
  })

  it('a prefix stands in for what the input could not say', () => {
    const guzzle = { Name: '__Host-a', Value: '1', Domain: 'a.example', Secure: true, 'Max-Age': null, Discard: false }
    for (const content of ['__Host-a=1', [{ Name: '__Host-a', Value: '1', Domain: '', Secure: false }], [guzzle]]) {
      expect(parseCookies(content, { url }).cookies).toMatchObject([{ secure: true, hostOnly: true }])
    }
  })
})

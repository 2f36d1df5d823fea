import { describe, expect, it } from 'vitest'
import { parseCookies } from '../src/public.ts'

const url = 'https://www.example.com/a/b'
const only = (content, options) => {
  const { cookies } = parseCookies(content, options)
  expect(cookies).toHaveLength(1)
  return cookies[0]
}
const codesOf = (content, options) => parseCookies(content, options).warnings.map(({ code }) => code)
const pairsOf = (content, options) => parseCookies(content, options).cookies.map((cookie) => cookie.cookieString())
const line = (changes) =>
  Object.values({
    domain: 'example.com',
    wide: 'FALSE',
    path: '/',
    secure: 'FALSE',
    expiry: 0,
    name: 'a',
    value: '1',
    ...changes,
  }).join('\t')
const json = (...cookies) =>
  JSON.stringify(cookies.map((cookie) => ({ name: 'a', value: '1', domain: 'example.com', path: '/', ...cookie })))
const second = (seconds) => new Date(seconds * 1000)

describe('cookies.txt', () => {
  it.each([
    ['an expiry of 0', line({}), { expires: 'Infinity' }],
    ['an empty expiry', line({ expiry: '' }), { expires: 'Infinity' }],
    ['a fractional expiry', line({ expiry: 2000000000.5 }), { expires: second(2e9) }],
    ['an expiry of -1', line({ expiry: -1 }), { expires: 'Infinity' }],
    ['an expiry further back', line({ expiry: -2 }), { expires: second(0) }],
    ['milliseconds', line({ expiry: 2e12 }), { expires: second(2e9) }],
    ["Chromium's microseconds", line({ expiry: '13644473600000000' }), { expires: second(2e9) }],
    ["curl's largest expiry", line({ expiry: '9223372036854775807' }), { expires: new Date('9999-12-31T23:59:59Z') }],
    [
      '#HttpOnly_',
      line({ domain: '#HttpOnly_.example.com', wide: 'TRUE' }),
      { httpOnly: true, hostOnly: false, domain: 'example.com' },
    ],
    ['lower-case flags', line({ wide: 'true', secure: 'true' }), { hostOnly: false, secure: true }],
    ['a dot with FALSE', line({ domain: '.example.com' }), { hostOnly: true }],
    ['capitals and a port', line({ domain: 'EXAMPLE.com:8443' }), { domain: 'example.com' }],
    ['an international name', line({ domain: 'bücher.example' }), { domain: 'xn--bcher-kva.example' }],
    ["Python's IPv6", line({ domain: '[::1].local' }), { domain: '::1' }],
    ['a real .local', line({ domain: 'printer.local' }), { domain: 'printer.local' }],
    ['an empty path', line({ path: '' }), { path: '/' }],
    ['an empty name', line({ name: '' }), { key: '', value: '1' }],
    ['a trimmed last tab', line({ value: '' }).trim(), { key: 'a', value: '' }],
    ['a final à', line({ value: 'voilà' }), { value: 'voilà' }],
    ['a final à that Python cut', line({ expiry: '', value: 'voilÃ' }), { value: 'voilà' }],
    ['pasted spaces', '  example.com   FALSE /  TRUE   0  a  b=c ', { key: 'a', value: 'b=c', secure: true }],
    ['pasted spaces and quotes', 'example.com FALSE / TRUE 0 a "b c"', { value: '"b c"' }],
    ['pasted spaces and no expiry', 'example.com FALSE / TRUE  a b', { key: 'a', value: 'b', expires: 'Infinity' }],
    [
      'a Set-Cookie line',
      '# Netscape HTTP Cookie File\nSet-Cookie: a=1; Domain=example.com',
      { key: 'a', hostOnly: false },
    ],
  ])('reads %s', (_, text, expected) => {
    expect(only(text)).toMatchObject(expected)
  })

  it('warns of each bad line by its number, without its text, and reads the others', () => {
    const bad = [
      's3cret',
      line({ expiry: 's3cret' }),
      line({ value: 's3cret\tx' }),
      'example.com FALSE / TRUE 0 a s3cret x',
      line({ value: 's3cret;x' }),
    ]
    const { cookies, warnings } = parseCookies(['# a comment', line({}), ...bad, line({ name: 'b' })].join('\r\n'))
    expect(cookies.map(({ key }) => key)).toEqual(['a', 'b'])
    expect(warnings.map((warning) => warning.line)).toEqual([3, 4, 5, 6, 7])
    expect(JSON.stringify(warnings)).not.toContain('s3cret')
  })

  it('reads Windows-1252, and says so', () => {
    const bytes = Buffer.from(line({ value: 'Z\xfcrich\x80' }), 'latin1')
    expect([only(bytes).value, codesOf(bytes)]).toEqual(['Zürich€', ['encoding']])
  })

  it('suggests the percent-coded dialect, and decodes only when it is named', () => {
    const text = `# Netscape HTTP Cookie File\n# http://www.netscape.com/newsref/std/cookie_spec.html\n${line({ value: 'a%3D' })}`
    expect([only(text).value, codesOf(text)]).toEqual(['a%3D', ['dialect']])
    expect(only(text, { format: 'tough-cookie-file-store-txt' }).value).toBe('a=')
  })

  it('stops listing warnings after ten thousand', () => {
    const { warnings } = parseCookies(`${line({})}\n${'x\n'.repeat(10_500)}`)
    expect([warnings.length, warnings.at(-1).message]).toEqual([10_001, '500 more warnings are not listed.'])
  })
})

describe('LWP', () => {
  const lwp = (text) => `#LWP-Cookies-2.0\nSet-Cookie3: ${text}\n`
  it.each([
    ['a cookie named like an attribute', 'path=x; path="/y"; domain=a.example', ['path=x']],
    ['one layer of quoting', String.raw`a="\"x\\y, z\""; domain=a.example`, ['a="x\\y, z"']],
    ['a bare word', 'word; domain=a.example', ['word']],
    ['two cookies on a line', 'a=1; domain=a.example, b=2; domain=a.example', ['a=1', 'b=2']],
    ['an unclosed quote', 'a="1; domain=a.example', []],
  ])('reads %s', (_, text, pairs) => {
    expect(pairsOf(lwp(text))).toEqual(pairs)
  })

  it('takes HttpOnly=None as set, and scope from the dot alone', () => {
    const cookie = only(lwp('a=1; domain="a.example"; domain_dot; httponly=None; SameSite=None'))
    expect(cookie).toMatchObject({ httpOnly: true, sameSite: 'none', hostOnly: true })
  })
})

describe('JSON', () => {
  it.each(['https://a.example', { topLevelSite: 'https://a.example' }, { sourceOrigin: 'https://a.example' }])(
    'warns of the lost partition %j',
    (partitionKey) => {
      expect(codesOf(json({ partitionKey }))).toEqual(['partition'])
      for (const order of [
        [{ partitionKey }, { value: 'general' }],
        [{ value: 'general' }, { partitionKey }],
      ]) {
        expect(only(json(...order)).value).toBe('general')
        expect(codesOf(json(...order))).toContain('duplicate')
      }
    },
  )

  it('keeps one of a host-only cookie and its Domain twin, and skips containers', () => {
    expect(codesOf(json({}, { domain: '.example.com' }, { storeId: 'firefox-container-2' }))).toEqual([
      'duplicate',
      'container',
    ])
  })

  it('reads flags, times and names of fields as people write them', () => {
    const text = JSON.stringify([
      { Name: 'a', Value: 7, Domain: '.Example.com', Secure: 'TRUE', http_only: 1, Expires: '2033-05-18 03:33:20' },
    ])
    expect(only(text)).toMatchObject({
      value: '7',
      domain: 'example.com',
      secure: true,
      httpOnly: true,
      expires: second(2e9),
    })
  })

  it('warns of an entry without a name, and of a SameSite that it does not know', () => {
    expect(codesOf(json({ name: undefined }, { sameSite: 'Lax.' }))).toEqual(['skipped', 'field-lost'])
  })

  it('reads the older HTTPie layout, given a URL', () => {
    const text = JSON.stringify({
      __meta__: { httpie: '2.6.0' },
      cookies: { a: { value: '1', path: '/', expires: null } },
    })
    expect(() => parseCookies(text)).toThrow(expect.objectContaining({ code: 'JARKEEP_URL_REQUIRED' }))
    expect(only(text, { url })).toMatchObject({ key: 'a', domain: 'www.example.com', hostOnly: true })
  })

  it.each([
    ['4.1.4', 1060],
    ['6.1.1', 2060],
  ])('counts Max-Age as tough-cookie %s does', (version, end) => {
    const cookies = [
      { key: 'a', domain: 'a.example', path: '/', maxAge: 60, creation: second(1000), lastAccessed: second(2000) },
    ]
    const cookie = only(JSON.stringify({ version: `tough-cookie@${version}`, cookies }))
    expect(cookie).toMatchObject({ value: '', maxAge: null, expires: second(end), hostOnly: false })
  })

  it('replays a HAR in time order, with deletions, and keeps cookies that only requests show', () => {
    const entry = (time, headers, cookie) => ({
      startedDateTime: second(time),
      request: { url, headers: cookie ? [{ name: 'cookie', value: cookie }] : [] },
      response: { headers: headers.map((value) => ({ name: 'SET-cookie', value })) },
    })
    const entries = [
      entry(2e9 + 9, ['gone=; Max-Age=0', 'a=2; Max-Age=60'], 'a=1; gone=1; early=1'),
      entry(2e9, ['a=1\ngone=1', 'x=1; Domain=com', 'y=1; Domain=b.example']),
    ]
    const { cookies, warnings } = parseCookies(JSON.stringify({ log: { entries } }))
    expect(cookies).toMatchObject([
      { key: 'early', secure: true, hostOnly: true },
      { key: 'a', value: '2', path: '/a', expires: second(2e9 + 69) },
    ])
    expect(warnings.map(({ code }) => code)).toEqual(['scope', 'scope', 'scope'])
  })
})

describe('headers', () => {
  it.each(['a=1; b=x=y', 'cookie: a=1;b=x=y;', 'GET / HTTP/1.1\r\nAccept: x\r\nCookie: a=1; b=x=y; a=2\r\n'])(
    'reads the Cookie header %j',
    (text) => {
      expect(pairsOf(text, { url })).toEqual(['a=1', 'b=x=y'])
      expect(() => parseCookies(text)).toThrow(expect.objectContaining({ code: 'JARKEEP_URL_REQUIRED' }))
    },
  )

  it('reads Set-Cookie headers out of a dump, where the later wins', () => {
    const text =
      'HTTP/1.1 302 Found\r\nLocation: /a/x?a=b\r\nset-cookie: a=1\r\n\r\nHTTP/1.1 200 OK\r\nSet-Cookie: a=voilà; Secure\r\n'
    expect(only(text, { url })).toMatchObject({ value: 'voilà', path: '/a', secure: true, hostOnly: true })
    expect(codesOf(text, { url })).toEqual([])
  })
})

describe('pickles', () => {
  const bytes = (text) => Buffer.from(text, 'latin1')
  const failure = (text) => {
    try {
      parseCookies(bytes(text))
    } catch ({ code }) {
      return code
    }
  }

  it("reads Python 2's instances and escapes, and a value of None", () => {
    const cookie = (name, value) =>
      `(icookielib\nCookie\n(dS'name'\nS'${name}'\nsS'value'\n${value}sS'domain'\nS'a.example'\nsS'expires'\nL4000000000L\nsS'_rest'\n(dS'httponly'\nNssb`
    const { cookies } = parseCookies(
      bytes(
        `(lp0\n${cookie('a', "S'\\xc3\\xbc\\\\'\n")}a${cookie('b', 'V\\u005c\\u6771\\U0001f36a\n')}a${cookie('word', 'N')}a.`,
      ),
    )
    expect(cookies.map((each) => each.cookieString())).toEqual(['a=ü\\', 'b=\\東🍪', 'word'])
    expect(cookies[0]).toMatchObject({ httpOnly: true, expires: second(4e9) })
  })

  it('ends for one that refers to itself, multiplies references, nests too deep or lies about a length', () => {
    expect(failure('\x80\x02]q\x00h\x00a.')).toBe('JARKEEP_UNKNOWN_FORMAT')
    expect(failure(`\x80\x02]${'2\x86'.repeat(150)}.`)).toBe('JARKEEP_UNKNOWN_FORMAT')
    expect(failure(`\x80\x02]${'\x85'.repeat(199)}.`)).toBe('JARKEEP_UNKNOWN_FORMAT')
    expect(failure(`\x80\x02]${'\x85'.repeat(200)}.`)).toBe('JARKEEP_TOO_LARGE')
    expect(failure('\x80\x04\x8d\xff\xff\xff\xff\xff\xff\xff\x7fx.')).toBe('JARKEEP_CORRUPT')
  })
})

it.each([
  ['<!DOCTYPE html><html><body>a=1</body></html>', /HTML page/],
  [json({}).slice(0, -9), /cut off/],
  ['{"error":{"code":401}}', /JSON object of another shape/],
  ['[\n{"name":"a",}]', /invalid at line 2/],
  ['[1,2,3]', /JSON array of another shape/],
  ['Dear diary,\nno cookies today.', /text of another kind/],
])('says what it found in %j, whichever format is named', (text, message) => {
  for (const format of [
    undefined,
    'netscape',
    'lwp',
    'playwright',
    'tough-cookie',
    'name-value',
    'header',
    'set-cookie',
    'har',
    'httpie',
  ]) {
    expect(() => parseCookies(text, { format, url }), format).toThrow(message)
  }
})

describe('look-alikes', () => {
  it("does not take an extension's cookies.txt for Python's, whose header it copies", () => {
    const header =
      '# Netscape HTTP Cookie File\n# http://curl.haxx.se/rfc/cookie_spec.html\n# This is a generated file!  Do not edit.\n'
    expect(parseCookies(header + line({})).format).toBe('netscape')
    expect(only(header + line({ expiry: 4e9, value: 'Zürich' }), { values: 'wire' }).value).toBe('ZÃ¼rich')
  })

  it('does not take a Cookie header for Set-Cookie, nor a comma in a value for another cookie', () => {
    expect(pairsOf('sid=1; lang=en; path=x', { url })).toEqual(['sid=1', 'lang=en', 'path=x'])
    expect(pairsOf('sid=1; path=/; Secure', { url })).toEqual(['sid=1'])
    expect(pairsOf('Set-Cookie3: a=b,c; path="/"; domain=.a.example')).toEqual(['a=b,c'])
  })

  it('gives each cookie of a dump to the host that set it, and takes none from a body', () => {
    const hops = [
      'Location: /next/x\nSet-Cookie: a=1',
      'Location: https://idp.example/\nSet-Cookie: b=1',
      'Set-Cookie: c=1\n\ntoken=1',
    ]
    const { cookies } = parseCookies(hops.map((hop) => `HTTP/1.1 302 Found\n${hop}\n\n`).join(''), { url })
    expect(cookies.map(({ domain, path }) => domain + path)).toEqual([
      'www.example.com/a',
      'www.example.com/next',
      'idp.example/',
    ])
  })

  it('follows only redirects, from the real URL, and warns of a header that is lost in a body', () => {
    const after = (status, location) =>
      only(`HTTP/1.1 ${status}\nLocation: ${location}\n\nHTTP/1.1 200\nSet-Cookie: a=1`, { url })
    expect(after(201, 'https://cdn.example/').domain).toBe('www.example.com')
    expect(after(302, 'home').path).toBe('/a')
    expect(codesOf('HTTP/1.1 200\n\n{}HTTP/1.1 200\nSet-Cookie: a=1', { url })).toEqual(['skipped'])
  })

  it("replays a HAR's overlapping requests as their answers came", () => {
    const entry = (start, time, value) => ({
      startedDateTime: new Date(2e12 + start),
      time,
      request: { url },
      response: { headers: [{ name: 'Set-Cookie', value }] },
    })
    expect(pairsOf(JSON.stringify({ log: { entries: [entry(0, 900, 'a=slow'), entry(100, 50, 'a=quick')] } }))).toEqual(
      ['a=slow'],
    )
  })

  it('does not guess at a date, nor ignore a flag of the wrong type', () => {
    expect(codesOf(json({ expires: '01.02.2031' }))).toEqual(['skipped'])
    for (const expires of [
      'Wed, 18 May 2033 03:33:20 GMT',
      'Wed May 18 2033 04:33:20 GMT+0100',
      '2033-05-18T05:33:20+02:00',
      '18 May 2033 03:33:20',
    ]) {
      expect(only(json({ expires })).expires).toEqual(second(2e9))
    }
    const cookies = [{ key: 'a', domain: 'a.example', path: '/', hostOnly: 'true', secure: 1 }]
    expect(only(JSON.stringify({ cookies }))).toMatchObject({ hostOnly: true, secure: true })
  })

  it("takes a HAR's later requests as evidence, and Domain=localhost as host-only", () => {
    const entry = (time, cookie, ...set) => ({
      startedDateTime: second(time),
      request: { url: 'http://localhost/', headers: [{ name: 'Cookie', value: cookie }] },
      response: { headers: set.map((value) => ({ name: 'Set-Cookie', value })) },
    })
    const entries = [
      entry(2e9, 'sid=1', 'sid=; Path=/admin; Max-Age=0', 't=old', 'a=1; Domain=localhost'),
      entry(2e9 + 1, 'sid=1; t=new', 'a=; Max-Age=0'),
    ]
    expect(pairsOf(JSON.stringify({ log: { entries } }))).toEqual(['sid=1', 't=new'])
  })
})

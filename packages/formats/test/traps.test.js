/** Inputs that could give wrong cookies in silence, beyond the one of each kind in test/samples/pastes. */
import { createHash } from 'node:crypto'
import { deflateSync, gzipSync } from 'node:zlib'
import { parseCookies } from 'jarkeep/formats'
import { describe, expect, it } from 'vitest'
import { failureOf } from '../../../test/support/jars.js'
import { run } from '../../../test/support/processes.js'
import { lacks } from '../../../test/support/tools.js'
import { pasteOf } from './paste-samples.js'

const url = 'https://a.example/'
const parse = (content, options = { url }) =>
  parseCookies(typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content), options)

/** Each cookie as `.domain/path name=value`, then the code of each warning. */
function read(content, options) {
  const { cookies, warnings } = parse(content, options)
  const shown = cookies.map((each) => `${each.hostOnly ? '' : '.'}${each.domain}${each.path} ${each.cookieString()}`)
  return [...shown, ...warnings.map(({ code }) => code)]
}

const AB = ['a.example/ a=1', 'a.example/ b=2']
const HEADER = '# Netscape HTTP Cookie File'
const [A, B] = ['a.example\tFALSE\t/\tFALSE\t0\ta\t1', '#HttpOnly_a.example\tFALSE\t/\tFALSE\t0\tb\t2']
const TXT = `${HEADER}\n${A}\n${B}\n`
const base64 = (content) => Buffer.from(content).toString('base64')
const cookie = (more) => ({ name: 'a', value: '1', domain: 'a.example', path: '/', ...more })

describe('wrappings', () => {
  it.each([
    ['escaped tabs too', JSON.stringify(TXT).slice(1, -1), [...AB, 'encoding']],
    ['escaped CRLF', TXT.replaceAll('\n', '\\r\\n'), [...AB, 'encoding']],
    ['spaces for line breaks, and no header', `${A} ${B}`, [...AB, 'encoding']],
    ['a backslash in a value', `${HEADER}\\n${A}\\nx\\n${B}`, ['a.example/ a=1\\nx', AB[1], 'encoding']],
    [
      'LWP on one line',
      '#LWP-Cookies-2.0 Set-Cookie3: a=1; domain=a.example Set-Cookie3: b=2; domain=a.example',
      [...AB, 'encoding'],
    ],
    ['base64 for URLs', Buffer.from(TXT).toString('base64url'), AB],
    ['base64 after an unquoted echo', base64(TXT).replace(/.{76}/g, '$& '), AB],
    ['gzip in base64 in a variable', `export COOKIES_B64=${base64(gzipSync(TXT))}`, [...AB, 'encoding']],
    ['a cookies.txt in a variable', `COOKIES_TXT=${JSON.stringify(TXT)}`, [...AB, 'encoding']],
    ['a .env file', `# app\nPORT=80\nSESSION='a=1; b=2'\nDEBUG=1\n`, [...AB, 'encoding']],
    ['an assignment in a script', 'document.cookie="a=1; b=2"; # login', [...AB, 'encoding']],
    ['a variable without quotes', 'SITE_COOKIE=a=1; b=2', [...AB, 'encoding']],
    ['double quotes', '"a=1; b=\\"2\\""', [AB[0], 'a.example/ b="2"']],
    ['quotes that a console left as they are', '"a=1; b="2""', [AB[0], 'a.example/ b="2"']],
    ['inline code', '`a=1; b=2`', AB],
    [
      'two exports in a row',
      `${JSON.stringify([cookie()])}\n${JSON.stringify([cookie({ name: 'b', value: '2' })])}`,
      AB,
    ],
    ["Python's dict", String.raw`{'a': '1', 'b': 'it\'s \xfc'}`, [AB[0], "a.example/ b=it's ü"]],
    ["a console's objects", "[ { name: 'a', value: '1', domain: 'a.example' } ]", [AB[0]]],
  ])('reads %s', (_, content, expected) => {
    expect(read(content)).toEqual(expected)
  })

  it.each([
    'COOKIE="abc"',
    'MY_COOKIE=YQ==; b=2',
    'x^y=1',
    'token=YWJjZGVmZ2hpamtsbW5vcHFyc3R1dnd4eXo=',
    'a="x"; b="y"',
  ])('sees no wrapping in the header %s', (text) => {
    expect(read(text)).toEqual(text.split('; ').map((pair) => `a.example/ ${pair}`))
  })

  it('unpacks no more than the limit of an input', async () => {
    const members = Buffer.concat(Array(257).fill(gzipSync(Buffer.alloc(2 ** 20))))
    expect(await failureOf(() => parse(members))).toMatchObject({ code: 'JARKEEP_TOO_LARGE' })
  })
})

describe('cookies.txt', () => {
  const line = (domain, flag, more = 'a\t1') => `${domain}\t${flag}\t/\tfalse\t0\t${more}\n`
  it.each([
    [
      'lower-case flags that agree with the dots',
      line('.a.example', 'true') + line('b.example', 'false'),
      ['.a.example/ a=1', 'b.example/ a=1'],
    ],
    [
      'inverted flags',
      line('.a.example', 'false') + line('b.example', 'true'),
      ['.a.example/ a=1', 'b.example/ a=1', 'scope'],
    ],
    ['flags that may be inverted', line('b.example', 'true'), ['.b.example/ a=1', 'scope']],
    ['a size in characters', line('a.example', 'FALSE', 'a\tü\t2'), ['a.example/ a=ü']],
    ['a size after an empty value', line('a.example', 'FALSE', 'a\t\t1'), ['a.example/ a=']],
    ['an eighth column that is no size', line('a.example', 'FALSE', 'a\t1\t7'), ['skipped']],
    ['cookies that are all commented out', `${HEADER}\n# ${A}\n`, ['skipped']],
    ['a header alone', `${HEADER}\n# A comment.\n`, []],
  ])('reads %s', (_, content, expected) => {
    expect(read(content)).toEqual(expected)
  })
})

describe('headers', () => {
  const exchange = (request, ...responses) =>
    `> GET ${request} HTTP/2\n> Host: a.example\n> cookie: a=1; b=2\n>\n< HTTP/2 200\n${responses.map((each) => `< set-cookie: ${each}\n`).join('')}<\n`

  it.each([
    ['a response that changes a cookie', exchange('/', 'a=9; Domain=a.example'), [AB[1], '.a.example/ a=9']],
    ['a response that sets another path', exchange('/', 'a=9; Path=/admin'), [...AB, 'a.example/admin a=9']],
    ["the request's own path", exchange('/x/y?z', 'c=3'), [...AB, 'a.example/x c=3']],
    [
      'requests to two hosts',
      exchange('/') + exchange('/', 'c=3').replace('a.example', 'b.example'),
      [...AB, 'b.example/ a=1', 'b.example/ b=2', 'b.example/ c=3'],
    ],
    [
      'both panels',
      'cache-control\nmax-age=0\nset-cookie\nc=3; Path=/\n:authority\na.example\ncookie\na=1; b=2\n',
      ['a.example/ c=3', ...AB],
    ],
    ['a panel with colons', ':authority:\na.example:8443\nCookie:\na=1; b=2\n', AB],
  ])('reads %s, and needs no url', (_, content, expected) => {
    expect(read(content, {})).toEqual(expected)
  })

  it('does not let "url" move the cookies of a request that names its host', () => {
    expect(read(':authority\nb.example\ncookie\na=1\n')).toEqual(['b.example/ a=1', 'scope'])
  })

  it.each([
    ['Set-Cookie: a=1; Expires=Tue, 01-Jan-2036 00:00:00 GMT,b=2', AB],
    ['a=1; Path=/; HttpOnly, b=2; Path=/', AB],
    ['Set-Cookie: a=1, b=2', [...AB, 'dialect']],
    ['Set-Cookie: a=1, b=2; Path=/', ['a.example/ a=1, b=2', 'dialect']],
    ['Set-Cookie: a=x=1,y=2; Path=/, b="p, q=r"; Path=/', ['a.example/ a=x=1,y=2', 'a.example/ b="p, q=r"']],
    ['Set-Cookie: a=x, y=2\nSet-Cookie: b=2', ['a.example/ a=x, y=2', AB[1]]],
    ['a=1;\nb=2;\n', AB],
    ['GET / HTTP/1.1\nAccept: */*\nCookie:\n', ['skipped']],
    ['Cookie: \n', []],
    ['[12:00] request\nCookie: a=1; b=2', AB],
    ['HTTP/2 200\nset-cookie: a=1\n\ncookie: b=2', [AB[0], 'skipped']],
    [`a=1; ${'x'.repeat(300)}=; b=2`, [...AB, 'skipped']],
  ])('reads %j', (content, expected) => {
    expect(read(content)).toEqual(expected)
  })

  it('reads the cookie table with a title row, another language and a partition', () => {
    const rows = [
      'Name\tValue\tDomain\tPath',
      'a\t1\ta.example\t/\tSitzung\t2',
      'b\t2\ta.example\t/\tSession\t2\t\t✓\tNone\thttps://b.example',
    ]
    expect(read(rows.join('\n'))).toEqual([...AB, 'partition'])
  })
})

describe('cookie objects', () => {
  const go = { Name: 'a', Value: '1', Domain: '', Expires: '0001-01-01T00:00:00Z', RawExpires: '', MaxAge: 0 }
  it.each([
    [{ ...go, SameSite: 3, Quoted: true }, { sameSite: 'strict', value: '"1"', expires: 'Infinity' }, []],
    [{ ...go, MaxAge: -1 }, { expires: new Date(0) }, []],
    [cookie({ maxAge: 60 }), { expires: expect.any(Date) }, ['expiry']],
    [cookie({ Expires: '/Date(-62135578800000-0500)/' }), { expires: 'Infinity' }, []],
    [cookie({ Expired: true }), { expires: new Date(0) }, []],
    [cookie({ expires: 0, sameSite: 'Lax' }), { expires: new Date(0) }, ['expiry']],
    [cookie({ value: { type: 'base64', value: 'w7w=' }, sameSite: 'default' }), { value: 'ü' }, []],
    [cookie({ rest: { httponly: null, SameSite: 'Lax' } }), { httpOnly: true, sameSite: 'lax' }, []],
    [
      { name: 'a', value: '1', host_key: '.b.example', is_secure: 1, samesite: 0, expires_utc: 0 },
      { domain: 'b.example', secure: true, sameSite: 'none' },
      [],
    ],
    [cookie({ onlyHttps: true, validUntil: 5, colour: 'red' }), { secure: false }, ['field-lost', 'field-lost']],
    [{ key: 'a', value: '1', domain: 'a.example', isSecure: true }, { secure: false }, ['field-lost']],
  ])('reads %j', (object, expected, codes) => {
    const { cookies, warnings } = parse([object])
    expect([cookies, warnings.map(({ code }) => code)]).toMatchObject([[expected], codes])
  })

  it('warns of an unknown field once, and does not give a cookie of an unknown site to "url"', () => {
    expect(read([cookie({ tlsSecured: 1 }), cookie({ name: 'b', value: '2', tlsSecured: 1 })])).toEqual([
      ...AB,
      'field-lost',
    ])
    expect(read([{ name: 'b', value: '2', cookieDomain: 'b.example' }])).toEqual(['scope', 'skipped'])
    expect(read([cookie(), cookie({ name: 'b', originAttributes: '^userContextId=1' })])).toEqual([AB[0], 'container'])
  })
})

describe('cookies inside other data', () => {
  const both = [cookie(), cookie({ name: 'b', value: '2' })]
  it.each([
    [{ result: { cookies: both }, localStorage: [{ name: 'k', value: 'v' }] }, AB],
    [{ 'a.example': [both[0]], 'www.b.example': [cookie({ domain: '.b.example' })] }, [AB[0], '.b.example/ a=1']],
    [{ data: [cookie(), { name: 'b' }] }, [AB[0], 'skipped']],
    [{ cookies: JSON.stringify(both) }, AB],
    [{ cookies: { a: '1', site_cookie: 'b=2' } }, [AB[0], 'a.example/ site_cookie=b=2']],
    [{ _store: { cookie: ['Cookie', 'a=1; b=2'] } }, AB],
    [{ session: { cookie_jar: { a: '1', b: '2' } }, cookie_file: 'x=y' }, AB],
    [{ 'Куки запроса': { a: '1', b: '2' } }, AB],
    [{ 'Response Cookies': { a: { value: '1', path: '/x', httpOnly: true } } }, ['a.example/x a=1']],
    [
      {
        headers: [
          { name: 'Accept', value: '*/*' },
          { name: 'Cookie', value: 'a=1; b=2' },
        ],
      },
      AB,
    ],
    [
      [
        ['Accept', '*/*'],
        ['Cookie', 'a=1; b=2'],
      ],
      AB,
    ],
    [{ headers: { 'set-cookie': ['a=1; Path=/', 'b=2'] } }, AB],
    [{ jar: both, headers: { Cookie: 'c=3' } }, [...AB, 'skipped']],
    [{ sessions: [{ cookieJar: { cookies: [] } }, { cookieJar: { cookies: both } }] }, AB],
    [{ sessions: [{ cookieJar: { cookies: [] } }] }, []],
    [{ cookie_consent: 'x=1', cookie: 'yes' }, ['a.example/ cookie_consent=x=1', 'a.example/ cookie=yes']],
  ])('reads %j', (json, expected) => {
    expect(read(json)).toEqual(expected)
  })

  it("keeps the quotes of aiohttp's values", () => {
    const morsel = { key: 'a', value: 'x y', coded_value: '"x y"', domain: 'a.example', path: '/' }
    expect(read({ 'a.example|': { a: morsel } })).toEqual(['.a.example/ a="x y"'])
  })

  const pickled = async (expression, protocol) => {
    const script = `
import collections, http.cookies, pickle
def morsels():
    jar = collections.defaultdict(http.cookies.SimpleCookie)
    jar['a.example'].load('a="x y"; Domain=a.example; Path=/')
    jar['b.example'].load('b=2; Domain=b.example; Path=/')
    return jar
def listed(value): return [dict(name='a', value=value, domain='a.example')]
print(pickle.dumps(${expression}, ${protocol}).hex())`
    return Buffer.from(await run('python3', ['-c', script]), 'hex')
  }

  it.skipIf(lacks('python3')).each([0, 2, 5])(
    'finds jars in pickles of protocol %i by the same rule',
    async (protocol) => {
      expect(read(await pickled('morsels()', protocol))).toEqual(['.a.example/ a="x y"', '.b.example/ b=2', 'scope'])
      expect(read(await pickled("dict(headers={'Cookie': 'a=1; b=2'})", protocol))).toEqual(AB)
      const accounts = await pickled("dict(ann=listed('1'), bob=listed('2'))", protocol)
      expect(() => parse(accounts)).toThrow(/2 separate cookie jars/)
    },
  )
})

describe('a token with no name', () => {
  it.each([8, 11, 14, 16, 20, 32])('is refused at %i bytes', (size) => {
    for (let seed = 0; seed < 100; seed++) {
      const token = base64(createHash('sha256').update(`${seed}`).digest().subarray(0, size))
      expect(() => parse(`${token}\n`), token).toThrow(/a token with no name/)
    }
  })

  it('is skipped inside a header', () => {
    expect(read('Cookie: a=1; q1w2e3r4t5y6u7i8o9p0aA==; b=2')).toEqual([...AB, 'skipped'])
  })

  it.each(['sid=', 'session_id=', 'preferences=', 'userDetails=', 'XSRF-TOKENS='])('is not seen in %s', (text) => {
    expect(read(text)).toEqual([`a.example/ ${text}`])
  })
})

describe('a wrapped Cookie header', () => {
  it.each([
    ['Cookie: a=1;\n b=2', AB],
    ['Cookie: a=1\n; b=2', AB],
    ['Host: a.example\nCookie: a=1;\nb=2\nAccept: */*', AB],
    ['Cookie: sid=AAA\nBBB\nCCC; b=2', ['a.example/ sid=AAABBBCCC', AB[1]]],
    ['cookie\na=1;\nb=2\nuser-agent\nx; y=1', AB],
    ['Cookie: a=1;\nb=2\n\nHTTP/1.1 200 OK\nSet-Cookie: c=3', [...AB, 'a.example/ c=3']],
    ['Cookie: a=1; b=2\nBBB', [...AB, 'skipped']],
    ['Cookie: a=1; b=2\nBB==; c=3', [...AB, 'skipped']],
    ['cookie\na=1; b=2\nB7x9\naccept\n*/*', [...AB, 'skipped']],
    ['Cookie: a=1; b=2;\nContent-Type: text/html; charset=utf-8\n\nc=3', AB],
    ['Cookie:a=1\nSet-Cookie:b=2; Path=/', AB],
    ['Cookie: a=1; b=2\nThanks for the help', AB],
  ])('is joined or warned of in %j', (content, expected) => {
    expect(read(content)).toEqual(expected)
  })
})

describe('a host that the input names', () => {
  const headers = [
    { name: 'Host', value: 'a.example' },
    { name: 'Accept', value: '*/*' },
    { name: 'Cookie', value: 'a=1' },
  ]
  it.each([
    [{ Host: 'a.example', Cookie: 'a=1' }],
    [{ 'Request Headers (1 kB)': { headers } }],
    [headers],
    [{ url: 'https://a.example/x/y', headers: { Origin: 'https://c.example', Cookie: 'a=1' } }],
    [{ url: 'https://a.example/', headers: { 'set-cookie': ['a=1; Path=/'] } }],
    [{ url: 'https://a.example/', cookies: { a: '1' } }],
    [{ domain: 'a.example', cookies: [{ name: 'a', value: '1' }] }],
    ['Request URL: https://a.example/login\nCookie: a=1'],
    ['Request URL\nhttps://a.example/login\nCookie\na=1'],
    ['Request URL:\nhttps://a.example/login\nCookie: a=1'],
    ['Request URL: https://a.example/login\nStatus Code: 200 OK\nSet-Cookie: a=1'],
    ['ann@pc:~$ curl -i https://a.example/x\nHTTP/1.1 200 OK\nSet-Cookie: a=1'],
    ['GET https://a.example/x HTTP/1.1\nCookie: a=1'],
  ])('needs no url, and outranks it, in %j', (content) => {
    expect(read(content, {})).toEqual([AB[0]])
    expect(read(content)).toEqual([AB[0]])
    expect(read(content, { url: 'https://b.example/' })).toEqual([AB[0], 'scope'])
  })

  it('gives the output of each curl command to its own host', () => {
    const session = (host) => `$ curl -i 'https://${host}/'\nHTTP/2 200\nset-cookie: a=1\n\nok\n`
    expect(read(session('a.example') + session('localhost.example'), {})).toEqual([AB[0], 'localhost.example/ a=1'])
  })

  it('lets "url" choose a host within a domain, and leaves a cookie its own domain', () => {
    const json = { domain: '.b.example', cookies: [cookie({ hostOnly: false }), { name: 'b', value: '2' }] }
    expect(read(json, {})).toEqual([`.${AB[0]}`, '.b.example/ b=2'])
    expect(read(json, { url: 'https://www.b.example/' })).toEqual([`.${AB[0]}`, 'www.b.example/ b=2'])
  })
})

describe('names and values that are not cookies', () => {
  it.each([
    [{ name: 'a', value: '1', path: '/' }, [AB[0]]],
    [{ cookie: { name: 'a', value: '1', path: '/' } }, [AB[0]]],
    [`PORT=80\nYT_AUTH=${base64(TXT)}`, [...AB, 'encoding']],
    [`YT_AUTH="${base64(JSON.stringify([cookie()]))}"`, [AB[0], 'encoding']],
    [{ 'connect.sid': 's', b: 'x=1' }, ['a.example/ connect.sid=s', 'a.example/ b=x=1']],
    ['SID=1\nHSID=2', ['a.example/ SID=1', 'a.example/ HSID=2']],
  ])('reads %j', (content, expected) => {
    expect(read(content)).toEqual(expected)
  })

  it.each([
    [{ 'a.example': 'sid=s3cret', 'b.example': 'x=1' }],
    [{ cookies: { 'a.example': 'sid=s3cret' } }],
    [{ name: 'sid', value: 's3cret' }],
    ['API_KEY=s3cret\nDB_PASSWORD=s3cret'],
    [`YT_AUTH=${base64(gzipSync(TXT))}`],
  ])('warns of %j', (content) => {
    const { warnings } = parse(content)
    expect(warnings).toMatchObject([{ code: 'dialect' }])
    expect(warnings[0].message).not.toContain('s3cret')
  })
})

describe('fields that could be misread', () => {
  const row = (cells) => `a\t1\t.a.example\t/\tSession\t9\t${cells}`
  it.each([
    [[cookie({ maxAge: -1 })], { expires: 'Infinity' }, ['expiry']],
    [[cookie({ exp: 1500000000, ssl: true })], { secure: false }, ['field-lost', 'field-lost']],
    [row('✓\tLax\tMedium'), { httpOnly: false, secure: true, sameSite: 'lax' }, ['field-lost']],
    [row('\tStrict\tMedium'), { httpOnly: false, secure: false, sameSite: 'strict' }, ['field-lost']],
    [row('✓\t✓\tMedium'), { httpOnly: true, secure: true }, ['field-lost']],
    ['Cookie: sid=aaa…bbb', { key: 'sid' }, ['skipped']],
    [{ Cookie: 'sid=aaa…bbb' }, { key: 'sid' }, ['skipped']],
    [[cookie({ value: 'Loading…' })], { value: 'Loading…' }, []],
  ])('reads %j', (content, expected, codes) => {
    const { cookies, warnings } = parse(content)
    expect([cookies, warnings.map(({ code }) => code)]).toMatchObject([[expected], codes])
  })
})

describe('code with more around it', () => {
  const command = `curl '${url}' \\\n  -b 'a=1; b=2'`
  it.each([
    [`user@host:~/x$ ${command}`, AB],
    [`(venv) [user@host x]$ curl ${url} -b a=1\n(venv) [user@host x]$ curl ${url} -b b=2`, AB],
    [`C:\\Users\\ann>curl ^"${url}^" -b ^"a=1; b=2^"`, AB],
    [`Here's what curl -v is given:\n\n${command}\nThat's all.`, AB],
    [command.replace('\\\n', '\\ \r\n'), AB],
    [command.replace('\\\n', '\\\n\n'), AB],
    [`# Made with curl -c\n${A}\n${B}`, AB],
    [`Sent by curl -v\nCookie: a=1; b=2`, AB],
    ["cookies = {'a': '1', 'b': '2'}", [...AB, 'encoding']],
    ["# login\nconst cookies = {\n  a: '1',\n  b: '2',\n};\n", [...AB, 'encoding']],
    ["headers={'Cookie': 'a=1; b=2'}", [...AB, 'encoding']],
    ["cookie = 'a=1'", [AB[0], 'encoding']],
    ['cookies={"ads":false}', ['a.example/ cookies={"ads":false}']],
  ])('reads %j', (content, expected) => {
    expect(read(content)).toEqual(expected)
  })
})

const pool = JSON.parse(pasteOf('crawlee-pool.json'))

it.each([
  [{ sessions: [...pool.sessions, ...pool.sessions] }, /2 separate cookie jars/],
  [{ 'ann@a.example': [cookie()], 'bob@a.example': [cookie({ value: 's3cret' })] }, /2 separate cookie jars/],
  [{ 'User-Agent': 's3cret', Accept: '*/*' }, /HTTP headers with no cookies/],
  [
    [
      { name: 'Host', value: 'a.example' },
      { name: 'Accept', value: 's3cret' },
    ],
    /HTTP headers with no cookies/,
  ],
  ["import requests\ncookies = {'a': 's3cret'}", /a script/],
  [`X=s3cret\ncurl ${url} -b a=1`, /curl command with other text/],
  ['HTTP/1.1 200 OK\nServer: s3cret\n', /HTTP headers with no cookies/],
  [base64('s3cret and nothing but s3cret'), /in base64, found text of another kind/],
  ['eyJs3cretiOiJub25lIn0.eyJzdWIiOiIxIn0.s3cret=', /a token with no name/],
  ['https://a.example/?token=s3cret', /a URL.*Copy as cURL/],
  ['A="a=s3cret; b=2"\nB="a=1; b=2"', /\.env/],
  ['<RequestsCookieJar[<Cookie a=s3cret for a.example/>]>', /as Python prints it/],
  ["[{'name': 'a', 'value': 's3cret'", /Python/],
  ['Try this:\n```\ncurl https://a.example/ -b a=s3cret\n```\n', /code fence/],
  ['```\ns3cret\n```', /in a code fence, found/],
  [`${HEADER}${A}${B}`, /line breaks/],
  [deflateSync(TXT).subarray(0, 30), /compressed.*cut off/],
  [pasteOf('Cookies.binarycookies').subarray(0, 150), /Safari.*cut off/],
  [Buffer.from('mozLz40\0s3cret'), /folder of the profile/],
  [`${JSON.stringify(cookie())}\n{"name": "s3cret`, /invalid at line 2/],
])('refuses input %#, and says what it looks like without quoting it', async (content, reason) => {
  const { message } = await failureOf(() => parse(content))
  expect(message).toMatch(reason)
  expect(message).not.toContain('s3cret')
})

import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { describeCookieStore } from 'jarkeep/conformance'
import Ours, { FileCookieStore, FileFormat } from 'jarkeep/tough-cookie-file-store'
import { Cookie, CookieJar } from 'tough-cookie'
import Theirs from 'tough-cookie-file-store'
import { afterAll, describe, expect, it } from 'vitest'
import { failureOf, makeFolder, newPath, removeFolder, SITE } from '../../../test/support/jars.js'
import { run } from '../../../test/support/processes.js'

const HEADER = '# Netscape HTTP Cookie File\n'
const line = (name, value, prefix = '') => `${prefix}example.com\tFALSE\t/\tFALSE\t0\t${name}\t${value}\n`

function fileOf(text, name = 'cookies') {
  const path = newPath(name)
  if (text !== undefined) writeFileSync(path, text)
  return path
}

/** Opens a store of either package, and gives it when it has loaded. */
function opened(Store, path, options = {}) {
  return new Promise((resolve, reject) => {
    const store = new Store(path, { ...options, onLoad: () => resolve(store), onLoadError: reject })
    if (!options.loadAsync) resolve(store)
  })
}

const outline = async (store) =>
  (await store.getAllCookies())
    .map(({ key, value, domain, path, hostOnly, secure, httpOnly, expires }) =>
      JSON.stringify([key, value, domain, path, hostOnly, secure, httpOnly, expires]),
    )
    .sort()

const OPTIONS = [undefined, 'json', 'txt'].flatMap((fileFormat) =>
  [{}, { async: true }, { async: true, loadAsync: true }, { forceParse: true }, { httpOnlyExtension: false }].map(
    (more) => ({ fileFormat, ...more }),
  ),
)

it.each(OPTIONS)('takes turns with the old package on one file, with %j', async (options) => {
  const turns = [
    ['plain=1', 'odd name=a b%3D"c",é; Path=/x y', 'gone=1'],
    [
      'wide=2; Domain=example.com; Secure; HttpOnly; Expires=Fri, 01 Jan 2094 00:00:00 GMT',
      'gone=; Expires=Thu, 01 Jan 2015 00:00:00 GMT',
    ],
    ['plain=100%', 'empty='],
    ['wide=東京; Domain=example.com; HttpOnly'],
  ]
  const [alone, first, second] = [fileOf(), fileOf(), fileOf()]
  for (const [turn, headers] of turns.entries()) {
    const stores = [
      [Theirs, alone],
      [turn % 2 ? Theirs : Ours, first],
      [turn % 2 ? Ours : Theirs, second],
    ]
    for (const [Store, path] of stores) {
      const store = await opened(Store, path, options)
      const jar = new CookieJar(store)
      for (const header of headers) await jar.setCookie(header, SITE)
      // The old package deletes an expired cookie when a request meets it, and then writes in the background.
      await store.removeCookie('example.com', '/', turn > 0 ? 'gone' : 'none')
      expect([store.synchronous, store.fileFormat, store.filePath]).toEqual([
        !options.async,
        options.fileFormat ?? 'json',
        path,
      ])
    }
    const expected = await outline(await opened(Theirs, alone, options))
    expect(expected.length).toBeGreaterThan(2)
    for (const Store of [Theirs, Ours]) {
      for (const path of [alone, first, second])
        expect(await outline(await opened(Store, path, options))).toEqual(expected)
    }
  }
})

describe.each([
  ['the old package', Theirs],
  ['ours', Ours],
])('%s', (_, Store) => {
  it.each([
    ['a new cookies.txt', undefined, 'cookies.txt', 'json'],
    ['an empty cookies.txt', '', 'cookies.txt', 'txt'],
    ['JSON named .txt', '{}', 'cookies.txt', 'json'],
    ['text named .json', HEADER, 'cookies.json', 'txt'],
  ])('chooses the format of %s', async (_, text, name, format) => {
    const store = new Store(fileOf(text, name))
    new CookieJar(store).setCookieSync('a=1', SITE)
    expect([store.fileFormat, readFileSync(store.filePath, 'utf8')[0]]).toEqual([format, format === 'json' ? '{' : '#'])
  })

  it.each([
    [line('a', 1), {}, /does not look like a netscape cookies file/],
    [`${HEADER}junk\n`, {}, /Line 2 is not valid/],
    ['{"cut', { fileFormat: 'json' }, /Could not parse cookie file/],
    ['[]', {}, /Invalid cookies file/],
    ['{}', { fileFormat: 'yaml' }, /Unknown cookies file format yaml/],
  ])('refuses %j with %j', async (text, options, message) => {
    expect(() => new Store(fileOf(text), options)).toThrow(message)
  })

  it('with forceParse reads past bad lines, and says which', async () => {
    const bad = []
    const path = fileOf(`${line('a', 1)}junk\n${line('b', '%3B')}`)
    const store = new Store(path, { forceParse: true, onLoadLineError: (...given) => bad.push(given) })
    new CookieJar(store).setCookieSync('c=3', SITE)
    expect([Object.keys(store.idx['example.com']['/']), store.idx['example.com']['/'].b.value, bad]).toEqual([
      ['a', 'b', 'c'],
      ';',
      [['junk', 2]],
    ])
    expect(readFileSync(path, 'utf8').startsWith(HEADER)).toBe(true)
  })

  it('takes #HttpOnly_ lines for comments without httpOnlyExtension', async () => {
    const path = fileOf(HEADER + line('a', 1, '#HttpOnly_'))
    expect([await outline(new Store(path)), await outline(new Store(path, { httpOnlyExtension: false }))]).toEqual([
      [expect.stringContaining('"a"')],
      [],
    ])
  })

  it('with loadAsync says later whether the file exists, or what is wrong with it', async () => {
    const told = (text) =>
      new Promise((resolve) => {
        let hasReturned = false
        const tell = (outcome) => resolve([hasReturned, outcome instanceof Error || String(outcome)])
        new Store(fileOf(text), { async: true, loadAsync: true, onLoad: tell, onLoadError: tell })
        hasReturned = true
      })
    expect(await Promise.all([undefined, '{}', 'junk'].map(told))).toEqual([
      [true, 'false'],
      [true, 'true'],
      [true, true],
    ])
  })

  it('ignores options that it does not know, and needs a path', () => {
    expect(new Store(fileOf(), { encrypt: false, lockfile: true }).idx).toEqual({})
    expect(() => new Store()).toThrow('Unknown file for read/write cookies')
  })
})

it('never writes over a file that it could not read', async () => {
  for (const [text, options] of [
    ['{"cut', { forceParse: true }],
    ['junk', {}],
  ]) {
    const store = new Ours(fileOf(text), { ...options, loadAsync: true, onLoadError() {} })
    expect((await failureOf(new CookieJar(store).setCookie('a=1', SITE))).code).toBe('JARKEEP_CORRUPT')
    expect(readFileSync(store.filePath, 'utf8')).toBe(text)
  }
})

it('has isEmpty and isExpired, and an idx that follows the file and cannot be changed', async () => {
  const path = fileOf()
  const store = new Ours(path)
  expect([store.isEmpty(), store.isExpired(), existsSync(path)]).toEqual([true, false, false])
  const other = new Theirs(path)
  await other.putCookie(new Cookie({ key: 'a', value: '1', domain: 'example.com', path: '/' }))
  expect([store.isEmpty(), store.isExpired(), store.idx['example.com']['/'].a]).toEqual([
    false,
    false,
    expect.any(Cookie),
  ])
  await other.putCookie(new Cookie({ key: 'b', value: '1', domain: 'example.com', path: '/', expires: new Date(1000) }))
  expect(store.isExpired()).toBe(true)
  expect(() => Object.assign(store, { idx: {} })).toThrow('only for reading')
  expect(() => delete store.idx['example.com']).toThrow(TypeError)
})

it('has the same class under each name, from import and from require', async () => {
  expect([FileCookieStore, FileFormat]).toEqual([Ours, { json: 'json', txt: 'txt' }])
  const script = `const all = require('jarkeep/tough-cookie-file-store')
    console.log(all.name, all === all.default, all === all.FileCookieStore, all.FileFormat.txt)`
  expect(await run(process.execPath, ['--input-type=commonjs', '-e', script])).toBe('FileCookieStore true true txt')
})

const folder = makeFolder()
afterAll(() => removeFolder(folder))

describe.concurrent.each([
  ['json', []],
  ['txt', ['maxAge', 'extensions', 'pathIsDefault', 'creation', 'lastAccessed', 'unicode', 'sameSite']],
])('conformance', (fileFormat, lacks) => {
  describeCookieStore({
    name: fileFormat,
    describe,
    it,
    create: (jar, options) => new Ours(`${folder}/${jar}`, { ...options, fileFormat, onError() {} }),
    supports: { reopen: true, shared: true, strictExpiry: true, jarkeep: true, lacks },
  })
})

it.each([
  ['cookies.json', ''],
  ['Cookies.JSON', '\r\n'],
])('writes JSON to an empty %s', (name, text) => {
  const store = new Ours(fileOf(text, name))
  new CookieJar(store).setCookieSync('a=1', SITE)
  expect([store.fileFormat, new CookieJar(new Theirs(store.filePath)).getCookieStringSync(SITE)]).toEqual([
    'json',
    'a=1',
  ])
})

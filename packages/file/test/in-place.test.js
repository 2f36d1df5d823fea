import { copyFileSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { exportCookies, importCookies, openStore, readCookies } from 'jarkeep'
import { FileCookieStore } from 'jarkeep/file'
import { Cookie, CookieJar, MemoryCookieStore } from 'tough-cookie'
import OtherFileStore from 'tough-cookie-file-store'
import { describe, expect, it } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { newPath, SITE, samplePath, use } from '../../../test/support/jars.js'

const at = (path, options) => use(new FileCookieStore(path, options))
const textOf = (path) => readFileSync(path, 'utf8')
const line = (domain, name, value) =>
  `${domain}\t${domain.startsWith('.') ? 'TRUE' : 'FALSE'}\t/\tFALSE\t0\t${name}\t${value}\n`

function copyOf(sample, name = 'no-clue') {
  const path = newPath(name)
  copyFileSync(samplePath(sample), path)
  return path
}

function fileOf(text, name = 'cookies.txt') {
  const path = newPath(name)
  writeFileSync(path, text)
  return path
}

describe('in place', () => {
  it.each([
    'curl.txt',
    'wget-port.txt',
    'python-mozilla.txt',
    'python-lwp.txt',
    'perl-lwp.txt',
    'tough-cookie-4.json',
    'tough-cookie-file-store.json',
    'playwright-state.json',
    'playwright-cookies.json',
  ])('%s keeps its format and its other cookies', async (sample) => {
    const path = copyOf(sample, 'misleading.jsonl')
    const before = await readCookies(path)
    await at(path, { keepExpired: true }).set('added=ZÃ¼rich')
    const after = await readCookies(path)
    expect(after.format).toBe(before.format)
    expect(after.cookies.map(String)).toEqual([...before.cookies.map(String), 'added=Zürich; Path=/'])
    if (sample.endsWith('.txt')) expect(textOf(path).startsWith(textOf(samplePath(sample)))).toBe(true)
  })

  it.each([
    ['a.txt', 'netscape'],
    ['a.JSON', 'tough-cookie'],
  ])('a new %s is %s', async (name, format) => {
    const path = newPath(name)
    await at(path).set('a=1')
    expect((await readCookies(path)).format).toBe(format)
  })

  it('keeps comments and lines that it cannot read, and tells onError once', async () => {
    const kept = `# mine\nnot a cookie\n${line('', 'homeless', 1)}`
    const [path, errors] = [fileOf(kept + line('example.com', 'a', 1)), []]
    const { store } = at(path, { onError: ({ message }) => errors.push(message) })
    await store.removeAllCookies()
    expect([textOf(path), errors]).toEqual([kept, [expect.stringContaining('Line 2')]])
  })

  it('keeps a twin that it cannot represent until its cookie is deleted, so that a deletion stays one', async () => {
    const twins = line('example.com', 'a', 'host') + line('.example.com', 'a', 'wide')
    const path = fileOf(twins)
    const { set } = at(path)
    await set('b=1')
    expect(textOf(path)).toContain(twins)
    await set('a=new; Domain=example.com')
    expect([await at(path).header(), textOf(path)]).toEqual(['a=new; b=1', expect.stringContaining('host')])
    await set('a=; Max-Age=0')
    expect(await at(path).header()).toBe('b=1')
  })

  it("keeps Playwright's origins and partition keys, and puts state in a side file", async () => {
    const path = copyOf('playwright-state.json')
    const before = JSON.parse(textOf(path))
    const { set, store } = at(path, { keepExpired: true })
    await set('a=1')
    await store.setState('agent', 'mine')
    expect(JSON.parse(textOf(path))).toEqual({
      ...before,
      cookies: [...before.cookies, expect.objectContaining({ name: 'a' })],
    })
    expect([existsSync(`${path}.state.jsonl`), await at(path).store.getState('agent')]).toEqual([true, 'mine'])
  })

  it.each([
    ['netscape', `# mine\n${line('example.com', 'a', 1)}`],
    ['lwp', 'Set-Cookie3: a=1; domain=example.com\n'],
    ['tough-cookie', '[{"key":"a","value":"1","domain":"example.com","path":"/"}]'],
  ])('a %s file without a header keeps its format when its last cookie goes', async (format, text) => {
    const path = fileOf(text, 'no-clue')
    await at(path).store.removeAllCookies()
    await at(path).set('b=2')
    expect(await readCookies(path)).toMatchObject({ format, cookies: [{ key: 'b' }] })
  })

  it('keeps the order of a cookie that becomes persistent, and takes one from about:blank', async () => {
    const path = newPath('cookies.txt')
    const { set } = at(path, { persist: (cookie) => cookie.isPersistent() })
    for (const header of ['a=1', 'b=1; Max-Age=99', 'a=2; Max-Age=99']) await set(header)
    await set('c=1; Max-Age=99', 'about:blank')
    expect(await at(path).header()).toBe('a=2; b=1')
  })

  it('keeps the partition of a cookie that is set again', async () => {
    const path = copyOf('playwright-state.json')
    await at(path, { keepExpired: true }).set('chip=new; Secure; SameSite=None; Partitioned', 'https://other.test/')
    const chips = JSON.parse(textOf(path)).cookies.filter(({ name }) => name === 'chip')
    expect(chips).toMatchObject([{ value: 'new', partitionKey: 'https://example.test' }])
  })

  it.each(['netscape', 'netscape-python', 'lwp'])('%s gives back bytes that are not UTF-8', async (format) => {
    const path = newPath('jar')
    for (const header of ['a=Fu\xdf', 'b=voil\xc3']) await at(path, { format }).set(header)
    expect(await at(path).header()).toBe('a=Fu\xdf; b=voil\xc3')
  })

  it('fails the write of a cookie that the format cannot hold, and keeps the rest', async () => {
    const path = fileOf(line('example.com', 'a', 1))
    const { store, header } = at(path)
    const cookies = ['fine', 'x\ty'].map(
      (value, index) => new Cookie({ key: `c${index}`, value, domain: 'example.com', path: '/' }),
    )
    await expect(store.putCookies(cookies)).rejects.toThrow(/netscape cannot hold the cookie "c1"/)
    expect([await header(), await at(path).header()]).toEqual(['a=1', 'a=1'])
  })

  it('takes turns with tough-cookie-file-store', async () => {
    const path = newPath('cookies.json')
    await new CookieJar(new OtherFileStore(path)).setCookie('a=東京; Max-Age=100', SITE)
    await at(path).set('b=é')
    const theirs = new CookieJar(new OtherFileStore(path))
    await theirs.setCookie('c=3', SITE)
    expect([await theirs.getCookieString(SITE), await at(path).header()]).toEqual([
      'a=東京; b=é; c=3',
      'a=東京; b=é; c=3',
    ])
  })

  it.each(['requests-jar-p4.pkl', 'cookie-editor.json', 'playwright.har'])(
    'refuses %s, with the command that converts it',
    (sample) => {
      expect(() => at(copyOf(sample))).toThrow(
        expect.objectContaining({
          code: 'JARKEEP_UNKNOWN_FORMAT',
          message: expect.stringContaining('jarkeep convert'),
        }),
      )
    },
  )
})

describe('import and export', () => {
  const expired = line('example.com', 'old', 1).replace('\t0\t', '\t1000\t')

  it.each([
    ['our store', () => at(newPath('jar'))],
    ['any store', () => use(Object.assign(new MemoryCookieStore(), { close: async () => {} }))],
  ])('merge into %s, and count what has expired', async (_, create) => {
    const { store, set, header } = create()
    await set('old=kept')
    const result = await importCookies(store, fileOf(expired + line('example.com', 'a', 'ü')))
    expect(result).toEqual({
      format: 'netscape',
      count: 1,
      warnings: [{ code: 'expired', message: 'Skipped 1 expired cookie.' }],
    })
    expect(await header()).toBe('old=kept; a=Ã¼')
    expect(await exportCookies(store, newPath('out.txt'))).toEqual({ format: 'netscape', count: 2, warnings: [] })
  })

  it('import nothing if one cookie is too large', async () => {
    const { store, header } = at(newPath('jar'))
    const path = fileOf(line('example.com', 'a', 1) + line('example.com', 'b', 'x'.repeat(2 ** 20)))
    await expect(importCookies(store, path)).rejects.toMatchObject({ code: 'JARKEEP_TOO_LARGE' })
    expect(await header()).toBe('')
  })

  it("export to a private file, keeping its format and Playwright's origins", async () => {
    const { store, set } = at(fileOf(expired))
    const path = copyOf('playwright-state.json', 'state.json')
    const { origins } = JSON.parse(textOf(path))
    await set('a=1')
    expect(await exportCookies(store, path)).toMatchObject({ format: 'playwright', count: 1 })
    expect(JSON.parse(textOf(path))).toMatchObject({ origins, cookies: [{ name: 'a' }] })
    expect(statSync(path).mode & 0o777).toBe(0o600)
  })

  it('never export over a jar, nor guess a format', async () => {
    const path = newPath('jar')
    const { store, set } = at(path)
    await set('a=1')
    await expect(exportCookies(store, path, { format: 'netscape' })).rejects.toThrow(/would destroy/)
    await expect(exportCookies(store, newPath('out.dat'))).rejects.toThrow(/Give a "format"/)
    await expect(exportCookies(store, newPath('out'), { format: 'har' })).rejects.toMatchObject({
      code: 'JARKEEP_UNKNOWN_FORMAT',
    })
  })
})

describe('openStore', () => {
  it.each([
    ['a.db', {}, 'SqliteCookieStore'],
    ['a.sqlite3', { key: KEY }, 'SqliteCookieStore'],
    ['a.enc', {}, 'FileCookieStore'],
    ['a.txt', { key: KEY }, 'EncryptedFileCookieStore'],
  ])('chooses for a new %s by its name, and afterwards by its content', async (name, options, kind) => {
    const path = newPath(name)
    const { store, set } = use(await openStore(path, options))
    await set('a=1')
    await store.close()
    const renamed = newPath(name.includes('.db') ? 'b.txt' : 'b.db')
    copyFileSync(path, renamed)
    const again = use(await openStore(renamed, options))
    expect([store.constructor.name, again.store.constructor.name, await again.header()]).toEqual([kind, kind, 'a=1'])
  })

  it('refuses a URL that it has no backend for, without showing it', async () => {
    for (const location of ['postgres://me:s3cret@db/jars', '"redis://:s3cret@db"', 'redis:/:s3cret@db']) {
      await expect(openStore(location)).rejects.toThrow(/^(?!.*s3cret).*given a URL/)
    }
  })
})

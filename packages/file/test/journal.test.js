import {
  appendFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { FileCookieStore } from 'jarkeep/file'
import { Cookie } from 'tough-cookie'
import { describe, expect, it } from 'vitest'
import { failureOf, newPath, use } from '../../../test/support/jars.js'
import { startScript } from '../../../test/support/processes.js'

const at = (path, options) => use(new FileCookieStore(path, options))

async function journalOf(...headers) {
  const path = newPath('jar.jsonl')
  const opened = at(path)
  for (const header of headers) await opened.set(header)
  return { path, ...opened, text: () => readFileSync(path, 'utf8') }
}

describe('a cut-off last line', () => {
  it('opens at any byte, and takes new writes', async () => {
    const { path } = await journalOf('a=1', 'b=Zürich')
    const whole = readFileSync(path)
    for (let length = whole.lastIndexOf('\n', -2) + 1; length < whole.length; length++) {
      writeFileSync(path, whole.subarray(0, length))
      const { set, store } = at(path)
      await set('c=3')
      await store.close()
      // With only its line feed gone the line is whole, and may well have been saved that way by an editor.
      expect(await at(path).header()).toBe(length === whole.length - 1 ? 'a=1; b=Zürich; c=3' : 'a=1; c=3')
    }
  })

  it('opens when it is the header of an empty jar', async () => {
    const { path, store, text } = await journalOf('a=1')
    await store.removeAllCookies()
    const header = text()
    for (let length = 0; length < header.length; length++) {
      writeFileSync(path, header.slice(0, length))
      await at(path).set('b=2')
      expect(await at(path).header()).toBe('b=2')
    }
  })

  it('takes all of a putCookies with it', async () => {
    const { path, store, text } = await journalOf('a=1')
    await store.putCookies(['b', 'c'].map((key) => new Cookie({ key, domain: 'example.com', path: '/' })))
    writeFileSync(path, text().slice(0, -20))
    expect(await at(path).header()).toBe('a=1')
  })
})

describe('damage', () => {
  it.each([
    ['bad JSON', (text) => text.replace('"b","value"', '"b,"value"'), 3],
    ['a mangled field', (text) => text.replace('"secure"', '"secude"'), 2],
    ['a mangled removal', (text) => text.replace('"key":"b"}', '"kez":"b"}'), 4],
    ['a mangled header', (text) => text.replace('format', 'formet'), 1],
    ['bytes that are not UTF-8', (text) => Buffer.from(text.replace('s3cret', 's3cr\xe9t'), 'latin1'), 2],
    ['a whole last line', (text) => `${text}s3cret\n`, 5],
  ])('%s is an error with the line number, in open stores too, and the file is untouched', async (_, damage, line) => {
    const { path, text, set } = await journalOf('a=s3cret; Secure', 'b=s3cret', 'b=; Max-Age=0')
    const damaged = Buffer.from(damage(text()))
    writeFileSync(path, damaged)
    for (const error of [await failureOf(() => at(path)), await failureOf(set('c=1'))]) {
      expect(error.code).toBe('JARKEEP_CORRUPT')
      expect(error.message).toMatch(new RegExp(`jar.jsonl is damaged: line ${line} .*jarkeep salvage`))
      expect(error.message).not.toContain('s3cr')
    }
    expect(readFileSync(path)).toEqual(damaged)
  })

  it('a newer version is refused, and left alone', async () => {
    const { path, text, set } = await journalOf('a=1')
    const newer = text().replace('"version":1', '"version":2')
    writeFileSync(path, newer)
    await expect(set('b=1')).rejects.toMatchObject({ code: 'JARKEEP_NEWER_VERSION' })
    expect(() => at(path)).toThrow(/version 2.*Upgrade/)
    expect(text()).toBe(newer)
  })
})

describe('following the path', () => {
  it.each([
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['CRLF and blank lines', (text) => `\r\n${text.replaceAll('\n', '\r\n\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('reads and writes a journal that was saved with %s', async (_, save) => {
    const { path, text, set } = await journalOf('a=é')
    writeFileSync(path, save(text()))
    await set('b=2')
    await set('c=3')
    expect(await at(path).header()).toBe('a=é; b=2; c=3')
  })

  it('sees edits of the same, a greater and a smaller length', async () => {
    const { path, text, header } = await journalOf('a=one', 'b=2')
    for (const [from, to] of [
      ['one', 'two'],
      ['two', 'three'],
      ['three', 'x'],
    ]) {
      writeFileSync(path, text().replace(`"${from}"`, `"${to}"`))
      expect(await header()).toBe(`a=${to}; b=2`)
    }
    appendFileSync(path, '{"type":"put","cookie":{"domain":"example.com","path":"/","key":"typed","value":"1"}}\n')
    expect(await header()).toBe('typed=1; a=x; b=2')
  })

  it('sees the file replaced, and deleted with its folder', async () => {
    const { path, set, header } = await journalOf('a=1')
    renameSync((await journalOf('b=2')).path, path)
    expect(await header()).toBe('b=2')
    rmSync(dirname(path), { recursive: true })
    expect(await header()).toBe('')
    await set('c=3')
    expect(await at(path).header()).toBe('c=3')
  })

  it('follows a file that was moved, with a symbolic link left in its place', async () => {
    const { path, store } = await journalOf('a=1')
    const moved = newPath('moved.jsonl')
    renameSync(path, moved)
    symlinkSync(moved, path)
    await at(moved).set('b=1')
    await store.removeAllCookies()
    expect([lstatSync(path).isSymbolicLink(), await at(moved).header()]).toEqual([true, ''])
  })

  it('keeps a cookie that failed persist when its expired namesake is read again', async () => {
    const { path, text } = await journalOf('a=1')
    await at(path, { keepExpired: true }).set('s=old; Max-Age=0')
    const { set, header } = at(path, { persist: (cookie) => cookie.isPersistent() })
    await set('b=1; Max-Age=100')
    await set('s=new')
    writeFileSync(path, `\n${text()}`)
    expect(await header()).toBe('a=1; b=1; s=new')
  })

  it('writes through a symbolic link, even one that leads nowhere yet', async () => {
    const link = newPath('link.jsonl')
    const target = join(dirname(link), 'real', 'jar.jsonl')
    symlinkSync('real/jar.jsonl', link)
    const { set, store } = at(link)
    await set('a=1')
    await store.prune()
    expect(lstatSync(link).isSymbolicLink()).toBe(true)
    expect(await at(target).header()).toBe('a=1')
    await store.withLock('l', () =>
      expect(at(target).store.withLock('l', () => {}, { timeout: 0 })).rejects.toThrow(/still held/),
    )
  })
})

describe('compaction', () => {
  it('appends one line for a write, and keeps the file small', async () => {
    const { path, set, text, header } = await journalOf('a=1')
    const before = text()
    await set('b=0')
    expect(text().slice(before.length).split('\n')).toHaveLength(2)
    for (let count = 1; count <= 3000; count++) await set(`b=${count}`)
    expect(statSync(path).size).toBeLessThan(100_000)
    expect([await header(), await at(path).header()]).toEqual(['a=1; b=3000', 'a=1; b=3000'])
  })

  it('goes to onError if it fails, and the write is kept', async () => {
    const { path } = await journalOf('a=1')
    const errors = []
    const { set } = at(path, { onError: (error) => errors.push(error.code) })
    mkdirSync(`${path}.jarkeep-tmp`)
    for (let count = 1; count <= 500; count++) await set(`a=${count}`)
    expect(errors).toEqual(['JARKEEP_IO'])
    expect(await at(path).header()).toBe('a=500')
  })
})

describe('locks', () => {
  const without = ['fs-native-extensions']
  // The write lock is only ever held in synchronous code, so the holder stops inside it: at the rewrite of a prune.
  const holdWriteLock = `
    const fs = (await import('node:fs')).default
    const { store } = await open()
    fs.renameSync = () => (fs.writeSync(1, 'holding\\n'), Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30000))
    ;(await import('node:module')).syncBuiltinESMExports()
    await store.prune()`

  it.each([
    ['kernel', []],
    ['fallback', without],
  ])('a writer waits for a %s lock, and goes on when its holder is killed', async (_, without) => {
    const { path, store } = await journalOf('a=1')
    await store.close()
    const holder = startScript({ location: path }, holdWriteLock, { without })
    await holder.line()
    const { set, header } = at(path, { lockTimeout: 50 })
    const error = await failureOf(set('b=2'))
    expect([error.code, await header()]).toEqual(['JARKEEP_LOCK_TIMEOUT', 'a=1'])
    await holder.kill()
    await set('b=2')
    expect(await at(path).header()).toBe('a=1; b=2')
  })

  it('leave nothing behind once the store is closed', async () => {
    const { path, store } = await journalOf('a=1')
    await store.withLock('l', () => store.prune())
    await store.close()
    expect(readdirSync(dirname(path))).toEqual(['jar.jsonl'])
  })
})

/** Faults that users of other stores have met, where the conformance suite does not already cover them. */
import { chmodSync, existsSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { openStore } from 'jarkeep'
import { Cookie } from 'tough-cookie'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { available, failureOf, filesIn, newFolder, newJar, open, SITE } from '../support/jars.js'
import { output, run, runScript, startScript } from '../support/processes.js'

const ALL = available([...OWN_BACKENDS, ...IN_PLACE_BACKENDS])
const modeOf = (path) => statSync(path).mode & 0o777

afterEach(() => vi.useRealTimers())

function clock() {
  vi.useFakeTimers({ toFake: ['Date'] })
  // It starts in the past, since Redis deletes nothing that has not expired by its own clock.
  const start = Math.ceil(Date.now() / 1000) * 1000 - 3_600_000
  const at = (second) => vi.setSystemTime(start + second * 1000)
  at(0)
  return at
}

describe.each(ALL)('$name', (backend) => {
  it('ends a host-only Max-Age=10 cookie after ten seconds, however often it is read and reopened', async () => {
    const [jar, at] = [newJar(backend), clock()]
    const first = await open(jar)
    await first.set('a=1; Max-Age=10')
    await first.store.close()
    for (let second = 1; second <= 11; second++) {
      at(second)
      const { header } = await open(jar)
      expect([await header(), await header('https://sub.example.com/')]).toEqual([second < 10 ? 'a=1' : '', ''])
    }
  })

  it('counts Max-Age from the latest time that the cookie was set', async () => {
    const at = clock()
    const { set, header } = await open(newJar(backend))
    await set('a=1; Max-Age=10')
    at(8)
    await set('a=1; Max-Age=10')
    at(15)
    expect(await header()).toBe('a=1')
    at(19)
    expect(await header()).toBe('')
  })

  it('clears expired cookies away as it is written to', async () => {
    const [jar, at] = [newJar(backend), clock()]
    const { set, store } = await open(jar)
    for (let index = 0; index < 20; index++) await set('a=1; Max-Age=10', `https://site${index}.example/`)
    at(100)
    await set('b=1')
    expect(await store.prune()).toBe(0)
    expect(await (await open(jar, { keepExpired: true })).store.getAllCookies()).toHaveLength(1)
  })

  it('stores a deep copy of a cookie, which has no creationIndex', async () => {
    const jar = newJar(backend)
    const { set, store } = await open(jar)
    await set(Object.assign(Object.create(Cookie.prototype), Cookie.parse('a=1')))
    await set('b=2')
    await store.close()
    expect(await (await open(jar)).header()).toBe('a=1; b=2')
  })

  it('refuses an unknown or ill-typed option, and a secret that is not set, by name', async () => {
    const { location, options } = newJar(backend)
    const { key: _, format: __, ...plain } = options
    for (const wrong of [{ passphrse: 'hunter2' }, { readOnly: 'yes' }, { key: undefined }, { passphrase: '' }]) {
      const { code, message } = await failureOf(openStore(location, { ...plain, ...wrong }))
      expect(code).toBe('JARKEEP_INVALID_OPTION')
      expect(message).toContain(`"${Object.keys(wrong)[0]}"`)
      expect(message).not.toContain('hunter2')
    }
  })
})

describe.each(ALL.filter(({ redis }) => !redis))('$name', (backend) => {
  async function withCookie() {
    const jar = newJar(backend)
    const { set, store } = await open(jar)
    await set('a=1')
    await store.close()
    return { jar, folder: dirname(jar.location) }
  }

  it('names the file and the cause when it holds garbage, and leaves it alone', async () => {
    const jar = newJar(backend)
    writeFileSync(jar.location, 'this is s3cret garbage\nand more of it\n'.repeat(9))
    const before = filesIn(dirname(jar.location))
    const error = await failureOf(open(jar))
    expect(error).toMatchObject({ code: 'JARKEEP_CORRUPT', message: expect.stringContaining(jar.location) })
    expect(error.message).not.toContain('s3cret')
    expect(filesIn(dirname(jar.location))).toEqual(before)
  })

  it('takes an empty file for an empty jar', async () => {
    const jar = newJar(backend)
    writeFileSync(jar.location, '')
    const { set, header } = await open(jar)
    expect(await header()).toBe('')
    await set('a=1')
    expect(await (await open(jar)).header()).toBe('a=1')
  })

  it('creates nothing until the first write, and then private folders and files', async () => {
    const folder = join(newFolder(), 'a', 'b')
    const { set, header, store } = await open(backend.jarIn({ folder }, 'jar'))
    expect(await header()).toBe('')
    await set('gone=; Max-Age=0')
    await store.removeAllCookies()
    await store.prune()
    expect(existsSync(dirname(folder))).toBe(false)
    await set('a=1')
    await store.setState('s', 1)
    expect([modeOf(folder), modeOf(dirname(folder))]).toEqual([0o700, 0o700])
    expect(new Set(readdirSync(folder).map((name) => modeOf(join(folder, name))))).toEqual(new Set([0o600]))
  })

  it('refuses a named pipe, and does not replace it', async () => {
    const jar = newJar(backend)
    await run('mkfifo', [jar.location])
    await expect(open(jar)).rejects.toMatchObject({
      code: 'JARKEEP_IO',
      message: expect.stringContaining('named pipe'),
    })
    expect(statSync(jar.location).isFIFO()).toBe(true)
  })

  it("keeps the file's mode through a rewrite", async () => {
    const { jar } = await withCookie()
    chmodSync(jar.location, 0o660)
    await (await open(jar)).store.prune()
    expect(modeOf(jar.location)).toBe(0o660)
  })

  it('leaves the same bytes after opening, reading and closing', async () => {
    const { jar, folder } = await withCookie()
    const before = filesIn(folder)
    const { header, store } = await open(jar)
    expect(await header()).toBe('a=1')
    await store.close()
    expect(filesIn(folder)).toEqual(before)
  })

  it('with readOnly creates nothing, not even a lock, and still follows writers', async () => {
    const { jar, folder } = await withCookie()
    const before = filesIn(folder)
    const { set, header, store } = await open(jar, { readOnly: true })
    await store.withLock('a', () => set('b=1'))
    await store.prune()
    expect(filesIn(folder)).toEqual(before)
    await set('a=local')
    const writer = await open(jar)
    for (const pair of ['a=2', 'a=1']) {
      await writer.set(pair)
      expect((await header()).split('; ').sort()).toEqual([pair, 'b=1'])
    }
  })

  it('reads where nothing can be written, and with readOnly sets cookies too', async () => {
    const { jar, folder } = await withCookie()
    chmodSync(jar.location, 0o444)
    chmodSync(folder, 0o555)
    const body = `
      // Root may write anywhere, so it loads what it needs and then becomes nobody.
      await (await open({ readOnly: true })).store.close()
      if (process.getuid() === 0) process.setuid(65534)
      const [plain, readOnly] = [(await open()).jar, (await open({ readOnly: true })).jar]
      await readOnly.setCookie('b=2', SITE)
      const failure = await plain.setCookie('c=3', SITE).catch((error) => error.code)
      console.log(failure, '|', await plain.getCookieString(SITE), '|', await readOnly.getCookieString(SITE))`
    const printed = await runScript(jar, body).finally(() => chmodSync(folder, 0o700))
    expect(printed).toBe('JARKEEP_IO | a=1 | a=1; b=2')
  })

  it('shows a reader all or none of 300 cookies that are being saved', async () => {
    const jar = newJar(backend)
    const body = `
      const { store } = await open()
      const { Cookie } = await import('tough-cookie')
      for (let round = 0; round < 15; round++) {
        const fields = { value: 'r' + round, domain: 'example.com', path: '/', hostOnly: true }
        await store.putCookies(Array.from({ length: 300 }, (_, index) => new Cookie({ ...fields, key: 'c' + index })))
      }`
    const writer = startScript(jar, body)
    const seen = new Set()
    for (let isLast = false; !isLast; await new Promise(setImmediate)) {
      isLast = writer.child.exitCode !== null
      const store = await openStore(jar.location, jar.options)
      const cookies = await store.findCookies('example.com', '/')
      await store.close()
      seen.add(`${cookies.length} cookies of ${new Set(cookies.map(({ value }) => value)).size} rounds`)
    }
    await output(writer)
    seen.delete('0 cookies of 0 rounds')
    expect([...seen]).toEqual(['300 cookies of 1 rounds'])
  })

  it('leaves no deleted value in any file after prune', async () => {
    const jar = newJar(backend)
    const { set, store } = await open(jar)
    for (let index = 0; index < 100; index++)
      await set(`c${index}=${index % 2 ? 's3cret' : 'kept'}${'x'.repeat(index * 7)}`)
    await store.setState('token', 's3cret')
    await store.setState('token', undefined)
    for (let index = 1; index < 100; index += 2) await set(`c${index}=; Max-Age=0`, SITE)
    await store.prune()
    expect(await run('sh', ['-c', 'cat * | grep -ac s3cret || true'], { cwd: dirname(jar.location) })).toBe('0')
    expect(await store.getAllCookies()).toHaveLength(50)
  })
})

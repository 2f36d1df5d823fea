import { once } from 'node:events'
import { createServer } from 'node:tls'
import { inspect } from 'node:util'
import { Redis } from 'ioredis'
import { RedisCookieStore } from 'jarkeep/redis'
import { describe, expect, it, onTestFinished } from 'vitest'
import { KEY, OTHER_KEY } from '../../../test/support/backends.js'
import { failureOf, newName, open, redisUrl, use } from '../../../test/support/jars.js'
import { commandsDuring, ownRedis, tidy } from '../../../test/support/own-redis.js'
import { runScript } from '../../../test/support/processes.js'
import { freePort } from '../../../test/support/redis.js'
import { until } from '../../../test/support/wait.js'

const at = (server, options) => open({ location: server.url, options })

describe.skipIf(!redisUrl)('Redis', () => {
  it.each([{}, { key: KEY }])(
    'does a lookup in one command and a write in one script, among many keys',
    async (options) => {
      const server = await ownRedis()
      await server.call('eval', "for i = 1, 20000 do redis.call('SET', 'other' .. i, i) end", 0)
      const { set, header, store } = await at(server, options)
      const cookie = await set('a=1; Domain=example.com')
      expect(await commandsDuring(server, () => header('https://a.b.example.com/'))).toEqual(['hmget'])
      const writes = async () => {
        await store.putCookie(cookie)
        await store.removeCookies('example.com', null)
        await store.putCookies([cookie, cookie])
        await store.removeAllCookies()
      }
      expect(await commandsDuring(server, writes)).toEqual(['evalsha', 'evalsha', 'evalsha', 'evalsha'])
    },
  )

  it('keeps jars and prefixes apart, whatever their names, and lists them', async () => {
    const server = await ownRedis()
    const client = tidy(new Redis(server.url, { keyPrefix: 'app[1]:' }))
    const names = ['%7B', '*', 'a', 'a}:lock:b', '{', 'é']
    const jars = names.map((jar) => use(new RedisCookieStore(client, { jar, prefix: 'p*' })))
    for (const [index, { set }] of jars.entries()) await set(`n=${index}`)
    await use(new RedisCookieStore(client, { prefix: 'px' })).set('other=1')
    await jars[1].store.removeAllCookies()
    expect(await Promise.all(jars.map(({ header }) => header()))).toEqual(['n=0', '', 'n=2', 'n=3', 'n=4', 'n=5'])
    expect(await jars[0].store.withLock('l', () => jars[0].store.listJars())).toEqual(names)
    await jars[0].store.close()
    expect(await client.ping()).toBe('PONG')
  })

  it.each([
    ['a wrong password', (url) => url.replace('//', '//:wrong-s3cret@'), /authentication failed/],
    ['no password', (url) => url, /authentication failed/],
    ['a database that does not exist', (url) => `${url.replace('//', '//:right-s3cret@')}/99`, /DB index/],
    ['a stray % in the password', (url) => url.replace('//', '//:s3cret%@'), /Percent-encode/],
    ['a stray ? in the password', (url) => url.replace('//', '//127.0.0.1:1?s3cret@'), /Percent-encode/],
    ['a URL that does not parse', (url) => url.replace('//', '//:1#s3cret/x@'), /Percent-encode/],
  ])('explains %s, without showing the password', async (_, urlFrom, message) => {
    const location = urlFrom((await ownRedis({ password: 'right-s3cret' })).url)
    for (const attempt of [
      () => open({ location }),
      () => open({ location }, { mirror: true }),
      () => use(new RedisCookieStore(location)).set('a=1'),
    ]) {
      const error = await failureOf(attempt)
      expect(error.message).toMatch(message)
      expect(inspect(error, { depth: null })).not.toContain('s3cret')
    }
  })

  it.each([
    ['localhost', ['localhost']],
    ['127.0.0.1', []],
  ])('sends the server name of rediss://%s, unless it is an address', async (host, expected) => {
    const names = new Set()
    const server = createServer({ SNICallback: (name, done) => done(new Error(names.add(name))) })
    await once(server.listen(0, host), 'listening')
    onTestFinished(() => server.close())
    const { header } = use(new RedisCookieStore(`REDISS://${host}:${server.address().port}`, { timeout: 300 }))
    await Promise.all([once(server, 'tlsClientError'), failureOf(header)])
    expect([...names]).toEqual(expected)
  })

  it('fails, and is not an empty jar, when nothing is listening', async () => {
    const { header, store } = use(
      new RedisCookieStore(`redis://:s3cret@127.0.0.1:${await freePort()}`, { timeout: 1000 }),
    )
    await expect(header()).rejects.toMatchObject({
      code: 'JARKEEP_UNAVAILABLE',
      message: expect.stringContaining('ECONNREFUSED'),
    })
    expect(inspect(store, { depth: null, showHidden: true })).not.toContain('s3cret')
  })

  it.each([
    ['a key of another type', ['set', 'jarkeep:{default}', 'x'], 'JARKEEP_CORRUPT'],
    ["someone else's hash", ['hset', 'jarkeep:{default}', 'a', 'x'], 'JARKEEP_CORRUPT'],
    ['a newer layout', ['hset', 'jarkeep:{default}', 'jar', '{"version":2}'], 'JARKEEP_NEWER_VERSION'],
    [
      'a damaged field',
      ['hset', 'jarkeep:{default}', 'jar', '{"version":1}', 'cookies:"example.com"', 'x'],
      'JARKEEP_CORRUPT',
    ],
  ])('refuses %s, and leaves it alone', async (_, command, code) => {
    const server = await ownRedis()
    await server.call(...command)
    const before = await server.call('dump', 'jarkeep:{default}')
    const { set, store } = use(new RedisCookieStore(server.url))
    for (const error of [await failureOf(set('a=s3cret')), await failureOf(store.getAllCookies())]) {
      expect(error.code).toBe(code)
      expect(inspect(error, { depth: null })).not.toContain('s3cret')
    }
    expect(await server.call('dump', 'jarkeep:{default}')).toBe(before)
  })

  it('refuses an encrypted entry that was moved to another domain', async () => {
    const server = await ownRedis()
    const { set, store } = await at(server, { key: KEY })
    await set('a=1')
    await set('b=1', 'https://example.org/')
    const [from, to] = (await server.call('hkeys', 'jarkeep:{default}')).filter((field) => field.startsWith('cookies:'))
    await server.call('hset', 'jarkeep:{default}', to, await server.call('hget', 'jarkeep:{default}', from))
    await expect(store.getAllCookies()).rejects.toMatchObject({ code: 'JARKEEP_CORRUPT' })
  })

  it('lets an encrypted jar expire by ttl, and then goes on, still encrypted', async () => {
    const server = await ownRedis()
    const { set, header } = await at(server, { key: KEY, ttl: 60_000 })
    const expire = async () => {
      expect(await server.call('pttl', 'jarkeep:{default}')).toBeGreaterThan(0)
      await server.call('pexpire', 'jarkeep:{default}', 1)
      await until(async () => (await header()) === '')
    }
    await set('a=1')
    await expire()
    await set('b=s3cret')
    expect(JSON.stringify(await server.call('hgetall', 'jarkeep:{default}'))).not.toMatch(/s3cret|example/)
    // Another process makes it anew, with a salt of its own.
    await expire()
    await (await at(server, { key: KEY })).set('c=3')
    expect(await header()).toBe('c=3')
  })

  it('does not let a key that was refused make the jar anew after it has expired', async () => {
    const server = await ownRedis()
    const [rekeyed, old] = [await at(server, { key: KEY }), await at(server, { key: KEY })]
    await rekeyed.set('a=1')
    await rekeyed.store.rekey({ key: OTHER_KEY })
    for (let round = 0; round < 2; round++) {
      await expect(old.store.setState('s', 1)).rejects.toMatchObject({ code: 'JARKEEP_WRONG_KEY' })
      await server.call('flushall')
    }
  })

  it('goes on once a damaged jar has been deleted', async () => {
    const server = await ownRedis()
    const { header } = await at(server)
    await server.call('hset', 'jarkeep:{default}', 'jar', 'junk')
    await expect(header()).rejects.toMatchObject({ code: 'JARKEEP_CORRUPT' })
    await server.call('flushall')
    expect(await header()).toBe('')
  })

  it('can be cleared, and mirrored, while Redis is out of memory', async () => {
    const server = await ownRedis()
    const [plain, mirror] = [await at(server), await at(server, { mirror: true, timeout: 2000, onError() {} })]
    await plain.set('a=1')
    await until(mirror.header)
    await server.call('config', 'set', 'maxmemory', 1)
    await mirror.set('queued=1')
    await expect(plain.set('b=1')).rejects.toThrow(/OOM/)
    await plain.store.removeAllCookies()
    await until(async () => (await mirror.header()) === 'queued=1')
  })

  it.each([false, true])('tells onError of a lock that was lost, with stringNumbers %s', async (stringNumbers) => {
    const [server, errors] = [await ownRedis(), []]
    const client = tidy(new Redis(server.url, { stringNumbers }))
    const { store } = use(new RedisCookieStore(client, { onError: (error) => errors.push(error.message) }))
    await store.withLock('kept', () => {})
    await store.withLock('l', () => server.call('flushall'))
    expect(errors).toEqual([expect.stringContaining('"l" of')])
  })

  it.each([{}, { mirror: true }])("works with the globals of Jest's jsdom environment: %j", async (options) => {
    const body = `
      delete globalThis.setImmediate
      for (const name of ['setTimeout', 'setInterval']) {
        const real = globalThis[name]
        globalThis[name] = (...args) => Number(real(...args))
      }
      const { jar, store } = await open()
      await store.withLock('l', () => jar.setCookie('a=1', SITE))
      console.log(await jar.getCookieString(SITE))
      await store.close()`
    expect(await runScript({ location: redisUrl, options: { jar: newName(), ...options } }, body)).toBe('a=1')
  })
})

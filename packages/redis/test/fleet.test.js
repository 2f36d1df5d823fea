/** Stores that share a jar with others, whose clocks, keys and releases differ. */
import { Redis } from 'ioredis'
import { RedisCookieStore } from 'jarkeep/redis'
import { Cookie } from 'tough-cookie'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { KEY, OTHER_KEY } from '../../../test/support/backends.js'
import { failureOf, open, redisUrl, use } from '../../../test/support/jars.js'
import { ownRedis, tidy } from '../../../test/support/own-redis.js'
import { output, runScript, startScript } from '../../../test/support/processes.js'
import { FIRST_RELEASE, hasHistory, RELEASES } from '../../../test/support/releases.js'
import { until } from '../../../test/support/wait.js'
import { engineOf } from '../../core/src/index.ts'
import { destroyRedisJar } from '../src/index.ts'

const JAR = 'jarkeep:{default}'
const MODES = [{}, { mirror: true }]
const at = (server, options) => open({ location: server.url, options })

afterEach(() => vi.useRealTimers())

describe.skipIf(!redisUrl)('in a fleet', () => {
  it.each(MODES)("a fast clock's sweep and prune delete no live cookie: %j", async (mode) => {
    const server = await ownRedis()
    const other = await at(server)
    await other.set('sid=1; Max-Age=1800')
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3_600_000 })
    const fast = await at(server, mode)
    await fast.set('b=1', 'https://example.org/')
    expect(await fast.store.prune()).toBe(0)
    vi.useRealTimers()
    expect([await other.header(), await fast.header()]).toEqual(['sid=1', 'sid=1'])
  })

  it.each(MODES)("the time, and so a session's age, is Redis's: %j", async (mode) => {
    const server = await ownRedis()
    const other = await at(server)
    await other.set('sid=1')
    const real = Date.now()
    vi.useFakeTimers({ toFake: ['Date'], now: real + 3_600_000 })
    const { store } = await at(server, { sessionTtl: 1_800_000, ...mode })
    expect(Math.abs((await engineOf(store).backend.now()) - real)).toBeLessThan(60_000)
    await store.prune()
    expect(await other.header()).toBe('sid=1')
  })

  it.each([...MODES, { key: KEY }])('an eviction spares a cookie that was set again: %j', async (mode) => {
    const server = await ownRedis()
    const { store, set, header } = await at(server, mode)
    const { backend } = engineOf(store)
    for (const each of ['a=1', 'b=1', 'c=1']) await set(each)
    const records = (await backend.readAll()).filter(({ key }) => key !== 'c')
    await set('b=2')
    await backend.evict(records)
    expect(await header()).toBe('b=2; c=1')
  })

  it.each(MODES)('a jar that has vanished is made anew with the first key on the list: %j', async (mode) => {
    const server = await ownRedis()
    await (await at(server, { key: KEY })).set('a=1')
    const { store } = await at(server, { key: [OTHER_KEY, KEY], ...mode })
    await server.call('del', JAR)
    await store.setState('s', 1).then(() => store.flush())
    expect(await (await at(server, { key: OTHER_KEY })).store.getState('s')).toBe(1)
  })

  it('a write that finds the script forgotten is not overtaken by the next', async () => {
    const server = await ownRedis()
    const client = tidy(new Redis(server.url))
    const [{ store }, neighbour] = [use(new RedisCookieStore(client)), use(new RedisCookieStore(client, { jar: 'b' }))]
    await store.setState('s', 0)
    await server.call('script', 'flush')
    // The neighbour's first write brings the script back between the two.
    const writes = []
    for (const [each, value] of [
      [store, 'older'],
      [neighbour.store, 'any'],
      [store, 'newer'],
    ]) {
      writes.push(each.setState('s', value))
      await new Promise(process.nextTick)
    }
    await Promise.all(writes)
    expect(await store.getState('s')).toBe('newer')
  })

  it.skipIf(!hasHistory).each(RELEASES)('$version ignores the log of writers and of evictions', async ({ folder }) => {
    const server = await ownRedis()
    const today = await at(server, { maxPerDomain: 1 })
    for (const header of ['a=1', 'b=1']) await today.set(header)
    expect(await server.call('hkeys', JAR)).toEqual(expect.arrayContaining(['writers', 'evicted']))
    const body = `
      for (const mirror of [false, true]) {
        const { jar, store } = await open({ mirror })
        await jar.setCookie(mirror + '=1', SITE)
        console.log(await store.prune(), (await store.getAllCookies()).map(({ key }) => key).join())
        await store.close()
      }`
    expect(await runScript({ location: server.url }, body, { cwd: folder })).toBe('0 b,false\n0 b,false,true')
    expect(await today.header()).toBe('b=1; false=1; true=1')
  })

  it('the log of writers drops those whose time has passed, and has a limit', async () => {
    const server = await ownRedis()
    const client = tidy(new Redis(server.url))
    const write = (timeout) => new RedisCookieStore(client, { timeout }).setState('s', 1)
    const log = async () => (await client.hget(JAR, 'writers')).trim().split(' ')
    await until(() => write(100).then(() => true))
    const [first] = await log()
    await until(() => write(60_000).then(async () => !(await log()).includes(first)))
    await Promise.all(Array.from({ length: 700 }, () => write(3_600_000)))
    expect((await log()).length).toBeLessThan(520)
  })

  it('rekey creates no jar, and the next write uses the new key', async () => {
    const server = await ownRedis()
    const { store, set } = await at(server, { key: KEY })
    await store.rekey({ key: OTHER_KEY })
    expect(await server.call('dbsize')).toBe(0)
    await set('a=1')
    expect(await (await at(server, { key: OTHER_KEY })).header()).toBe('a=1')
  })

  it('a write to a damaged field fails alone', async () => {
    const server = await ownRedis()
    const { store, set, header } = await at(server)
    await set('a=0')
    await server.call('hset', JAR, 'cookies:"bad.example"', 'x')
    const put = (domain, key) => store.putCookie(new Cookie({ domain, path: '/', key, value: '1' }))
    const calls = [put('example.com', 'a'), failureOf(put('bad.example', 'x')), put('example.com', 'b'), header()]
    expect(await Promise.all(calls)).toMatchObject([undefined, { code: 'JARKEEP_CORRUPT' }, undefined, 'a=1; b=1'])
  })

  it.each(MODES)('no call fails while a rekey holds writers off for longer than the timeout: %j', async (mode) => {
    const server = await ownRedis()
    await (await at(server, { key: KEY })).set('a=0')
    const { store, set, header } = await at(server, { key: KEY, timeout: 700, ...mode })
    await server.call('hset', JAR, 'frozen', Date.now() + 1500)
    await Promise.all([set('a=1').then(() => store.flush()), set('b=1'), header()])
    await store.flush()
    expect(await (await at(server, { key: KEY })).header()).toBe('a=1; b=1')
  })

  it.each(MODES)('four busy workers carry on through rekeys to keys on their list: %j', async (mode) => {
    const server = await ownRedis()
    await (await at(server, { key: KEY })).store.setState('made', true)
    const errors = []
    const options = { key: [OTHER_KEY, KEY], onError: (error) => errors.push(error), ...mode }
    const workers = await Promise.all([0, 1, 2, 3].map(() => at(server, options)))
    let isOver = false
    const work = async ({ store, set, header }, worker) => {
      for (let count = 1; ; count++) {
        const url = `https://w${worker}-${count}.example/`
        await Promise.all([set('a=1', url), store.setState(`w${worker}`, count)])
        expect(await header(url)).toBe('a=1')
        if (count % 5 === 0) await store.flush()
        if (isOver) return store.flush().then(() => count)
      }
    }
    const running = Promise.all(workers.map(work))
    const { store } = await at(server, { key: [OTHER_KEY, KEY] })
    const rekeys = async () => {
      await store.rekey({ key: OTHER_KEY })
      await workers[0].store.rekey({ key: KEY })
      await store.rekey({ key: OTHER_KEY })
    }
    const [counts] = await Promise.all([running, rekeys().finally(() => (isOver = true))])
    expect(await store.getAllCookies()).toHaveLength(counts.reduce((sum, count) => sum + count))
    expect(await Promise.all(counts.map((_, worker) => store.getState(`w${worker}`)))).toEqual(counts)
    expect(errors).toEqual([])
  })
})

describe.skipIf(!redisUrl)('destroy', () => {
  it.each(MODES)('leaves no key, and other stores see an empty jar and stay encrypted: %j', async (mode) => {
    const server = await ownRedis()
    const doomed = await at(server, { key: KEY, ...mode })
    await Promise.all([doomed.set('a=1'), doomed.store.setState('s', 1)])
    await doomed.store.flush()
    const others = await Promise.all(MODES.map((each) => at(server, { key: KEY, ...each })))
    await doomed.store.destroy()
    await (await at(server, mode)).store.destroy()
    for (const { header, store } of others) {
      await until(async () => (await header()) === '' && (await store.getState('s')) === undefined)
      await store.removeAllCookies()
      expect(await store.listJars()).toEqual([])
    }
    expect(await server.call('dbsize')).toBe(0)
    for (const { set, store } of others) {
      await set('b=s3cret').then(() => store.flush())
      expect(JSON.stringify(await server.call('hgetall', JAR))).toMatch(/^(?!.*(s3cret|example)).*encryption/s)
      await server.call('del', JAR)
    }
  })

  it.each([
    ['a key of another type', (server) => server.call('set', JAR, 'x'), 'JARKEEP_CORRUPT'],
    ["someone else's hash", (server) => server.call('hset', JAR, 'a', 'x'), 'JARKEEP_CORRUPT'],
    ['a plain jar', async (server) => (await at(server)).set('a=1'), 'JARKEEP_NOT_ENCRYPTED'],
    [
      'a jar with another key',
      async (server) => (await at(server, { key: OTHER_KEY })).set('a=1'),
      'JARKEEP_WRONG_KEY',
    ],
  ])('refuses %s', async (_, fill, code) => {
    const server = await ownRedis()
    const opened = await at(server, { key: KEY })
    await fill(server)
    await expect(opened.store.destroy()).rejects.toMatchObject({ code })
    expect(await server.call('exists', JAR)).toBe(1)
  })

  it.each([{}, { key: KEY }])('needs no key in the command, and leaves other jars: %j', async (options) => {
    const server = await ownRedis()
    for (const jar of ['default', 'doomed']) await (await at(server, { jar, ...options })).set('a=1')
    for (const jar of ['doomed', 'absent']) await destroyRedisJar(server.url, { jar })
    expect(await server.call('keys', '*')).toEqual([JAR])
  })

  it.each([
    [['set', JAR, 'x'], 'JARKEEP_CORRUPT'],
    [['hset', JAR, 'a', 'x'], 'JARKEEP_CORRUPT'],
    [['hset', JAR, 'jar', '{"of":"jam"}'], 'JARKEEP_CORRUPT'],
    [['hset', JAR, 'jar', '{"version":2}'], 'JARKEEP_NEWER_VERSION'],
  ])('without a key, refuses what %j has made', async (command, code) => {
    const server = await ownRedis()
    await server.call(...command)
    await expect(destroyRedisJar(server.url, {})).rejects.toMatchObject({ code })
    expect(await server.call('exists', JAR)).toBe(1)
  })

  it.skipIf(!hasHistory)("is followed by the first release's mirrors, as writes are", async () => {
    const server = await ownRedis()
    const today = await at(server)
    await today.set('a=1')
    const body = `
      const { jar, store } = await open({ mirror: true })
      for (const header of ['a=1', 'a=1; b=1; c=1', '']) {
        while (jar.getCookieStringSync(SITE) !== header) await sleep(10)
        console.log('seen')
      }
      await store.close()`
    const first = startScript({ location: server.url }, body, { cwd: FIRST_RELEASE })
    await first.line()
    await Promise.all([today.set('b=1'), today.set('c=1'), first.line()])
    await today.store.destroy()
    await output(first)
  })
})

import { execFileSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { Redis } from 'ioredis'
import { RedisCookieStore } from 'jarkeep/redis'
import { describe, expect, it } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { open, redisUrl, use } from '../../../test/support/jars.js'
import { ownRedis, startLink, tidy } from '../../../test/support/own-redis.js'
import { output, program, startScript } from '../../../test/support/processes.js'
import { nodeRedis } from '../../../test/support/redis-clients.js'
import { until } from '../../../test/support/wait.js'

const contentsOf = async ({ store }) => [
  ...(await store.getAllCookies()).map((cookie) => cookie.cookieString()).sort(),
  ...[await store.getState('s'), await store.getState('t')].filter(Boolean),
]

async function setUp(options = {}, targetFor = (url) => url) {
  const server = await ownRedis()
  const link = await startLink(server)
  const direct = await open({ location: server.url, options })
  for (const header of ['sid=first', 'other=first']) await direct.set(header)
  const mirror = use(await RedisCookieStore.open(await targetFor(link.url), { ...options, mirror: true, onError() {} }))
  const bothEndWith = async (...contents) => {
    await until(() => mirror.store.flush().then(() => true))
    expect(await contentsOf(direct)).toEqual(contents)
    await expect.poll(() => contentsOf(mirror), { timeout: 10_000 }).toEqual(contents)
  }
  return { server, link, direct, mirror, bothEndWith }
}

const cut = (link) => link.cut()
const stall = (link) => Object.assign(link, { state: 'stalled' })

it.skipIf(!redisUrl)('a mirror that is closed in an outage lets its process end', async () => {
  const link = await startLink(await ownRedis())
  const script = startScript(
    { location: link.url, options: { mirror: true, timeout: 3_600_000 } },
    `const { store } = await open()
    await go()
    await sleep(600)
    await store.close()
    console.log('closed')`,
  )
  await script.line()
  link.cut()
  script.child.stdin.end()
  expect(await output(script)).toContain('closed')
})

describe.skipIf(!redisUrl)("a mirror's write that an outage has held back", () => {
  it.each([
    ['a short cut', cut, 0, {}],
    ['a cut, in an encrypted jar', cut, 300, { key: KEY }],
    ["a cut, on the caller's client, which sends it again", cut, 1200, {}, (url) => tidy(new Redis(url))],
    ['a stall, after which it arrives late', stall, 1200, {}],
    ['a cut, on node-redis', cut, 0, {}, (url) => nodeRedis(4, url)],
    ['a stall, on node-redis', stall, 1200, {}, (url) => nodeRedis(6, url)],
  ])('yields to a later login, and the rest is delivered: %s', async (_, interrupt, lasting, options, targetFor) => {
    const { link, direct, mirror, bothEndWith } = await setUp(options, targetFor)
    await mirror.set('other=warm')
    await mirror.store.flush()
    interrupt(link)
    for (const header of ['sid=OLD', 'other=mirror']) await mirror.set(header)
    for (const name of ['s', 't']) await mirror.store.setState(name, `${name} of mirror`)
    await sleep(lasting)
    await direct.set('sid=NEW')
    await direct.store.setState('s', 's of direct')
    link.resume()
    await bothEndWith('other=mirror', 'sid=NEW', 's of direct', 't of mirror')

    await mirror.set('sid=next')
    await bothEndWith('other=mirror', 'sid=next', 's of direct', 't of mirror')
  })

  it.each([
    ['a cookie', (store) => store.removeCookie('example.com', '/', 'sid'), ['mine=1', 'other=first']],
    ['a path', (store) => store.removeCookies('example.com', '/'), []],
    ['a domain', (store) => store.removeCookies('example.com', null), []],
    ['every cookie', (store) => store.removeAllCookies(), []],
  ])('spares what was set meanwhile, if it removes %s', async (_, remove, left) => {
    const { link, direct, mirror, bothEndWith } = await setUp()
    link.cut()
    await mirror.set('mine=1')
    await remove(mirror.store)
    await mirror.set('after=1')
    for (const header of ['sid=NEW', 'fresh=1']) await direct.set(header)
    link.resume()
    await bothEndWith('after=1', 'fresh=1', ...left, 'sid=NEW')
  })

  it('is sealed anew after a rekey, and yields only to what has really changed', async () => {
    const { link, direct, mirror, bothEndWith } = await setUp({ key: KEY })
    link.cut()
    for (const header of ['sid=OLD', 'other=mirror']) await mirror.set(header)
    await direct.store.rekey({ key: KEY })
    await direct.set('sid=NEW')
    link.resume()
    await bothEndWith('other=mirror', 'sid=NEW')
  })

  /** Has `interfere` run between the mirror's last look at the jar and the nth attempt at its batch. */
  function beforeAttempt(nth, { link, direct }, interfere) {
    let attempts = 0
    link.beforeRequest = async (text) => {
      if (!text.includes('"dueBy"')) return
      if (++attempts === nth) await interfere()
      // The jar is never quiet, nor even the cookie's domain.
      await direct.set(`busy=${attempts}`)
    }
    link.resume()
  }

  describe.each([1, 2])('and a change that reaches Redis just before attempt %i', (nth) => {
    const write = (mirror) => mirror.set('sid=OLD')
    const clear = (mirror) => mirror.store.removeAllCookies()
    const login = (direct) => direct.set('sid=NEW')
    it.each([
      ['yields to a login', {}, write, login, ['other=first', 'sid=NEW']],
      ['yields to a login, in an encrypted jar', { key: KEY }, write, login, ['other=first', 'sid=NEW']],
      ['yields to a logout', {}, write, (direct) => direct.set('sid=; Max-Age=0'), ['other=first']],
      ['spares a login, if it removes every cookie', {}, clear, login, ['sid=NEW']],
      ['outlasts a rekey', { key: KEY }, write, ({ store }) => store.rekey({ key: KEY }), ['other=first', 'sid=OLD']],
    ])('%s', async (_, options, queue, interfere, left) => {
      const setup = await setUp(options)
      const { link, direct, mirror, bothEndWith } = setup
      link.cut()
      await queue(mirror)
      await mirror.store.setState('t', 't of mirror')
      beforeAttempt(nth, setup, () => interfere(direct))
      await until(() => mirror.store.flush().then(() => true))
      await direct.set('busy=; Max-Age=0')
      await bothEndWith(...left, 't of mirror')
    })
  })

  it.each([
    ['sessionTtl', { sessionTtl: 100 }, {}],
    ['sessionTtl, in an encrypted jar', { sessionTtl: 100 }, { key: KEY }],
    ["a mirror's sessionTtl", { sessionTtl: 100, mirror: true }, {}],
    ['maxPerDomain', { maxPerDomain: 1 }, {}],
  ])("does not yield to the old cookie's eviction by %s", async (_, ageing, options) => {
    const { server, link, direct, mirror, bothEndWith } = await setUp(options)
    link.cut()
    await mirror.set('sid=login')
    await sleep(150)
    const evicting = await open({ location: server.url, options }, ageing)
    await evicting.set('new=1; Max-Age=1000')
    await until(async () => (await direct.header()) === 'new=1')
    link.resume()
    await bothEndWith('new=1', 'sid=login')
  })

  it('yields to a logout', async () => {
    const { link, direct, mirror, bothEndWith } = await setUp()
    link.cut()
    await mirror.set('sid=OLD')
    await direct.set('sid=; Max-Age=0')
    link.resume()
    await bothEndWith('other=first')
  })

  it('does not yield to the sweep of the expired cookie that it renews', async () => {
    const { link, direct, mirror, bothEndWith } = await setUp()
    await direct.set('sid=short; Max-Age=1')
    await mirror.store.withLock('catch up', () => {})
    link.cut()
    await mirror.set('sid=renewed')
    await until(() => direct.store.prune())
    link.resume()
    await bothEndWith('other=first', 'sid=renewed')
  })

  it("does not yield to the mirror's own earlier write, whose answer was lost", async () => {
    const { link, direct, mirror, bothEndWith } = await setUp()
    await mirror.set('sid=1')
    link.state = 'deaf'
    await until(async () => (await direct.header()).includes('sid=1'))
    await mirror.set('sid=2')
    link.cut()
    await direct.set('other=direct')
    link.resume()
    await bothEndWith('other=direct', 'sid=2')
  })

  it('is delivered to a Redis that has come back empty', async () => {
    const { server, mirror, bothEndWith } = await setUp()
    await server.kill()
    await mirror.set('sid=kept')
    await server.start()
    await bothEndWith('sid=kept')
  })

  it('is delivered to a Redis that has come back empty, though another has written there first', async () => {
    const { server, link, direct, mirror, bothEndWith } = await setUp()
    await mirror.store.setState('s', 'first')
    await mirror.store.flush()
    link.cut()
    await mirror.set('sid=kept')
    for (const name of ['s', 't']) await mirror.store.setState(name, `${name} of mirror`)
    await server.call('flushall')
    await direct.set('other=direct')
    await direct.store.setState('t', 't of direct')
    link.resume()
    await bothEndWith('other=direct', 'sid=kept', 's of mirror', 't of direct')
  })

  it('is not sent by a mirror that has been closed', async () => {
    let client
    const { link, direct, mirror } = await setUp({ timeout: 300 }, (url) => {
      client = tidy(new Redis(url, { retryStrategy: () => 10, maxRetriesPerRequest: null }))
      return client
    })
    link.cut()
    await until(() => client.status !== 'ready')
    await mirror.set('sid=OLD')
    await expect(mirror.store.close()).rejects.toMatchObject({ code: 'JARKEEP_UNAVAILABLE' })
    link.resume()
    for (let trip = 0; trip < 20; trip++) await client.ping()
    expect(await contentsOf(direct)).toEqual(['other=first', 'sid=first'])
  })

  it('is not a write that only its own busy process has kept waiting', async () => {
    const { server, mirror, bothEndWith } = await setUp()
    const script = program(
      { location: server.url },
      `const { jar, store } = await open()
      await jar.setCookie('sid=earlier', SITE)
      await store.close()`,
    )
    execFileSync(process.execPath, ['--input-type=module', '-e', script])
    mirror.jar.removeAllCookiesSync()
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100)
    await bothEndWith()
  })

  it('is not any write that follows a change which the mirror has yet to hear of', async () => {
    const { server, direct, bothEndWith } = await setUp()
    await server.call('acl', 'setuser', 'deaf', 'on', '>pw', '~*', '+@all', 'resetchannels')
    const deaf = await open({ location: server.url.replace('//', '//deaf:pw@') }, { mirror: true, onError() {} })
    await direct.set('sid=earlier')
    await deaf.set('sid=later')
    await deaf.store.flush()
    await bothEndWith('other=first', 'sid=later')
  })
})

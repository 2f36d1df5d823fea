import { RedisCookieStore } from 'jarkeep/redis'
import { describe, expect, it } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { failureOf, open, redisUrl, SITE } from '../../../test/support/jars.js'
import { ownRedis, startLink } from '../../../test/support/own-redis.js'
import { runScript } from '../../../test/support/processes.js'
import { seeded } from '../../../test/support/random.js'
import { until } from '../../../test/support/wait.js'

const contentsOf = async ({ store }) => [(await store.getAllCookies()).map(String).sort(), await store.getState('s')]
const agree = (...opened) =>
  until(async () => new Set(await Promise.all(opened.map((each) => contentsOf(each).then(JSON.stringify)))).size === 1)

describe.skipIf(!redisUrl).each([
  ['plain', {}],
  ['encrypted', { key: KEY }],
])('a %s mirror', (_, options) => {
  async function setUp(more) {
    const server = await ownRedis()
    const link = await startLink(server)
    const errors = []
    const direct = await open({ location: server.url, options })
    await direct.set('old=1')
    const settings = { mirror: true, onError: ({ code }) => errors.push(code), ...more }
    const mirror = await until(() => open({ location: link.url, options }, settings))
    return { server, link, errors, direct, mirror }
  }

  it('catches up with writes, deletions and a clear after being cut off, and delivers its queue', async () => {
    const { link, errors, direct, mirror } = await setUp({ timeout: 300 })
    link.cut()
    mirror.jar.setCookieSync('queued=1', SITE)
    await expect(mirror.store.flush()).rejects.toMatchObject({ code: 'JARKEEP_UNAVAILABLE' })
    await direct.store.removeAllCookies()
    for (const header of ['a=1', 'b=1', 'a=; Max-Age=0']) await direct.set(header, 'https://example.org/')
    await direct.store.setState('s', 1)
    expect(await mirror.header()).toBe('old=1; queued=1')
    await until(() => errors.length > 0)
    expect(errors).toEqual(['JARKEEP_UNAVAILABLE'])

    link.state = 'up'
    await until(() => mirror.store.flush().then(() => true))
    await agree(mirror, direct)
    expect(await contentsOf(mirror)).toEqual([['b=1; Path=/', 'queued=1; Path=/'], 1])
  })

  it("does not repeat a write whose answer was lost on top of another's later one", async () => {
    const { link, direct, mirror } = await setUp({ timeout: 500 })
    mirror.jar.setCookieSync('old=mirror', SITE)
    link.state = 'deaf'
    await until(async () => (await direct.header()) === 'old=mirror')
    await direct.set('old=later')
    link.state = 'up'
    await until(() => mirror.store.flush().then(() => true))
    await agree(mirror, direct)
    expect(await direct.header()).toBe('old=later')
  })

  it('agrees in the end with another that races it', async () => {
    const { server, direct, mirror } = await setUp()
    const mirrors = [mirror, await open({ location: server.url, options }, { mirror: true })]
    const random = seeded(7)
    for (let step = 0; step < 600; step++) {
      const { set, store } = random.pick(mirrors)
      if (step % 97 === 0) await store.removeAllCookies()
      await set(
        random.pick([`a=${step}`, `a=${step}`, 'a=; Max-Age=0', `b=${step}`]),
        random.pick([SITE, 'https://example.org/']),
      )
      if (random.next() < 0.3) await new Promise(setImmediate)
    }
    await Promise.all(mirrors.map(({ store }) => store.flush()))
    await agree(direct, ...mirrors)
    expect((await contentsOf(direct))[0].length).toBeGreaterThan(0)
  })

  it.each([
    ['is deleted', ['del']],
    ['expires', ['pexpire', 1]],
  ])('notices when the jar %s', async (_, [command, ...rest]) => {
    const { server, direct, mirror } = await setUp()
    await server.call(command, 'jarkeep:{default}', ...rest)
    await until(async () => (await mirror.header()) === '')
    await direct.set('new=1')
    await agree(direct, mirror)
    expect(await mirror.header()).toBe('new=1')
  })

  it('catches up for withLock when it is read-only too', async () => {
    const { direct, mirror } = await setUp({ readOnly: true })
    await direct.set('old=2')
    expect(await mirror.store.withLock('l', () => mirror.header())).toBe('old=2')
  })

  it('goes on evicting in an outage, and tells onError only once', async () => {
    const { link, errors, mirror } = await setUp({ sessionTtl: 1, maxPerDomain: 5, timeout: 300 })
    link.cut()
    for (let index = 0; index < 100; index++) mirror.jar.setCookieSync(`c${index}=1; Max-Age=1000`, SITE)
    expect(await mirror.header()).toBe('c95=1; c96=1; c97=1; c98=1; c99=1')
    await expect(mirror.store.flush()).rejects.toMatchObject({ code: 'JARKEEP_UNAVAILABLE' })
    link.resume()
    await until(() => mirror.store.flush().then(() => true))
    expect(errors).toEqual(['JARKEEP_UNAVAILABLE'])
  })

  it('refuses a write when its queue is full', async () => {
    const { link, mirror } = await setUp({ timeout: 100 })
    link.cut()
    const value = 'x'.repeat(1_000_000)
    const fill = () => {
      for (let index = 0; index < 100; index++) mirror.jar.setCookieSync(`a=${index}${value}`, SITE)
    }
    expect(await failureOf(fill)).toMatchObject({
      code: 'JARKEEP_UNAVAILABLE',
      message: expect.stringContaining('queue'),
    })
    expect((await mirror.header()).slice(0, 12)).toBe('old=1; a=66x')
    await expect(mirror.store.close()).rejects.toMatchObject({ code: 'JARKEEP_UNAVAILABLE' })
  })

  it('loses nothing in a script that sets cookies and closes, and lets it exit', async () => {
    const { server, direct } = await setUp()
    const body = `
      const { jar, store } = await open({ mirror: true })
      for (let count = 1; count <= 2000; count++) jar.setCookieSync('a=' + count, SITE)
      store.close()`
    await runScript({ location: server.url, options }, body)
    expect(await direct.header()).toBe('old=1; a=2000')
  })

  it('follows by polling when its user may not use channels', async () => {
    const server = await ownRedis({ config: ['user app on >pw ~jarkeep:* resetchannels +@all'] })
    const jar = { location: server.url.replace('//', '//app:pw@'), options }
    const errors = []
    const mirror = await open(jar, { mirror: true, onError: ({ message }) => errors.push(message) })
    await (await open(jar)).set('a=1')
    await until(async () => (await mirror.header()) === 'a=1')
    expect(errors).toEqual([expect.stringContaining('NOPERM')])
  })
})

it('points to open() when the constructor is given mirror', () => {
  expect(() => new RedisCookieStore('redis://127.0.0.1:1', { mirror: true })).toThrow(/await RedisCookieStore.open/)
})

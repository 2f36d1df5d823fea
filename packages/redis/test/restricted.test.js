/** Servers that turn some commands down, as hosted ones do. */
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { Cluster, Redis } from 'ioredis'
import { Redis as Redis5 } from 'ioredis-5'
import { RedisCookieStore } from 'jarkeep/redis'
import { describe, expect, it, onTestFinished } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { failureOf, open, redisUrl, SITE, use } from '../../../test/support/jars.js'
import { ownRedis, tidy } from '../../../test/support/own-redis.js'
import { pathOf } from '../../../test/support/processes.js'
import { startClusterNode } from '../../../test/support/redis.js'
import { TARGETS } from '../../../test/support/redis-clients.js'
import { until } from '../../../test/support/wait.js'

const at = (server, options) => open({ location: server.url, options })

async function inClusterMode() {
  const server = await startClusterNode(0, 16383)
  onTestFinished(() => server.stop())
  await until(async () => (await server.call('cluster', 'info')).includes('cluster_state:ok'))
  return server
}

describe.skipIf(!redisUrl)('a restricted Redis', () => {
  it.each([
    ['in cluster mode', inClusterMode],
    ['without SELECT', () => ownRedis({ config: ['rename-command SELECT ""'] })],
  ])('never stands database 0 in for another, on a server %s', async (_, start) => {
    const server = await start()
    const zero = await at(server)
    await zero.set('a=1')
    const url = `${server.url}/2`
    const connected = [Redis, Redis5].map((Client) => tidy(new Client(url)))
    await until(() => connected.every(({ status }) => status === 'ready'))
    for (const target of [url, tidy(new Redis(url, { lazyConnect: true })), ...connected]) {
      const { header, store } = use(new RedisCookieStore(target))
      for (const call of [
        header,
        () => store.removeAllCookies(),
        () => RedisCookieStore.open(target, { mirror: true }),
      ])
        expect(await failureOf(call)).toMatchObject({
          code: 'JARKEEP_UNAVAILABLE',
          message: expect.stringMatching(/select/i),
        })
    }
    expect(await zero.header()).toBe('a=1')
  })

  it.each(TARGETS)("does everything with the manual's ACL, in database 2, on $name", async ({ connect }) => {
    const [rules] = /~jarkeep:[^`\n]*/.exec(readFileSync(pathOf('docs/redis.md'), 'utf8'))
    const server = await ownRedis({ config: [`user app on >pw ${rules}`] })
    const target = await connect(`${server.url.replace('//', '//app:pw@')}/2`)
    for (const mirror of [false, true]) {
      const { store, set, header } = use(await RedisCookieStore.open(target, { mirror, key: KEY, ttl: 60_000 }))
      await store.withLock('l', () => set('a=1'))
      await store.rekey({ key: KEY })
      expect([await store.prune(), await store.listJars(), await header()]).toEqual([0, ['default'], 'a=1'])
      await store.destroy()
    }
    const denied = (await server.call('acl', 'log')).map((entry) => entry[entry.indexOf('object') + 1])
    // Clients name themselves to the server, and carry on if they may not.
    expect(denied.filter((command) => !command.startsWith('client'))).toEqual([])
  })

  it("works on a Cluster with the manual's ACL", async () => {
    const manual = readFileSync(pathOf('docs/redis.md'), 'utf8').replaceAll('\\|', '|')
    const rules = [/~jarkeep:[^`]*/, /\+cluster[^`]*/].flatMap((pattern) => pattern.exec(manual)[0].split(' '))
    const server = await inClusterMode()
    await server.call('acl', 'setuser', 'app', 'on', '>pw', ...rules)
    const { host, port } = server
    const cluster = tidy(new Cluster([{ host, port }], { redisOptions: { username: 'app', password: 'pw' } }))
    const { store, set } = use(await RedisCookieStore.open(cluster, { mirror: true }))
    await store.withLock('l', () => set('a=1'))
    expect(await store.listJars()).toEqual(['default'])
  })

  it('checks the database again when a client reconnects', async () => {
    const server = await ownRedis()
    const client = tidy(new Redis(`${server.url}/2`))
    const { set } = use(new RedisCookieStore(client))
    await set('a=1')
    await server.call('acl', 'setuser', 'default', '-select')
    await Promise.all([new Promise((resolve) => client.once('ready', resolve)), client.disconnect(true)])
    await expect(set('b=1')).rejects.toThrow(/select/)
    expect(await server.call('dbsize')).toBe(0)
    await server.call('acl', 'setuser', 'default', '+select')
    await set('b=1')
  })

  it.each(['-@write', '-@scripting'])('has a mirror go on following while its writes meet %s', async (rule) => {
    const server = await ownRedis({ config: [`user app on >pw ~* &* +@all ${rule}`] })
    const direct = await at(server)
    await direct.set('sid=1')
    const errors = []
    const options = { mirror: true, timeout: 500, onError: ({ code }) => errors.push(code) }
    const mirror = await until(() => open({ location: server.url.replace('//', '//app:pw@'), options }))
    await mirror.set('mine=1')
    await mirror.set('sid=mine')
    await expect(mirror.store.flush()).rejects.toMatchObject({ code: 'JARKEEP_UNAVAILABLE' })
    // With the jar changing all the while, some of the mirror's tries are turned away as late, and not refused.
    for (let count = 0; count < 200; count++) await direct.store.setState('busy', count)
    await direct.set('sid=2')
    await until(async () => (await mirror.header()) === 'sid=2; mine=1', 5000)
    expect(errors).toEqual(['JARKEEP_UNAVAILABLE'])

    await server.call('acl', 'setuser', 'app', '+@all')
    await until(() => mirror.store.flush().then(() => true))
    expect(await direct.header()).toBe('sid=2; mine=1')
  })

  it('reads, state too, for a user who may do nothing else', async () => {
    const server = await ownRedis({ config: ['user app on >pw ~* +@read +@connection +info'] })
    const direct = await at(server)
    await Promise.all([direct.set('a=1'), direct.store.setState('s', 1)])
    const { store, header } = await open({ location: server.url.replace('//', '//app:pw@') })
    const calls = [store.getState('s'), failureOf(store.setState('s', 2)), header(), store.getState('s')]
    expect(await Promise.all(calls)).toMatchObject([1, { code: 'JARKEEP_UNAVAILABLE' }, 'a=1', 1])
  })

  it.each([{}, { mirror: true }])('writes for a user who may not ask the time: %j', async (options) => {
    const server = await ownRedis({ config: ['user default on nopass ~* &* +@all -time'] })
    const { set, store } = await at(server, options)
    await set('a=1')
    await store.flush()
    expect(await (await at(server)).header()).toBe('a=1')
  })

  it.each([{}, { mirror: true }])('sends a long queue in requests of under 1 MB: %j', async (options) => {
    const server = await ownRedis({ config: ['client-query-buffer-limit 1mb'] })
    const client = tidy(new Redis(server.url))
    await once(client, 'ready')
    const sizes = []
    const write = client.stream.write.bind(client.stream)
    client.stream.write = (data) => write(data, undefined, () => sizes.push(Buffer.byteLength(data)))
    const { store, set } = use(await RedisCookieStore.open(client, options))
    await Promise.all(Array.from({ length: 600 }, (_, at) => set(`a=${'x'.repeat(4000)}`, `https://s${at}.example/`)))
    await store.flush()
    expect(Math.max(...sizes)).toBeLessThan(1e6)
    expect(await (await at(server)).store.getAllCookies()).toHaveLength(600)
  })

  it.each([{}, { mirror: true }])("removes one of a domain's cookies while out of memory: %j", async (options) => {
    const server = await ownRedis()
    const direct = await at(server)
    for (const header of ['a=1', 'b=1']) await direct.set(header)
    const { store, jar } = await at(server, { ...options, timeout: 2000, onError() {} })
    await server.call('config', 'set', 'maxmemory', 1)
    const [removal] = await Promise.allSettled([store.removeCookie('example.com', '/', 'a'), store.setState('s', 1)])
    expect(removal.status).toBe('fulfilled')
    await until(async () => (await direct.header()) === 'b=1', 5000)
    expect([await jar.getCookieString(SITE), await direct.store.getState('s')]).toEqual(['b=1', undefined])
    await server.call('config', 'set', 'maxmemory', 0)
  })

  it.each([{}, { mirror: true }])('takes a logout by a recent date while out of memory: %j', async (options) => {
    const server = await ownRedis()
    const { store, set } = await at(server, { ...options, timeout: 2000 })
    for (const header of ['a=1', 'b=1']) await set(header)
    await store.flush()
    await server.call('config', 'set', 'maxmemory', 1)
    await set(`b=TOKEN; Expires=${new Date(Date.now() - 60_000).toUTCString()}`)
    await store.flush()
    await server.call('config', 'set', 'maxmemory', 0)
    const stored = await server.call('hget', 'jarkeep:{default}', 'cookies:"example.com"')
    expect([stored.includes('"a"'), stored.includes('"b"')]).toEqual([true, false])
  })
})

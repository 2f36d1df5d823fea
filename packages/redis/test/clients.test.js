import { inspect } from 'node:util'
import { Cluster, Redis } from 'ioredis'
import { Cluster as Cluster5, Redis as Redis5 } from 'ioredis-5'
import { Cluster as OldCluster } from 'ioredis-5.3'
import { describeCookieStore } from 'jarkeep/conformance'
import { RedisCookieStore } from 'jarkeep/redis'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { failureOf, newName, redisUrl, use } from '../../../test/support/jars.js'
import { ownRedis, tidy } from '../../../test/support/own-redis.js'
import { runScript } from '../../../test/support/processes.js'
import { startCluster } from '../../../test/support/redis.js'
import { NODE_REDIS, nodeRedis, RESP_TYPES, Valkey } from '../../../test/support/redis-clients.js'
import { until } from '../../../test/support/wait.js'

const AS_BUFFERS = { commandOptions: { typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.MAP]: Map } } }
const NODE_REDIS_SETUPS = [
  ['node-redis 4', 4, {}],
  ['node-redis 5, in database 3', 5, { database: 3 }],
  ['node-redis 6, with a keyPrefix and a type mapping', 6, { keyPrefix: 'six:', ...AS_BUFFERS }],
]

describe.skipIf(!redisUrl)("the caller's client", () => {
  const clients = {}
  let cluster
  beforeAll(async () => {
    cluster = await startCluster()
    const nodes = cluster.nodes.map(({ host, port }) => ({ host, port }))
    clients.Cluster = new Cluster(nodes)
    clients['Cluster of ioredis 5, with a keyPrefix'] = new Cluster5(nodes, { keyPrefix: 'five:' })
    clients.pipelining = new OldCluster(nodes, { enableAutoPipelining: true })
    clients['Redis with a keyPrefix'] = new Redis(redisUrl, { keyPrefix: 'app:' })
    clients['Redis of ioredis 5, with lazyConnect'] = new Redis5(redisUrl, {
      lazyConnect: true,
      enableOfflineQueue: false,
    })
    clients.iovalkey = new Valkey(redisUrl)
    for (const [name, major, options] of NODE_REDIS_SETUPS) {
      clients[name] = await NODE_REDIS[major].createClient({ url: redisUrl, ...options }).connect()
    }
  })
  afterAll(async () => {
    await Promise.all(Object.values(clients).map((client) => client.disconnect()))
    await cluster.stop()
  })

  describe.concurrent('conformance', () => {
    for (const name of [
      'Cluster',
      'Cluster of ioredis 5, with a keyPrefix',
      'Redis with a keyPrefix',
      'Redis of ioredis 5, with lazyConnect',
      'iovalkey',
      ...NODE_REDIS_SETUPS.map(([name]) => name),
    ]) {
      for (const mode of [{}, { mirror: true, key: KEY }]) {
        describeCookieStore({
          name: mode.mirror ? `${name}, mirrored and encrypted` : name,
          describe,
          it,
          create: (jar, options) => RedisCookieStore.open(clients[name], { jar, ...mode, ...options }),
          supports: { reopen: true, shared: mode.mirror ? 'eventually' : true, strictExpiry: true, jarkeep: true },
        })
      }
    }
  })

  it.each(['Cluster', 'Cluster of ioredis 5, with a keyPrefix'])(
    'spreads jars over a %s, and lists them all',
    async (name) => {
      const names = [...'abcdefghijkl']
      const jars = names.map((jar) => use(new RedisCookieStore(clients[name], { jar, prefix: 'spread:' })))
      for (const { set } of jars) await set('a=1')
      expect(await jars[0].store.listJars()).toEqual(names)
      for (const node of cluster.nodes) expect(await node.call('keys', '*spread:*')).not.toEqual([])
    },
  )

  it('works on a client whose `call` is broken by auto-pipelining, as that of ioredis 5.0 is', async () => {
    const client = tidy(new Redis5(redisUrl, { enableAutoPipelining: true }))
    const { call } = client
    client.call = (_lostName, ...args) => call.apply(client, args.flat())
    const jar = newName()
    const { set, header, store } = use(await RedisCookieStore.open(client, { jar }))
    await store.withLock('l', () => set('a=1'))
    expect([await header(), await store.listJars()]).toEqual(['a=1', expect.arrayContaining([jar])])
  })

  it.each([{}, { mirror: true }])('uses many jars at once on a Cluster that pipelines by itself: %j', async (mode) => {
    const errors = []
    const onError = (error) => errors.push(error)
    const opening = Array.from({ length: 20 }, () =>
      RedisCookieStore.open(clients.pipelining, { jar: newName(), onError, ...mode }),
    )
    const stores = (await Promise.all(opening)).map((store) => use(store).store)
    const onEach = (work) => Promise.all(stores.map(work))
    await onEach((store, index) => store.setState('s', index).then(() => store.flush()))
    await onEach((store) => store.withLock('l', () => store.prune()))
    expect(await onEach((store) => store.getState('s'))).toEqual([...stores.keys()])
    expect(errors).toEqual([])
  })
})

describe.skipIf(!redisUrl)('node-redis', () => {
  const majors = Object.keys(NODE_REDIS)

  it.each([
    [4, { legacyMode: true }, ''],
    [5, { RESP: 3, ...AS_BUFFERS }, ''],
    [6, { RESP: 2, keyPrefix: 'app:' }, 'app:'],
  ])(
    '%i shares a jar with ioredis, lists it, and tells a mirror of writes, given %j',
    async (major, options, start) => {
      const server = await ownRedis()
      const client = await nodeRedis(major, server.url, options)
      const mirror = use(await RedisCookieStore.open(client, { mirror: true }))
      const other = use(new RedisCookieStore(server.url, { prefix: `${start}jarkeep:` }))
      expect(await server.call('pubsub', 'channels')).toEqual([`${start}jarkeep:{default}:changes:0`])
      await other.set('a=é')
      await until(mirror.header)
      await mirror.store.withLock('l', () => mirror.set('b=1'))
      expect([await other.header(), await mirror.store.listJars()]).toEqual(['a=é; b=1', ['default']])
      await mirror.store.close()
      await until(async () => (await server.call('pubsub', 'channels')).length === 0)
      expect(client.isReady).toBe(true)
    },
  )

  it.each(majors)('%s fails clearly until it is connected, and shows no secret', async (major) => {
    const server = await ownRedis({ config: ['user app on >s3cret ~* &* +@all -@scripting'] })
    const client = await nodeRedis(major, server.url.replace('//', '//app:s3cret@'), {}, { connects: false })
    const { set, header, store } = use(new RedisCookieStore(client))
    await expect(header()).rejects.toThrow(/never connected/)
    await client.connect()
    const [error, state] = await Promise.all([failureOf(set('a=s3cret')), store.getState('s')])
    expect([error.code, error.message, state]).toEqual([
      'JARKEEP_UNAVAILABLE',
      expect.stringMatching(/NOPERM/),
      undefined,
    ])
    expect(inspect([error, store], { depth: null })).not.toContain('s3cret')
  })

  it.each(majors)('%s is waited for while it connects, and its later listeners still work', async (major) => {
    const client = NODE_REDIS[major].createClient({ url: redisUrl })
    const { header } = use(new RedisCookieStore(client, { jar: newName() }))
    expect((await Promise.all([client.connect(), header()]))[1]).toBe('')
    await Promise.all([new Promise((resolve) => client.once('end', resolve)), client.disconnect()])
  })

  it.each([5, 6])("%i's socketTimeout does not end a mirror's idle subscription", async (major) => {
    const server = await ownRedis()
    const options = { socket: { socketTimeout: 2000 } }
    const client = await nodeRedis(major, server.url, options)
    use(await RedisCookieStore.open(client, { mirror: true }))
    const idle = await nodeRedis(major, server.url, options)
    await until(() => !idle.isOpen)
    expect(await server.call('pubsub', 'channels')).toHaveLength(1)
  })

  it.each(majors)("%s lets a mirror's process end", async (major) => {
    const body = `
      const { createClient } = await import('${major === '4' ? 'redis' : `redis-${major}`}')
      const { RedisCookieStore } = await import('jarkeep/redis')
      const client = await createClient({ url: '${redisUrl}' }).connect()
      await (await RedisCookieStore.open(client, { mirror: true })).close()
      await client.quit()
      console.log('closed')`
    expect(await runScript({}, body)).toBe('closed')
  })

  it.each([
    ...majors.map((major) => ['Cluster', major, (redis) => redis.createCluster({ rootNodes: [{ url: redisUrl }] })]),
    ...[5, 6].flatMap((major) => [
      ['Sentinel', major, (redis) => redis.createSentinel({ name: 'jars', sentinelRootNodes: [] })],
      ['pool', major, (redis) => redis.createClientPool({ url: redisUrl })],
    ]),
  ])('is refused by name as a %s client of version %s', (kind, major, create) => {
    expect(() => new RedisCookieStore(create(NODE_REDIS[major]))).toThrow(`a ${kind} client of node-redis`)
  })
})

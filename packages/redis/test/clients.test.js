import { Cluster, Redis } from 'ioredis'
import { Cluster as Cluster5, Redis as Redis5 } from 'ioredis-5'
import { Cluster as OldCluster } from 'ioredis-5.3'
import { describeCookieStore } from 'jarkeep/conformance'
import { RedisCookieStore } from 'jarkeep/redis'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { newName, redisUrl, use } from '../../../test/support/jars.js'
import { startCluster } from '../../../test/support/redis.js'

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
  })
  afterAll(async () => {
    for (const client of Object.values(clients)) client.disconnect()
    await cluster.stop()
  })

  describe.concurrent('conformance', () => {
    for (const name of [
      'Cluster',
      'Cluster of ioredis 5, with a keyPrefix',
      'Redis with a keyPrefix',
      'Redis of ioredis 5, with lazyConnect',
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

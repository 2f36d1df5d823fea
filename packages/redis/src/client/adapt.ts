import { invalidOption, isObject } from '@jarkeep/core'
import type { Redis } from 'ioredis'
import type { Client } from './client.ts'
import { IoredisClient } from './ioredis-client.ts'
import { type NodeRedis, NodeRedisClient } from './node-redis-client.ts'

/** node-redis's other kinds of client, each by a property that only it has. */
const UNSUPPORTED = { getSlotMaster: 'Cluster', getSentinelNode: 'Sentinel', totalClients: 'pool' }

/** Stores that are given the same client get the same adapter, and so share its listeners and its subscriber. */
const adapters = new WeakMap<object, Client>()

/** The adapter for a user's own client. */
export function adapt(driver: unknown): Client {
  const object = isObject(driver) ? driver : {}
  const client = adapters.get(object) ?? newAdapter(object)
  adapters.set(object, client)
  return client
}

function newAdapter(driver: Record<string, unknown>): Client {
  if (typeof driver.evalsha === 'function' && typeof driver.status === 'string') {
    return new IoredisClient(driver as unknown as Redis)
  }
  if (typeof driver.sendCommand === 'function') {
    for (const [property, kind] of Object.entries(UNSUPPORTED)) {
      if (!(property in driver)) continue
      throw invalidOption(
        `RedisCookieStore cannot use a ${kind} client of node-redis. Pass a client from createClient(), or use ioredis.`,
      )
    }
    if (typeof driver.isOpen === 'boolean' && typeof driver.select === 'function')
      return new NodeRedisClient(driver as unknown as NodeRedis)
  }
  throw invalidOption(
    'RedisCookieStore needs a URL, a Redis or Cluster client of ioredis, or a client from createClient() of ' +
      'node-redis 4 to 6.',
  )
}

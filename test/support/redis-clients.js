/** Every kind of Redis client that a store accepts. */
import { Redis } from 'ioredis'
import { Redis as Redis5 } from 'ioredis-5'
import { Redis as Valkey } from 'iovalkey'
import * as redis4 from 'redis'
import * as redis5 from 'redis-5'
import * as redis6 from 'redis-6'
import { onTestFinished } from 'vitest'
import { tidy } from './own-redis.js'

export { Valkey }
export const { RESP_TYPES } = redis6
export const NODE_REDIS = { 4: redis4, 5: redis5, 6: redis6 }

/** A node-redis client that lasts for one test, and reconnects quickly. */
export async function nodeRedis(major, url, options, { connects = true } = {}) {
  const client = NODE_REDIS[major].createClient({ url, socket: { reconnectStrategy: 20 }, ...options })
  client.on('error', () => {})
  onTestFinished(() => client.isOpen && client.disconnect())
  if (connects) await client.connect()
  return client
}

const retryStrategy = () => 20

/** `connect` gives what a store takes as its first argument, for one test. */
export const TARGETS = [
  { name: 'a URL', connect: (url) => url },
  ...Object.entries({ 'ioredis 6': Redis, 'ioredis 5': Redis5, iovalkey: Valkey }).map(([name, Client]) => ({
    name,
    connect: (url) => tidy(new Client(url, { retryStrategy, maxRetriesPerRequest: null })),
  })),
  ...Object.keys(NODE_REDIS).map((major) => ({ name: `node-redis ${major}`, connect: (url) => nodeRedis(major, url) })),
]

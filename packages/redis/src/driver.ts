import { loadPeer } from '@jarkeep/core'
import type { Redis } from 'ioredis'
import peer from './ioredis.cjs'

export function redisDriver(): typeof Redis {
  return loadPeer(peer, { name: 'ioredis', oldest: 5, install: 'ioredis@latest', neededFor: 'The Redis store' }).default
}

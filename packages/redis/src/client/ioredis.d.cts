import type { Peer } from '@jarkeep/core'
import type { Redis } from 'ioredis'

declare const peer: Peer<{ default: typeof Redis }>
export = peer

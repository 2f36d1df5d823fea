import type { Peer } from '@jarkeep/core'

declare const peer: Peer<unknown>
export = peer

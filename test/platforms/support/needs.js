/** What these tests need of the machine. */
import { spawnSync } from 'node:child_process'
import { lacks } from '../../support/tools.js'

export const hasWine = !lacks('wine', 'wineserver')
export const hasRedis = !lacks('redis-server')
export const mayMount = spawnSync('unshare', ['-m', 'true']).status === 0

export const UNMET = [
  !hasWine && 'Wine is missing. Install it with: sudo apt-get install wine wine64',
  !hasRedis && 'redis-server is missing. Install it with: sudo apt-get install redis-server',
  !mayMount && '`unshare -m` is not permitted. Run as root to test mounted files.',
].filter(Boolean)

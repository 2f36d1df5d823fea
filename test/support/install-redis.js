// Runs before the tests. Where it cannot install Redis, global-setup.js says what is skipped.
import { spawnSync } from 'node:child_process'
import { lacks } from './tools.js'

if (lacks('redis-server') && !lacks('apt-get') && process.getuid?.() === 0) {
  console.log('redis-server is missing. Installing it with apt-get, for the Redis tests.')
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  spawnSync('apt-get', ['update', '-qq'], options)
  spawnSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'redis-server'], options)
}

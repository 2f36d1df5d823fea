/** Real Redis servers on free loopback ports, each in a folder of its own. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Redis } from 'ioredis'
import { until } from './wait.js'

const HOST = '127.0.0.1'

/** Any free port, or the one that is wanted. It rejects if that one is taken. */
export async function freePort(wanted = 0) {
  const server = createServer().listen(wanted, HOST)
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** `config` is lines of redis.conf. */
export async function startRedis({ config = [], sentinel = false, password, port } = {}) {
  port ??= await freePort()
  const folder = mkdtempSync(join(tmpdir(), 'jarkeep-redis-'))
  const file = join(folder, 'redis.conf')
  const lines = [`port ${port}`, `bind ${HOST}`, `dir ${folder}`, ...(sentinel ? [] : ['save ""']), ...config]
  writeFileSync(file, [...lines, password ? `requirepass ${password}` : ''].join('\n'))

  let child
  const server = {
    host: HOST,
    port,
    url: `redis://${HOST}:${port}`,
    /** One command, on a connection of its own. */
    async call(...command) {
      const client = new Redis({
        host: HOST,
        port,
        password,
        retryStrategy: null,
        enableReadyCheck: false,
        protocol: 2,
      })
      client.on('error', () => {})
      return client.call(...command).finally(() => client.disconnect())
    },
    async start() {
      child = spawn('redis-server', [file, ...(sentinel ? ['--sentinel'] : [])], {
        stdio: ['ignore', 'pipe', 'inherit'],
      })
      // Its own log, and not an answer on the port, shows that the server there is ours.
      await new Promise((resolve, reject) => {
        let log = ''
        child.stdout.on('data', (text) => {
          log += text
          if (/ready to accept connections|\+monitor/i.test(log)) resolve()
        })
        child.once('error', reject).once('exit', () => reject(new Error(`redis-server did not start:\n${log}`)))
      })
    },
    signal: (name) => child.kill(name),
    async kill() {
      if (child.exitCode === null && child.signalCode === null)
        await Promise.all([once(child, 'exit'), child.kill('SIGKILL')])
    },
    async stop() {
      await server.kill()
      rmSync(folder, { recursive: true, force: true })
    },
  }
  await server.start()
  return server
}

/** A server in cluster mode with these slots. Redis 6 has neither `cluster-port` nor `ADDSLOTSRANGE`. */
export async function startClusterNode(first, last) {
  let port
  // The cluster's bus listens 10,000 above the server's port.
  while (!port) port = await freePort((await freePort()) - 10_000).catch(() => undefined)
  const node = await startRedis({ port, config: ['cluster-enabled yes', `cluster-announce-ip ${HOST}`] })
  await node.call('cluster', 'addslots', ...Array.from({ length: last - first + 1 }, (_, at) => first + at))
  return node
}

export async function startCluster() {
  const nodes = []
  for (const [first, last] of [
    [0, 5460],
    [5461, 10922],
    [10923, 16383],
  ]) {
    const node = await startClusterNode(first, last)
    for (const earlier of nodes) await earlier.call('cluster', 'meet', HOST, node.port)
    nodes.push(node)
  }
  for (const node of nodes) await until(async () => (await node.call('cluster', 'info')).includes('cluster_state:ok'))
  return { nodes, stop: () => Promise.all(nodes.map((node) => node.stop())) }
}

/** A master named `jars`, its replica, and a Sentinel that knows of both. */
export async function startSentinel() {
  const master = await startRedis({ config: ['repl-diskless-sync-delay 0'] })
  const replica = await startRedis({ config: [`replicaof ${HOST} ${master.port}`] })
  await until(async () => (await replica.call('info', 'replication')).includes('master_link_status:up'))
  const sentinel = await startRedis({
    sentinel: true,
    config: [
      `sentinel monitor jars ${HOST} ${master.port} 1`,
      'sentinel down-after-milliseconds jars 1500',
      'sentinel failover-timeout jars 3000',
    ],
  })
  await until(async () => (await sentinel.call('sentinel', 'replicas', 'jars')).flat().includes('ok'))
  return { master, replica, sentinel, stop: () => Promise.all([sentinel, replica, master].map((each) => each.stop())) }
}

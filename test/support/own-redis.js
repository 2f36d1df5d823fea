import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { Redis } from 'ioredis'
import { expect, onTestFinished } from 'vitest'
import { startRedis } from './redis.js'
import { until } from './wait.js'

/** A server for one test alone, which may be killed or have its commands counted. */
export async function ownRedis(options) {
  const server = await startRedis(options)
  onTestFinished(() => server.stop())
  return server
}

/** Disconnects a client when the test ends, and keeps its errors off the console. */
export function tidy(client) {
  onTestFinished(() => client.disconnect())
  return client.on('error', () => {})
}

/** How much one of the counters of `INFO stats` grows while `work` runs. */
export async function growthOf(server, counter, work) {
  const count = async () => Number(new RegExp(`${counter}:(\\d+)`).exec(await server.call('info', 'stats'))[1])
  const before = await count()
  await work()
  return (await count()) - before
}

/** The commands that clients send while `work` runs, as the server sees them. */
export async function commandsDuring(server, work) {
  const monitor = await tidy(new Redis(server.url, { protocol: 2, lazyConnect: true })).monitor()
  const marker = tidy(new Redis(server.url))
  await marker.ping()
  const seen = []
  monitor.on('monitor', (_, [name], source) => seen.push(source === 'lua' ? `lua ${name}` : name))
  await marker.echo('start')
  await work()
  await marker.echo('end')
  await until(() => seen.filter((name) => name === 'echo').length === 2)
  monitor.disconnect()
  expect(seen.join()).not.toMatch(/\b(keys|scan)\b/i)
  return seen.slice(seen.indexOf('echo') + 1, -1).filter((name) => !name.startsWith('lua '))
}

/**
 * A proxy to a server. Its `state` is `up`, `cut`, `deaf` (answers are lost) or `stalled` (both ways wait for `resume`).
 * `beforeRequest` may give a promise, for which that request and those behind it wait.
 */
export async function startLink({ host, port }) {
  const sockets = new Set()
  const stalled = []
  const link = {
    state: 'up',
    beforeRequest: undefined,
    resume() {
      link.state = 'up'
      for (const send of stalled.splice(0)) send()
    },
    cut() {
      link.state = 'cut'
      for (const socket of sockets) socket.destroy()
    },
    /**
     * Holds the next request that matches, while other connections work. It resolves to a function that delivers the
     * request, even if its client has gone by then, and waits for Redis's answer.
     */
    trap: (pattern) =>
      new Promise((resolve) => {
        link.beforeRequest = (text, far) => {
          if (!pattern.test(text)) return undefined
          link.beforeRequest = undefined
          return new Promise((release) => resolve(() => Promise.all([once(far, 'data'), release()])))
        }
      }),
  }
  const server = createServer({ noDelay: true }, (near) => {
    if (link.state === 'cut') return near.destroy()
    const far = connect({ port, host, noDelay: true })
    const pass = (to, data) => (link.state === 'stalled' ? stalled.push(() => to.write(data)) : to.write(data))
    let requests = Promise.resolve()
    near.on('data', (data) => {
      requests = requests.then(() => link.beforeRequest?.(String(data), far)).then(() => pass(far, data))
    })
    far.on('data', (data) => link.state !== 'deaf' && pass(near, data))
    near.on('close', () => requests.then(() => far.end()))
    far.on('close', () => near.destroy())
    for (const socket of [near, far]) sockets.add(socket.on('error', () => {}))
  })
  await once(server.listen(0, host), 'listening')
  onTestFinished(() => {
    link.cut()
    server.close()
  })
  return Object.assign(link, { url: `redis://${host}:${server.address().port}` })
}

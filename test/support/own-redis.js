import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'
import { startRedis } from './redis.js'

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

/** A way to a server that can be cut, or made to lose only the answers. */
export async function startLink({ host, port }) {
  const sockets = new Set()
  const link = {
    state: 'up',
    cut() {
      link.state = 'cut'
      for (const socket of sockets) socket.destroy()
    },
  }
  const server = createServer((near) => {
    if (link.state === 'cut') return near.destroy()
    const far = connect(port, host)
    near.pipe(far)
    far.on('data', (data) => link.state === 'up' && near.write(data))
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket.on('error', () => {}).on('close', () => other.destroy()))
    }
  })
  await once(server.listen(0, host), 'listening')
  onTestFinished(() => {
    link.cut()
    server.close()
  })
  return Object.assign(link, { url: `redis://${host}:${server.address().port}` })
}

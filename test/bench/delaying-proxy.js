// A process that puts a server on loopback at a distance. It prints its own port, and ends when its input does.
import { once } from 'node:events'
import { connect, createServer } from 'node:net'

const HOST = '127.0.0.1'
const { port, roundTrip } = JSON.parse(process.argv[2])

/** Timers of one length fire in the order in which they were set, so the chunks keep their order. */
function forward(from, to) {
  const later = (work) => setTimeout(work, roundTrip / 2)
  from.setNoDelay().on('error', () => {})
  from.on('data', (chunk) => later(() => to.write(chunk))).on('close', () => later(() => to.end()))
}

const server = createServer((client) => {
  const upstream = connect(port, HOST)
  forward(client, upstream)
  forward(upstream, client)
})
await once(server.listen(0, HOST), 'listening')
console.log(server.address().port)
await once(process.stdin.resume(), 'end')
process.exit()

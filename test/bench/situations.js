/** What users meet besides single calls on a quiet jar. Each figure is measured side by side with what it is set against. */
import { once } from 'node:events'
import { createServer } from 'node:http'
import got from 'got'
import { Redis } from 'ioredis'
import { CookieJar } from 'tough-cookie'
import { CONTESTANTS } from './contestants.js'
import { startChild } from './measure.js'
import { interleave } from './timing.js'
import { cookiesOf, Driver, PER_SITE } from './workload.js'

export const MEMORY = 'MemoryCookieStore'
export const IN_FLIGHT = 64
const SIZE = 3000

const both = (...names) => names.flatMap((name) => [name, `encrypted ${name}`])
let jars = 100

/** Fills and opens a jar for each store, runs `use` on them, and checks their answers. */
async function withJars(where, names, { kind, size = SIZE }, use) {
  const entries = []
  for (const name of names) {
    const contestant = CONTESTANTS.find((each) => each.name === name)
    const place = { ...where, id: jars++ }
    await contestant.fill(place, cookiesOf(0, size / PER_SITE, kind))
    const opened = await contestant.open(place)
    entries.push({ name, place, opened, driver: new Driver(new CookieJar(opened.store), size) })
  }
  const result = await use(entries)
  for (const { name, driver, opened } of entries) {
    if (!(await driver.isRight().finally(opened.close))) throw new Error(`${name} gave a wrong answer`)
  }
  return result
}

/** Median microseconds, by the store's name. */
async function medians(entries, prepare, options) {
  const times = await interleave(
    entries.map((entry) => ({ prepare: () => prepare(entry) })),
    options,
  )
  return Object.fromEntries(entries.map(({ name }, index) => [name, times[index].median]))
}

export function measureMaxAge(where) {
  const names = [MEMORY, ...both('file', 'SQLite', 'Redis mirror')]
  return withJars(where, names, { kind: 'Max-Age' }, (entries) => medians(entries, ({ driver }) => driver.read()))
}

/** Reads against memory's, while another process writes to a site of its own 200 times a second. */
export async function measureNeighbours(where) {
  const ratios = {}
  for (const name of both('file', 'SQLite')) {
    await withJars(where, [MEMORY, name], {}, async (entries) => {
      const neighbour = startChild({ job: 'neighbour', name, place: entries[1].place })
      await neighbour.line()
      const times = await medians(entries, ({ driver }) => driver.read(), { rounds: 100, warmUp: 20 })
      neighbour.child.stdin.end()
      const rate = Number(await neighbour.line())
      if (rate < 180) throw new Error(`The neighbour of ${name} managed only ${rate} writes a second`)
      ratios[name] = times[name] / times[MEMORY]
    })
  }
  return ratios
}

/** Microseconds for a batch of reads, and for one of writes, beside a batch of PINGs. */
export async function measureInFlight(where) {
  const redis = new Redis(where.redisUrl)
  const pings = () => Promise.all(Array.from({ length: IN_FLIGHT }, () => redis.ping()))
  const ping = { name: 'PING', driver: { inFlight: () => pings } }
  return withJars(where, [MEMORY, ...both('Redis')], {}, async (entries) => {
    const of = (kind) =>
      medians([...entries, ping], ({ driver }) => driver.inFlight(kind, IN_FLIGHT), { rounds: 100, warmUp: 20 })
    return { read: await of('read'), write: await of('write') }
  }).finally(() => redis.disconnect())
}

/** The longest of enough writes to bring on a journal's compaction, in milliseconds. */
export function measureLongestWrite(where) {
  const size = 30_000
  return withJars(where, both('file', 'SQLite'), { size }, async (entries) => {
    const longest = {}
    for (const { name, driver } of entries) {
      for (let count = 0; count < 1.2 * size; count++) {
        const write = driver.write()
        const started = performance.now()
        await write()
        longest[name] = Math.max(longest[name] ?? 0, performance.now() - started)
      }
    }
    return longest
  })
}

/** Requests a second, one after another, to a server in this process that wants ten cookies and sets one every tenth time. */
export async function measureRequests(where) {
  let requests = 0
  const server = createServer((request, response) => {
    const hasAll = request.headers.cookie?.split('; ').length === PER_SITE
    response.writeHead(hasAll ? 200 : 400, ++requests % 10 === 0 ? { 'set-cookie': `c0=${requests}` } : {}).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}/`
  const names = [
    MEMORY,
    ...both('file', 'SQLite', 'Redis', 'Redis mirror'),
    '.json in place',
    'tough-cookie-file-store',
  ]
  return withJars(where, names, {}, async (entries) => {
    const runners = []
    for (const { driver, opened } of entries) {
      for (let slot = 0; slot < PER_SITE; slot++) await driver.jar.setCookie(`c${slot}=0`, url)
      const ten = async () => {
        for (let count = 0; count < 10; count++) await got(url, { cookieJar: driver.jar })
      }
      runners.push({ prepare: () => ten, rest: opened.flush })
    }
    const times = await interleave(runners, { rounds: 40, warmUp: 10 })
    return Object.fromEntries(entries.map(({ name }, index) => [name, 1e7 / times[index].median]))
  }).finally(() => server.close().closeAllConnections())
}

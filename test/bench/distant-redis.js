/** Redis as users have it, milliseconds away, on today's code and on the earlier releases. */
import got from 'got'
import { Redis } from 'ioredis'
import { pathOf, startNode } from '../support/processes.js'
import { inEveryRelease } from './contestants.js'
import { timesOf, withJars } from './jars.js'
import { IS_QUICK, repeats, SMALL } from './scale.js'
import { withSite } from './site.js'
import { medianOf } from './timing.js'

/** In milliseconds. */
export const ROUND_TRIPS = [2, 20]
export const REQUESTS_IN_FLIGHT = 50
export const PAIRS = IS_QUICK ? 10 : 100

const PLAIN = inEveryRelease('Redis')
const MIRROR = 'Redis mirror'

/** Gives the results for each round trip. */
export async function measureDistantRedis(where) {
  const results = {}
  for (const roundTrip of ROUND_TRIPS) {
    const settings = { port: Number(new URL(where.redisUrl).port), roundTrip }
    const proxy = startNode([pathOf('test/bench/delaying-proxy.js'), JSON.stringify(settings)])
    try {
      results[roundTrip] = await measureAt({ ...where, redisUrl: `redis://127.0.0.1:${await proxy.line()}` })
    } finally {
      await proxy.kill()
    }
  }
  return results
}

async function measureAt(where) {
  const redis = new Redis(where.redisUrl)
  const ping = () => () => redis.ping()
  const pinger = { name: 'PING', driver: { read: ping, write: ping } }
  return withJars(where, [...PLAIN, MIRROR], { size: SMALL }, async (entries) => {
    const single = (kind) => timesOf([...entries, pinger], ({ driver }) => driver[kind](), { rounds: 30, warmUp: 3 })
    const [read, write] = [await single('read'), await single('write')]
    const requests = await withSite(1, (site) => inTurns(entries, (entry) => requestsPerSecond(entry, site)))
    const pairs = await inTurns(entries, alternate)
    const roundTrip = read.PING.median / 1000
    const stores = entries.map(({ name, isOutOfOrder }) => [
      name,
      { read: read[name], write: write[name], requests: requests[name], trips: pairs[name] / roundTrip, isOutOfOrder },
    ])
    return { roundTrip, stores: Object.fromEntries(stores) }
  }).finally(() => redis.disconnect())
}

/** The median of three runs for each store, by its name. The stores take turns. A run that takes seconds is not repeated. */
async function inTurns(entries, measure) {
  const runs = entries.map(() => [])
  const slow = new Set()
  for (let run = 0; run < repeats(3); run++) {
    for (const [index, entry] of entries.entries()) {
      if (slow.has(entry)) continue
      const started = performance.now()
      runs[index].push(await measure(entry))
      if (performance.now() - started > 3000) slow.add(entry)
      await entry.opened.flush()
    }
  }
  return Object.fromEntries(entries.map(({ name }, index) => [name, medianOf(runs[index])]))
}

/** Keeps requests in flight for a second, and counts up to the end of the last. */
async function requestsPerSecond({ driver: { jar } }, { url, logIn }) {
  await logIn(jar)
  const started = performance.now()
  let requests = 0
  const loop = async () => {
    do {
      await got(url, { cookieJar: jar })
      requests++
    } while (performance.now() < started + (IS_QUICK ? 50 : 1000))
  }
  await Promise.all(Array.from({ length: REQUESTS_IN_FLIGHT }, loop))
  return (requests / (performance.now() - started)) * 1000
}

let serial = 0

/** Milliseconds for writes and lookups that alternate, none awaited. Each lookup should see the write before it. */
async function alternate(entry) {
  const [{ jar }, url] = [entry.driver, 'https://alternating.example/']
  const pairs = Array.from({ length: PAIRS }, () => `n=${++serial}`)
  const started = performance.now()
  const results = await Promise.all(
    pairs.map((pair) => Promise.all([jar.setCookie(pair, url), jar.getCookieString(url)])),
  )
  const time = performance.now() - started
  entry.isOutOfOrder ||= results.some(([, header], index) => header !== pairs[index])
  return time
}

/** What users meet besides single calls on a quiet jar. Each figure is measured side by side with what it is set against. */
import got from 'got'
import { Redis } from 'ioredis'
import { inEveryRelease, MEMORY, PEER, plainAndEncrypted } from './contestants.js'
import { timesOf, withJars } from './jars.js'
import { startChild } from './measure.js'
import { LARGE, MEDIUM } from './scale.js'
import { withSite } from './site.js'

export const IN_FLIGHT = 64
export const OWN_STORES = plainAndEncrypted('file', 'SQLite', 'Redis', 'Redis mirror')
/** The stores and sizes that are read beside a writer. */
export const BESIDE_A_WRITER = [
  ...plainAndEncrypted('file', 'SQLite').map((name) => [name, MEDIUM]),
  ...plainAndEncrypted('file').map((name) => [name, LARGE]),
]

export function measureMaxAge(where) {
  const names = [MEMORY, ...plainAndEncrypted('file', 'SQLite', 'Redis mirror')]
  return withJars(where, names, { kind: 'Max-Age' }, (entries) => timesOf(entries, ({ driver }) => driver.read()))
}

/** Single reads and writes on each of our stores, in each release. */
export function measureReleases(where) {
  return withJars(where, OWN_STORES.flatMap(inEveryRelease), {}, async (entries) => ({
    read: await timesOf(entries, ({ driver }) => driver.read(), { rounds: 40, warmUp: 10 }),
    write: await timesOf(entries, ({ driver }) => driver.write(), { rounds: 25 }),
  }))
}

/** Reads beside memory's, while a process of the same release writes to a site of its own 200 times a second. */
export async function measureBesideWriter(where) {
  const results = { [MEDIUM]: {}, [LARGE]: {} }
  for (const [store, size] of BESIDE_A_WRITER) {
    for (const name of inEveryRelease(store)) {
      results[size][name] = await withJars(where, [MEMORY, name], { size }, async (entries) => {
        const writer = startChild({ job: 'neighbour', name, place: entries[1].place })
        try {
          await writer.line()
          const options = name === store ? { rounds: 120, warmUp: 20 } : { rounds: 40, warmUp: 10 }
          const times = await timesOf(entries, ({ driver }) => driver.read(), options)
          writer.child.stdin.end()
          return { read: times[name], memory: times[MEMORY], writerRate: Number(await writer.line()) }
        } finally {
          await writer.kill()
        }
      })
    }
  }
  return results
}

/** Times for a batch of reads, and for one of writes, beside a batch of PINGs. */
export async function measureInFlight(where) {
  const redis = new Redis(where.redisUrl)
  const pings = () => Promise.all(Array.from({ length: IN_FLIGHT }, () => redis.ping()))
  const ping = { name: 'PING', driver: { inFlight: () => pings } }
  return withJars(where, [MEMORY, ...plainAndEncrypted('Redis')], {}, async (entries) => {
    const of = (kind) =>
      timesOf([...entries, ping], ({ driver }) => driver.inFlight(kind, IN_FLIGHT), { rounds: 70, warmUp: 15 })
    return { read: await of('read'), write: await of('write') }
  }).finally(() => redis.disconnect())
}

/** The longest of enough writes to bring on a journal's compaction, in milliseconds. */
export function measureLongestWrite(where) {
  const size = LARGE
  return withJars(where, plainAndEncrypted('file', 'SQLite'), { size }, async (entries) => {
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

/** Requests a second, one after another, to a site that sets a cookie every tenth time. */
export function measureRequests(where) {
  return withSite(10, ({ url, logIn }) =>
    withJars(where, [MEMORY, ...OWN_STORES, '.json in place', PEER], {}, async (entries) => {
      for (const { driver } of entries) await logIn(driver.jar)
      const ten =
        ({ driver }) =>
        async () => {
          for (let count = 0; count < 10; count++) await got(url, { cookieJar: driver.jar })
        }
      const times = await timesOf(entries, ten, { rounds: 40, warmUp: 10 })
      return Object.fromEntries(entries.map(({ name }) => [name, 1e7 / times[name].median]))
    }),
  )
}

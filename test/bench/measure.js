import { join } from 'node:path'
import { Redis } from 'ioredis'
import { SqliteCookieStore } from 'jarkeep/sqlite'
import { CookieJar } from 'tough-cookie'
import { output, pathOf, release, startNode } from '../support/processes.js'
import { CONTESTANTS } from './contestants.js'
import { IS_QUICK, MEDIUM, repeats, SIZES } from './scale.js'
import { interleave } from './timing.js'
import { cookiesOf, Driver, PER_SITE, urlOf } from './workload.js'

export const startChild = (settings) =>
  startNode(['--expose-gc', pathOf('test/bench/child.js'), JSON.stringify(settings)])
export const inChild = async (settings) => JSON.parse(await output(startChild(settings)))

/** Gives an entry for each contestant at each size, and the time of a bare PING among the reads and the writes. */
export async function measureStores({ folder, redisUrl }, log) {
  const entries = []
  for (const [index, size] of SIZES.entries()) {
    for (const contestant of CONTESTANTS) {
      const place = { folder, redisUrl, id: index + 1 }
      await contestant.fill(place, cookiesOf(0, size / PER_SITE))
      const opened = await contestant.open(place)
      entries.push({ ...contestant, size, place, opened, driver: new Driver(new CookieJar(opened.store), size) })
    }
  }
  const check = async (entry, jar) => {
    entry.isRight =
      entry.isRight !== false && (await entry.driver.isRight(jar, entry.isOurs ? 1 : Math.ceil(entry.size / 100)))
    if (entry.isOurs && !entry.isRight) throw new Error(`${entry.name} gave a wrong answer at ${entry.size} cookies`)
  }
  for (const entry of entries) await check(entry)

  const redis = new Redis(redisUrl)
  const ping = {}
  for (const kind of ['read', 'write', 'mix']) {
    log(`Timing: ${kind}`)
    const runners = entries.map(({ driver, opened }) => ({ prepare: () => driver[kind](), rest: opened.flush }))
    // Most stores read within microseconds of each other, which takes many more rounds to tell from noise.
    const options = { read: { rounds: 100, warmUp: 15 }, mix: { rounds: 12, warmUp: 1 } }[kind]
    const times = await interleave([...runners, { prepare: () => () => redis.ping() }], options)
    ping[kind] = times.pop()
    for (const [index, entry] of entries.entries()) entry[kind] = times[index]
  }
  redis.disconnect()
  for (const entry of entries) await check(entry).finally(entry.opened.close)

  log('Timing: opening')
  const stored = entries.filter(({ isVolatile }) => !isVolatile)
  for (const entry of stored) {
    const { store, close } = await entry.open(entry.place)
    await check(entry, new CookieJar(store))
    // How many dead lines a journal has by now is chance, so all are opened without any.
    await store.prune?.()
    await close()
  }
  const opener =
    ({ open, place }) =>
    async () => {
      const { store, close } = await open(place)
      await new CookieJar(store).getCookieString(urlOf(0))
      return close
    }
  const times = await interleave(
    stored.map((entry) => ({ prepare: () => opener(entry) })),
    { rounds: 11, warmUp: 2 },
  )
  for (const [index, entry] of stored.entries()) entry.opening = times[index]

  log('Measuring: memory, and four processes')
  for (const entry of entries) {
    const { name, place, size } = entry
    entry.memory = await inChild({
      job: 'memory',
      name,
      place,
      size,
      warmPlace: { ...place, id: entry.isVolatile ? 0 : 1 },
    })
  }
  for (const entry of stored.filter(({ size }) => size === MEDIUM)) entry.shared = await share(entry)
  return { entries, ping }
}

/** Four processes write to one jar. `lost` is the share of their latest cookies that is not there afterwards. */
async function share({ name, place, size, open, isOurs }) {
  const writers = [0, 1, 2, 3].map((writer) =>
    startChild({ job: 'share', name, place, size, writer, duration: IS_QUICK ? 20 : 1000 }),
  )
  try {
    const results = (await release(writers)).map((text) => JSON.parse(text))
    const { store, close } = await open(place)
    const expected = results.flatMap(({ latest }) => Object.entries(latest))
    let missing = 0
    const headers = {}
    for (const [site, pair] of expected) {
      headers[site] ??= await new CookieJar(store).getCookieString(urlOf(site))
      if (!headers[site].split('; ').includes(pair)) missing++
    }
    await close()
    if (isOurs && missing > 0) throw new Error(`${name} lost ${missing} cookies`)
    return { perSecond: results.reduce((sum, { perSecond }) => sum + perSecond, 0), lost: missing / expected.length }
  } catch (error) {
    await Promise.all(writers.map((writer) => writer.kill()))
    if (isOurs) throw error
    return undefined
  }
}

export async function measureMillion(folder) {
  const [path, sites] = [join(folder, 'million.db'), IS_QUICK ? 2000 : 100_000]
  const store = new SqliteCookieStore(path)
  for (let site = 0; site < sites; site += 2000) await store.putCookies(cookiesOf(site, 2000))
  await store.close()
  const result = await inChild({ job: 'million', path, sites })
  if (result.cookies !== sites * PER_SITE) throw new Error(`Found ${result.cookies} of a million cookies`)
  return result
}

export async function measureParsing(lines) {
  const runs = []
  for (let run = 0; run < repeats(3); run++) runs.push(await inChild({ job: 'parse', lines }))
  if (runs.some(({ cookies }) => cookies !== lines)) throw new Error(`Did not read all ${lines} lines`)
  return runs.sort((a, b) => a.time - b.time)[Math.floor(runs.length / 2)]
}

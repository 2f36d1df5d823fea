// The measurements that need a process of their own. It prints the result of the job that its argument names.
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { CookieJar } from 'tough-cookie'
import { cookiesOf, PER_SITE, urlOf } from './workload.js'

const { job, ...settings } = JSON.parse(process.argv[2])
const MIB = 1024 * 1024

const contestantNamed = async (name) => (await import('./contestants.js')).contestantNamed(name)

function liveBytes() {
  for (let pass = 0; pass < 3; pass++) globalThis.gc()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

const JOBS = {
  /** What an open jar adds, once its driver is loaded and, for ours, 300 sites have been looked up to fill caches. */
  async memory({ name, place, warmPlace, size }) {
    const contestant = await contestantNamed(name)
    const use = async (where, sites) => {
      if (contestant.isVolatile) await contestant.fill(where, cookiesOf(0, sites))
      const opened = await contestant.open(where)
      for (let site = 0; site < Math.min(sites, contestant.isOurs ? 300 : 3); site++)
        await new CookieJar(opened.store).getCookieString(urlOf(site))
      return opened
    }
    const warm = await use(warmPlace, 3)
    const before = liveBytes()
    const opened = await use(place, size / PER_SITE)
    const bytes = liveBytes() - before
    await Promise.all([opened.close(), warm.close()])
    return bytes / MIB
  },

  /** Adds cookies of its own for `duration` milliseconds, as one of several processes. */
  async share({ name, place, writer, size, duration }) {
    const { store, flush, close } = await (await contestantNamed(name)).open(place)
    const jar = new CookieJar(store)
    await jar.getCookieString(urlOf(0))
    console.log('ready')
    await once(process.stdin.resume(), 'end')
    const latest = {}
    const started = performance.now()
    let writes = 0
    for (; performance.now() < started + duration; writes++) {
      const site = writes % Math.min(size / PER_SITE, 50)
      await jar.setCookie(`w${writer}=${writes}; Path=/`, urlOf(site))
      latest[site] = `w${writer}=${writes}`
      if (writes % 100 === 99) await flush()
    }
    await close()
    return { perSecond: (writes / (performance.now() - started)) * 1000, latest }
  },

  /** Writes to a site of its own 200 times a second until its input ends, and gives the rate that it reached. */
  async neighbour({ name, place }) {
    const { store, close } = await (await contestantNamed(name)).open(place)
    const jar = new CookieJar(store)
    process.stdin.resume()
    console.log('ready')
    const started = performance.now()
    let writes = 0
    while (!process.stdin.readableEnded) {
      await jar.setCookie(`n=${writes++}`, 'https://neighbour.example/')
      await sleep(Math.max(started + writes * 5 - performance.now(), 0))
    }
    const rate = (writes / (performance.now() - started)) * 1000
    await close()
    return rate
  },

  async million({ path, sites }) {
    const { SqliteCookieStore } = await import('jarkeep/sqlite')
    const started = performance.now()
    const jar = new CookieJar(new SqliteCookieStore(path))
    let cookies = jar.getCookiesSync(urlOf(0)).length
    const first = performance.now() - started
    let peak = 0
    for (let site = 1; site < sites; site++) {
      cookies += jar.getCookiesSync(urlOf(site)).length
      if (site % 100 === 0) peak = Math.max(peak, process.memoryUsage.rss())
    }
    return { first, cookies, peak: peak / 1e6 }
  },

  async parse({ lines }) {
    const { parseCookies } = await import('jarkeep/formats')
    const line = (index) =>
      `.site${Math.floor(index / 10)}.com\tTRUE\t/\tTRUE\t3913142400\tc${index % 10}\t${String(index).padStart(32, 'v')}\n`
    const bytes = Buffer.from(Array.from({ length: lines }, (_, index) => line(index)).join(''))
    const before = liveBytes()
    const started = performance.now()
    const { cookies } = parseCookies(bytes)
    const time = performance.now() - started
    return { time, held: (liveBytes() - before) / MIB, cookies: cookies.length }
  },
}

console.log(JSON.stringify(await JOBS[job](settings)))

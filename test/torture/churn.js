// A process that updates short-lived cookies on an ever-moving set of sites, and prints what it used as it went.
import { readdirSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Redis } from 'ioredis'
import { openStore } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { seeded } from '../support/random.js'

const {
  jar: { location, options },
  updates,
  seed,
} = JSON.parse(process.argv[2])
const PARTS = 10

// Each update takes 10 ms on this clock, so with Max-Age=60 about 2,700 cookies are alive. It ends where the real
// one began, since Redis deletes nothing that has not expired by its own clock too.
let now = Date.now() - 10 * updates
Date.now = () => now

const redis = location.startsWith('redis') ? new Redis(location) : undefined
const store = await openStore(location, options)
const jar = new CookieJar(store)
const random = seeded(seed)

function storedBytes() {
  if (redis) return redis.memory('USAGE', `jarkeep:{${options.jar}}`, 'SAMPLES', 0)
  const folder = dirname(location)
  return readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0)
}

/** Updates that have been sent and not waited for. Only plain Redis has any, since it would otherwise mostly wait. */
const inFlight = []
const parts = []
for (let update = 0; parts.length < PARTS; ) {
  let storage = 0
  for (const end = update + updates / PARTS; update < end; update++) {
    now += 10
    // The 300 sites in use keep moving on, and the cookies that are left behind must be cleared away.
    const site = Math.floor(update / 250) + random.below(300)
    const url = `https://site${site}.example/`
    const written = jar.setCookie(`c${random.below(10)}=${update}; Max-Age=60`, url, { now: new Date(now) })
    // In each thousand, the first hundred still go one at a time.
    if (store.synchronous || update % 1000 < 100) await written
    else inFlight.push(written)
    if (update % 10 === 0) await Promise.all([...inFlight.splice(0), jar.getCookieString(url)])
    if (update % 500 === 0) storage = Math.max(storage, await store.flush().then(storedBytes))
  }
  await Promise.all(inFlight.splice(0))
  await store.flush()
  globalThis.gc()
  parts.push({ storage, heap: process.memoryUsage().heapUsed, files: readdirSync('/dev/fd').length })
}
const live = (await store.getAllCookies()).length
await store.close()
redis?.disconnect()
console.log(JSON.stringify({ parts, live }))

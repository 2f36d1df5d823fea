// Counts and times from the diagnostics channel, which carries no cookie, name or value.
import { subscribe } from 'node:diagnostics_channel'
import got from 'got'
import { openStore } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { location, options, site } from './settings.js'

const totals = new Map()
subscribe('jarkeep:operation', ({ operation, duration, error }) => {
  const { calls = 0, failures = 0, time = 0 } = totals.get(operation) ?? {}
  totals.set(operation, { calls: calls + 1, failures: failures + (error ? 1 : 0), time: time + duration })
})

const store = await openStore(location, options)
await got(`${site}/login`, { cookieJar: new CookieJar(store) })
await store.close()

for (const [operation, { calls, failures, time }] of totals) {
  console.log(`${operation}: ${calls} calls, ${failures} failed, ${time.toFixed(2)} ms`)
}

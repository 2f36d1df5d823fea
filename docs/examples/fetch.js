// Node's fetch, through fetch-cookie. Any store will do.
import fetchCookie from 'fetch-cookie'
import { ensureLogin, openStore } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { location, options, site } from './settings.js'

const store = await openStore(location, options)
const jar = new CookieJar(store)
const fetchWithJar = fetchCookie(fetch, jar)

const outcome = await ensureLogin(jar, { login: () => fetchWithJar(`${site}/login`), cookie: 'session' })
console.log(outcome, await (await fetchWithJar(`${site}/account`)).text())
await store.close()

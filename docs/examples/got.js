// got. Any store will do.
import got from 'got'
import { ensureLogin, openStore } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { location, options, site } from './settings.js'

const store = await openStore(location, options)
const jar = new CookieJar(store)
const client = got.extend({ cookieJar: jar })

const outcome = await ensureLogin(jar, { login: () => client(`${site}/login`), cookie: 'session' })
console.log(outcome, await client(`${site}/account`).text())
await store.close()

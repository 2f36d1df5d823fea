// undici, through http-cookie-agent. The store must be synchronous, so Redis needs { mirror: true }.
import { CookieAgent } from 'http-cookie-agent/undici'
import { ensureLogin, openStore } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { fetch } from 'undici'
import { location, options, site } from './settings.js'

const store = await openStore(location, options)
const jar = new CookieJar(store)
const dispatcher = new CookieAgent({ cookies: { jar } })

const outcome = await ensureLogin(jar, { login: () => fetch(`${site}/login`, { dispatcher }), cookie: 'session' })
console.log(outcome, await (await fetch(`${site}/account`, { dispatcher })).text())
await store.close()

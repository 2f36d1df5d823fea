// jsdom. The store must be synchronous, so Redis needs { mirror: true }.

import { ensureLogin, openStore } from 'jarkeep'
import { JSDOM } from 'jsdom'
import { CookieJar } from 'tough-cookie'
import { location, options, site } from './settings.js'

const store = await openStore(location, options)
const jar = new CookieJar(store)
const visit = (path) => JSDOM.fromURL(site + path, { cookieJar: jar })

const outcome = await ensureLogin(jar, { login: () => visit('/login'), cookie: 'session' })
console.log(outcome, (await visit('/account')).window.document.body.textContent)
await store.close()

// Log in again on a 401. If many workers meet it together, one of them logs in and the others use that login.
import got from 'got'
import { openStore, withLogin } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { location, options, site } from './settings.js'

const store = await openStore(location, options)
const jar = new CookieJar(store)
const client = got.extend({ cookieJar: jar })
const asUser = withLogin(jar, { login: () => client(`${site}/login`), cookie: 'session' })

const responses = await Promise.all(Array.from({ length: 5 }, () => asUser(() => client(`${site}/account`))))
console.log(responses.map(({ statusCode }) => statusCode).join(' '))
await store.close()

// Log in again on a 401. If many workers meet it together, one of them logs in and the others use that login.
import got from 'got'
import { ensureLogin, openStore } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { location, options, site } from './settings.js'

const store = await openStore(location, options)
const jar = new CookieJar(store)
const client = got.extend({ cookieJar: jar, throwHttpErrors: false })
const login = () => client(`${site}/login`)

async function get(path) {
  const since = Date.now()
  const response = await client(site + path)
  if (response.statusCode !== 401) return response
  await ensureLogin(jar, { login, force: true, since })
  return client(site + path)
}

const responses = await Promise.all(Array.from({ length: 5 }, () => get('/account')))
console.log(responses.map(({ statusCode }) => statusCode).join(' '))
await store.close()

// axios, through axios-cookiejar-support. The store must be synchronous, so Redis needs { mirror: true }.
import axios from 'axios'
import { wrapper } from 'axios-cookiejar-support'
import { ensureLogin, openStore } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { location, options, site } from './settings.js'

const store = await openStore(location, options)
const jar = new CookieJar(store)
const client = wrapper(axios.create({ jar }))

const outcome = await ensureLogin(jar, { login: () => client.post(`${site}/login`), cookie: 'session' })
console.log(outcome, (await client.get(`${site}/account`)).data)
await store.close()

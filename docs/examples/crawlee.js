// Crawlee, with a jar for each session. The store must be synchronous, so Redis needs { mirror: true }.
import { createRequire } from 'node:module'
import { Configuration, HttpCrawler, Session } from '@crawlee/http'
import { site } from './settings.js'

// Crawlee is CommonJS, and a jar from tough-cookie's ES module would refuse its cookies, so that none were stored.
const require = createRequire(import.meta.url)
const { openStore } = require('jarkeep')
const { CookieJar } = require('tough-cookie')

const options = JSON.parse(process.env.JAR_OPTIONS ?? '{}')
const accounts = ['alice', 'bob']
const stores = await Promise.all(accounts.map((jar) => openStore('example-accounts.db', { ...options, jar })))
let made = 0

const crawler = new HttpCrawler(
  {
    maxConcurrency: 1,
    persistCookiesPerSession: true,
    sessionPoolOptions: {
      maxPoolSize: accounts.length,
      // Otherwise the pool saves every session's cookies in plain text, under storage/, however the jar is encrypted.
      persistenceOptions: { enable: false },
      createSessionFunction(sessionPool) {
        const index = made++ % accounts.length
        return new Session({ sessionPool, id: accounts[index], cookieJar: new CookieJar(stores[index]) })
      },
    },
    preNavigationHooks: [
      ({ request, session }) => {
        request.userData.hadLogin = session.getCookieString(site) !== ''
        if (request.userData.hadLogin) request.url = `${site}/account`
      },
    ],
    requestHandler({ request, session, body }) {
      console.log(session.id, request.userData.hadLogin ? 'reused' : 'logged-in', String(body))
    },
  },
  new Configuration({ logLevel: 'OFF' }),
)

await crawler.run(accounts.map((account) => ({ url: `${site}/login`, uniqueKey: account })))
await Promise.all(stores.map((store) => store.close()))

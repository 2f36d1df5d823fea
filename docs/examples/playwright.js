// Log in with a real browser, go on with got, and keep the two in step. CHROMIUM is the browser's path.
import got from 'got'
import { linkCookies, openStore } from 'jarkeep'
import { chromium } from 'playwright-core'
import { CookieJar } from 'tough-cookie'
import { location, options, site } from './settings.js'

const store = await openStore(location, options)
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM })
const context = await browser.newContext()
const link = await linkCookies(store, context, { localStorage: true })

const page = await context.newPage()
await page.goto(site)
await Promise.all([page.waitForURL('**/account'), page.click('button')])
await link.sync() // The link would do this by itself within a second.

console.log('got:', await got(`${site}/cart`, { cookieJar: new CookieJar(store) }).text())

await link.sync()
await page.reload()
console.log('browser:', await page.textContent('body'), await page.evaluate('document.cookie'))

await link.close()
await browser.close()
await store.close()

// Log in with a real browser, go on with got, and hand the cookies back. CHROMIUM is the browser's path.
import got from 'got'
import { openStore } from 'jarkeep'
import { parseCookies, stringifyCookies } from 'jarkeep/formats'
import { chromium } from 'playwright-core'
import { CookieJar } from 'tough-cookie'
import { location, options, site } from './settings.js'

const store = await openStore(location, options)
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM })

const page = await browser.newPage()
await page.goto(site)
await Promise.all([page.waitForURL('**/account'), page.click('button')])
// A jar holds one character a byte, which is what Node sends.
const { cookies } = parseCookies(JSON.stringify(await page.context().storageState()), { values: 'wire' })
await store.putCookies(cookies)

console.log('got:', await got(`${site}/cart`, { cookieJar: new CookieJar(store) }).text())

const { text } = stringifyCookies(await store.getAllCookies(), 'playwright')
const again = await browser.newPage({ storageState: JSON.parse(text) })
await again.goto(`${site}/account`)
console.log('browser:', await again.textContent('body'), await again.evaluate('document.cookie'))

await browser.close()
await store.close()

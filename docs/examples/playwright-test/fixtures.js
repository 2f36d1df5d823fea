// Playwright Test's `test`, with every page logged in. However many workers there are, one of them logs in.
import { test as base } from '@playwright/test'
import { ensureLogin, linkCookies, openStore } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { location, options } from '../settings.js'

export const test = base.extend({
  async context({ context }, use) {
    const store = await openStore(location, options)
    await ensureLogin(new CookieJar(store), {
      cookie: 'session',
      async login() {
        const link = await linkCookies(store, context, { localStorage: true })
        const page = await context.newPage()
        await page.goto('/')
        await Promise.all([page.waitForURL('**/account'), page.click('button')])
        await link.close() // Gives the jar the browser's login.
        await page.close()
      },
    })
    // Local storage is restored only as a context is linked, so this comes after the login.
    const link = await linkCookies(store, context, { localStorage: true })
    await use(context)
    await link.close()
    await store.close()
  },
})

import { expect } from 'vitest'
import { newJar } from '../../support/jars.js'
import { newSite } from '../../support/site.js'
import { openApp } from './app.js'

/** One process logs in and exits, and the site then knows a second one. */
export async function expectLoginToSurvive(runtime, backend) {
  const [site, jar] = [await newSite(), newJar(backend)]
  for (const outcome of ['logged-in', 'reused']) {
    const app = await openApp(runtime, jar)
    expect(await app.run(visit, site.url)).toEqual([outcome, 200])
    await app.call('close')
    expect(await app.errors()).toEqual([])
    await app.exit()
  }
  expect(site.logins).toBe(1)
}

async function visit({ http, jar, jarkeep }, site) {
  async function get(url) {
    const options = { agent: false, headers: { cookie: await jar.getCookieString(url) } }
    const response = await new Promise((resolve, reject) => http.get(url, options, resolve).on('error', reject))
    for (const header of response.resume().headers['set-cookie'] ?? []) await jar.setCookie(header, url)
    return response.statusCode
  }
  return [await jarkeep.ensureLogin(jar, { login: () => get(`${site}/login`) }), await get(`${site}/account`)]
}

/** A jar from another copy of tough-cookie than jarkeep's own, as request, Cypress and CommonJS libraries bring. */
import { createRequire } from 'node:module'
import { describe, expect, it } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { available, newJar, open, SITE } from '../support/jars.js'

const require = createRequire(import.meta.url)
const BACKENDS = available([...OWN_BACKENDS, IN_PLACE_BACKENDS[0]]).filter(({ redis, mirror }) => !redis || mirror)

describe.each(['tough-cookie-2', 'tough-cookie-3', 'tough-cookie-4', 'tough-cookie-5', 'tough-cookie'])(
  '%s',
  (name) => {
    const { Cookie, CookieJar, MemoryCookieStore } = require(name)

    async function filled(backend, options) {
      const jar = new CookieJar((await open(newJar(backend), options)).store)
      for (const header of ['z=1; Max-Age=3600', 'a=2; Expires=Fri, 01 Jan 2094 00:00:00 GMT', 'm=3'])
        jar.setCookieSync(header, SITE)
      return jar
    }

    it.each(BACKENDS)('serializes and clones a jar on $name', async (backend) => {
      const jar = await filled(backend)
      const copies = [
        jar.cloneSync(new MemoryCookieStore()),
        CookieJar.deserializeSync(JSON.stringify(jar.serializeSync())),
      ]
      expect([jar, ...copies].map((each) => each.getCookieStringSync(SITE))).toEqual(Array(3).fill('z=1; a=2; m=3'))
    })

    it.each(BACKENDS)('with the option Cookie, edits a cookie of $name and sets it again', async (backend) => {
      const jar = await filled(backend, { Cookie })
      const [cookie] = jar.getCookiesSync(SITE)
      expect(cookie).toBeInstanceOf(Cookie)
      expect(Math.abs(cookie.expiryTime() - Date.now() - 3_600_000)).toBeLessThan(60_000)
      jar.setCookieSync(Object.assign(cookie, { value: 'edited' }), SITE)
      expect(jar.getCookieStringSync(SITE)).toBe('z=edited; a=2; m=3')
    })
  },
)

it('takes nothing but a Cookie class as the option Cookie', async () => {
  await expect(open(newJar(OWN_BACKENDS[0]), { Cookie: class {} })).rejects.toThrow(/"Cookie".*Cookie class/)
})

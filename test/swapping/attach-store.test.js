import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import { attachStore, withLogin } from 'jarkeep'
import request from 'request'
import { describe, expect, it } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { available, newJar, open, SITE } from '../support/jars.js'
import { newSite } from '../support/site.js'

const require = createRequire(import.meta.url)
const call = (jar, method, ...given) => promisify(jar[method]).call(jar, ...given)

describe.each(['tough-cookie-2', 'tough-cookie-3', 'tough-cookie-4', 'tough-cookie-5', 'tough-cookie'])(
  'a jar of %s',
  (name) => {
    const { Cookie, CookieJar } = require(name)

    it.each(available([...OWN_BACKENDS, IN_PLACE_BACKENDS[0]]))(
      "gets $name's cookies, and gives it the rest",
      async (backend) => {
        const [place, jar] = [newJar(backend), new CookieJar()]
        const { store, set, jar: own } = await open(place)
        await set('sid=stored')
        for (const header of ['sid=seed', 'lang=en', 'old=1; Max-Age=0']) jar.setCookieSync(header, SITE)
        await attachStore(jar, store)
        expect(await (await open(place)).header()).toBe('sid=stored; lang=en')

        const [cookie] = await call(jar, 'getCookies', SITE, {})
        expect(cookie).toBeInstanceOf(Cookie)
        await call(jar, 'setCookie', Object.assign(cookie, { value: 'edited' }), SITE, {})
        // The store still serves its own jar with that jar's class.
        await own.setCookie((await own.getCookies(SITE))[0], SITE)
        expect((await call(jar, 'serialize')).cookies.map(({ value }) => value)).toEqual(['edited', 'en'])
      },
    )
  },
)

it("keeps the login of request's jar across a restart, and works with withLogin", async () => {
  const [site, place] = [await newSite(), newJar(OWN_BACKENDS[1])]
  for (let run = 0; run < 2; run++) {
    const jar = request.jar()
    await attachStore(jar, (await open(place)).store)
    const get = (path) => promisify(request)(site.url + path, { jar, proxy: false })
    const asUser = withLogin(jar._jar, { login: () => get('/login'), cookie: 'session' })
    expect([(await asUser(() => get('/account'))).body, site.logins]).toEqual(['Welcome back', 1])
  }
})

it('refuses what is not a jar, and gives a jar its old store back if the new one fails', async () => {
  const { store } = await open(newJar(OWN_BACKENDS[0]))
  await expect(attachStore({}, store)).rejects.toThrow('takes a CookieJar')
  const jar = new (require('tough-cookie-2').CookieJar)()
  jar.setCookieSync('a=1', SITE)
  await store.close()
  await expect(attachStore(jar, store)).rejects.toThrow('closed')
  expect(jar.getCookieStringSync(SITE)).toBe('a=1')
})

import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import { Redis } from 'ioredis'
import { copyJar } from 'jarkeep'
import { expect, it } from 'vitest'
import { OWN_BACKENDS } from '../support/backends.js'
import { newJar, newName, open, redisUrl } from '../support/jars.js'
import { tidy } from '../support/own-redis.js'

const require = createRequire(import.meta.url)

it.skipIf(!redisUrl)('copies from redis-cookie-store by urls, and says so without them', async () => {
  const old = new (require('redis-cookie-store'))(tidy(new Redis(redisUrl)), newName())
  const jar = new (require('tough-cookie-2').CookieJar)(old)
  const set = promisify(jar.setCookie).bind(jar)
  await set('sid=1; Domain=example.com; Path=/; Secure; HttpOnly', 'https://www.example.com/')
  await set('cart=2; Path=/shop', 'https://www.example.com/')
  await set('other=3; Path=/', 'https://example.org/')

  const { store, header } = await open(newJar(OWN_BACKENDS[0]))
  await expect(copyJar(old, store)).rejects.toThrow(/getAllCookies.*"urls"/)
  await expect(copyJar(old, store, { urls: ['example.com'] })).rejects.toThrow(/"urls".*whole URLs/)
  expect(await copyJar(old, store, { urls: ['https://www.example.com/shop', new URL('https://example.com/')] })).toBe(2)
  expect([await header('https://www.example.com/shop'), await header('http://www.example.com/shop')]).toEqual([
    'cart=2; sid=1',
    'cart=2',
  ])
})

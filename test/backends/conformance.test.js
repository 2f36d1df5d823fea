import { openStore } from 'jarkeep'
import { describeCookieStore } from 'jarkeep/conformance'
import * as toughCookie from 'tough-cookie'
import { afterAll, describe, expect, inject, it } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { available, makeFolder, redisUrl, removeFolder } from '../support/jars.js'

const folder = makeFolder()
afterAll(() => removeFolder(folder))

it('runs on the major version of tough-cookie that it is meant to', () => {
  expect(Number.parseInt(toughCookie.version, 10)).toBe(inject('toughCookieMajor'))
})

// Each rule has a jar of its own, and some wait for a cookie to expire.
describe.concurrent('conformance', () => {
  for (const backend of available([...OWN_BACKENDS, ...IN_PLACE_BACKENDS])) {
    describeCookieStore({
      name: backend.name,
      describe,
      it,
      create(jar, more) {
        const { location, options } = backend.jarIn({ folder, redisUrl }, jar)
        // A text format says so of each odd domain that it cannot hold.
        return openStore(location, { ...options, ...more, ...(backend.lacks?.length && { onError() {} }) })
      },
      supports: {
        synchronous: !backend.redis || backend.mirror === true,
        reopen: true,
        shared: backend.mirror ? 'eventually' : true,
        strictExpiry: true,
        jarkeep: true,
        lacks: backend.lacks,
      },
    })
  }
})

describeCookieStore({ name: 'MemoryCookieStore', describe, it, create: () => new toughCookie.MemoryCookieStore() })

import { PersistentCookieStore } from 'jarkeep'
import { describeCookieStore } from 'jarkeep/conformance'
import { FileCookieStore } from 'jarkeep/file'
import { Cookie, MemoryCookieStore } from 'tough-cookie'
import { expect, it } from 'vitest'
import { newFolder } from '../../../test/support/jars.js'

/** Runs the rules whose names match, with a runner that is nothing but a list. Gives the messages of those that fail. */
async function failuresOf(create, supports, pattern) {
  const rules = []
  describeCookieStore({
    name: 'broken',
    describe: (_, body) => body(),
    it: (name, body) => pattern.test(name) && rules.push(body),
    create,
    supports,
  })
  const results = await Promise.allSettled(rules.map((body) => body()))
  return results.flatMap(({ reason }) => reason?.message ?? [])
}

const changing = (change) =>
  class extends FileCookieStore {
    putCookie(cookie, callback) {
      return super.putCookie(Object.assign(cookie, change(cookie)), callback)
    }
  }

const BROKEN = {
  'drops hostOnly': [/host-only cookie stays/, changing(() => ({ hostOnly: null }))],
  'drops HttpOnly': [/every serializable field/, changing(() => ({ httpOnly: false }))],
  'decodes values': [/values are opaque/, changing(({ value }) => ({ value: value.replace('%3B', ';') }))],
  'forgets the order': [/keep their order/, changing(({ key }) => ({ creationIndex: 2e15 + key.charCodeAt(0) }))],
  'loses session cookies': [
    /session cookies too/,
    class extends FileCookieStore {
      constructor(path) {
        super(path, { persist: (cookie) => cookie.isPersistent() })
      }
    },
  ],
  'lets Max-Age slide': [
    /extends Max-Age/,
    class extends FileCookieStore {
      findCookies(domain, path, special, callback) {
        super.findCookies(domain, path, special, (error, cookies) => {
          for (const cookie of cookies) this.putCookie(Object.assign(cookie, { lastAccessed: new Date() }), () => {})
          callback(error, cookies)
        })
      }
    },
  ],
  'brings back deletions': [
    /bring back/,
    class extends FileCookieStore {
      seen = []
      findCookies(domain, path, special, callback) {
        super.findCookies(domain, path, special, (error, cookies) => {
          this.seen = cookies
          callback(error, cookies)
        })
      }
      putCookie(cookie, callback) {
        this.putCookies([...this.seen, cookie]).then(() => callback(null))
      }
    },
  ],
  'shows expired cookies': [
    /fresh cookie is kept/,
    class extends FileCookieStore {
      constructor(path) {
        super(path, { keepExpired: true })
      }
    },
  ],
  'removes a whole domain for one path': [
    /removeCookies removes|seed 1/,
    class extends FileCookieStore {
      removeCookies(domain, _path, callback) {
        return super.removeCookies(domain, null, callback)
      }
    },
  ],
  'only claims to be synchronous': [
    /calls back before it returns/,
    class extends FileCookieStore {
      removeCookie(domain, path, key, callback) {
        super.removeCookie(domain, path, key, (error) => setImmediate(callback, error))
      }
    },
  ],
  'has a lock that excludes nobody': [
    /one caller in at a time/,
    class extends FileCookieStore {
      withLock = (_name, fn) => fn()
    },
  ],
  'keeps nothing': [/latest values survive/, MemoryCookieStore],
}

it.each(Object.entries(BROKEN))('catches a store that %s, and names the rule', async (_, [rule, Store]) => {
  const folder = newFolder()
  const supports = { reopen: true, shared: true, strictExpiry: true, jarkeep: true }
  const failures = await failuresOf((jar) => new Store(`${folder}/${jar}`), supports, rule)
  expect(failures.length).toBeGreaterThan(0)
  for (const failure of failures) expect(failure.split('\n')[0]).toMatch(new RegExp(`^Broken rule: .*(${rule.source})`))
})

it('refuses a misspelt "supports", which would leave rules out', () => {
  expect(() =>
    describeCookieStore({ name: 'a', describe() {}, it() {}, create() {}, supports: { reopens: true } }),
  ).toThrow(/"reopens"/)
})

it('refuses a backend that lacks a method, and a cookie that lacks a domain', async () => {
  expect(() => new PersistentCookieStore({ read() {} })).toThrow(/"readAll" must be a function/)
  await expect(new FileCookieStore(`${newFolder()}/jar`).putCookie(new Cookie({ key: 'a' }))).rejects.toThrow(
    /with a domain/,
  )
})

it('says that a store has polluted Object.prototype, undoes that, and blames no other rule for it', async () => {
  class Vulnerable extends MemoryCookieStore {
    idx = {}
  }
  const failures = []
  const rules = []
  describeCookieStore({
    name: 'a',
    describe: (_, body) => body(),
    it: (_, body) => rules.push(body),
    create: () => new Vulnerable(),
  })
  for (const rule of rules) await rule().catch(({ message }) => failures.push(message))
  expect(failures).toEqual([expect.stringMatching(/ordinary data.*\n.*polluted Object.prototype/)])
  expect([{}['/'], Object['/']]).toEqual([undefined, undefined])
})

it('tells a store whose findCookies is from before tough-cookie 4 so', async () => {
  class Old extends MemoryCookieStore {
    findCookies(domain, path, cb) {
      super.findCookies(domain, path, true, (error, cookies) => cb(error, cookies))
    }
  }
  expect(await failuresOf(() => new Old(), {}, /host-only cookie stays/)).toEqual([
    expect.stringContaining('as before tough-cookie 4'),
  ])
})

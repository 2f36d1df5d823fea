// A backend of your own, with the conformance suite under node:test. This one keeps each jar in a Map.
import { describe, it } from 'node:test'
import { PersistentCookieStore } from 'jarkeep'
import { describeCookieStore } from 'jarkeep/conformance'

const jars = new Map()

/** @returns {import('jarkeep').CookieBackend} */
function mapBackend(name) {
  if (!jars.has(name)) jars.set(name, { cookies: new Map(), state: new Map(), locks: new Set() })
  const { cookies, state, locks } = jars.get(name)

  function deleteWhere(test) {
    const doomed = [...cookies].filter(([, cookie]) => test(cookie))
    for (const [id] of doomed) cookies.delete(id)
    return doomed.length
  }
  const expire = (now) => deleteWhere(({ expiresAt = Infinity }) => expiresAt <= now)

  const apply = {
    put: ({ cookie }) => cookies.set(JSON.stringify([cookie.domain, cookie.path, cookie.key]), cookie),
    remove: ({ domain, path, key }) =>
      deleteWhere((it) => it.domain === domain && it.path === (path ?? it.path) && it.key === (key ?? it.key)),
    clear: () => cookies.clear(),
    expire: ({ now }) => expire(now),
    state: ({ name, value }) => (value === undefined ? state.delete(name) : state.set(name, value)),
  }

  return {
    synchronous: true,
    location: `the map "${name}"`,
    read: (domains) => [...cookies.values()].filter(({ domain }) => domains.includes(domain)),
    readAll: () => [...cookies.values()],
    readState: () => state,
    write(changes) {
      for (const change of changes) apply[change.type](change)
    },
    prune: expire,
    tryLock(lock) {
      if (locks.has(lock)) return undefined
      locks.add(lock)
      return () => void locks.delete(lock)
    },
    close() {},
  }
}

describeCookieStore({
  name: 'a store on a Map',
  describe,
  it,
  create: (jar, options) => new PersistentCookieStore(mapBackend(jar), options),
  supports: { reopen: true, shared: true, strictExpiry: true, jarkeep: true },
})

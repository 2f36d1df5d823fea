import { setImmediate } from 'node:timers/promises'

export const newStorage = () => ({ cookies: new Map(), state: new Map(), locks: new Set() })

/** A user's backend on `storage`. `later` names the methods that give promises. */
export function mapBackend({ cookies, state, locks }, later = []) {
  const deleteWhere = (test) => [...cookies].filter(([id, cookie]) => test(cookie) && cookies.delete(id)).length
  const expire = (now) => deleteWhere(({ expiresAt = Number.POSITIVE_INFINITY }) => expiresAt <= now)
  const apply = {
    put: ({ cookie }) => cookies.set(JSON.stringify([cookie.domain, cookie.path, cookie.key]), cookie),
    remove: ({ domain, path, key }) =>
      deleteWhere((it) => it.domain === domain && it.path === (path ?? it.path) && it.key === (key ?? it.key)),
    clear: () => cookies.clear(),
    expire: ({ now }) => expire(now),
    state: ({ name, value }) => (value === undefined ? state.delete(name) : state.set(name, value)),
  }
  const backend = {
    synchronous: !later.includes('read'),
    location: 'a map',
    read: (domains) => [...cookies.values()].filter(({ domain }) => domains.includes(domain)),
    readAll: () => [...cookies.values()],
    readState: () => state,
    write(changes) {
      for (const change of changes) apply[change.type](change)
    },
    prune: expire,
    tryLock: (name) => (locks.has(name) ? undefined : locks.add(name) && (() => void locks.delete(name))),
    close() {},
  }
  for (const name of later) {
    const method = backend[name]
    backend[name] = (...given) => setImmediate().then(() => method(...given))
  }
  return backend
}

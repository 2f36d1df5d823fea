/** What the jar's cookies show of a login. */
import { type CookieRecord, identityOf } from '@jarkeep/core'
import type { Cookie } from 'tough-cookie'
import { hasExpired } from '../any-store.ts'
import type { Ledger, Login, Place } from './ledger.ts'

export async function hasCookies({ store, engine }: Ledger): Promise<boolean> {
  if (!engine) return (await store.getAllCookies()).length > 0
  return engine.run('getAllCookies', () => engine.contents.view.hasCookies(Date.now()))
}

/** Whether each name is in the jar: everywhere that the login set it, so that another site's namesake does not count. */
export async function hasAll({ store }: Ledger, names: readonly string[], login?: Login): Promise<boolean> {
  for (const name of names) {
    const places = login?.set?.filter(([, , key]) => key === name) ?? []
    const isLive = (cookie: Cookie | undefined) => cookie?.key === name && !hasExpired(cookie)
    const isThere =
      places.length > 0
        ? (await Promise.all(places.map((place) => store.findCookie(...place)))).every(isLive)
        : (await store.getAllCookies()).some(isLive)
    if (!isThere) return false
  }
  return true
}

/** Runs `work`, and finds where it set cookies of these names: through this store, or through another on the jar. */
export async function watching<T>(
  { store, engine }: Ledger,
  names: readonly string[],
  work: () => T,
): Promise<[Awaited<T>, Place[]]> {
  if (names.length === 0) return [await work(), []]
  const named = async () => (await store.getAllCookies()).filter(({ key }) => names.includes(key))
  const before = new Map((await named()).map((cookie) => [identityOf(cookie), cookie]))
  const written = new Set<string>()
  const watcher = (record: CookieRecord) => names.includes(record.key) && written.add(identityOf(record))
  engine?.contents.watchers.add(watcher)
  try {
    const result = await work()
    await engine?.backend.catchUp?.()
    const set = (await named()).filter((cookie) => {
      const old = before.get(identityOf(cookie))
      // A format that keeps no times drops them whenever its file is read again.
      const isChanged = old?.value !== cookie.value || Number(cookie.lastAccessed) > Number(old.lastAccessed)
      return isChanged || written.has(identityOf(cookie))
    })
    return [result, set.map(({ domain, path, key }): Place => [String(domain), String(path), key])]
  } finally {
    engine?.contents.watchers.delete(watcher)
  }
}

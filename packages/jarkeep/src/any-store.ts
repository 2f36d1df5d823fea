/** What works on any tough-cookie store, ours or not. Only the callback form is common to all of them. */
import { type CookieRecord, findEngine, invalidOption, toRecord } from '@jarkeep/core'
import type { Cookie, CookieJar, Store } from 'tough-cookie'

export function checkStore(store: Store, owner: string): void {
  if (typeof store?.putCookie !== 'function') throw invalidOption(`${owner} takes a store, such as jar.store.`)
}

export function storeOf(jar: CookieJar, owner: string): Store {
  if (typeof jar?.getCookies !== 'function' || !jar.store) throw invalidOption(`${owner} takes a CookieJar.`)
  return jar.store
}

export function calledBack<T>(start: (callback: (error: Error | null, result?: T) => void) => void): Promise<T> {
  return new Promise((resolve, reject) => start((error, result) => (error ? reject(error) : resolve(result as T))))
}

/** Expired cookies included, though our stores hide them from a jar. */
export function everyCookie(store: Store): Promise<Cookie[]> {
  const engine = findEngine(store)
  if (engine) return engine.run('getAllCookies', () => engine.contents.everyCookie())
  return calledBack((callback) => store.getAllCookies(callback))
}

/** The same as records. From our own stores no `Cookie` is made, and the records keep their marks. */
export async function everyRecord(store: Store): Promise<readonly CookieRecord[]> {
  const engine = findEngine(store)
  if (engine) return engine.run('getAllCookies', () => engine.contents.view.readAll())
  return (await everyCookie(store)).map((cookie) => toRecord(cookie))
}

export function hasExpired(cookie: Cookie): boolean {
  return (cookie.expiryTime() ?? Number.POSITIVE_INFINITY) <= Date.now()
}

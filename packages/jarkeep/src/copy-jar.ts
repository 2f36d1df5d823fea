import {
  aBoolean,
  checkOptions,
  FIRST_ORDER,
  findEngine,
  invalidOption,
  type Json,
  messageOf,
  type PersistentCookieStore,
  toNewCookie,
  toRecord,
} from '@jarkeep/core'
import type { Cookie, Store } from 'tough-cookie'
import { calledBack, checkStore, everyCookie, hasExpired } from './any-store.ts'

export interface CopyOptions {
  /** Delete the cookies that the target has. By default they stay, unless the source has their namesakes. */
  replace?: boolean
}

/** All that a jar holds. */
export interface JarContents {
  /** In order, expired ones included. */
  cookies: Cookie[]
  state: ReadonlyMap<string, Json>
}

/**
 * Copies the cookies of any tough-cookie store to any other, in order, and gives their count. Expired ones are left
 * out. State goes along if both stores are jarkeep's, and a target that is jarkeep's takes all or nothing.
 *
 * @example
 * await copyJar(jar.store, await openStore('cookies.db'))
 */
export async function copyJar(from: Store, to: Store, options: CopyOptions = {}): Promise<number> {
  for (const store of [from, to]) checkStore(store, 'copyJar')
  checkOptions(options, { replace: aBoolean }, 'copyJar')
  const { cookies, state } = await contentsOf(from)
  const live = cookies.filter((cookie) => !hasExpired(cookie))
  // Between our own stores a cookie keeps its place. Elsewhere that is a count which means nothing to the other store.
  const copies =
    findEngine(from) && findEngine(to) ? live : live.map((cookie) => toNewCookie(toRecord(cookie, FIRST_ORDER)))
  await storeContents(to, { cookies: copies, state }, options)
  return live.length
}

export async function contentsOf(store: Store): Promise<JarContents> {
  const engine = findEngine(store)
  if (engine)
    return {
      cookies: await everyCookie(store),
      state: await engine.run('getState', () => engine.contents.readState()),
    }
  const cookies = await everyCookie(store).catch((error) => {
    // The methods that a store leaves out are those of tough-cookie's base class, which say this.
    const isLacking = typeof store.getAllCookies !== 'function' || messageOf(error).includes('is not implemented')
    throw isLacking ? invalidOption('The store has no getAllCookies, so its cookies cannot be listed.') : error
  })
  return { cookies, state: new Map() }
}

export async function storeContents(
  store: Store,
  { cookies, state }: JarContents,
  { replace }: CopyOptions = {},
): Promise<void> {
  const engine = findEngine(store)
  if (engine) {
    await engine.run('putCookies', () => engine.contents.putAll(cookies, state, replace))
    return engine.flush()
  }
  // Not every store has `removeAllCookies`.
  for (const { domain, path, key } of replace ? (await contentsOf(store)).cookies : []) {
    await calledBack((callback) => store.removeCookie(domain, path, key, callback))
  }
  // A store of another copy of jarkeep has no engine that we can reach, but can still take all or none.
  if ('putCookies' in store) {
    await (store as PersistentCookieStore).putCookies(cookies)
    return (store as PersistentCookieStore).flush()
  }
  for (const cookie of cookies) await calledBack((callback) => store.putCookie(cookie, callback))
}

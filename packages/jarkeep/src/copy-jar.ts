import {
  aBoolean,
  checkOptions,
  FIRST_ORDER,
  findEngine,
  identityOf,
  invalidOption,
  type Json,
  messageOf,
  type PersistentCookieStore,
  type Rule,
  toNewCookie,
  toRecord,
} from '@jarkeep/core'
import { canonicalHost, decodedPath } from '@jarkeep/formats'
import type { Cookie, Store } from 'tough-cookie'
import { calledBack, checkStore, everyCookie, hasExpired } from './any-store.ts'

export interface CopyOptions {
  /** Delete the cookies that the target has. By default they stay, unless the source has cookies that replace them. */
  replace?: boolean
  /** Copy what the source gives for each of these URLs, path included. It is for a store that has no `getAllCookies`. */
  urls?: readonly (string | URL)[]
}

/** A store that was written for an older tough-cookie lacks some of what `Store` now has. */
interface OlderStore {
  findCookies(...parameters: never[]): unknown
}

const SOME_URLS: Rule = {
  expected: 'a list of whole URLs, such as https://example.com/',
  accepts: (value) =>
    Array.isArray(value) && value.length > 0 && value.every((url) => URL.canParse(url) && new URL(url).hostname),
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
export async function copyJar(source: Store | OlderStore, to: Store, options: CopyOptions = {}): Promise<number> {
  const from = source as Store
  for (const store of [from, to]) checkStore(store, 'copyJar')
  checkOptions(options, { replace: aBoolean, urls: SOME_URLS }, 'copyJar')
  const { cookies, state } = await contentsOf(from, options.urls)
  const live = cookies.filter((cookie) => !hasExpired(cookie))
  // Between our own stores a cookie keeps its place. Elsewhere that is a count which means nothing to the other store.
  const copies =
    findEngine(from) && findEngine(to) ? live : live.map((cookie) => toNewCookie(toRecord(cookie, FIRST_ORDER)))
  await storeContents(to, { cookies: copies, state }, options)
  return live.length
}

export async function contentsOf(store: Store, urls?: CopyOptions['urls']): Promise<JarContents> {
  const engine = findEngine(store)
  const cookies = await (urls ? cookiesFor(store, urls) : listedCookies(store, 'Give copyJar the option "urls".'))
  return { cookies, state: engine ? await engine.run('getState', () => engine.contents.readState()) : new Map() }
}

async function listedCookies(store: Store, remedy: string): Promise<Cookie[]> {
  return everyCookie(store).catch((error) => {
    // The methods that a store leaves out are those of tough-cookie's base class, which say this.
    const isLacking = typeof store.getAllCookies !== 'function' || messageOf(error).includes('is not implemented')
    throw isLacking
      ? invalidOption(`The store has no getAllCookies, so its cookies cannot be listed. ${remedy}`)
      : error
  })
}

async function cookiesFor(store: Store, urls: readonly (string | URL)[]): Promise<Cookie[]> {
  const found = new Map<string, Cookie>()
  for (const url of urls.map((each) => new URL(each))) {
    // The callback is the third argument before tough-cookie 4, and the fourth since. As the third, it also means `true`.
    const cookies = await calledBack<Cookie[]>((callback) =>
      store.findCookies(canonicalHost(url.hostname), decodedPath(url), callback as unknown as boolean, callback),
    )
    for (const cookie of cookies) found.set(identityOf(cookie), cookie)
  }
  return [...found.values()]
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
  for (const { domain, path, key } of replace ? await listedCookies(store, 'Leave out "replace".') : []) {
    await calledBack((callback) => store.removeCookie(domain, path, key, callback))
  }
  // A store of another copy of jarkeep has no engine that we can reach, but can still take all or none.
  if ('putCookies' in store) {
    await (store as PersistentCookieStore).putCookies(cookies)
    return (store as PersistentCookieStore).flush()
  }
  for (const cookie of cookies) await calledBack((callback) => store.putCookie(cookie, callback))
}

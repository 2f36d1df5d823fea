import { FIRST_ORDER, findEngine, invalidOption, toNewCookie, toRecord, withCookieClass } from '@jarkeep/core'
import type { Cookie, Store } from 'tough-cookie'
import { calledBack, checkStore, hasExpired } from './any-store.ts'

/** The part of a `CookieJar` that every version since 2.5 has. */
interface AnyJar {
  store: Store
  setCookie(header: string, url: string, options: object, callback: (error: Error | null) => void): unknown
}

/**
 * Puts a store under a jar that another library has made. The jar's cookies are carried over, unless the store has them.
 *
 * @param jar A `CookieJar` of any tough-cookie from 2.5 on, or what `request.jar()` gives.
 * @example
 * await attachStore(client.cookieJar, await openStore('cookies.jsonl'))
 */
export async function attachStore(jar: object, store: Store): Promise<void> {
  const target = ((jar as { _jar?: unknown } | undefined)?._jar ?? jar) as AnyJar
  if (typeof target?.setCookie !== 'function' || typeof target.store?.getAllCookies !== 'function') {
    throw invalidOption('attachStore takes a CookieJar of tough-cookie 2.5 or later, or what request.jar() gives.')
  }
  checkStore(store, 'attachStore')
  const previous = target.store
  const Class = cookieClassOf(target)
  const attached = Class && findEngine(store) ? withCookieClass(store, Class) : store

  // The swap comes first, so that no cookie which is set meanwhile goes to the old store.
  if (!Reflect.set(target, 'store', attached)) throw invalidOption("attachStore cannot replace this jar's store.")
  try {
    await carryOver(previous, attached)
  } catch (error) {
    target.store = previous
    throw error
  }
}

/** A jar does not expose its `Cookie` class. But it parses a header with it, and here gives the result to a stand-in store. */
function cookieClassOf(jar: AnyJar): typeof Cookie | undefined {
  let made: Cookie | undefined
  const store = {
    findCookie: (...given: unknown[]) => (given.at(-1) as (error: null) => void)(null),
    putCookie(cookie: Cookie) {
      made = cookie
    },
    updateCookie() {},
  }
  // A subclass may do more in its `setCookie`, such as save the jar, so tough-cookie's own method is used.
  let base = Object.getPrototypeOf(jar)
  while (Object.getPrototypeOf(base)?.setCookie) base = Object.getPrototypeOf(base)
  base.setCookie?.call(Object.create(jar, { store: { value: store } }), 'a=b', 'https://example.com/', {}, () => {})
  return made?.constructor as typeof Cookie | undefined
}

async function carryOver(from: Store, to: Store): Promise<void> {
  const seeds = await calledBack<Cookie[]>((callback) => from.getAllCookies(callback))
  const storable = seeds.filter((cookie) => cookie.domain != null && cookie.path != null && !hasExpired(cookie))
  const copies = storable.map((cookie) => toNewCookie(toRecord(cookie, FIRST_ORDER)))
  // A write from within the lookup's callback is one step with it, as in `jar.setCookie`.
  const addIfMissing = (cookie: Cookie) =>
    calledBack((done) =>
      to.findCookie(cookie.domain, cookie.path, cookie.key, (error, found) =>
        error || found ? done(error) : to.putCookie(cookie, done),
      ),
    )
  await Promise.all(copies.map(addIfMissing))
  await findEngine(to)?.flush()
}

import type { Cookie, Store } from 'tough-cookie'
import type { Awaitable } from './awaitable.ts'
import type { Json } from './json.ts'
import type { PersistentCookieStore } from './store.ts'

/** What jarkeep's other packages may ask of a store, and users may not: a protected member would be promised for good. */
export interface Internals {
  /** Runs a subclass's method as the others are run. */
  run<T>(store: PersistentCookieStore, operation: string, work: () => Awaitable<T>): Promise<T>
  setLockTimeout(store: PersistentCookieStore, milliseconds: number): void
  /** When the store last looked up cookies for a request, if it ever did. */
  lastLookup(store: Store): number | undefined
  /** Starts a lookup that is not for a request, and so leaves `lastLookup` as it is. */
  unnoticed(store: Store, lookUp: () => void): void
  /** Every cookie, expired or not; or `undefined` if the store is not one of ours. */
  readAll(store: Store): Promise<Cookie[]> | undefined
  readState(store: PersistentCookieStore): Promise<ReadonlyMap<string, Json>>
  /** Stores cookies and state in one atomic write; with `replace`, in place of the cookies that are there. */
  load(
    store: PersistentCookieStore,
    cookies: Cookie[],
    state: ReadonlyMap<string, Json>,
    replace: boolean,
  ): Promise<void>
}

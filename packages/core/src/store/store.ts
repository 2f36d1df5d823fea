import { type Cookie, Store } from 'tough-cookie'
import { type CookieBackend, checkBackend } from '../backend/backend.ts'
import { invalidOption, quote } from '../errors.ts'
import type { Json } from '../json.ts'
import {
  aDuration,
  aFunction,
  aString,
  checkArgument,
  checkOptions,
  type LockOptions,
  type Secret,
  STORE_RULES,
  type StoreOptions,
} from '../options.ts'
import { type CookieMaker, makerOf } from '../records/cookies.ts'
import { type Awaitable, after } from '../runtime/awaitable.ts'
import { type Callback, withoutRecursion } from './calls.ts'
import { attachEngine, Engine, engineOf } from './engine.ts'
import { checkStateName, copyOf, stateChange } from './state.ts'

type Maybe<T> = T | null | undefined
type Done = (error: Error | null) => void

/** Set on a store that `withCookieClass` has made. */
const MAKER = Symbol('jarkeep Cookie class')

/**
 * A tough-cookie `Store` on any `CookieBackend`, and the base class of jarkeep's stores. It does everything that needs
 * to know about cookies, and is synchronous if its backend is.
 */
export class PersistentCookieStore extends Store {
  constructor(backend: CookieBackend, options: StoreOptions = {}) {
    super()
    checkOptions(options, STORE_RULES, 'PersistentCookieStore')
    checkBackend(backend)
    this.synchronous = backend.synchronous === true
    attachEngine(this, new Engine(backend, options))
  }

  override findCookie(domain: Maybe<string>, path: Maybe<string>, key: Maybe<string>): Promise<Cookie | undefined>
  override findCookie(
    domain: Maybe<string>,
    path: Maybe<string>,
    key: Maybe<string>,
    callback: Callback<Cookie | undefined>,
  ): void
  override findCookie(
    domain: Maybe<string>,
    path: Maybe<string>,
    key: Maybe<string>,
    callback?: Callback<Cookie | undefined>,
  ): unknown {
    const engine = engineOf(this)
    if (domain == null || path == null || key == null) return engine.call('findCookie', () => undefined, callback)
    return engine.findCookie({ domain, path, key }, makerIn(this), callback)
  }

  override findCookies(domain: Maybe<string>, path: Maybe<string>, allowSpecialUseDomain?: boolean): Promise<Cookie[]>
  override findCookies(domain: Maybe<string>, path: Maybe<string>, callback: Callback<Cookie[]>): void
  override findCookies(
    domain: Maybe<string>,
    path: Maybe<string>,
    allowSpecialUseDomain?: boolean,
    callback?: Callback<Cookie[]>,
  ): void
  override findCookies(
    domain: Maybe<string>,
    path: Maybe<string>,
    third?: boolean | Callback<Cookie[]>,
    callback?: Callback<Cookie[]>,
  ): unknown {
    const engine = engineOf(this)
    const find = () => (domain ? engine.contents.findFor(domain, path, third !== false, makerIn(this)) : [])
    return engine.call('findCookies', find, typeof third === 'function' ? third : callback)
  }

  override getAllCookies(): Promise<Cookie[]>
  override getAllCookies(callback: Callback<Cookie[]>): void
  override getAllCookies(callback?: Callback<Cookie[]>): unknown {
    const engine = engineOf(this)
    return engine.call('getAllCookies', () => engine.contents.liveCookies(makerIn(this)), callback)
  }

  override putCookie(cookie: Cookie): Promise<void>
  override putCookie(cookie: Cookie, callback: Done): void
  override putCookie(cookie: Cookie, callback?: Done): unknown {
    const engine = engineOf(this)
    // `CookieJar.deserialize` passes on cookies that lack a domain or a path, and expects the store to skip them.
    const isSkipped = callback && typeof cookie?.key === 'string' && (cookie.domain == null || cookie.path == null)
    const skip = () =>
      engine.report(invalidOption(`The cookie ${quote(cookie.key)} has no domain or no path, and was skipped.`))
    const put = isSkipped ? skip : () => engine.contents.put(cookie)
    return engine.call('putCookie', put, callback && withoutRecursion(callback))
  }

  override updateCookie(oldCookie: Cookie, newCookie: Cookie): Promise<void>
  override updateCookie(oldCookie: Cookie, newCookie: Cookie, callback: Done): void
  override updateCookie(oldCookie: Cookie, newCookie: Cookie, callback?: Done): unknown {
    const engine = engineOf(this)
    return engine.call('updateCookie', () => engine.contents.put(newCookie, oldCookie), callback)
  }

  override removeCookie(domain: Maybe<string>, path: Maybe<string>, key: Maybe<string>): Promise<void>
  override removeCookie(domain: Maybe<string>, path: Maybe<string>, key: Maybe<string>, callback: Done): void
  override removeCookie(domain: Maybe<string>, path: Maybe<string>, key: Maybe<string>, callback?: Done): unknown {
    const engine = engineOf(this)
    const work = () => (path == null || key == null ? undefined : remove(engine, domain, path, key))
    return engine.call('removeCookie', work, callback)
  }

  override removeCookies(domain: string, path: Maybe<string>): Promise<void>
  override removeCookies(domain: string, path: Maybe<string>, callback: Done): void
  override removeCookies(domain: string, path: Maybe<string>, callback?: Done): unknown {
    const engine = engineOf(this)
    return engine.call('removeCookies', () => remove(engine, domain, path || undefined), callback)
  }

  override removeAllCookies(): Promise<void>
  override removeAllCookies(callback: Done): void
  override removeAllCookies(callback?: Done): unknown {
    const engine = engineOf(this)
    return engine.call('removeAllCookies', () => engine.contents.write([{ type: 'clear' }]), callback)
  }

  /** Stores many cookies, all or none. */
  putCookies(cookies: Iterable<Cookie>): Promise<void> {
    const engine = engineOf(this)
    return engine.run('putCookies', () => {
      if (typeof cookies?.[Symbol.iterator] !== 'function') throw invalidOption('putCookies takes a list of cookies.')
      return engine.contents.putAll(cookies)
    })
  }

  /** Deletes expired cookies, gives their count, and leaves no deleted value in the live storage. */
  prune(): Promise<number> {
    const engine = engineOf(this)
    return engine.run('prune', () => engine.contents.view.prune(Date.now()))
  }

  /** What `setState` stored under this name, or `undefined`. `T` is your word for its type, and is not checked. */
  getState<T = Json>(name: string): Promise<T | undefined> {
    const engine = engineOf(this)
    return engine.run('getState', () => {
      checkStateName(name)
      return after(engine.contents.view.readStateEntry(name), (value) => copyOf(value) as T | undefined)
    })
  }

  /** Keeps JSON with the jar, such as a user agent or a token. `undefined` deletes it; `removeAllCookies` does not. */
  setState(name: string, value: unknown): Promise<void> {
    const engine = engineOf(this)
    return engine.run('setState', () => engine.contents.view.write([stateChange(name, value)]))
  }

  /** The names of the jar's state entries, sorted. */
  listState(): Promise<string[]> {
    const engine = engineOf(this)
    return engine.run('listState', () => after(engine.contents.readState(), (state) => [...state.keys()].sort()))
  }

  /**
   * Runs `fn` while no other caller, in any process, holds this name on this jar. `fn` may use the store, but not take
   * the same lock again. A dead holder's lock frees itself. On a `readOnly` store it keeps no other process out.
   */
  async withLock<T>(name: string, fn: () => Awaitable<T>, options: LockOptions = {}): Promise<T> {
    const engine = engineOf(this)
    const whileLocked = await engine.run('withLock', () => {
      checkArgument(name, aString, "A lock's name")
      checkArgument(fn, aFunction, 'The second argument of withLock')
      checkOptions(options, { timeout: aDuration, onLost: aFunction }, 'withLock')
      return engine.lock(name, options)
    })
    return whileLocked(fn)
  }

  /** Re-encrypts the jar with a new key or passphrase, atomically. Stores that lack the new one are locked out. */
  rekey(secret: Secret): Promise<void> {
    const engine = engineOf(this)
    return engine.run('rekey', () => engine.rekey(secret))
  }

  /** Resolves when every earlier write is kept. Only a Redis mirror acknowledges writes before that. */
  flush(): Promise<void> {
    return engineOf(this).flush()
  }

  /** Flushes, and lets go of files and connections, except a client or database that you passed in. */
  close(): Promise<void> {
    return engineOf(this).close()
  }

  /**
   * Removes the jar: its cookies, its state, its name in `listJars` and a file jar's files. It wipes as `prune` does, and
   * closes the store. Other stores that have the jar open then see an empty one.
   */
  destroy(): Promise<void> {
    return engineOf(this).destroy()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}

/** The same store, for a jar of another copy of tough-cookie. The store itself goes on handing out its own class. */
export function withCookieClass(store: Store, Class: typeof Cookie): Store {
  const maker = makerOf(Class)
  return maker === makerIn(store) ? store : Object.assign(Object.create(store), { [MAKER]: () => maker })
}

function makerIn(store: Store): CookieMaker {
  return (store as { [MAKER]?: () => CookieMaker })[MAKER]?.() ?? engineOf(store).contents.maker
}

function remove(engine: Engine, domain: Maybe<string>, path?: string, key?: string): Awaitable<void> {
  if (domain == null) return undefined
  for (const part of [domain, path ?? '', key ?? '']) checkArgument(part, aString, "A cookie's domain, path and key")
  return engine.contents.write([{ type: 'remove', domain, path, key }])
}

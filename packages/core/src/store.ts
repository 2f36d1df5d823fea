import { type Cookie, Store } from 'tough-cookie'
import { type Awaitable, after } from './awaitable.ts'
import type { CookieBackend } from './backend.ts'
import type { Callback } from './calls.ts'
import { attachEngine, Engine, engineOf } from './engine.ts'
import { invalidOption } from './errors.ts'
import type { Json } from './json.ts'
import {
  aDuration,
  aFunction,
  aString,
  checkArgument,
  checkOptions,
  type Secret,
  STORE_RULES,
  type StoreOptions,
} from './options.ts'
import { checkStateName, copyOf } from './state.ts'

type Maybe<T> = T | null | undefined
type Done = (error: Error | null) => void

const BACKEND_METHODS = ['read', 'readAll', 'readState', 'write', 'prune', 'tryLock', 'close'] as const

/**
 * A tough-cookie `Store` on any `CookieBackend`, and the base class of jarkeep's stores. It does everything that needs
 * to know about cookies, and is synchronous if its backend is.
 */
export class PersistentCookieStore extends Store {
  constructor(backend: CookieBackend, options: StoreOptions = {}) {
    super()
    checkOptions(options, STORE_RULES, 'PersistentCookieStore')
    for (const method of BACKEND_METHODS) checkArgument(backend?.[method], aFunction, `A backend's "${method}"`)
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
    const find = () => (domain == null || path == null || key == null ? undefined : engine.findOne(domain, path, key))
    return engine.call('findCookie', find, callback)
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
    const find = () => (domain ? engine.findFor(domain, path, third !== false) : [])
    return engine.call('findCookies', find, typeof third === 'function' ? third : callback)
  }

  override getAllCookies(): Promise<Cookie[]>
  override getAllCookies(callback: Callback<Cookie[]>): void
  override getAllCookies(callback?: Callback<Cookie[]>): unknown {
    const engine = engineOf(this)
    return engine.call('getAllCookies', () => engine.liveCookies(), callback)
  }

  override putCookie(cookie: Cookie): Promise<void>
  override putCookie(cookie: Cookie, callback: Done): void
  override putCookie(cookie: Cookie, callback?: Done): unknown {
    const engine = engineOf(this)
    return engine.call('putCookie', () => engine.put([cookie]), callback)
  }

  override updateCookie(oldCookie: Cookie, newCookie: Cookie): Promise<void>
  override updateCookie(oldCookie: Cookie, newCookie: Cookie, callback: Done): void
  override updateCookie(_oldCookie: Cookie, newCookie: Cookie, callback?: Done): unknown {
    const engine = engineOf(this)
    return engine.call('updateCookie', () => engine.put([newCookie]), callback)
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
    return engine.call('removeAllCookies', () => engine.write([{ type: 'clear' }]), callback)
  }

  /** Stores many cookies, all or none. */
  putCookies(cookies: Iterable<Cookie>): Promise<void> {
    const engine = engineOf(this)
    return engine.run('putCookies', () => {
      if (typeof cookies?.[Symbol.iterator] !== 'function') throw invalidOption('putCookies takes a list of cookies.')
      return engine.put(cookies)
    })
  }

  /** Deletes expired cookies, gives their count, and leaves no deleted value in the live storage. */
  prune(): Promise<number> {
    const engine = engineOf(this)
    return engine.run('prune', () => engine.prune())
  }

  /** What `setState` stored under this name, or `undefined`. `T` is your word for its type, and is not checked. */
  getState<T = Json>(name: string): Promise<T | undefined> {
    const engine = engineOf(this)
    return engine.run('getState', () => {
      checkStateName(name)
      return after(engine.state(), (state) => copyOf(state.get(name)) as T | undefined)
    })
  }

  /** Keeps JSON with the jar, such as a user agent or a token. `undefined` deletes it; `removeAllCookies` does not. */
  setState(name: string, value: unknown): Promise<void> {
    const engine = engineOf(this)
    return engine.run('setState', () => engine.setState(name, value))
  }

  /**
   * Runs `fn` while no other caller, in any process, holds this name on this jar. `fn` may use the store, but not take
   * the same lock again. A dead holder's lock frees itself.
   */
  async withLock<T>(name: string, fn: () => Awaitable<T>, options: { timeout?: number } = {}): Promise<T> {
    const engine = engineOf(this)
    const whileLocked = await engine.run('withLock', () => {
      checkArgument(name, aString, "A lock's name")
      checkArgument(fn, aFunction, 'The second argument of withLock')
      checkOptions(options, { timeout: aDuration }, 'withLock')
      return engine.lock(name, options.timeout)
    })
    return whileLocked(fn)
  }

  /** Re-encrypts the jar with a new key or passphrase, atomically. Processes that have the old one are locked out. */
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

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}

function remove(engine: Engine, domain: Maybe<string>, path?: string, key?: string): Awaitable<void> {
  if (domain == null) return undefined
  for (const part of [domain, path ?? '', key ?? '']) checkArgument(part, aString, "A cookie's domain, path and key")
  return engine.write([{ type: 'remove', domain, path, key }])
}

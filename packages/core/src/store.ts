import { type Cookie, Store } from 'tough-cookie'
import { type Awaitable, after } from './awaitable.ts'
import { type Change, type CookieBackend, readOne } from './backend.ts'
import { type Callback, call } from './calls.ts'
import { notEncrypted } from './cipher.ts'
import { invalidOption, JarkeepError, quote, wrapError } from './errors.ts'
import type { Internals } from './internals.ts'
import type { Json } from './json.ts'
import { waitForLock } from './locks.ts'
import { domainsFor, inOrder, matchPath } from './lookup.ts'
import {
  aDuration,
  aFunction,
  aString,
  checkArgument,
  checkOptions,
  DEFAULT_LOCK_TIMEOUT,
  errorHandler,
  type Secret,
  STORE_RULES,
  type StoreOptions,
} from './options.ts'
import { PersistOverlay, ReadOnlyOverlay, removalOf } from './overlay.ts'
import { type CookieRecord, isExpired, toCookie, toFoundCookie, toRecord } from './record.ts'
import { checkStateName, copyOf, stateChange } from './state.ts'

type Maybe<T> = T | null | undefined
type Done = (error: Error | null) => void

/** Expired cookies are cleared along with a write: the first, then after this many changes or milliseconds. */
const SWEEP_EVERY_CHANGES = 128
const SWEEP_EVERY_MS = 60_000

const BACKEND_METHODS = ['read', 'readAll', 'readState', 'write', 'prune', 'tryLock', 'close'] as const

export let internals: Internals

/**
 * A tough-cookie `Store` on any `CookieBackend`, and the base class of jarkeep's stores. It does everything that needs
 * to know about cookies, and is synchronous if its backend is.
 */
export class PersistentCookieStore extends Store {
  /** The backend itself. Cookies and state go through `#view`, which adds `persist` or `readOnly` to it. */
  readonly #backend: CookieBackend
  readonly #view: CookieBackend
  readonly #options: StoreOptions
  #changesUntilSweep = 0
  #nextSweep = 0
  #lastLookup: number | undefined
  #rekeying: Promise<unknown> | undefined
  #closing: Promise<void> | undefined

  /** How many milliseconds `withLock` waits by default. */
  #lockTimeout = DEFAULT_LOCK_TIMEOUT

  static {
    internals = {
      run: (store, operation, work) => store.#run(operation, work),
      setLockTimeout(store, milliseconds) {
        store.#lockTimeout = milliseconds
      },
      lastLookup: (store) => (#lastLookup in store ? store.#lastLookup : undefined),
      unnoticed(store, lookUp) {
        const before = internals.lastLookup(store)
        lookUp()
        if (#lastLookup in store) store.#lastLookup = before
      },
      readAll: (store) =>
        #view in store
          ? store.#run('getAllCookies', () => after(store.#view.readAll(), (records) => inOrder(records).map(toCookie)))
          : undefined,
      readState: (store) => store.#run('getState', () => store.#view.readState()),
      load: (store, cookies, state, replace) =>
        store.#run('putCookies', () => {
          const first: Change[] = Array.from(state, ([name, value]) => stateChange(name, value))
          return store.#put(cookies, replace ? [{ type: 'clear' }, ...first] : first)
        }),
    }
  }

  constructor(backend: CookieBackend, options: StoreOptions = {}) {
    super()
    checkOptions(options, STORE_RULES, 'PersistentCookieStore')
    for (const method of BACKEND_METHODS) checkArgument(backend?.[method], aFunction, `A backend's "${method}"`)
    const { persist, readOnly } = options
    this.synchronous = backend.synchronous === true
    this.#options = { ...options }
    this.#backend = backend
    if (readOnly) this.#view = new ReadOnlyOverlay(backend)
    else this.#view = persist ? new PersistOverlay(backend, (record) => persist(toCookie(record))) : backend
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
    const find = () => {
      if (domain == null || path == null || key == null) return undefined
      return after(readOne(this.#view, domain, path, key), (record) => record && this.#handOut([record], Date.now())[0])
    }
    return this.#call('findCookie', find, callback)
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
    const find = () => {
      if (!domain) return []
      const now = Date.now()
      this.#lastLookup = now
      const found = this.#view.read(domainsFor(domain, third !== false))
      return after(found, (records) => this.#handOut(matchPath(records, path), now, toFoundCookie))
    }
    return this.#call('findCookies', find, typeof third === 'function' ? third : callback)
  }

  override getAllCookies(): Promise<Cookie[]>
  override getAllCookies(callback: Callback<Cookie[]>): void
  override getAllCookies(callback?: Callback<Cookie[]>): unknown {
    const list = () => after(this.#view.readAll(), (records) => this.#handOut(inOrder(records), Date.now()))
    return this.#call('getAllCookies', list, callback)
  }

  override putCookie(cookie: Cookie): Promise<void>
  override putCookie(cookie: Cookie, callback: Done): void
  override putCookie(cookie: Cookie, callback?: Done): unknown {
    return this.#call('putCookie', () => this.#put([cookie]), callback)
  }

  override updateCookie(oldCookie: Cookie, newCookie: Cookie): Promise<void>
  override updateCookie(oldCookie: Cookie, newCookie: Cookie, callback: Done): void
  override updateCookie(_oldCookie: Cookie, newCookie: Cookie, callback?: Done): unknown {
    return this.#call('updateCookie', () => this.#put([newCookie]), callback)
  }

  override removeCookie(domain: Maybe<string>, path: Maybe<string>, key: Maybe<string>): Promise<void>
  override removeCookie(domain: Maybe<string>, path: Maybe<string>, key: Maybe<string>, callback: Done): void
  override removeCookie(domain: Maybe<string>, path: Maybe<string>, key: Maybe<string>, callback?: Done): unknown {
    const remove = () => (path == null || key == null ? undefined : this.#remove(domain, path, key))
    return this.#call('removeCookie', remove, callback)
  }

  override removeCookies(domain: string, path: Maybe<string>): Promise<void>
  override removeCookies(domain: string, path: Maybe<string>, callback: Done): void
  override removeCookies(domain: string, path: Maybe<string>, callback?: Done): unknown {
    return this.#call('removeCookies', () => this.#remove(domain, path || undefined), callback)
  }

  override removeAllCookies(): Promise<void>
  override removeAllCookies(callback: Done): void
  override removeAllCookies(callback?: Done): unknown {
    return this.#call('removeAllCookies', () => this.#write([{ type: 'clear' }]), callback)
  }

  /** Stores many cookies, all or none. */
  putCookies(cookies: Iterable<Cookie>): Promise<void> {
    return this.#run('putCookies', () => {
      if (typeof cookies?.[Symbol.iterator] !== 'function') throw invalidOption('putCookies takes a list of cookies.')
      return this.#put(cookies)
    })
  }

  /** Deletes expired cookies, gives their count, and leaves no deleted value in the live storage. */
  prune(): Promise<number> {
    return this.#run('prune', () => this.#view.prune(Date.now()))
  }

  /** What `setState` stored under this name, or `undefined`. `T` is your word for its type, and is not checked. */
  getState<T = Json>(name: string): Promise<T | undefined> {
    return this.#run('getState', () => {
      checkStateName(name)
      return after(this.#view.readState(), (state) => copyOf(state.get(name)) as T | undefined)
    })
  }

  /** Keeps JSON with the jar, such as a user agent or a token. `undefined` deletes it; `removeAllCookies` does not. */
  setState(name: string, value: unknown): Promise<void> {
    return this.#run('setState', () => this.#view.write([stateChange(name, value)]))
  }

  /**
   * Runs `fn` while no other caller, in any process, holds this name on this jar. `fn` may use the store, but not take
   * the same lock again. A dead holder's lock frees itself.
   */
  async withLock<T>(name: string, fn: () => Awaitable<T>, options: { timeout?: number } = {}): Promise<T> {
    const { location } = this.#backend
    const unlock = await this.#run('withLock', () => {
      checkArgument(name, aString, "A lock's name")
      checkArgument(fn, aFunction, 'The second argument of withLock')
      checkOptions(options, { timeout: aDuration }, 'withLock')
      const attempt = () => this.#whileOpen(() => this.#view.tryLock(name))
      return waitForLock(attempt, options.timeout ?? this.#lockTimeout, `the lock ${quote(name)} of ${location}`)
    })
    const report = (error: unknown) => errorHandler(this.#options)(wrapError(error, location))
    // The next holder must see what this one wrote, even if it then threw.
    const flush = () => this.#closing ?? this.flush()
    try {
      const result = await Promise.resolve()
        .then(fn)
        .catch(async (error) => {
          await flush().catch(report)
          throw error
        })
      await flush()
      return result
    } finally {
      await Promise.resolve().then(unlock).catch(report)
    }
  }

  /** Re-encrypts the jar with a new key or passphrase, atomically. Processes that have the old one are locked out. */
  rekey(secret: Secret): Promise<void> {
    return this.#run('rekey', () => {
      const backend = this.#backend
      if (!backend.rekey) throw notEncrypted(backend.location)
      if (this.#options.readOnly) throw invalidOption(`${backend.location} was opened with readOnly: it cannot rekey.`)
      const rekeying = backend.rekey(secret)
      this.#rekeying = Promise.allSettled([this.#rekeying, rekeying])
      return rekeying
    })
  }

  /** Resolves when every earlier write is kept. Only a Redis mirror acknowledges writes before that. */
  flush(): Promise<void> {
    return this.#run('flush', () => this.#backend.flush?.())
  }

  /** Flushes, and lets go of files and connections, except a client or database that you passed in. */
  close(): Promise<void> {
    // A failure goes to the first caller. Later ones only wait until the store is closed.
    if (this.#closing) return this.#closing.catch(() => {})
    this.#closing = this.#run('close', async () => {
      try {
        if (this.#rekeying) await this.#rekeying
        if (this.#backend.flush) await this.#backend.flush()
      } finally {
        await this.#backend.close()
      }
    })
    return this.#closing
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  /** A method that gives a promise: refused once closed, with its errors wrapped and its time published. */
  #run<T>(operation: string, work: () => Awaitable<T>): Promise<T> {
    return this.#call(operation, work) as Promise<T>
  }

  #call<T>(operation: string, work: () => Awaitable<T>, callback?: Callback<T>): Promise<T> | undefined {
    return call(operation, this.#backend.location, () => this.#whileOpen(work), callback)
  }

  #whileOpen<T>(work: () => T): T {
    if (!this.#closing) return work()
    throw new JarkeepError('JARKEEP_CLOSED', `The store of ${this.#backend.location} is closed. Open a new one.`)
  }

  /** The jar blindly deletes any expired cookie that it sees, and so a fresh one from another process. It sees none. */
  #handOut(records: readonly CookieRecord[], now: number, copy = toCookie): Cookie[] {
    const cookies: Cookie[] = []
    for (const record of records) {
      if (this.#options.keepExpired || !isExpired(record, now)) cookies.push(copy(record))
    }
    return cookies
  }

  #put(cookies: Iterable<Cookie>, changes: Change[] = []): Awaitable<void> {
    const now = Date.now()
    for (const cookie of cookies) {
      const record = toRecord(cookie)
      const deletes = !this.#options.keepExpired && isExpired(record, now)
      changes.push(deletes ? removalOf(record) : { type: 'put', cookie: record })
    }
    return this.#write(changes, now)
  }

  #remove(domain: Maybe<string>, path?: string, key?: string): Awaitable<void> {
    if (domain == null) return undefined
    for (const part of [domain, path ?? '', key ?? '']) checkArgument(part, aString, "A cookie's domain, path and key")
    return this.#write([{ type: 'remove', domain, path, key }])
  }

  #write(changes: Change[], now = Date.now()): Awaitable<void> {
    if (changes.length === 0) return undefined
    this.#changesUntilSweep -= changes.length
    if (!this.#options.keepExpired && (this.#changesUntilSweep <= 0 || now >= this.#nextSweep)) {
      this.#changesUntilSweep = SWEEP_EVERY_CHANGES
      this.#nextSweep = now + SWEEP_EVERY_MS
      changes.push({ type: 'expire', now })
    }
    return this.#view.write(changes)
  }
}

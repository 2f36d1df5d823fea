import type { Cookie, Store } from 'tough-cookie'
import { type Awaitable, after } from './awaitable.ts'
import { type Change, type CookieBackend, type OwnBackend, readOne } from './backend.ts'
import { type Callback, call } from './calls.ts'
import { notEncrypted } from './cipher.ts'
import { invalidOption, JarkeepError, quote, wrapError } from './errors.ts'
import type { Json } from './json.ts'
import { waitForLock } from './locks.ts'
import { domainsFor, inOrder, matchPath } from './lookup.ts'
import { DEFAULT_LOCK_TIMEOUT, errorHandler, type Secret, type StoreOptions } from './options.ts'
import { PersistOverlay, ReadOnlyOverlay, removalOf } from './overlay.ts'
import { type CookieRecord, isExpired, toCookie, toFoundCookie, toRecord } from './record.ts'
import { stateChange } from './state.ts'

/** Expired cookies are cleared along with a write: the first, then after this many changes or milliseconds. */
const SWEEP_EVERY_CHANGES = 128
const SWEEP_EVERY_MS = 60_000

/**
 * What a `PersistentCookieStore` does, without tough-cookie's calling conventions. It is also the one way in for
 * jarkeep's other packages, which get it from `engineOf`. Users cannot, so nothing here is promised to them.
 */
export class Engine {
  readonly backend: OwnBackend
  /** When cookies were last looked up for a request, if they ever were. */
  lastLookup: number | undefined
  /** Cookies and state go through this: the backend, with `persist` or `readOnly` added to it. */
  readonly #view: CookieBackend
  readonly #options: StoreOptions
  #changesUntilSweep = 0
  #nextSweep = 0
  #rekeying: Promise<unknown> | undefined
  #closing: Promise<void> | undefined

  constructor(backend: OwnBackend, options: StoreOptions) {
    const { persist, readOnly } = options
    this.backend = backend
    this.#options = { ...options }
    if (readOnly) this.#view = new ReadOnlyOverlay(backend)
    else this.#view = persist ? new PersistOverlay(backend, (record) => persist(toCookie(record))) : backend
  }

  /** Runs one method of a store: refused once it is closed, with its errors wrapped and its time published. */
  call<T>(operation: string, work: () => Awaitable<T>, callback?: Callback<T>): Promise<T> | undefined {
    return call(operation, this.backend.location, () => this.#whileOpen(work), callback)
  }

  /** The same for a method that always gives a promise. */
  run<T>(operation: string, work: () => Awaitable<T>): Promise<T> {
    return this.call(operation, work) as Promise<T>
  }

  findOne(domain: string, path: string, key: string): Awaitable<Cookie | undefined> {
    return after(readOne(this.#view, domain, path, key), (record) => record && this.#handOut([record], Date.now())[0])
  }

  findFor(host: string, path: string | null | undefined, allowSpecialUseDomain: boolean): Awaitable<Cookie[]> {
    const now = Date.now()
    this.lastLookup = now
    const found = this.#view.read(domainsFor(host, allowSpecialUseDomain))
    return after(found, (records) => this.#handOut(matchPath(records, path), now, toFoundCookie))
  }

  liveCookies(): Awaitable<Cookie[]> {
    return after(this.#view.readAll(), (records) => this.#handOut(inOrder(records), Date.now()))
  }

  /** Expired ones included. */
  everyCookie(): Awaitable<Cookie[]> {
    return after(this.#view.readAll(), (records) => inOrder(records).map(toCookie))
  }

  state(): Awaitable<ReadonlyMap<string, Json>> {
    return this.#view.readState()
  }

  setState(name: string, value: unknown): Awaitable<void> {
    return this.#view.write([stateChange(name, value)])
  }

  /** Stores the cookies, after any other changes, in one atomic write. */
  put(cookies: Iterable<Cookie>, changes: Change[] = []): Awaitable<void> {
    const now = Date.now()
    for (const cookie of cookies) {
      const record = toRecord(cookie)
      const deletes = !this.#options.keepExpired && isExpired(record, now)
      changes.push(deletes ? removalOf(record) : { type: 'put', cookie: record })
    }
    return this.write(changes, now)
  }

  write(changes: Change[], now = Date.now()): Awaitable<void> {
    if (changes.length === 0) return undefined
    this.#changesUntilSweep -= changes.length
    if (!this.#options.keepExpired && (this.#changesUntilSweep <= 0 || now >= this.#nextSweep)) {
      this.#changesUntilSweep = SWEEP_EVERY_CHANGES
      this.#nextSweep = now + SWEEP_EVERY_MS
      changes.push({ type: 'expire', now })
    }
    return this.#view.write(changes)
  }

  prune(): Awaitable<number> {
    return this.#view.prune(Date.now())
  }

  /** Waits for a named lock, and gives a function that runs work under it and then lets go. */
  async lock(name: string, timeout = this.backend.lockTimeout ?? DEFAULT_LOCK_TIMEOUT): Promise<WhileLocked> {
    const { location } = this.backend
    const attempt = () => this.#whileOpen(() => this.#view.tryLock(name))
    const unlock = await waitForLock(attempt, timeout, `the lock ${quote(name)} of ${location}`)
    const report = (error: unknown) => errorHandler(this.#options)(wrapError(error, location))
    // The next holder must see what this one wrote, even if it then threw.
    const flush = () => this.#closing ?? this.flush()
    return async (work) => {
      try {
        const result = await Promise.resolve()
          .then(work)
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
  }

  rekey(secret: Secret): Awaitable<void> {
    const { backend } = this
    if (!backend.rekey) throw notEncrypted(backend.location)
    if (this.#options.readOnly) throw invalidOption(`${backend.location} was opened with readOnly: it cannot rekey.`)
    const rekeying = backend.rekey(secret)
    this.#rekeying = Promise.allSettled([this.#rekeying, rekeying])
    return rekeying
  }

  listJars(): Promise<string[]> {
    return this.run('listJars', () => after(this.backend.flush?.(), () => this.backend.listJars?.() ?? []))
  }

  flush(): Promise<void> {
    return this.run('flush', () => this.backend.flush?.())
  }

  close(): Promise<void> {
    // A failure goes to the first caller. Later ones only wait until the store is closed.
    if (this.#closing) return this.#closing.catch(() => {})
    this.#closing = this.run('close', async () => {
      try {
        if (this.#rekeying) await this.#rekeying
        if (this.backend.flush) await this.backend.flush()
      } finally {
        await this.backend.close()
      }
    })
    return this.#closing
  }

  #whileOpen<T>(work: () => T): T {
    if (!this.#closing) return work()
    throw new JarkeepError('JARKEEP_CLOSED', `The store of ${this.backend.location} is closed. Open a new one.`)
  }

  /** The jar blindly deletes any expired cookie that it sees, and so a fresh one from another process. It sees none. */
  #handOut(records: readonly CookieRecord[], now: number, copy = toCookie): Cookie[] {
    const cookies: Cookie[] = []
    for (const record of records) {
      if (this.#options.keepExpired || !isExpired(record, now)) cookies.push(copy(record))
    }
    return cookies
  }
}

type WhileLocked = <T>(work: () => Awaitable<T>) => Promise<T>

const engines = new WeakMap<Store, Engine>()

export function attachEngine(store: Store, engine: Engine): void {
  engines.set(store, engine)
}

/** The engine of any store, or `undefined` if it is not one of ours. */
export function findEngine(store: Store): Engine | undefined {
  return engines.get(store)
}

/** The engine of a store that is known to be ours. */
export function engineOf(store: Store): Engine {
  return findEngine(store) as Engine
}

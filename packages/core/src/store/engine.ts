import type { Cookie, Store } from 'tough-cookie'
import { emptyBackend, type OwnBackend } from '../backend/backend.ts'
import { notEncrypted } from '../backend/cipher.ts'
import type { Reservation } from '../call-order/in-order.ts'
import { invalidOption, JarkeepError, quote, wrapError } from '../errors.ts'
import { DEFAULT_LOCK_TIMEOUT, errorHandler, type LockOptions, type Secret, type StoreOptions } from '../options.ts'
import type { CookieMaker } from '../records/cookies.ts'
import type { CookieName } from '../records/record.ts'
import { type Awaitable, after } from '../runtime/awaitable.ts'
import { type Callback, call } from './calls.ts'
import { Contents } from './contents.ts'
import { waitForLock } from './locks.ts'

type WhileLocked = <T>(work: () => Awaitable<T>) => Promise<T>

/**
 * The working part of a `PersistentCookieStore`: its contents, its locks, and its life until it is closed. jarkeep's other
 * packages get it from `engineOf`. Users cannot reach it, so it is not public API.
 */
export class Engine {
  readonly backend: OwnBackend
  readonly contents: Contents
  /** Hands a failure that has no caller to `onError`. */
  readonly report: (error: unknown) => void
  readonly isReadOnly: boolean
  #rekeying: Promise<unknown> | undefined
  #closing: Promise<void> | undefined

  constructor(backend: OwnBackend, options: StoreOptions) {
    const onError = errorHandler(options)
    this.backend = backend
    this.report = (error) => onError(wrapError(error, backend.location))
    this.contents = new Contents(backend, { ...options }, this.report)
    this.isReadOnly = options.readOnly === true
  }

  /** Runs a store's method: refuses it if the store is closed, wraps its errors, and publishes its duration. */
  call<T>(operation: string, work: () => Awaitable<T>, callback?: Callback<T>): Promise<T> | undefined {
    return call(operation, this.backend.location, this.#isClosed() ? this.#refuse : work, callback)
  }

  /** The same for a method that always gives a promise. */
  run<T>(operation: string, work: () => Awaitable<T>): Promise<T> {
    return this.call(operation, work) as Promise<T>
  }

  /** `jar.setCookie` calls this with a callback, which then writes. No later call may come between the two steps. */
  findCookie({ domain, path, key }: CookieName, maker: CookieMaker, callback?: Callback<Cookie | undefined>): unknown {
    const { contents } = this
    const { order } = contents
    if (!order || !callback) {
      return this.call('findCookie', () => contents.cookieOf(contents.view.readOne(domain, path, key), maker), callback)
    }
    let reservation: Reservation | undefined
    const find = () => {
      const [reserved, found] = order.reserve({ domain, path, key }, callback)
      reservation = reserved
      return contents.cookieOf(found, maker)
    }
    return this.call('findCookie', find, (error, cookie) =>
      reservation ? order.conclude(reservation, () => callback(error, cookie)) : callback(error, cookie),
    )
  }

  /** Waits for a named lock, and gives a function that runs work under it and then lets go. */
  async lock(name: string, options: LockOptions): Promise<WhileLocked> {
    const { contents, report } = this
    const { timeout = this.backend.lockTimeout ?? DEFAULT_LOCK_TIMEOUT } = options
    let isLost = false
    const onLost = (error: JarkeepError) => {
      if (isLost) return
      isLost = true
      if (options.onLost) errorHandler({ onError: options.onLost })(error)
      report(error)
    }
    if (contents.order) await contents.order.drained()
    const attempt = () => (this.#closing ? this.#refuse() : contents.view.tryLock(name, onLost))
    const unlock = await waitForLock(attempt, timeout, `the lock ${quote(name)} of ${this.backend.location}`)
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
    this.#checkWritable('rekey')
    const { order } = this.contents
    const work = () => backend.rekey?.(secret)
    const rekeying = order ? order.onWholeJar(work) : work()
    this.#rekeying = Promise.allSettled([this.#rekeying, rekeying])
    return rekeying
  }

  listJars(): Promise<string[]> {
    return this.run('listJars', () => after(this.#flushed(), () => this.backend.listJars?.() ?? []))
  }

  flush(): Promise<void> {
    return this.run('flush', () => this.#flushed())
  }

  close(): Promise<void> {
    // A failure goes to the first caller. Later ones only wait until the store is closed.
    if (this.#closing) return this.#closing.catch(() => {}).then(() => (this.#closing ? undefined : this.close()))
    this.#closing = this.run('close', async () => {
      try {
        if (this.#rekeying) await this.#rekeying
        if (this.contents.order || this.backend.flush) await this.#flushed()
      } finally {
        await this.backend.close()
      }
    })
    return this.#closing
  }

  /** Later calls are refused at once, since a write would create the jar again. If destroying fails, the store stays open. */
  destroy(): Promise<void> {
    if (this.#closing) return this.run('destroy', this.#refuse)
    const destroying = this.run('destroy', async () => {
      this.#checkWritable('destroy the jar')
      await this.#rekeying
      await this.#flushed()
      await (this.backend.destroy ? this.backend.destroy() : emptyBackend(this.backend))
      await this.backend.close()
    })
    this.#closing = destroying.catch((error) => {
      this.#closing = undefined
      throw error
    })
    return this.#closing
  }

  #flushed(): Awaitable<void> {
    return after(this.contents.order?.drained(), () => this.backend.flush?.())
  }

  #checkWritable(action: string): void {
    if (this.isReadOnly) throw invalidOption(`${this.backend.location} was opened with readOnly: it cannot ${action}.`)
  }

  /** The write of a `jar.setCookie` that began before `close` is still allowed. */
  #isClosed(): boolean {
    return this.#closing !== undefined && !this.contents.order?.isConcluding
  }

  readonly #refuse = (): never => {
    throw new JarkeepError('JARKEEP_CLOSED', `The store of ${this.backend.location} is closed. Open a new one.`)
  }
}

/**
 * A store holds its engine in an ordinary property, inside a function. A private field would be lost behind a `Proxy`,
 * and a deep copy, such as lodash makes of a client's options, copies objects but shares functions.
 */
const ENGINE = Symbol('jarkeep')

export function attachEngine(store: Store, engine: Engine): void {
  Object.assign(store, { [ENGINE]: () => engine })
}

/** The engine of any store, or `undefined` if it is not one of ours. */
export function findEngine(store: Store): Engine | undefined {
  return (store as { [ENGINE]?: () => Engine })[ENGINE]?.()
}

/** The engine of a store that is known to be ours. */
export function engineOf(store: Store): Engine {
  return findEngine(store) as Engine
}

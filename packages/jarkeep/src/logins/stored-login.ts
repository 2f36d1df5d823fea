import { performance } from 'node:perf_hooks'
import {
  builtIn,
  codeOf,
  type Engine,
  findEngine,
  INTERNAL_STATE,
  invalidOption,
  JarkeepError,
  lockTimedOut,
  type PersistentCookieStore,
  quote,
} from '@jarkeep/core'
import type { CookieJar } from 'tough-cookie'
import { storeOf } from '../any-store.ts'
import { type Login, type LoginRecord, type Stamp, streakOf } from './login-record.ts'

/**
 * A caller that waits for the lock rereads the record this often, since it can use the holder's login without the lock.
 */
const LOOK_AGAIN_AFTER = 100

/**
 * Facts that any process may store without the lock, each as the id of the login or attempt that it is about.
 * - `worked`: a request has succeeded with this login.
 * - `shared`: another store had requests refused while this attempt ran, and they may have got in its way.
 */
type Note = 'worked' | 'shared'

export const newLoginId = (): string => builtIn('node:crypto').randomUUID()

/** One named login's place in a jar: its record, its lock and its times. It never compares two machines' clocks. */
export class StoredLogin {
  readonly store: PersistentCookieStore
  /** Undefined for a store of another copy of jarkeep, which has only its public methods to offer. */
  readonly engine: Engine | undefined
  /** Of the state entry, and of the lock. */
  readonly name: string

  constructor(jar: CookieJar, name: string | undefined, owner: string) {
    this.store = storeOf(jar, owner) as PersistentCookieStore
    if (typeof this.store.withLock !== 'function')
      throw invalidOption(`${owner} needs a jar on one of jarkeep's stores.`)
    this.engine = findEngine(this.store)
    this.name = name === undefined ? 'jarkeep:login' : `jarkeep:login:${name}`
  }

  async read(): Promise<Login> {
    const [record, worked] = await Promise.all([this.store.getState<LoginRecord>(this.name), this.readNote('worked')])
    return { record, hasWorked: record !== undefined && record.id === worked }
  }

  /** The record whose cookies a request would get right now. Only a synchronous store can say so at no cost. */
  peek(): LoginRecord | undefined {
    if (!this.store.synchronous) return undefined
    return this.engine?.contents.view.readStateEntry(this.name) as LoginRecord | undefined
  }

  write(record: LoginRecord): Promise<void> {
    return this.store.setState(this.name, record)
  }

  readNote(note: Note): Promise<string | undefined> {
    return this.store.getState<string>(`${INTERNAL_STATE}${note}:${this.name}`)
  }

  /** A note that cannot be stored must not fail the request. */
  writeNote(note: Note, id: string): Promise<void> {
    return this.store.setState(`${INTERNAL_STATE}${note}:${this.name}`, id).catch((error) => {
      if (codeOf(error) !== 'JARKEEP_CLOSED') this.report(error)
    })
  }

  report(error: Error): void {
    if (this.engine) this.engine.report(error)
    else process.emitWarning(error)
  }

  async stamp(): Promise<Stamp> {
    return { at: Date.now(), storedAt: await this.engine?.backend.now?.() }
  }

  /** A stamp's time by our own clock, if that can be known. */
  async ownTime({ at, storedAt }: Stamp = {}): Promise<number | undefined> {
    const shared = storedAt === undefined ? undefined : await this.engine?.backend.now?.()
    if (shared !== undefined) return Date.now() - (shared - (storedAt as number))
    // Either the storage is on this machine, or 0.1.0 wrote the stamp, with no `storedAt`.
    return at !== undefined && at <= Date.now() ? at : undefined
  }

  /** When the cooldown ends, if one is running. */
  async retryAt(login: Login): Promise<number | undefined> {
    const { pause } = streakOf(login)
    const began = pause && (await this.ownTime(pause))
    return pause && began !== undefined && began + pause.length > Date.now() ? began + pause.length : undefined
  }

  /** Runs `work` under the lock. If the lock does not come free in `timeout` milliseconds, it gives `undefined`. */
  async tryLocked<T>(timeout: number, work: () => Promise<T>): Promise<T | undefined> {
    let hasLock = false
    const enter = () => {
      hasLock = true
      return work()
    }
    try {
      // `withLock` would publish each of these short waits as a failed operation, and the engine's lock does not.
      if (this.engine) return await (await this.engine.lock(this.name, { timeout }))(enter)
      return await this.store.withLock(this.name, enter, { timeout })
    } catch (error) {
      if (hasLock || codeOf(error) !== 'JARKEEP_LOCK_TIMEOUT') throw error
      return undefined
    }
  }

  /**
   * Runs `step` until it gives a result. `step` gives `undefined` to ask for the lock, and must give a result under it.
   */
  async untilDone<T>(timeout: number, step: (hasLock: boolean) => Promise<T | undefined>): Promise<T> {
    let deadline: number | undefined
    for (;;) {
      const result = await step(false)
      if (result !== undefined) return result
      if (deadline !== undefined && performance.now() >= deadline) throw this.timedOut(timeout)
      deadline ??= performance.now() + timeout
      const wait = Math.max(0, Math.min(LOOK_AGAIN_AFTER, deadline - performance.now()))
      const lockedResult = await this.tryLocked(wait, () => step(true))
      if (lockedResult !== undefined) return lockedResult
    }
  }

  timedOut(timeout: number): JarkeepError {
    return lockTimedOut(`the lock ${quote(this.name)} of ${this.engine?.backend.location ?? 'the jar'}`, timeout)
  }
}

export function loginFailed(
  problem: string,
  advice = 'Check the credentials, and that the client uses the jar.',
): JarkeepError {
  return new JarkeepError('JARKEEP_LOGIN_FAILED', `${problem} ${advice}`)
}

export function loginPaused(fruitless: number | undefined, retryAt: number): JarkeepError {
  const wait = Math.ceil((retryAt - Date.now()) / 1000)
  const when = `${new Date(Math.min(retryAt, 8.64e15)).toISOString()}, in ${wait} s`
  return loginFailed(
    `${fruitless} logins in a row failed or were refused, so the next try is not before ${when}.`,
    'Check the credentials, that the site is up, and that login() also works while the jar is still logged in.',
  )
}

import { type Engine, findEngine, invalidOption, type PersistentCookieStore } from '@jarkeep/core'
import type { CookieJar } from 'tough-cookie'
import { storeOf } from '../any-store.ts'

/** A cookie's domain, path and name. */
export type Place = [domain: string, path: string, key: string]

/** When something happened. */
export interface Stamp {
  /** By the clock of the machine where it did. */
  at?: number
  /** By the storage's own clock, where that is another. */
  storedAt?: number
}

/** The latest login, as the jar's state has it. Its stamp is that of the last one that succeeded, if one has. */
export interface Login extends Stamp {
  id: string
  /** `false` from when a login begins until it has succeeded, so one that throws or is killed is not trusted. */
  good: boolean
  /** Whether it left cookies in the jar. If they have all gone, so has the login. */
  cookies?: boolean
  /** Where it set the cookies that the option `cookie` named. */
  set?: Place[]
  /** How many attempts have ever failed, with one that is under way counted in. */
  failures?: number
  /** What that count was when the attempt's group of callers began to wait. */
  from?: number
  /** When the attempt failed, once it has. */
  failed?: Stamp
}

/** What one store has learned of a login, with times by this machine's clock. */
interface Acquaintance {
  id: string
  usedSince: number
  madeAt?: number
}

/** By engine, which is the same behind any proxy or copy of a store. */
const acquaintances = new WeakMap<object, Map<string, Acquaintance>>()

/** One named login's entry in a jar. No time that it gives comes from comparing two machines' clocks. */
export class Ledger {
  readonly store: PersistentCookieStore
  /** Absent for a store of another copy of jarkeep, which has only the public methods to offer. */
  readonly engine: Engine | undefined
  /** Of the state entry, and of the lock. */
  readonly name: string
  readonly #known: Map<string, Acquaintance>

  constructor(jar: CookieJar, name: string | undefined, owner: string) {
    this.store = storeOf(jar, owner) as PersistentCookieStore
    if (typeof this.store.withLock !== 'function')
      throw invalidOption(`${owner} needs a jar on one of jarkeep's stores.`)
    this.engine = findEngine(this.store)
    this.name = name === undefined ? 'jarkeep:login' : `jarkeep:login:${name}`
    this.#known = acquaintances.get(this.engine ?? this.store) ?? new Map()
    acquaintances.set(this.engine ?? this.store, this.#known)
  }

  read(): Promise<Login | undefined> {
    return this.store.getState<Login>(this.name)
  }

  /** The entry as a mirror has it in memory, which is the login whose cookies a request would get from it now. */
  mirrored(): { login: Login | undefined } | undefined {
    const { engine } = this
    if (!engine?.backend.catchUp) return undefined
    return { login: engine.contents.view.readStateEntry(this.name) as Login | undefined }
  }

  write(login: Login): Promise<void> {
    return this.store.setState(this.name, login)
  }

  async stamp(): Promise<Stamp> {
    return { at: Date.now(), storedAt: await this.engine?.backend.now?.() }
  }

  /** When this login was made, by our own clock. It is `undefined` if it never was, or that cannot be known. */
  async timeOf(login: Login): Promise<number | undefined> {
    const known = this.#known.get(this.name)
    return known?.id === login.id && known.madeAt !== undefined ? known.madeAt : this.ownTime(login)
  }

  /** A stamp's time by our own clock, if that can be known. */
  async ownTime({ at, storedAt }: Stamp): Promise<number | undefined> {
    const shared = storedAt === undefined ? undefined : await this.engine?.backend.now?.()
    if (shared !== undefined) return Date.now() - (shared - (storedAt as number))
    // Without a clock of its own the storage is on this machine, or the stamp is the first release's.
    return at !== undefined && at <= Date.now() ? at : undefined
  }

  /** Notes that the store has been told to use this login. */
  use({ id }: Login, madeAt?: number): void {
    if (this.#known.get(this.name)?.id !== id) this.#known.set(this.name, { id, usedSince: Date.now(), madeAt })
  }

  /** When the store was first told to use this login, if it has been. */
  usedSince({ id }: Login): number | undefined {
    const known = this.#known.get(this.name)
    return known?.id === id ? known.usedSince : undefined
  }
}

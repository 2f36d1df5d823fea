/**
 * A store is not told which request a cookie is looked up for, or which response sets it. So each request and each login
 * runs in a scope, which follows it through its asynchronous calls, and the store's interceptor asks that scope.
 */
import { AsyncLocalStorage } from 'node:async_hooks'
import { type Change, type CookieRecord, identityOf, isExpired, isImported, loginOf } from '@jarkeep/core'
import { domainMatch, pathMatch } from 'tough-cookie'
import type { LoginGate } from './gate.ts'

const current = new AsyncLocalStorage<Scope>()

/** A scope keeps this many lookups: the first half, and the latest half. */
const MOST_LOOKUPS = 100

export interface Lookup {
  host: string
  path: string
}

export function isCarriedBy(
  { host, path }: Lookup,
  record: Pick<CookieRecord, 'domain' | 'path' | 'hostOnly'>,
): boolean {
  const isForHost = record.hostOnly ? host === record.domain : domainMatch(host, record.domain, false) === true
  return isForHost && pathMatch(path, record.path)
}

/** The scopes that the caller is in, innermost first. A kept-alive socket may hold on to one that has ended. */
export function openScopes(): Scope[] {
  const scopes: Scope[] = []
  for (let scope = current.getStore(); scope; scope = scope.parent) if (scope.isOpen) scopes.push(scope)
  return scopes
}

export abstract class Scope {
  readonly gate: LoginGate
  readonly parent: Scope | undefined = openScopes()[0]
  readonly lookups: Lookup[] = []
  /** Cookies that this scope sees in place of the jar's, by identity. An expired one stands for a deletion. */
  readonly pinned = new Map<string, CookieRecord>()
  isOpen = true
  /** Whether it runs `login` or `verify`, for which the wrapper's requests wait. */
  abstract readonly isGettingLogin: boolean

  constructor(gate: LoginGate) {
    this.gate = gate
  }

  get paths(): string[] {
    return this.lookups.map(({ path }) => path)
  }

  /** The pinned cookies that have not been deleted. */
  get cookies(): CookieRecord[] {
    return [...this.pinned.values()].filter((record) => !isExpired(record, Date.now()))
  }

  run<T>(work: () => T): T {
    return current.run(this, work)
  }

  /** Records a lookup, and gives `found` with this scope's pinned cookies in place of the jar's. */
  look(lookup: Lookup, found: readonly CookieRecord[]): readonly CookieRecord[] {
    if (this.lookups.push(lookup) > MOST_LOOKUPS) this.lookups.splice(MOST_LOOKUPS / 2, 1)
    let seen = found
    if (this.pinned.size > 0) {
      const pinned = this.cookies.filter((record) => isCarriedBy(lookup, record))
      seen = found.filter((record) => !this.pinned.has(identityOf(record))).concat(pinned)
    }
    this.noteCarried(lookup, seen)
    return seen
  }

  protected abstract noteCarried(lookup: Lookup, seen: readonly CookieRecord[]): void
}

/** One run of a request, or of `verify`. */
export class RequestScope extends Scope {
  /** The id of the login that each cookie sent belongs to, by the cookie's identity. */
  readonly logins = new Map<string, string>()
  carriedImport = false
  /** The names of the session's cookies, where the option `cookie` gives them. */
  readonly names: readonly string[]
  /** Set while the login that it began with is being replaced. */
  isOutdated = false
  /** How many calls that are nested in it are waiting for a login. */
  waitingCalls = 0
  readonly isGettingLogin: boolean

  readonly #login: string | undefined
  readonly #sentWith = new Set<string>()

  /** `login` is the id of the login that the request is sent with. `verify` has none. */
  constructor(gate: LoginGate, names: readonly string[], login: string | undefined) {
    super(gate)
    this.isGettingLogin = login === undefined
    this.names = names
    this.#login = login
  }

  /** A nested call has finished waiting for a login. This scope's further requests use the new login. */
  resume(gate: LoginGate): void {
    this.waitingCalls--
    if (gate !== this.gate) return
    this.isOutdated = false
    this.pinned.clear()
  }

  /** The login that a cookie belongs to if this request's response sets it. */
  loginOf(record: CookieRecord): string | undefined {
    return this.logins.get(identityOf(record)) ?? (this.names.includes(record.key) ? this.#login : undefined)
  }

  /**
   * Whether the first request to a host had a cookie of this login. A login picked up by a later redirect does not
   * count.
   */
  carried(login: string): boolean {
    return this.#sentWith.has(login)
  }

  /**
   * Whether this response is about a session that has been replaced since the request was sent. Many sites answer a dead
   * session by setting an anonymous one, which would overwrite the new login. `owner` is the login of the jar's cookie.
   */
  isTooLateToSet(record: CookieRecord, owner: string | undefined): boolean {
    const identity = identityOf(record)
    if (this.pinned.has(identity)) return true
    if (!this.lookups.some((lookup) => isCarriedBy(lookup, record))) return false
    if (owner !== undefined && owner !== this.logins.get(identity)) return true
    return this.isOutdated && (this.names.length > 0 ? this.names.includes(record.key) : this.logins.has(identity))
  }

  protected noteCarried(lookup: Lookup, seen: readonly CookieRecord[]): void {
    // A function that outlasts a new login makes its further requests with that login.
    if (this.gate.replacers === 0) this.isOutdated = false
    const isFirstToHost = this.lookups.find(({ host }) => host === lookup.host) === lookup
    for (const record of seen) {
      if (!record.extensions || !isCarriedBy(lookup, record)) continue
      const login = loginOf(record)
      if (login !== undefined) this.logins.set(identityOf(record), login)
      if (!isFirstToHost) continue
      if (login !== undefined) this.#sentWith.add(login)
      this.carriedImport ||= isImported(record) && this.names.includes(record.key)
    }
  }
}

/** One attempt to log in. It keeps seeing the cookies that it has seen or set, whatever other processes store meanwhile. */
export class LoginScope extends Scope {
  /** By identity: each cookie that it carried, as it was before the attempt changed it. */
  readonly originals = new Map<string, CookieRecord>()
  /** The identities of the cookies that it has set or deleted. */
  readonly written = new Set<string>()
  /** The id that the login will have if it succeeds. */
  readonly id: string
  readonly isGettingLogin = true

  constructor(gate: LoginGate, id: string) {
    super(gate)
    this.id = id
  }

  override look(lookup: Lookup, found: readonly CookieRecord[]): readonly CookieRecord[] {
    // `login` may just wait for someone to import cookies, so a newer import replaces a pinned cookie.
    const isNew = (record: CookieRecord) => record.order > (this.pinned.get(identityOf(record))?.order ?? record.order)
    this.takeOver(found.filter((record) => isImported(record) && isNew(record)))
    return super.look(lookup, found)
  }

  /** The cookies that it has set, and not deleted again. */
  get cookiesSet(): CookieRecord[] {
    return this.cookies.filter((record) => this.written.has(identityOf(record)))
  }

  /** Treats cookies that were set elsewhere as set by this login. Gives whether any pinned cookie's value changed. */
  takeOver(records: readonly CookieRecord[]): boolean {
    const changes = records.some((record) => (this.pinned.get(identityOf(record)) ?? record).value !== record.value)
    for (const cookie of records) this.follow({ type: 'put', cookie }, true)
    return changes
  }

  /**
   * Records a write to this store. A write that may not be the login's own updates pinned cookies, but pins no new
   * ones.
   */
  follow(change: Change, isOwn: boolean): void {
    if (change.type === 'put') {
      const identity = identityOf(change.cookie)
      this.written.add(identity)
      if (isOwn || this.pinned.has(identity)) this.pinned.set(identity, change.cookie)
      return
    }
    for (const [identity, record] of this.pinned) {
      if (!deletes(change, record)) continue
      this.written.add(identity)
      this.pinned.set(identity, { ...record, expiresAt: 0 })
    }
  }

  protected noteCarried(lookup: Lookup, seen: readonly CookieRecord[]): void {
    for (const record of seen) {
      const identity = identityOf(record)
      if (this.pinned.has(identity) || !isCarriedBy(lookup, record) || isExpired(record, Date.now())) continue
      this.pinned.set(identity, record)
      if (!this.written.has(identity)) this.originals.set(identity, record)
    }
  }
}

export function deletes(change: Change, { domain, path, key }: CookieRecord): boolean {
  if (change.type !== 'remove') return change.type === 'clear'
  return change.domain === domain && (change.path ?? path) === path && (change.key ?? key) === key
}

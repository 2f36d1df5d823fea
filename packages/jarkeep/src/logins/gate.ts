import { performance } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { CookieWatch } from './cookie-watch.ts'
import type { LoginRecord } from './login-record.ts'
import { type LoginScope, openScopes, RequestScope } from './scopes.ts'
import type { StoredLogin } from './stored-login.ts'

/** How many milliseconds a login waits for the requests that are in flight. */
const LONGEST_DRAIN = 2000
/** Callers that waited together notice a new login within this many milliseconds of each other. */
const VERDICT_LIFETIME = 1000

/** One run of a request: what it returned or threw, and what it carried. */
export interface RequestRun {
  scope: RequestScope
  outcome: unknown
  threw: boolean
}

/** What all the wrappers and `ensureLogin` calls of one store share about one named login. */
export class LoginGate {
  readonly name: string
  readonly watch: CookieWatch
  /** While this store is logging in: resolves when that has ended, however it did. New requests wait for it. */
  closed: Promise<unknown> | undefined
  attempt: LoginScope | undefined
  /** How many callers are replacing the login, or waiting for another process to. */
  replacers = 0
  /** The login that this store last took into use, and when. `madeAt` is set only if this store made the login. */
  used: { id: string; since: number; madeAt: number | undefined } | undefined
  hasWarnedOfRedirect = false
  readonly #inFlight = new Set<RequestScope>()
  #verified: { id: string; answer: Promise<boolean>; answeredAt: number } | undefined

  constructor(stored: StoredLogin) {
    this.name = stored.name
    this.watch = new CookieWatch(stored)
  }

  use(id: string, madeAt?: number): void {
    if (this.used?.id !== id) this.used = { id, since: Date.now(), madeAt }
  }

  /** Whether this store made that login, or is making one now. */
  isOwn(id: string | undefined): boolean {
    return this.closed !== undefined || (this.used?.id === id && this.used?.madeAt !== undefined)
  }

  /** When a login was made, by our own clock. It is `undefined` if it never was, or that cannot be known. */
  async timeOf(stored: StoredLogin, record: LoginRecord): Promise<number | undefined> {
    return (this.used?.id === record.id ? this.used.madeAt : undefined) ?? stored.ownTime(record)
  }

  /** Calls `verify` once for all the callers that have waited for this login. */
  verifyOnce(id: string, ask: () => Promise<boolean>): Promise<boolean> {
    const last = this.#verified
    if (last?.id === id && performance.now() < last.answeredAt + VERDICT_LIFETIME) return last.answer
    const verified = { id, answer: ask(), answeredAt: Number.POSITIVE_INFINITY }
    const ended = (time: number) => Object.assign(verified, { answeredAt: time })
    verified.answer.then(
      () => ended(performance.now()),
      () => ended(Number.NEGATIVE_INFINITY),
    )
    this.#verified = verified
    return verified.answer
  }

  async send(request: () => unknown, names: readonly string[], login?: string): Promise<RequestRun> {
    const scope = new RequestScope(this, names, login)
    this.#inFlight.add(scope)
    try {
      return { scope, outcome: await scope.run(request), threw: false }
    } catch (outcome) {
      return { scope, outcome, threw: true }
    } finally {
      scope.isOpen = false
      this.#inFlight.delete(scope)
    }
  }

  /** Holds new requests while `work` runs. */
  whileClosed<T>(work: () => Promise<T>): Promise<T> {
    const running = work().finally(() => {
      this.closed = undefined
    })
    this.closed = running.catch(() => {})
    return running
  }

  /** Waits for the requests in flight, but not for those that are themselves waiting for this login. */
  async drain(): Promise<void> {
    const outer = openScopes()
    const isAwaited = (scope: RequestScope) => scope.waitingCalls === 0 && !outer.includes(scope)
    const deadline = performance.now() + LONGEST_DRAIN
    while ([...this.#inFlight].some(isAwaited) && performance.now() < deadline) await sleep(5)
    this.outdateRequests()
  }

  /** Marks the requests in flight as outdated, except those that were sent with the login `newer`. */
  outdateRequests(newer?: string): void {
    for (const scope of this.#inFlight) if (newer === undefined || !scope.carried(newer)) scope.isOutdated = true
  }
}

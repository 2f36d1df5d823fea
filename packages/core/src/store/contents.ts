import type { Cookie } from 'tough-cookie'
import type { Change, OwnBackend } from '../backend/backend.ts'
import { InOrder } from '../call-order/in-order.ts'
import { JarkeepError } from '../errors.ts'
import type { Json } from '../json.ts'
import type { StoreOptions } from '../options.ts'
import { type CookieMaker, makerOf } from '../records/cookies.ts'
import { loginOf, withMarksOf, withoutMarks } from '../records/marks.ts'
import { type CookieRecord, identityOf, isExpired, setTimeOf, toRecord } from '../records/record.ts'
import { type Awaitable, after } from '../runtime/awaitable.ts'
import { ageing } from '../views/ageing.ts'
import { guessedScopes, removalByExpiry } from '../views/guessed-scopes.ts'
import { partlyStored, readOnly } from '../views/overlay.ts'
import { type View, viewOf } from '../views/view.ts'
import type { Interceptor } from './interceptor.ts'
import { domainsFor, matchPath, sortedByOrder } from './lookup.ts'
import { INTERNAL_STATE, stateChange } from './state.ts'

/** Expired cookies are cleared along with a write: the first, then after this many changes or milliseconds. */
const SWEEP_EVERY_CHANGES = 128
const SWEEP_EVERY_MS = 60_000
/** How far ahead a machine's clock may be. It is enough for any wrong time zone. */
const WORST_CLOCK = 26 * 60 * 60 * 1000
/** `onError` hears of at most this many cookies that a format cannot hold, since a server may make up names without end. */
const MOST_REFUSALS_TOLD = 1000
const MOST_LOGINS_REMEMBERED = 100

/** Turns `Cookie` objects into changes for the backend, and its records back into `Cookie` objects, by one store's options. */
export class Contents {
  /** The backend, with the store's options added to it. */
  readonly view: View
  /** Absent for a synchronous backend, whose calls cannot overlap. */
  readonly order: InOrder | undefined
  /** Makes cookies of the class that the option `Cookie` names. */
  readonly maker: CookieMaker
  interceptor: Interceptor | undefined
  /** When cookies were last looked up for a request, if they ever were. */
  lastLookup: number | undefined
  /** For a mirror, by a login's id: when a lookup first and last found one of its cookies. */
  readonly lookupsByLogin = new Map<string, { first: number; last: number }>()

  readonly #backend: OwnBackend
  readonly #options: StoreOptions
  readonly #report: (error: unknown) => void
  /** Cookies that the backend's format cannot hold. `#told` has the identities of those reported to `onError`. */
  readonly #refused = new WeakSet<CookieRecord>()
  readonly #told = new Set<string>()
  #changesUntilSweep = 0
  #nextSweep = 0

  constructor(backend: OwnBackend, options: StoreOptions, report: (error: unknown) => void) {
    const { persist, sessionTtl, maxPerDomain } = options
    this.#backend = backend
    this.#options = options
    this.#report = report
    this.maker = makerOf(options.Cookie as typeof Cookie | undefined)

    let view = viewOf(backend)
    if (options.readOnly) view = readOnly(view, backend)
    else if (persist || backend.refusal) {
      view = partlyStored(
        view,
        (record) => !this.#refused.has(record) && (!persist || persist(this.maker.copy(record))),
      )
    }
    if (sessionTtl !== undefined || maxPerDomain !== undefined) view = ageing(view, backend, options, report)
    view = guessedScopes(view, backend, report)
    this.order = backend.synchronous === true ? undefined : new InOrder(view, backend)
    this.view = this.order?.view ?? view
  }

  /** The cookie of a record that `view.readOne` has given, unless it has expired. */
  cookieOf(found: Awaitable<CookieRecord | undefined>, maker: CookieMaker): Awaitable<Cookie | undefined> {
    return after(found, (record) => record && this.#live([record], Date.now(), maker.copy)[0])
  }

  findFor(
    host: string,
    path: string | null | undefined,
    allowSpecialUseDomain: boolean,
    maker: CookieMaker,
  ): Awaitable<Cookie[]> {
    const now = Date.now()
    this.lastLookup = now
    const intercept = path ? this.interceptor?.lookup(host, path) : undefined
    return after(this.view.read(domainsFor(host, allowSpecialUseDomain)), (stored) => {
      const records = matchPath(intercept ? intercept(stored) : stored, path)
      if (this.#backend.catchUp) for (const record of records) this.#noteLookup(loginOf(record), now)
      return this.#live(records, now, maker.found)
    })
  }

  /** The state that users see. */
  readState(): Awaitable<ReadonlyMap<string, Json>> {
    return after(
      this.view.readState(),
      (state) => new Map([...state].filter(([name]) => !name.startsWith(INTERNAL_STATE))),
    )
  }

  /** When this store will take the cookie for expired. */
  expiryOf(record: CookieRecord): number {
    return record.expiresAt ?? setTimeOf(record) + (this.#options.sessionTtl ?? Number.POSITIVE_INFINITY)
  }

  liveCookies(maker: CookieMaker): Awaitable<Cookie[]> {
    return after(this.view.readAll(), (records) => this.#live(sortedByOrder(records), Date.now(), maker.copy))
  }

  /** Expired ones included. */
  everyCookie(): Awaitable<Cookie[]> {
    return after(this.view.readAll(), (records) => sortedByOrder(records).map(this.maker.copy))
  }

  /** Stores a cookie that a server has set. */
  put(cookie: Cookie, replaced?: Cookie): Awaitable<void> {
    const given = withMarksOf(cookie, toRecord(cookie))
    const record = this.interceptor ? this.interceptor.set(given, replaced) : given
    return record && this.putRecord(record)
  }

  /** A cookie that the file's format cannot hold must not fail the request that set it, so it is kept in memory. */
  putRecord(record: CookieRecord): Awaitable<void> {
    const now = Date.now()
    const change = this.#changeFor(record, now)
    const refusal = change.type === 'put' && !this.#options.readOnly && this.#backend.refusal?.(change.cookie)
    if (!refusal) return this.write([change], now)
    this.#refused.add(change.cookie)
    return after(this.write([change], now), () => this.#tellOnce(change.cookie, refusal))
  }

  /** Stores the cookies and the state in one write, all or none; with `replace`, in place of the cookies that are there. */
  putAll(cookies: Iterable<Cookie>, state: ReadonlyMap<string, Json> = new Map(), replace = false): Awaitable<void> {
    const now = Date.now()
    const changes: Change[] = replace ? [{ type: 'clear' }] : []
    for (const [name, value] of state) changes.push(stateChange(name, value))
    for (const cookie of cookies) changes.push(this.#changeFor(withMarksOf(cookie, toRecord(cookie)), now))
    return this.write(changes, now)
  }

  write(changes: Change[], now = Date.now()): Awaitable<void> {
    if (changes.length === 0) return undefined
    this.interceptor?.write(changes)
    this.#changesUntilSweep -= changes.length
    if (!this.#options.keepExpired && (this.#changesUntilSweep <= 0 || now >= this.#nextSweep)) {
      this.#changesUntilSweep = SWEEP_EVERY_CHANGES
      this.#nextSweep = now + SWEEP_EVERY_MS
      changes.push({ type: 'expire', now })
    }
    return this.view.write(changes)
  }

  /** The change that stores a record, or deletes the stored cookie if the record has expired. */
  #changeFor(given: CookieRecord, now: number): Change {
    const record = given.extensions && this.#backend.isForeign?.() ? withoutMarks(given) : given
    // Where machines share the jar, our clock may be ahead of theirs. So a cookie that has only just expired is stored,
    // not deleted. Our reads hide it, and the sweep that follows deletes it if the storage's clock agrees.
    const certainlyPast = this.#backend.now ? now - WORST_CLOCK : now
    if (!this.#options.keepExpired && isExpired(record, certainlyPast)) return removalByExpiry(record)
    if (isExpired(record, now)) this.#changesUntilSweep = 0
    return { type: 'put', cookie: record }
  }

  #noteLookup(login: string | undefined, now: number): void {
    if (login === undefined) return
    const lookups = this.lookupsByLogin
    const times = lookups.get(login)
    if (times) times.last = now
    else {
      if (lookups.size >= MOST_LOGINS_REMEMBERED) lookups.clear()
      lookups.set(login, { first: now, last: now })
    }
  }

  #tellOnce(record: CookieRecord, { code, message }: JarkeepError): void {
    const identity = identityOf(record)
    if (this.#told.has(identity) || this.#told.size >= MOST_REFUSALS_TOLD) return
    this.#told.add(identity)
    this.#report(new JarkeepError(code, `${this.#backend.location}: ${message} This store keeps it in memory only.`))
  }

  /** Hides expired cookies: tough-cookie deletes them by name, and could remove another process's fresh replacement. */
  #live(records: readonly CookieRecord[], now: number, make: (record: CookieRecord) => Cookie): Cookie[] {
    const cookies: Cookie[] = []
    for (const record of records) {
      if (this.#options.keepExpired || !isExpired(record, now)) cookies.push(make(record))
    }
    return cookies
  }
}

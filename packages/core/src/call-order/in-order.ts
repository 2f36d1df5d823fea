import { performance } from 'node:perf_hooks'
import type { Change, OwnBackend } from '../backend/backend.ts'
import { type CookieName, type CookieRecord, identityOf } from '../records/record.ts'
import { type Awaitable, promiseOf } from '../runtime/awaitable.ts'
import type { View } from '../views/view.ts'
import { type EarlyLookup, EarlyLookups } from './early-lookups.ts'
import { type Claim, type Turn, Turns } from './turns.ts'

/** Every call claims the jar: shared (`IN_JAR`), or exclusively if the call touches all of it (`WHOLE_JAR`). */
const IN_JAR: Claim = { resource: '' }
const WHOLE_JAR: readonly Claim[] = [{ resource: '', writes: true }]

const toRead = (domain: string): Claim => ({ resource: `cookies ${domain}` })
const toWrite = (name: CookieName): Claim => ({
  resource: `cookies ${name.domain}`,
  writes: true,
  name: identityOf(name),
})

/** The turn of a `findCookie`, which a write of that cookie from within its callback takes over. */
export interface Reservation {
  readonly claim: Claim
  readonly lookup: EarlyLookup | undefined
  /** Undefined once a write has taken it over. */
  turn: Turn | undefined
}

/**
 * Makes the calls on an asynchronous backend take effect in the order in which they were made, as they do in memory.
 * `jar.setCookie` is a lookup and then, in its callback, a write, so the two must count as one call.
 *
 * A user's backend may reorder calls that overlap, so a call waits until the conflicting calls before it have been
 * answered. A backend that has `withCallTime` keeps their order itself, and does its own batching and timing out. There a
 * call waits only until the calls before it have been handed over, which only the lookup of a `setCookie` delays.
 */
export class InOrder {
  readonly view: View
  readonly #base: View
  readonly #withCallTime: OwnBackend['withCallTime']
  readonly #earlyLookups: EarlyLookups | undefined
  readonly #turns = new Turns()
  readonly #unanswered = new Set<Promise<unknown>>()
  #current: Reservation | undefined

  constructor(base: View, backend: OwnBackend) {
    this.#base = base
    this.#withCallTime = backend.withCallTime?.bind(backend)
    this.#earlyLookups =
      backend.withCallTime && new EarlyLookups(({ domain, path, key }) => base.readOne(domain, path, key))
    const run = <T>(claims: readonly Claim[], work: () => Awaitable<T>) => this.#run(this.#turns.take(claims), work)
    this.view = {
      ...base,
      read: (domains) => run([IN_JAR, ...domains.map(toRead)], () => this.#read(domains)),
      readOne: (domain, path, key) => run([IN_JAR, toRead(domain)], () => base.readOne(domain, path, key)),
      readAll: () => run(WHOLE_JAR, () => base.readAll()),
      hasCookies: (now) => run(WHOLE_JAR, () => base.hasCookies(now)),
      readState: () => run(WHOLE_JAR, () => base.readState()),
      readStateEntry: (name) => run([IN_JAR, { resource: `state ${name}` }], () => base.readStateEntry(name)),
      write: (changes) => this.#write(changes),
      prune: (now) => run(WHOLE_JAR, () => base.prune(now)),
    }
  }

  /** Resolves when every earlier call has succeeded or failed. */
  async drained(): Promise<void> {
    const turn = this.#turns.take(WHOLE_JAR)
    await turn.ready
    this.#turns.end(turn)
    await Promise.allSettled(this.#unanswered)
  }

  /** Runs other work on the backend in its turn, with no call of this store beside it. */
  onWholeJar<T>(work: () => Awaitable<T>): Promise<T> {
    return this.#run(this.#turns.take(WHOLE_JAR), work)
  }

  /** Looks a cookie up for `callback`, and keeps the turn until `conclude`. */
  reserve(name: CookieName, callback: unknown): [Reservation, Promise<CookieRecord | undefined>] {
    const claim = toWrite(name)
    const turn = this.#turns.take([IN_JAR, claim])
    const lookup = this.#earlyLookups?.open(name, claim.name as string, callback)
    const find = lookup?.answer ?? (() => this.#base.readOne(name.domain, name.path, name.key))
    return [{ claim, lookup, turn }, this.#inTurn(turn, () => promiseOf(find))]
  }

  /** Runs the lookup's callback. A write of that cookie from within it takes place in the lookup's turn. */
  conclude(reservation: Reservation, callback: () => void): void {
    this.#current = reservation
    try {
      callback()
    } finally {
      this.#current = undefined
      if (reservation.turn) {
        this.#turns.end(reservation.turn)
        reservation.lookup?.close()
      }
    }
  }

  /** Whether the caller is the second half of a `setCookie` that began earlier. */
  get isConcluding(): boolean {
    return this.#current?.turn !== undefined
  }

  #read(domains: readonly string[]): Promise<readonly CookieRecord[]> {
    const answer = Promise.resolve(this.#base.read(domains))
    this.#earlyLookups?.noteRead(domains, answer)
    return answer
  }

  #write(changes: readonly Change[]): Promise<void> {
    const send = (followsLookup = false) => {
      this.#earlyLookups?.noteSent(changes, followsLookup)
      return this.#base.write(changes)
    }
    // A sweep needs no claim, because it deletes only cookies that reads hide.
    const change =
      changes.length === 1 || (changes.length === 2 && changes[1]?.type === 'expire') ? changes[0] : undefined
    const claim = change && claimOf(change)
    const reservation = this.#current
    if (!reservation?.turn || claim?.name !== reservation.claim.name) {
      // A `readOnly` store clears its jar by reading all of it, and a later, smaller read could finish first.
      const holdsTurn = changes[0]?.type === 'clear'
      return this.#run(this.#turns.take(claim ? [IN_JAR, claim] : WHOLE_JAR), send, holdsTurn)
    }
    const { turn, lookup } = reservation
    reservation.turn = turn.ready = undefined
    lookup?.ledToWrite()
    const answer = this.#run(turn, () => send(true))
    if (lookup) answer.then(lookup.close, lookup.close)
    return answer
  }

  #run<T>(turn: Turn, work: () => Awaitable<T>, holdsTurn = false): Promise<T> {
    return this.#inTurn(turn, () => {
      const answer = promiseOf(work)
      const endsNow = this.#withCallTime !== undefined && !holdsTurn
      const answered = () => (endsNow ? this.#unanswered.delete(answer) : this.#turns.end(turn))
      answer.then(answered, answered)
      if (endsNow) {
        this.#unanswered.add(answer)
        this.#turns.end(turn)
      }
      return answer
    })
  }

  #inTurn<T>(turn: Turn, start: () => Promise<T>): Promise<T> {
    if (!turn.ready) return start()
    const madeAt = performance.now()
    return turn.ready.then(() => (this.#withCallTime ? this.#withCallTime(madeAt, start) : start()))
  }
}

function claimOf(change: Change): Claim | undefined {
  if (change.type === 'put') return toWrite(change.cookie)
  if (change.type === 'state') return { resource: `state ${change.name}`, writes: true }
  if (change.type !== 'remove') return undefined
  const { domain, path, key } = change
  return path === undefined || key === undefined ? { ...toRead(domain), writes: true } : toWrite({ domain, path, key })
}

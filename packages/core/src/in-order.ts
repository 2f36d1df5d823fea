import { performance } from 'node:perf_hooks'
import type { Awaitable } from './awaitable.ts'
import type { Change } from './backend.ts'
import { codeOf } from './errors.ts'
import type { CookieRecord } from './record.ts'
import { type Claim, type Turn, Turns } from './turns.ts'
import type { View } from './view.ts'

/** Every call shares this lane, but for those that concern the whole jar, which have it alone. */
const IN_JAR: Claim = { lane: '' }
const WHOLE_JAR: readonly Claim[] = [{ lane: '', writes: true }]

const ofDomain = (domain: string) => `cookies ${domain}`
const ofState = (name: string) => `state ${name}`
const toWrite = ({ domain, path, key }: Pick<CookieRecord, 'domain' | 'path' | 'key'>): Claim => ({
  lane: ofDomain(domain),
  writes: true,
  name: `${path.length},${path}${key}`,
})

/** The turn of a `findCookie`, which the write that follows from it may take over. */
export interface Reservation {
  readonly claim: Claim
  turn: Turn | undefined
}

/**
 * Makes the calls on an asynchronous backend take effect in the order in which they were made, as they do in memory.
 * `jar.setCookie` is a lookup and then, in its callback, a write, so the two must count as one call.
 */
export class InOrder {
  readonly view: View
  readonly #base: View
  readonly #timeout: number
  readonly #turns = new Turns()
  #current: Reservation | undefined

  constructor(base: View, timeout = Number.POSITIVE_INFINITY) {
    this.#base = base
    this.#timeout = timeout
    const run = <T>(claims: readonly Claim[], work: () => Awaitable<T>) => this.#run(this.#turns.take(claims), work)
    this.view = {
      ...base,
      read: (domains) =>
        run([IN_JAR, ...domains.map((domain) => ({ lane: ofDomain(domain) }))], () => base.read(domains)),
      readOne: (domain, path, key) => run([IN_JAR, { lane: ofDomain(domain) }], () => base.readOne(domain, path, key)),
      readAll: () => run(WHOLE_JAR, () => base.readAll()),
      hasCookies: (now) => run(WHOLE_JAR, () => base.hasCookies(now)),
      readState: () => run(WHOLE_JAR, () => base.readState()),
      readStateEntry: (name) => run([IN_JAR, { lane: ofState(name) }], () => base.readStateEntry(name)),
      write: (changes) => this.#run(this.#turnFor(changes), () => base.write(changes)),
      prune: (now) => run(WHOLE_JAR, () => base.prune(now)),
    }
  }

  /** Resolves when every earlier call has ended, however it did. */
  async drained(): Promise<void> {
    const turn = this.#turns.take(WHOLE_JAR)
    await turn.ready?.catch(() => {})
    this.#turns.end(turn)
  }

  /** Looks a cookie up, and keeps its turn until `conclude`. */
  reserve(domain: string, path: string, key: string): [Reservation, Awaitable<CookieRecord | undefined>] {
    const claim = toWrite({ domain, path, key })
    const turn = this.#turns.take([IN_JAR, claim])
    return [{ claim, turn }, this.#run(turn, () => this.#base.readOne(domain, path, key), false)]
  }

  /** Runs the lookup's callback. A write of that cookie from within it takes place in the lookup's turn. */
  conclude(reservation: Reservation, callback: () => void): void {
    this.#current = reservation
    try {
      callback()
    } finally {
      this.#current = undefined
      if (reservation.turn) this.#turns.end(reservation.turn)
    }
  }

  /** Whether the caller is the second half of a call that was made earlier. */
  get isConcluding(): boolean {
    return this.#current?.turn !== undefined
  }

  #turnFor(changes: readonly Change[]): Turn {
    // A sweep deletes only what nobody sees.
    const [change, ...others] = changes.filter(({ type }) => type !== 'expire')
    const claim = change && others.length === 0 ? claimOf(change) : undefined
    const reserved = this.#current
    const turn = reserved?.turn
    if (!turn || claim?.lane !== reserved.claim.lane || claim.name !== reserved.claim.name) {
      return this.#turns.take(claim ? [IN_JAR, claim] : WHOLE_JAR)
    }
    reserved.turn = undefined
    turn.ready = undefined
    return turn
  }

  #run<T>(turn: Turn, work: () => Awaitable<T>, ends = true): Promise<T> {
    let started = Number.POSITIVE_INFINITY
    const begin = () => {
      started = performance.now()
      return work()
    }
    return (turn.ready ? turn.ready.then(begin) : promiseOf(begin)).then(
      (result) => {
        if (ends) this.#turns.end(turn)
        return result
      },
      (error) => {
        // In an outage, the calls that waited behind this one must not each take as long again.
        const hasTimedOut = codeOf(error) === 'JARKEEP_UNAVAILABLE' && performance.now() - started >= this.#timeout - 2
        if (hasTimedOut) this.#turns.giveUp(error)
        if (ends) this.#turns.end(turn)
        throw error
      },
    )
  }
}

function promiseOf<T>(work: () => Awaitable<T>): Promise<T> {
  try {
    return Promise.resolve(work())
  } catch (error) {
    return Promise.reject(error)
  }
}

function claimOf(change: Change): Claim | undefined {
  if (change.type === 'put') return toWrite(change.cookie)
  if (change.type === 'state') return { lane: ofState(change.name), writes: true }
  if (change.type !== 'remove') return undefined
  const { domain, path, key } = change
  return path === undefined || key === undefined
    ? { lane: ofDomain(domain), writes: true }
    : toWrite({ domain, path, key })
}

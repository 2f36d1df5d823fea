import { type Change, type CookieRecord, isExpired, type Json, RecordIndex, removalOf, setTimeOf } from '@jarkeep/core'
import type { Outbox } from './outbox.ts'

/**
 * A jar in memory. What Redis has is kept apart from the writes that are still in the outbox. So comparing it with a later
 * fetch shows exactly what other clients have changed, without comparing clocks, and even if the jar has been rekeyed.
 */
export class LocalCopy {
  /** What Redis has, as far as we know. */
  readonly stored = new RecordIndex()
  /** What reads see: `stored`, with the outbox's writes applied. */
  readonly view = new RecordIndex()
  readonly #outbox: Outbox
  readonly #sessionTtl: number

  constructor(outbox: Outbox, sessionTtl = Number.POSITIVE_INFINITY) {
    this.#outbox = outbox
    this.#sessionTtl = sessionTtl
  }

  /** Applies a write that the outbox has accepted. */
  applyQueued(changes: readonly Change[]): void {
    applyTo(this.view, changes)
  }

  /** Applies changes of ours that Redis has accepted. */
  applyDelivered(changes: readonly Change[]): void {
    applyTo(this.stored, changes)
  }

  /**
   * Takes in the cookies that Redis has for a domain. A held-back write is dropped only if another client changed its
   * cookie on purpose. A cookie that has gone was removed on purpose, unless it had expired or `wasLostOrEvicted`.
   */
  applyFetchedDomain(
    domain: string,
    records: readonly CookieRecord[],
    wasLostOrEvicted: (record: CookieRecord) => boolean,
  ): void {
    const fetched = new RecordIndex()
    const before = this.stored.read([domain])
    for (const cookie of records) {
      if (before.length > 0) fetched.put(cookie)
      if (isSame(cookie, this.stored.readOne(domain, cookie.path, cookie.key))) continue
      this.#applyFetched({ type: 'put', cookie }, () => true)
    }
    for (const record of before) {
      if (fetched.readOne(domain, record.path, record.key)) continue
      this.#applyFetched(removalOf(record), () => !this.#hasExpired(record) && !wasLostOrEvicted(record))
    }
  }

  /** If the whole jar was lost, as in a restart of Redis, nobody removed its entries on purpose. */
  applyFetchedState(state: ReadonlyMap<string, Json>, isJarLost: boolean): void {
    for (const name of new Set([...this.stored.state.keys(), ...state.keys()])) {
      const value = state.get(name)
      if (isSame(value, this.stored.state.get(name))) continue
      this.#applyFetched({ type: 'state', name, value }, () => value !== undefined || !isJarLost)
    }
  }

  #hasExpired(record: CookieRecord): boolean {
    if (record.expiresAt !== undefined) return isExpired(record, Date.now())
    return setTimeOf(record) + this.#sessionTtl <= Date.now()
  }

  #applyFetched(change: Change, isOnPurpose: () => boolean): void {
    this.stored.apply(change)
    if (this.#outbox.overrides(change) && isOnPurpose()) this.#outbox.yieldTo(change)
    if (!this.#outbox.overrides(change)) this.view.apply(change)
  }
}

/** Sweeps are left out: Redis decides by its own clock what has expired, and the copy then fetches the result. */
function applyTo(index: RecordIndex, changes: readonly Change[]): void {
  for (const change of changes) if (change.type !== 'expire') index.apply(change)
}

function isSame(fetched: unknown, known: unknown): boolean {
  return known !== undefined && JSON.stringify(fetched) === JSON.stringify(known)
}

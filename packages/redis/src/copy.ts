import { type Change, type CookieRecord, isExpired, type Json, RecordIndex, removalOf } from '@jarkeep/core'
import { Outbox } from './outbox.ts'

/**
 * A jar in memory. What Redis has is kept apart from what the mirror has yet to send, so comparing it with a later
 * fetch shows just what others have done, with no clock to consult, and whatever key the jar has by then.
 */
export class Copy {
  /** What Redis has, as far as we know. */
  readonly stored = new RecordIndex()
  readonly outbox = new Outbox()
  /** What reads see: the one with the other laid over it. */
  readonly view = new RecordIndex()

  /** Gives `false` if the outbox is full. What a sweep deletes is for Redis to say, whose clock may be the right one. */
  write(changes: readonly Change[], isEviction: boolean): boolean {
    if (!this.outbox.add(changes, isEviction)) return false
    for (const change of changes) if (change.type !== 'expire') this.view.apply(change)
    return true
  }

  /** Moves the outbox's batch to what is stored. */
  batchDelivered(): void {
    for (const change of this.outbox.batch?.changes ?? []) if (change.type !== 'expire') this.stored.apply(change)
    this.outbox.batchDelivered()
  }

  /**
   * Takes in the cookies that Redis has for a domain. Writes yield only to what somebody chose to do, and so neither to
   * the sweep of an expired cookie, nor to the loss of the whole jar, which is how a restarted server may look.
   */
  learnDomain(domain: string, records: readonly CookieRecord[], isJarLost: boolean): void {
    const fresh = new RecordIndex()
    const before = this.stored.read([domain])
    for (const cookie of records) {
      if (before.length > 0) fresh.put(cookie)
      if (!isSame(cookie, this.stored.readOne(domain, cookie.path, cookie.key)))
        this.#learn({ type: 'put', cookie }, true)
    }
    for (const record of before) {
      if (fresh.readOne(domain, record.path, record.key)) continue
      this.#learn(removalOf(record), !isJarLost && !isExpired(record, Date.now()))
    }
  }

  learnState(state: ReadonlyMap<string, Json>, isJarLost: boolean): void {
    for (const name of new Set([...this.stored.state.keys(), ...state.keys()])) {
      const value = state.get(name)
      const isChosen = value !== undefined || !isJarLost
      if (!isSame(value, this.stored.state.get(name))) this.#learn({ type: 'state', name, value }, isChosen)
    }
  }

  #learn(change: Change, isChosen: boolean): void {
    this.stored.apply(change)
    if (isChosen) this.outbox.yieldTo(change)
    if (!this.outbox.overrides(change)) this.view.apply(change)
  }
}

function isSame(fetched: unknown, known: unknown): boolean {
  return known !== undefined && JSON.stringify(fetched) === JSON.stringify(known)
}

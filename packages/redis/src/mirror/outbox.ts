import { performance } from 'node:perf_hooks'
import { setImmediate } from 'node:timers'
import { type Change, type CookieRecord, RecordIndex } from '@jarkeep/core'
import { batchLength, weightToSend } from '../hash/batches.ts'
import { isWide, narrow, scopeOf, scopesAround } from './scopes.ts'

const MAX_WRITES = 100_000
const MAX_WEIGHT = 64 * 1024 * 1024

/** A write that has waited this many milliseconds counts as held back, even if nothing has failed. */
export const HELD_BACK_AFTER = 1000

export interface Write {
  /** Its place among all that the outbox has accepted, from 1. */
  readonly number: number
  /** When the event loop first turned after the write. It could not have been sent earlier, so its wait starts then. */
  waitsSince: number | undefined
  readonly changes: readonly Change[]
  readonly weight: number
  /** If the write is an eviction, the cookies that it removes. */
  readonly evicted: readonly CookieRecord[] | undefined
}

/** A change that is still to be made, and the write that it comes from. */
export interface PlannedChange {
  change: Change
  write: Write
  mayYield: boolean
}

/**
 * A mirror's writes that Redis has not confirmed, in order. A write that an outage has held back *yields*: it leaves alone
 * each cookie or state entry that another client has changed meanwhile.
 */
export class Outbox {
  /** Counts of writes, which only grow. */
  accepted = 0
  delivered = 0
  readonly #writes: Write[] = []
  /** The writes made since the event loop last turned. */
  readonly #fresh: Write[] = []
  #weight = 0
  /** By scope, the last of the waiting writes that names it. */
  readonly #lastWrites = new Map<string, Write>()
  /** By scope, the number of the last write that has yielded an entry in that scope. All earlier writes yield it too. */
  readonly #yielded = new Map<string, number>()
  #lastYielded = 0
  #lastHeldBack = 0

  get isEmpty(): boolean {
    return this.#writes.length === 0
  }

  /** Gives `false` if there is no room. An empty outbox has room for a write of any size. */
  add(changes: readonly Change[], evicted?: readonly CookieRecord[]): boolean {
    const weight = weightToSend(changes)
    const isFull = this.#writes.length >= MAX_WRITES || this.#weight + weight > MAX_WEIGHT
    if (isFull && this.#writes.length > 0) return false
    const write = { number: ++this.accepted, waitsSince: undefined, changes, weight, evicted }
    if (this.#fresh.push(write) === 1) setImmediate(this.#startWaiting)
    this.#writes.push(write)
    this.#weight += weight
    for (const change of changes) this.#lastWrites.set(scopeOf(change), write)
    return true
  }

  /** Marks every write that is waiting now as held back. */
  holdBack(): void {
    this.#lastHeldBack = this.accepted
  }

  /** Whether a waiting write will replace or delete this change's cookie or state entry. */
  overrides(change: Change): boolean {
    return this.#lastWriteTo(change) !== undefined
  }

  /** Makes the waiting writes leave this change's cookie or state entry alone, if the last of them may yield. */
  yieldTo(change: Change): void {
    const write = this.#lastWriteTo(change)
    if (!write || !this.mayYield(write)) return
    for (const scope of scopesAround(change)) {
      this.#yielded.set(scope, Math.max(write.number, this.#yielded.get(scope) ?? 0))
    }
    this.#lastYielded = Math.max(write.number, this.#lastYielded)
  }

  /** An eviction must not remove a cookie that has been set again, so it may yield even if it was not held back. */
  mayYield({ number, evicted, waitsSince }: Write): boolean {
    if (evicted || number <= this.#lastHeldBack) return true
    return waitsSince !== undefined && performance.now() - waitsSince >= HELD_BACK_AFTER
  }

  /** As many writes as fit in one request, up to `limit`. */
  firstWrites(limit: number): Write[] {
    return this.#writes.slice(0, batchLength(this.#writes, limit))
  }

  /**
   * The changes of these writes, less those that have yielded. A wide removal that has yielded some cookies is split
   * up, so that it still removes the others in `stored`. With `byEntry`, a wide removal that may yet yield is split up
   * too.
   */
  changesOf(writes: readonly Write[], stored: RecordIndex, byEntry: boolean): PlannedChange[] {
    const planned: PlannedChange[] = []
    const added = byEntry || this.#yielded.size > 0 ? new RecordIndex() : undefined
    const plan = (change: Change, write: Write, mayYield: boolean): void => {
      if (added && (this.#hasYielded(write, change) || (byEntry && mayYield && isWide(change)))) {
        for (const part of narrow(change, [stored, added])) plan(part, write, mayYield)
      } else {
        planned.push({ change, write, mayYield })
        added?.apply(change)
      }
    }
    for (const write of writes) {
      const mayYield = this.mayYield(write)
      for (const change of write.changes) plan(change, write, mayYield)
    }
    return planned
  }

  /** Drops writes that Redis has confirmed. */
  removeFirst(count: number): void {
    for (const write of this.#writes.splice(0, count)) {
      for (const scope of write.changes.map(scopeOf)) {
        if (this.#lastWrites.get(scope) === write) this.#lastWrites.delete(scope)
      }
      this.#weight -= write.weight
      this.delivered++
    }
    if (this.delivered >= this.#lastYielded) this.#yielded.clear()
  }

  readonly #startWaiting = (): void => {
    const now = performance.now()
    for (const write of this.#fresh.splice(0)) write.waitsSince = now
  }

  #lastWriteTo(change: Change): Write | undefined {
    if (this.#writes.length === 0) return undefined
    let last: Write | undefined
    for (const scope of scopesAround(change)) {
      const write = this.#lastWrites.get(scope)
      if (write && write.number > (last?.number ?? 0)) last = write
    }
    return last && !this.#hasYielded(last, change) ? last : undefined
  }

  #hasYielded(write: Write, change: Change): boolean {
    return write.number <= (this.#yielded.get(scopeOf(change)) ?? 0)
  }
}

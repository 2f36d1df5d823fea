import { performance } from 'node:perf_hooks'
import { setImmediate } from 'node:timers'
import { type Change, RecordIndex } from '@jarkeep/core'
import { batchLength, MAX_BATCH_LENGTH, weightToSend } from './batches.ts'
import { narrow, scopeOf, scopesAround } from './scopes.ts'

const MAX_WRITES = 100_000
const MAX_WEIGHT = 64 * 1024 * 1024

/** A write that has waited this many milliseconds counts as held back, even if nothing has failed. */
export const HELD_BACK_AFTER = 1000

interface Write {
  /** Its place among all that the outbox has accepted, from 1. */
  readonly number: number
  /** When the event loop first turned after it. Until then it could not have been sent, so it has not been kept waiting. */
  waitsSince: number | undefined
  readonly changes: readonly Change[]
  readonly weight: number
  /** An eviction is only meant for the cookies as they were, so it yields without having been held back. */
  readonly isEviction: boolean
}

export interface Batch {
  readonly revision: string
  /** That of its first write. */
  readonly waitsSince: number
  readonly length: number
  readonly hasEviction: boolean
  attempts: number
  /** As they were last sent, without those that have yielded. */
  changes: readonly Change[]
}

/** A mirror's writes on their way to Redis, in order. One that is held back yields to what others do meanwhile. */
export class Outbox {
  /** Counts of writes, which only grow. */
  accepted = 0
  delivered = 0
  /** The batch that has been sent, and that Redis may or may not have. */
  batch: Batch | undefined
  readonly #writes: Write[] = []
  /** Those made since the event loop last turned. */
  readonly #fresh: Write[] = []
  #weight = 0
  #batchLimit = MAX_BATCH_LENGTH
  /** By scope, the last of the waiting writes that names it. */
  readonly #lastWrites = new Map<string, Write>()
  /** By scope, the number of the last write that has yielded anything in it. Earlier ones have yielded it too. */
  readonly #yielded = new Map<string, number>()
  #lastYielded = 0
  #lastHeldBack = 0

  /** Gives `false` if there is no room. An empty outbox has room for a write of any size. */
  add(changes: readonly Change[], isEviction: boolean): boolean {
    const weight = weightToSend(changes)
    const isFull = this.#writes.length >= MAX_WRITES || this.#weight + weight > MAX_WEIGHT
    if (isFull && this.#writes.length > 0) return false
    const write = { number: ++this.accepted, waitsSince: undefined, changes, weight, isEviction }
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

  /** Whether a waiting write will replace or delete the cookie or state entry that this change is to. */
  overrides(change: Change): boolean {
    return this.#lastWriteTo(change) !== undefined
  }

  /** Has the waiting writes leave this change's cookie or state entry alone, if they were all held back. */
  yieldTo(change: Change): void {
    const write = this.#lastWriteTo(change)
    if (!write || !(write.isEviction || this.#isHeldBack(write))) return
    for (const scope of scopesAround(change)) {
      this.#yielded.set(scope, Math.max(write.number, this.#yielded.get(scope) ?? 0))
    }
    this.#lastYielded = Math.max(write.number, this.#lastYielded)
  }

  /**
   * The same writes, under the same revision, until they have been delivered: that is how Redis knows a repeat.
   * `stored` is what Redis has.
   */
  nextBatch(stored: RecordIndex, newRevision: () => string): Batch | undefined {
    const [first] = this.#writes
    if (!first) return undefined
    const writes = this.#writes.slice(0, this.batch?.length ?? batchLength(this.#writes, this.#batchLimit))
    this.batch ??= {
      revision: newRevision(),
      waitsSince: first.waitsSince ?? performance.now(),
      length: writes.length,
      hasEviction: writes.some(({ isEviction }) => isEviction),
      attempts: 0,
      changes: [],
    }
    this.batch.changes = this.#changesOf(writes, stored)
    this.batch.attempts++
    return this.batch
  }

  /**
   * Redis may take the first writes by themselves: a removal while it is out of memory, or a smaller request. But a
   * batch that was sent before must stay as it is, in case that attempt arrives after all.
   */
  batchRefused(): void {
    if (this.batch?.attempts !== 1) return
    this.batch = undefined
    this.#batchLimit = 1
  }

  batchDelivered(): void {
    for (const write of this.#writes.splice(0, this.batch?.length ?? 0)) {
      for (const scope of write.changes.map(scopeOf)) {
        if (this.#lastWrites.get(scope) === write) this.#lastWrites.delete(scope)
      }
      this.#weight -= write.weight
      this.delivered++
    }
    if (this.delivered >= this.#lastYielded) this.#yielded.clear()
    this.batch = undefined
    this.#batchLimit = Math.min(2 * this.#batchLimit, MAX_BATCH_LENGTH)
  }

  readonly #startWaiting = (): void => {
    const now = performance.now()
    for (const write of this.#fresh.splice(0)) write.waitsSince = now
  }

  #isHeldBack({ number, waitsSince = performance.now() }: Write): boolean {
    return number <= this.#lastHeldBack || performance.now() - waitsSince >= HELD_BACK_AFTER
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

  /** A removal or a clear that has yielded some of its cookies is split up, so that it still takes the others. */
  #changesOf(writes: Write[], stored: RecordIndex): Change[] {
    if (this.#yielded.size === 0) return writes.flatMap(({ changes }) => changes)
    const kept: Change[] = []
    const added = new RecordIndex()
    const keep = (write: Write, change: Change): void => {
      if (this.#hasYielded(write, change)) for (const part of narrow(change, [stored, added])) keep(write, part)
      else {
        kept.push(change)
        added.apply(change)
      }
    }
    for (const write of writes) for (const change of write.changes) keep(write, change)
    return kept
  }
}

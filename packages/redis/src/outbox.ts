import { type Change, weightOfAll } from '@jarkeep/core'

const MAX_WRITES = 100_000
const MAX_WEIGHT = 64 * 1024 * 1024
/** A script blocks the server while it runs, so a long queue goes in parts. One write is never split. */
const WRITES_PER_BATCH = 500

export interface Batch {
  readonly changes: readonly Change[]
  readonly revision: string
}

/** A mirror's writes on their way to Redis, in order. */
export class Outbox {
  /** Counts of writes, which only grow. */
  accepted = 0
  delivered = 0
  readonly #writes: { changes: readonly Change[]; weight: number }[] = []
  #weight = 0
  #batch: (Batch & { size: number }) | undefined

  /** Gives `false` if there is no room. An empty outbox has room for a write of any size. */
  add(changes: readonly Change[]): boolean {
    const weight = weightOfAll(changes)
    const isFull = this.#writes.length >= MAX_WRITES || this.#weight + weight > MAX_WEIGHT
    if (isFull && this.#writes.length > 0) return false
    this.#writes.push({ changes, weight })
    this.#weight += weight
    this.accepted++
    return true
  }

  /** The same batch, under the same revision, until it has been delivered: that is how Redis knows a repeat. */
  nextBatch(newRevision: () => string): Batch | undefined {
    if (!this.#batch && this.#writes.length > 0) {
      const writes = this.#writes.slice(0, WRITES_PER_BATCH)
      this.#batch = { changes: writes.flatMap(({ changes }) => changes), revision: newRevision(), size: writes.length }
    }
    return this.#batch
  }

  batchDelivered(): void {
    for (const { weight } of this.#writes.splice(0, this.#batch?.size ?? 0)) {
      this.#weight -= weight
      this.delivered++
    }
    this.#batch = undefined
  }

  *changes(): Generator<Change> {
    for (const { changes } of this.#writes) yield* changes
  }
}

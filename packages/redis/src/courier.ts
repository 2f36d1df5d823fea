import { performance } from 'node:perf_hooks'
import type { Copy } from './copy.ts'
import { isErrorReply } from './failures.ts'
import type { JarHash } from './hash.ts'
import type { Layout } from './layout.ts'
import { HELD_BACK_AFTER } from './outbox.ts'
import type { Replica } from './replica.ts'

/**
 * Takes a mirror's batches to Redis. One may be stuck on the way, in a socket or in a client that sends it again when
 * it reconnects, where it can yield to nothing. So each says by when it is due, and Redis turns it away if it is later
 * than that and someone has written meanwhile. That time is reckoned from Redis's own, and never from our date.
 */
export class Courier {
  readonly #hash: JarHash
  readonly #copy: Copy
  readonly #replica: Replica
  /** Redis's clock is at least this far ahead of `performance.now()`. Until it has told us, every batch is overdue. */
  #clockLead = 0
  /** How often in a row a batch was late. Each time it is allowed longer, or on a slow link none would be in time. */
  #timesLate = 0

  constructor(hash: JarHash, copy: Copy, replica: Replica) {
    this.#hash = hash
    this.#copy = copy
    this.#replica = replica
  }

  /** Sends the next batch, if there is one. If that is `late`, the replica must catch up before the next try. */
  async send(): Promise<'late' | undefined> {
    const { outbox, stored } = this.#copy
    const batch = outbox.nextBatch(stored, () => this.#hash.newRevision())
    if (!batch) return undefined

    const due = Math.max(batch.waitsSince, this.#replica.checkedAt) + HELD_BACK_AFTER * Math.max(this.#timesLate, 1)
    // An eviction must not pass a write that we have not seen. That is asked only once, or a busy jar would starve it.
    const dueBy = batch.hasEviction && this.#timesLate === 0 ? -1 : due + this.#clockLead
    const mirror = { id: this.#hash.id, seen: this.#replica.revision, dueBy }
    const steps = (layout: Layout) => batch.changes.map((change) => layout.encode(change))
    const { layout, time, done } = await this.#hash.run(steps, { revision: batch.revision, mirror }).catch((error) => {
      if (isErrorReply(error)) outbox.batchRefused()
      throw error
    })

    this.#clockLead = time - performance.now()
    this.#timesLate = done ? 0 : this.#timesLate + 1
    if (!done) return 'late'
    this.#replica.wrote(layout, done)
    return undefined
  }
}

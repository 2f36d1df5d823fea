import { performance } from 'node:perf_hooks'
import type { Change } from '@jarkeep/core'
import { isErrorReply } from '../client/failures.ts'
import { MAX_BATCH_LENGTH } from '../hash/batches.ts'
import type { JarHash, ScriptCall, Snapshot } from '../hash/hash.ts'
import { type Layout, lineFinder, MIRRORS_FIELD } from '../hash/layout.ts'
import type { Step } from '../hash/write-script.ts'
import type { Follower } from './follower.ts'
import { HELD_BACK_AFTER, type Outbox, type PlannedChange, type Write } from './outbox.ts'

/** The first writes of the outbox. They keep their sequence number until delivered, so that Redis can tell a repeat. */
interface Batch {
  readonly sequence: number
  readonly writes: readonly Write[]
  /** As they were last sent, without those that have yielded. */
  changes: readonly Change[]
  /** Whether an attempt got no answer, so that Redis may have applied it, or still may. */
  isInDoubt: boolean
  /** Whether Redis has turned an attempt away because another client had written. */
  hadConflict: boolean
}

/** Values of `dueBy`: Redis always, or never, checks that the jar is still at the revision that the mirror has seen. */
const ALWAYS = -1
const NEVER = Number.MAX_SAFE_INTEGER

/**
 * Owns the mirror's one batch in flight: forms it, sends it until Redis has it, and then takes it out of the outbox.
 *
 * A write that may yield must not overwrite a change that the mirror has not seen. Such a batch is first sent on condition
 * that the jar is unchanged. A busy jar always fails that, so later attempts have a condition for each entry instead.
 */
export class BatchSender {
  readonly #hash: JarHash
  readonly #outbox: Outbox
  readonly #follower: Follower
  #batch: Batch | undefined
  #batchLimit = MAX_BATCH_LENGTH

  constructor(hash: JarHash, outbox: Outbox, follower: Follower) {
    this.#hash = hash
    this.#outbox = outbox
    this.#follower = follower
  }

  /** Sends the next batch, if there is one. Gives `false` if the copy must catch up before another attempt. */
  async send(): Promise<boolean> {
    if (this.#outbox.isEmpty) return true
    this.#batch ??= {
      sequence: this.#hash.nextSequence(),
      writes: this.#outbox.firstWrites(this.#batchLimit),
      changes: [],
      isInDoubt: false,
      hadConflict: false,
    }
    const batch = this.#batch
    const needsGuards = batch.hadConflict && batch.writes.some((write) => this.#outbox.mayYield(write))
    const snapshot = needsGuards ? await this.#follower.refetch(this.#entriesOf(batch)) : undefined
    // That fetch may have shown that an earlier attempt arrived.
    if (this.#batch !== batch) return true

    const outcome = await this.#hash.tryRun(this.#attemptAt(batch, snapshot)).catch((error) => {
      this.#noteFailure(batch, error)
      throw error
    })
    if (outcome?.status === 'conflict') batch.hadConflict = true
    if (!outcome || outcome.status === 'conflict') return false
    this.#delivered(batch, outcome.layout)
    this.#follower.followOwnWrite(outcome)
    return true
  }

  /** Gives whether the snapshot shows that Redis has applied a batch whose answer was lost. */
  confirmBy(snapshot: Snapshot): boolean {
    const batch = this.#batch
    if (!batch || !this.#hash.hasApplied(snapshot, MIRRORS_FIELD, batch.sequence)) return false
    this.#delivered(batch, snapshot.layout)
    return true
  }

  #entriesOf({ writes }: Batch): Change[] {
    return this.#outbox.changesOf(writes, this.#follower.stored, true).map(({ change }) => change)
  }

  /** With a snapshot, each change that may yield is guarded by its entry's line in that snapshot. */
  #attemptAt(batch: Batch, snapshot: Snapshot | undefined): ScriptCall {
    const outbox = this.#outbox
    const { writes, sequence } = batch
    const planned = outbox.changesOf(writes, this.#follower.stored, snapshot !== undefined)
    batch.changes = planned.map(({ change }) => change)

    const linesIn = snapshot && lineFinder(snapshot.fields)
    const steps = (layout: Layout) => {
      const all: Step[] = []
      for (const { change, mayYield } of planned) {
        if (linesIn && mayYield) all.push(...layout.encodeGuard(change, linesIn))
        all.push(layout.encode(change))
      }
      const marks = writes.flatMap(({ evicted = [] }) => evicted.map((record) => layout.evictionMarkOf(record)))
      if (marks.length > 0) all.push(['markEvicted', marks.join(''), ''])
      return all
    }
    const unguarded = snapshot ? planned.filter(({ mayYield }) => !mayYield) : planned
    const mirror = { seen: this.#follower.revision, dueBy: this.#dueBy(unguarded) }
    return { steps, sequence, mirror, layout: snapshot?.layout }
  }

  /**
   * A request may get stuck on the way. So Redis is told when the oldest write would count as held back, and from then
   * on applies the batch only if the jar is unchanged.
   */
  #dueBy(unguarded: PlannedChange[]): number {
    const oldest = unguarded[0]?.write
    if (!oldest) return NEVER
    if (unguarded.some(({ mayYield }) => mayYield)) return ALWAYS
    return this.#hash.clock.timeAt((oldest.waitsSince ?? performance.now()) + HELD_BACK_AFTER)
  }

  /**
   * If Redis has refused the batch, it may still take the first writes alone: a removal while it is out of memory, or a
   * smaller request. But a batch that is in doubt must stay as it is, in case the earlier attempt arrives after all.
   */
  #noteFailure(batch: Batch, error: unknown): void {
    if (!isErrorReply(error)) batch.isInDoubt = true
    if (batch.isInDoubt) return
    this.#batch = undefined
    this.#batchLimit = 1
  }

  #delivered({ writes, changes }: Batch, layout: Layout): void {
    this.#follower.applyDelivered(changes, layout)
    this.#outbox.removeFirst(writes.length)
    this.#batch = undefined
    this.#batchLimit = Math.min(2 * this.#batchLimit, MAX_BATCH_LENGTH)
  }
}

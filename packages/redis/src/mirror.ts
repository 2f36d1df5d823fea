import { performance } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import {
  type Change,
  type CookieRecord,
  type JarkeepError,
  type Json,
  type OwnBackend,
  type RecordIndex,
  type Secret,
  type Unlock,
  wrapError,
} from '@jarkeep/core'
import type { RedisBackend } from './backend.ts'
import { LONGEST_TIMER } from './connection.ts'
import { isWriteRefusal, timedOut, unavailable } from './failures.ts'
import { Outbox } from './outbox.ts'
import { Replica } from './replica.ts'
import { type Subscription, subscribe } from './subscription.ts'

/** Redis announces neither an expiry nor a DEL, and notices can be lost, so a mirror also asks this often. */
const POLL_EVERY = 250

/**
 * The synchronous face of a Redis jar. Reads come from a replica; writes go to the replica and to an outbox. All talk
 * with Redis happens in rounds, one at a time, so a fetch never crosses one of our own writes.
 */
export class MirrorBackend implements OwnBackend {
  readonly synchronous = true
  readonly location: string
  readonly #backend: RedisBackend
  readonly #onError: (error: JarkeepError) => void
  readonly #outbox = new Outbox()
  readonly #replica: Replica
  #subscription: Subscription | undefined
  #poller: NodeJS.Timeout | undefined
  #isClosed = false

  #round: Promise<void> = Promise.resolve()
  #isRoundWaiting = false
  #isPollDue = false
  /** Counts of the exact catch-ups that have been asked for, and that are done. */
  #exactWanted = 0
  #exactDone = 0
  /** Why the last round failed, if it did. */
  #failure: JarkeepError | undefined

  constructor(backend: RedisBackend, onError: (error: JarkeepError) => void) {
    this.location = backend.location
    this.#backend = backend
    this.#onError = onError
    this.#replica = new Replica(backend, () => this.#outbox.changes())
  }

  /** Subscribes before it loads, so that no write falls between the two. */
  async open(): Promise<void> {
    const hear = (message: string) => {
      this.#replica.hear(message)
      if (this.#poller) this.#startRound()
    }
    const refused = (error: unknown) => this.#onError(wrapError(error, this.location))
    this.#subscription = subscribe(this.#backend.connection, this.#backend.channel, hear, refused)
    await this.#subscription.started
    await this.#replica.catchUp('exact')
    this.#poller = setInterval(() => {
      this.#isPollDue = true
      this.#startRound()
    }, POLL_EVERY).unref()
    this.#startRound()
  }

  read(domains: readonly string[]): CookieRecord[] {
    return this.#index().read(domains)
  }

  readOne(domain: string, path: string, key: string): CookieRecord | undefined {
    return this.#index().readOne(domain, path, key)
  }

  readAll(): CookieRecord[] {
    return this.#index().readAll()
  }

  readState(): ReadonlyMap<string, Json> {
    return this.#index().state
  }

  write(changes: readonly Change[]): void {
    const index = this.#index()
    if (!this.#outbox.add(changes)) {
      throw unavailable(
        this.location,
        "the mirror's queue of writes is full. Await flush(), and check that Redis is up",
      )
    }
    for (const change of changes) index.apply(change)
    this.#startRound()
  }

  flush(): Promise<void> {
    const { accepted } = this.#outbox
    return this.#roundsUntil(() => this.#outbox.delivered >= accepted)
  }

  async prune(now: number): Promise<number> {
    await this.flush()
    const count = await this.#backend.prune(now)
    this.#replica.index.expire(now)
    return count
  }

  async rekey(secret: Secret): Promise<void> {
    await this.flush()
    await this.#backend.rekey(secret)
    await this.catchUp()
  }

  /** The holder must see all that the last holder wrote. */
  async tryLock(name: string): Promise<Unlock | undefined> {
    const unlock = await this.#backend.tryLock(name)
    try {
      if (unlock) await this.catchUp()
      return unlock
    } catch (error) {
      // If this fails too, the lease runs out.
      Promise.resolve(unlock?.()).catch(() => {})
      throw error
    }
  }

  listJars(): Promise<string[]> {
    return this.#backend.listJars()
  }

  close(): void {
    this.#isClosed = true
    clearInterval(this.#poller)
    this.#subscription?.close()
    this.#backend.close()
  }

  /** An outage is ridden out on the copy. Any other failure, such as a rekey by another process, stops its use. */
  #index(): RecordIndex {
    this.#throwIfStopped()
    return this.#replica.index
  }

  #throwIfStopped(): void {
    if (this.#failure && this.#failure.code !== 'JARKEEP_UNAVAILABLE') throw this.#failure
  }

  catchUp(): Promise<void> {
    const wanted = ++this.#exactWanted
    return this.#roundsUntil(() => this.#exactDone >= wanted)
  }

  /** Fails once `timeout` has passed without a batch getting through. */
  async #roundsUntil(isDone: () => boolean): Promise<void> {
    const { connection } = this.#backend
    let deadline = connection.deadline()
    while (!isDone()) {
      const { delivered } = this.#outbox
      await noLongerThan(this.#startRound(), deadline - performance.now())
      if (isDone()) return
      this.#throwIfStopped()
      if (this.#outbox.delivered > delivered) deadline = connection.deadline()
      else if (performance.now() >= deadline) throw this.#failure ?? timedOut(this.location, connection.timeout)
      else if (this.#failure) await sleep(10)
    }
  }

  /** Gives a round that begins after now. It never rejects. */
  #startRound(): Promise<void> {
    if (this.#isRoundWaiting) return this.#round
    this.#isRoundWaiting = true
    this.#round = this.#round.then(async () => {
      this.#isRoundWaiting = false
      if (this.#isClosed) return
      try {
        await this.#exchange()
        this.#failure = undefined
      } catch (thrown) {
        const error = wrapError(thrown, this.location)
        const isNews = error.code !== this.#failure?.code
        this.#failure = error
        if (isNews && !this.#isClosed) this.#onError(error)
      }
    })
    return this.#round
  }

  async #exchange(): Promise<void> {
    const wanted = this.#exactWanted
    // After a failure anything may have been missed.
    const isExact = wanted > this.#exactDone || this.#failure !== undefined
    const how = isExact ? 'exact' : this.#isPollDue ? 'poll' : 'notices'
    this.#isPollDue = false

    try {
      await this.#sendBatch()
    } catch (error) {
      // A server that will not take writes still answers reads.
      if (isWriteRefusal(error)) await this.#replica.catchUp(how)
      throw error
    }
    await this.#replica.catchUp(how)
    this.#exactDone = wanted
  }

  async #sendBatch(): Promise<void> {
    const batch = this.#outbox.nextBatch(() => this.#backend.newRevision())
    if (!batch) return
    const previous = await this.#backend.writeOnce(batch.changes, batch.revision)
    this.#outbox.batchDelivered()
    this.#replica.wrote(batch.changes, previous, batch.revision)
    if (this.#outbox.delivered < this.#outbox.accepted) this.#startRound()
  }
}

function noLongerThan(work: Promise<void>, milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(setImmediate, Math.min(Math.max(milliseconds, 1), LONGEST_TIMER), resolve)
    work.then(() => resolve(clearTimeout(timer)))
  })
}

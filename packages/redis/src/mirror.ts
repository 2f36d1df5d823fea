import { performance } from 'node:perf_hooks'
import { clearTimeout, setTimeout } from 'node:timers'
import { setTimeout as sleep } from 'node:timers/promises'
import {
  type Change,
  type CookieRecord,
  type JarkeepError,
  type Json,
  type OwnBackend,
  type RecordIndex,
  removalOf,
  type Secret,
  type Unlock,
  wrapError,
} from '@jarkeep/core'
import type { RedisBackend } from './backend.ts'
import type { Connection } from './connection.ts'
import { Copy } from './copy.ts'
import { Courier } from './courier.ts'
import { timedOut, unavailable } from './failures.ts'
import { POLL_EVERY, startPolling } from './polling.ts'
import { Replica } from './replica.ts'
import { Subscriber, type Subscription } from './subscription.ts'
import { Deadlines } from './timers.ts'

/**
 * The synchronous face of a Redis jar. Reads and writes go to a copy in memory. All talk with Redis happens in rounds,
 * one at a time, so a fetch never crosses one of our own writes.
 */
export class MirrorBackend implements OwnBackend {
  readonly synchronous = true
  readonly location: string
  readonly #backend: RedisBackend
  readonly #connection: Connection
  readonly #onError: (error: JarkeepError) => void
  readonly #copy = new Copy()
  readonly #outbox = this.#copy.outbox
  readonly #deadlines = new Deadlines()
  readonly #replica: Replica
  readonly #courier: Courier
  #subscription: Subscription | undefined
  #stopPolling: (() => void) | undefined
  #retry: NodeJS.Timeout | undefined
  #isOpen = false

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
    this.#connection = backend.hash.connection
    this.#onError = onError
    this.#replica = new Replica(backend.hash, this.#copy)
    this.#courier = new Courier(backend.hash, this.#copy, this.#replica)
  }

  /** Subscribes before it loads, so that no write falls between the two. */
  async open(): Promise<void> {
    const { client, timeout } = this.#connection
    this.#subscription = Subscriber.of(client).subscribe(this.#backend.hash.channel, timeout, {
      hear: (message) => {
        this.#replica.hear(message)
        if (this.#isOpen) this.#startRound()
      },
      subscribed: this.#poll,
      refused: (error) => this.#onError(wrapError(error, this.location)),
    })
    await this.#subscription.started
    await this.#replica.catchUp('exact')
    this.#isOpen = true
    this.#stopPolling = startPolling(client, this.#poll)
    this.#startRound()
  }

  read(domains: readonly string[]): CookieRecord[] {
    return this.#view().read(domains)
  }

  readOne(domain: string, path: string, key: string): CookieRecord | undefined {
    return this.#view().readOne(domain, path, key)
  }

  readAll(): CookieRecord[] {
    return this.#view().readAll()
  }

  hasCookies(now: number): boolean {
    return this.#view().hasCookies(now)
  }

  readState(): ReadonlyMap<string, Json> {
    return this.#view().state
  }

  readStateEntry(name: string): Json | undefined {
    return this.#view().state.get(name)
  }

  write(changes: readonly Change[], isEviction = false): void {
    this.#throwIfStopped()
    if (!this.#copy.write(changes, isEviction)) {
      throw unavailable(
        this.location,
        "the mirror's queue of writes is full. Await flush(), and check that Redis is up",
      )
    }
    this.#startRound()
  }

  evict(records: readonly CookieRecord[]): void {
    const unchanged = this.#view().unchangedAmong(records)
    if (unchanged.length > 0) this.write(unchanged.map(removalOf), true)
  }

  now(): Promise<number> {
    return this.#backend.now()
  }

  flush(): Promise<void> {
    const { accepted } = this.#outbox
    return this.#roundsUntil(() => this.#outbox.delivered >= accepted)
  }

  catchUp(): Promise<void> {
    const wanted = ++this.#exactWanted
    return this.#roundsUntil(() => this.#exactDone >= wanted)
  }

  prune(now: number): Promise<number> {
    return this.#onServer(() => this.#backend.prune(now))
  }

  rekey(secret: Secret): Promise<void> {
    return this.#onServer(() => this.#backend.rekey(secret))
  }

  destroy(): Promise<void> {
    return this.#onServer(() => this.#backend.destroy())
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
    this.#isOpen = false
    clearTimeout(this.#retry)
    this.#stopPolling?.()
    this.#subscription?.close()
    this.#backend.close()
  }

  /** Work on the whole jar comes after our writes, and the copy then learns what it did. */
  async #onServer<T>(work: () => Promise<T>): Promise<T> {
    await this.flush()
    const result = await work()
    await this.catchUp()
    return result
  }

  #view(): RecordIndex {
    this.#throwIfStopped()
    return this.#copy.view
  }

  /** An outage is ridden out on the copy. Any other failure, such as a key that no longer fits, stops its use. */
  #throwIfStopped(): void {
    if (this.#failure && this.#failure.code !== 'JARKEEP_UNAVAILABLE') throw this.#failure
  }

  /** Fails once `timeout` has passed with rounds failing, or with no answer from Redis. */
  async #roundsUntil(isDone: () => boolean): Promise<void> {
    const connection = this.#connection
    let deadline = connection.deadline()
    while (!isDone()) {
      const { delivered } = this.#outbox
      await this.#oneRound(deadline)
      if (isDone()) return
      this.#throwIfStopped()
      if (!this.#isOpen) throw unavailable(this.location, 'the store has been closed')
      if (!this.#failure || this.#outbox.delivered > delivered) {
        deadline = Math.max(deadline, connection.answeredAt + connection.timeout)
      }
      if (performance.now() >= deadline) throw this.#failure ?? timedOut(this.location, connection.timeout)
      if (this.#failure) await sleep(10)
    }
  }

  /** Resolves when a new round has ended, or at the deadline. */
  #oneRound(deadline: number): Promise<void> {
    return new Promise((resolve) => {
      this.#deadlines.add(resolve, deadline)
      this.#startRound().then(() => resolve(this.#deadlines.delete(resolve)))
    })
  }

  readonly #poll = (): void => {
    this.#isPollDue = this.#isOpen
    if (this.#isOpen) this.#startRound()
  }

  /** Gives a round that begins after now. It never rejects. */
  #startRound(): Promise<void> {
    if (this.#isRoundWaiting) return this.#round
    this.#isRoundWaiting = true
    this.#round = this.#round.then(async () => {
      this.#isRoundWaiting = false
      if (!this.#isOpen) return
      try {
        await this.#exchange()
      } catch (thrown) {
        this.#fail(wrapError(thrown, this.location))
      }
      this.#planNextRound()
    })
    return this.#round
  }

  /**
   * After any trouble, the copy catches up before a batch is sent. So writes can yield to what they have missed, and a
   * server that refuses them all is still followed.
   */
  async #exchange(): Promise<void> {
    if (!this.#connection.isReady) {
      await this.#connection.ready()
      this.#noteTrouble()
    }
    const how = this.#isPollDue ? 'poll' : 'notices'
    this.#isPollDue = false

    const wanted = this.#exactWanted
    if (wanted > this.#exactDone) await this.#replica.catchUp('exact')
    this.#exactDone = wanted
    if (!this.#isOpen) return
    // A batch that was late has not shown that Redis takes writes again, so an earlier failure stands.
    if ((await this.#courier.send()) === 'late') this.#exactWanted++
    else {
      await this.#replica.catchUp(how)
      this.#failure = undefined
    }
  }

  #noteTrouble(): void {
    this.#outbox.holdBack()
    this.#exactWanted++
  }

  #fail(error: JarkeepError): void {
    const isNews = error.code !== this.#failure?.code
    this.#failure = error
    this.#noteTrouble()
    if (isNews && this.#isOpen) this.#onError(error)
  }

  /** Unfinished business does not wait for this mirror's turn to poll, which among many may be seconds away. */
  #planNextRound(): void {
    const hasWrites = this.#outbox.delivered < this.#outbox.accepted
    clearTimeout(this.#retry)
    if (hasWrites && !this.#failure) this.#startRound()
    else if (hasWrites || this.#replica.behindSince !== undefined)
      this.#retry = setTimeout(this.#poll, POLL_EVERY).unref()
  }
}

import { clearTimeout, setTimeout } from 'node:timers'
import { setTimeout as sleep } from 'node:timers/promises'
import { type JarkeepError, wrapError } from '@jarkeep/core'
import type { Connection } from '../client/connection.ts'
import { unavailable } from '../client/failures.ts'
import type { JarHash } from '../hash/hash.ts'
import { BatchSender } from './batch-sender.ts'
import { Follower } from './follower.ts'
import type { LocalCopy } from './local-copy.ts'
import type { Outbox } from './outbox.ts'
import { POLL_EVERY, startPolling } from './polling.ts'
import { Subscriber, type Subscription } from './subscription.ts'

/**
 * Decides when a mirror talks to Redis. A round sends one batch and fetches what others have changed. Rounds run one at a
 * time, so a fetch never overlaps one of our own writes.
 */
export class Rounds {
  readonly #hash: JarHash
  readonly #connection: Connection
  readonly #outbox: Outbox
  readonly #follower: Follower
  readonly #sender: BatchSender
  readonly #onError: (error: JarkeepError) => void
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

  constructor(hash: JarHash, outbox: Outbox, copy: LocalCopy, onError: (error: JarkeepError) => void) {
    this.#hash = hash
    this.#connection = hash.connection
    this.#outbox = outbox
    this.#onError = onError
    this.#follower = new Follower(hash, copy, {
      areWaiting: () => !outbox.isEmpty,
      confirmBy: (snapshot) => this.#sender.confirmBy(snapshot),
    })
    this.#sender = new BatchSender(hash, outbox, this.#follower)
  }

  /** Subscribes before it loads the jar, so that no write falls between the two. */
  async open(): Promise<void> {
    const { client, timeouts, location } = this.#connection
    this.#subscription = Subscriber.of(client).subscribe(this.#hash.channel, timeouts.length, {
      onMessage: (message) => {
        this.#follower.addNotice(message)
        if (this.#isOpen) this.start()
      },
      subscribed: this.#poll,
      refused: (error) => this.#onError(wrapError(error, location)),
    })
    await this.#subscription.started
    await this.#follower.catchUp('exact')
    this.#isOpen = true
    this.#stopPolling = startPolling(client, this.#poll)
    this.start()
  }

  /** Gives a round that begins after now. It never rejects. */
  start(): Promise<void> {
    if (this.#isRoundWaiting) return this.#round
    this.#isRoundWaiting = true
    this.#round = this.#round.then(async () => {
      this.#isRoundWaiting = false
      if (!this.#isOpen) return
      try {
        await this.#exchange()
      } catch (thrown) {
        this.#fail(wrapError(thrown, this.#connection.location))
      }
      this.#planNextRound()
    })
    return this.#round
  }

  /** Resolves when Redis has every write that is in the outbox now. */
  flush(): Promise<void> {
    const { accepted } = this.#outbox
    return this.#runUntil(() => this.#outbox.delivered >= accepted)
  }

  /** Resolves when the copy has every write that is in Redis now. */
  catchUp(): Promise<void> {
    const wanted = ++this.#exactWanted
    return this.#runUntil(() => this.#exactDone >= wanted)
  }

  /** In an outage the copy stays in use. Any other failure, such as a key that no longer opens the jar, stops it. */
  throwIfStopped(): void {
    if (this.#failure && this.#failure.code !== 'JARKEEP_UNAVAILABLE') throw this.#failure
  }

  close(): void {
    this.#isOpen = false
    clearTimeout(this.#retry)
    this.#stopPolling?.()
    this.#subscription?.close()
  }

  /** Fails once `timeout` has passed with rounds failing, or with no answer from Redis. */
  async #runUntil(isDone: () => boolean): Promise<void> {
    const { timeouts, location } = this.#connection
    let since = timeouts.now()
    while (!isDone()) {
      const { delivered } = this.#outbox
      await this.#roundOrTimeout(since)
      if (isDone()) return
      this.throwIfStopped()
      if (!this.#isOpen) throw unavailable(location, 'the store has been closed')
      if (!this.#failure || this.#outbox.delivered > delivered) since = Math.max(since, timeouts.answeredAt)
      if (timeouts.hasRunOut(since)) throw this.#failure ?? this.#connection.timedOut()
      if (this.#failure) await sleep(10)
    }
  }

  #roundOrTimeout(since: number): Promise<void> {
    const { timeouts } = this.#connection
    return new Promise((resolve) => {
      timeouts.add(resolve, since)
      this.start().then(() => resolve(timeouts.delete(resolve)))
    })
  }

  readonly #poll = (): void => {
    this.#isPollDue = this.#isOpen
    if (this.#isOpen) this.start()
  }

  /**
   * After a failure or a lost connection, the copy catches up before a batch is sent. So writes can yield to the changes
   * that the mirror has missed, and a server that refuses every write is still followed.
   */
  async #exchange(): Promise<void> {
    if (!this.#connection.isReady) {
      await this.#connection.ready()
      this.#noteInterruption()
    }
    const how = this.#isPollDue ? 'poll' : 'notices'
    this.#isPollDue = false
    if (how === 'poll' && !this.#hash.clock.isFresh) await this.#hash.clock.read()

    const wanted = this.#exactWanted
    if (wanted > this.#exactDone) await this.#follower.catchUp('exact')
    this.#exactDone = wanted
    if (!this.#isOpen) return
    if (await this.#sender.send()) {
      await this.#follower.catchUp(how)
      this.#failure = undefined
    } else {
      // A batch that was turned away has not shown that Redis takes writes again, so an earlier failure stands.
      this.#exactWanted++
    }
  }

  #noteInterruption(): void {
    this.#outbox.holdBack()
    this.#exactWanted++
  }

  #fail(error: JarkeepError): void {
    const isNewFailure = error.code !== this.#failure?.code
    this.#failure = error
    this.#noteInterruption()
    if (isNewFailure && this.#isOpen) this.#onError(error)
  }

  /** Waiting writes and overdue notices get their own timer, as among many mirrors the next poll may be seconds away. */
  #planNextRound(): void {
    const hasWrites = !this.#outbox.isEmpty
    clearTimeout(this.#retry)
    if (hasWrites && !this.#failure) this.start()
    else if (hasWrites || this.#follower.behindSince !== undefined)
      this.#retry = setTimeout(this.#poll, POLL_EVERY).unref()
  }
}

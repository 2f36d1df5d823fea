import timers from 'node:timers'
import type { Connection } from '../client/connection.ts'
import { isOutage } from '../client/failures.ts'
import { batchLength, MAX_BATCH_LENGTH } from './batches.ts'
import type { JarHash, Snapshot } from './hash.ts'
import type { Layout } from './layout.ts'
import { type Answers, needsScript, type Read, sendRequest, type Task } from './requests.ts'
import type { Step } from './write-script.ts'

interface Call extends Task {
  /** In place of a read or a write: work during which the store sends no other call. */
  exclusive?(since: number): Promise<unknown>
  weight: number
  /** When its timeout started. */
  since: number
  resolve(result: unknown): void
  reject(error: unknown): void
}

/** The weight of a call that shares a request with no other. */
const ALONE = Number.POSITIVE_INFINITY
const READ_WEIGHT = 256
/** Calls that are close to timing out share a request only if their deadlines are within this many milliseconds. */
const MAX_DEADLINE_GAP = 100

/** Captured on load, so that calls are still sent after a user's test has installed fake timers. */
const [{ nextTick }, { setImmediate }] = [process, timers]

/**
 * Schedules a plain store's calls, which take effect and are answered in the order in which they were made.
 *
 * The calls of one turn of the event loop go as one request, without waiting for earlier requests. Each request names the
 * last unanswered write, and counts only if Redis has applied that write. So when Redis turns a write away, it turns away
 * all that follows. The queue then pauses until every request is answered, and sends those calls again in order.
 */
export class CallQueue {
  readonly #hash: JarHash
  readonly #connection: Connection
  #waiting: Call[] = []
  /** These go back to the front of the queue when a pause ends. */
  readonly #toResend: Call[] = []
  #unanswered = 0
  #lastSettled: Promise<void> = Promise.resolve()
  #lastUnansweredWrite: number | undefined
  /** `paused` sends nothing, and `connecting` holds calls until the client is ready. Both end when `#unanswered` is 0. */
  #state: 'sending' | 'paused' | 'connecting' = 'sending'
  #isScheduled = false
  /** Whether the last request carried several calls, as the next then most likely will. */
  #isBatching = false
  /** Halved when Redis refuses a request, to find the calls at fault, and doubled when it answers one. */
  #batchLimit = MAX_BATCH_LENGTH
  #callTime: number | undefined

  constructor(hash: JarHash) {
    this.#hash = hash
    this.#connection = hash.connection
  }

  withCallTime<T>(time: number, makeCalls: () => T): T {
    this.#callTime = time
    try {
      return makeCalls()
    } finally {
      this.#callTime = undefined
    }
  }

  read<T>(read: Read<T>): Promise<T> {
    return this.#add({ read }, READ_WEIGHT)
  }

  readAll<T>(readAll: (snapshot: Snapshot) => T): Promise<T> {
    return this.#add({ readAll }, ALONE)
  }

  write(write: (layout: Layout) => Step[], weight: number): Promise<void> {
    return this.#add({ write }, weight)
  }

  /** Runs `work` once every earlier call has settled, and sends nothing else until it ends. */
  exclusive<T>(work: (since: number) => Promise<T>): Promise<T> {
    return this.#add({ exclusive: work }, ALONE)
  }

  #add<T>({ read, readAll, write, exclusive }: Task & Pick<Call, 'exclusive'>, weight: number): Promise<T> {
    return new Promise<unknown>((resolve, reject) => {
      const since = this.#callTime ?? this.#connection.timeouts.now()
      const isOnlyCall = this.#waiting.push({ read, readAll, write, exclusive, weight, since, resolve, reject }) === 1
      // A read on an idle store does not wait for the end of the turn, so a single lookup pays nothing for batching.
      if (read && !read.prefersScript && isOnlyCall && this.#unanswered === 0 && !this.#isBatching) this.#sendNext()
      else this.#schedule()
    }) as Promise<T>
  }

  /**
   * An idle queue sends once the running code and its promise callbacks have made their calls. A busy queue also waits for
   * the event loop's other callbacks, such as those of other responses, so that its requests are fewer and larger.
   */
  #schedule(): void {
    if (this.#isScheduled) return
    this.#isScheduled = true
    if (this.#unanswered > 0) setImmediate(this.#sendWaiting)
    else nextTick(this.#sendWaiting)
  }

  readonly #sendWaiting = (): void => {
    this.#isScheduled = false
    while (this.#waiting.length > 0 && this.#state !== 'paused') this.#sendNext()
  }

  #sendNext(): void {
    const { exclusive } = this.#waiting[0] as Call
    if (this.#state === 'connecting' || !this.#connection.isReady) this.#waitForConnection()
    else if (!exclusive) this.#sendBatch()
    else {
      this.#state = 'paused'
      if (this.#unanswered === 0) this.#runExclusive(this.#waiting.shift() as Call, exclusive)
    }
  }

  #waitForConnection(): void {
    this.#state = 'connecting'
    for (const call of this.#waiting.splice(0)) {
      const waiting = this.#connection.ready(call.since).then(() => [call], call.reject)
      this.#settleInOrder(waiting, (calls) => this.#resend(calls ?? []))
    }
  }

  #runExclusive(call: Call, work: (since: number) => Promise<unknown>): void {
    const running = work(call.since).then((result) => {
      this.#connection.timeouts.restart()
      call.resolve(result)
    }, call.reject)
    this.#settleInOrder(running, () => {})
  }

  #sendBatch(): void {
    const limit = batchLength(this.#waiting, this.#batchLimit)
    const calls = this.#waiting.splice(0, this.#sharingLength(limit))
    const isFull = calls.length === limit && [calls[0], this.#waiting[0]].every((call) => call && call.weight < ALONE)
    // A backlog goes one request at a time, so that other clients get their turn. Each answer restarts the timeouts.
    const isBacklog = isFull && this.#batchLimit === MAX_BATCH_LENGTH
    if (isFull) this.#state = 'paused'
    this.#isBatching = calls.length > 1

    const after = this.#lastUnansweredWrite
    const sequence = calls.some(({ write }) => write) ? this.#hash.nextSequence() : undefined
    this.#lastUnansweredWrite = sequence ?? after
    const since = calls.reduce((oldest, call) => Math.min(oldest, call.since), Number.POSITIVE_INFINITY)
    const reply = sendRequest(this.#hash, { tasks: calls, sequence, after, since }).catch((error: unknown) => {
      // Reject now, out of order: waiting for the earlier requests to settle could take up to another timeout.
      if (isOutage(error)) for (const call of calls) call.reject(error)
      return { error }
    })
    this.#settleInOrder(reply, (answers) => {
      if (this.#lastUnansweredWrite === sequence) this.#lastUnansweredWrite = undefined
      if ('error' in answers) return this.#fail(calls, answers.error)
      if (isBacklog && answers.length > 0) this.#connection.timeouts.restart()
      this.#answer(calls, answers)
    })
  }

  /**
   * How many of the first calls, up to `limit`, may share a request. It times out with its oldest call, so a call that has
   * used up over half its time, as in an outage, is kept apart from younger ones.
   */
  #sharingLength(limit: number): number {
    if (limit === 1) return 1
    const { timeouts } = this.#connection
    const halfTimeAhead = timeouts.now() + timeouts.length / 2
    const deadlineOf = (at: number) => Math.min(timeouts.deadlineOf((this.#waiting[at] as Call).since), halfTimeAhead)
    const first = deadlineOf(0)
    let length = 1
    while (length < limit && Math.abs(deadlineOf(length) - first) <= MAX_DEADLINE_GAP) length++
    return length
  }

  /** Calls `settle` with the reply once every earlier request has been settled. The reply must not reject. */
  #settleInOrder<T>(reply: Promise<T>, settle: (reply: T) => void): void {
    const inOrder = this.#unanswered++ === 0 ? reply : this.#lastSettled.then(() => reply)
    this.#lastSettled = inOrder.then((value) => {
      settle(value)
      if (--this.#unanswered > 0) return
      if (this.#toResend.length > 0) this.#waiting = this.#toResend.splice(0).concat(this.#waiting)
      this.#state = 'sending'
      if (this.#waiting.length > 0) this.#schedule()
    })
  }

  /** A damaged bucket fails only the calls that read it. */
  #answer(calls: Call[], answers: Answers): void {
    if (answers.length > 0) this.#batchLimit = Math.min(2 * this.#batchLimit, MAX_BATCH_LENGTH)
    for (const [at, call] of calls.entries()) {
      const answer = answers[at]
      try {
        if (answer) call.resolve(answer())
        else this.#resend([call])
      } catch (error) {
        call.reject(error)
      }
    }
  }

  /** If Redis has refused a script, it has written nothing, so the calls can be tried again in smaller requests. */
  #fail(calls: Call[], error: unknown): void {
    const [first] = calls as [Call]
    if (isOutage(error) || !calls.some(needsScript) || (calls.length === 1 && first.write)) {
      for (const call of calls) call.reject(error)
      return
    }
    // This Redis user may not be allowed to run scripts, so a single read is tried again as an `HMGET`.
    if (calls.length === 1) first.read &&= { ...first.read, prefersScript: false }
    this.#batchLimit = Math.ceil(calls.length / 2)
    this.#resend(calls)
  }

  #resend(calls: Call[]): void {
    if (calls.length > 0) this.#state = 'paused'
    this.#toResend.push(...calls)
  }
}

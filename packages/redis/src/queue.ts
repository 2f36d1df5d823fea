import { performance } from 'node:perf_hooks'
import type { Change } from '@jarkeep/core'
import { batchLength, weightToSend } from './batches.ts'
import { isErrorReply, isOutage } from './failures.ts'
import type { JarHash } from './hash.ts'
import type { Layout } from './layout.ts'
import { endOfTurn } from './timers.ts'
import type { Step } from './write-script.ts'

/** What a read needs of the jar, and what it makes of that. */
export interface Read<T> {
  fields(layout: Layout): string[]
  /** For a read of one entry. It may still be given the whole bucket. */
  slot?(layout: Layout): string
  /** Whether the rest of the bucket may be so large that it is worth a script to leave it behind. */
  prefersScript?: boolean
  /** There is a bucket for each field. */
  result(layout: Layout, fields: string[], buckets: (string | null | undefined)[]): T
}

/** One of `read`, `changes` and `work` is there. */
interface Task {
  read?: Read<unknown>
  changes?: readonly Change[]
  work?(deadline: number): Promise<unknown>
  /** Whether the calls after `work` wait for it to end, and not just to start. */
  holdsUp?: boolean
  /** It is infinite for a task that shares a request with no other. */
  weight: number
}

interface Call extends Task {
  madeAt: number
  resolve(result: unknown): void
  reject(error: unknown): void
}

const ALONE = Number.POSITIVE_INFINITY
const READ_WEIGHT = 256

/**
 * A store's calls on their way to Redis. Those that are made together travel together: as one `HMGET` if they all
 * read, and otherwise as the steps of one script. They keep their order, because nothing is sent while a script is
 * unanswered: it may have to be sent again, to a server that has forgotten it or to a jar that has been rekeyed.
 */
export class CallQueue {
  readonly #hash: JarHash
  readonly #waiting: Call[] = []
  #latest: Promise<unknown> | undefined
  #isRunning = false
  #isReadingAtOnce = false
  /** Whether the last request carried several calls, as the next then most likely will. */
  #isCrowded = false
  /** When the queue last moved. A call's time runs from then, if that is later, so a long queue is not an outage. */
  #movedAt = 0
  #callTime: number | undefined

  constructor(hash: JarHash) {
    this.#hash = hash
  }

  withCallTime<T>(time: number, makeCalls: () => T): T {
    this.#callTime = time
    try {
      return makeCalls()
    } finally {
      this.#callTime = undefined
    }
  }

  /** A read that finds all quiet does not wait for company, so a call by itself pays nothing for the queue. */
  read<T>(read: Read<T>): Promise<T> {
    const isQuiet = !this.#isRunning && !this.#isReadingAtOnce && !this.#isCrowded && this.#hash.connection.isReady
    return isQuiet && !read.prefersScript ? this.#readAtOnce(read) : this.#add({ read, weight: READ_WEIGHT })
  }

  write(changes: readonly Change[]): Promise<void> {
    return this.#add({ changes, weight: weightToSend(changes) })
  }

  /** Starts `work` in its turn. It must send its one command at once. */
  inTurn<T>(work: (deadline: number) => Promise<T>): Promise<T> {
    return this.#add({ work, weight: ALONE })
  }

  /** Runs `work` in its turn, and sends nothing else until it ends. */
  alone<T>(work: (deadline: number) => Promise<T>): Promise<T> {
    return this.#add({ work, weight: ALONE, holdsUp: true })
  }

  /** Resolves once every write so far has ended. Their failures go to their own callers. */
  async drained(): Promise<void> {
    if (this.#isRunning) await this.#latest?.catch(() => {})
  }

  async #readAtOnce<T>(read: Read<T>): Promise<T> {
    this.#isReadingAtOnce = true
    try {
      const { layout, fields } = await this.#hash.fetch(read.fields)
      return read.result(layout, [...fields.keys()], [...fields.values()])
    } finally {
      this.#isReadingAtOnce = false
    }
  }

  #add<T>({ read, changes, work, holdsUp, weight }: Task): Promise<T> {
    this.#latest = new Promise((resolve, reject) => {
      this.#waiting.push({
        read,
        changes,
        work,
        holdsUp,
        weight,
        madeAt: this.#callTime ?? performance.now(),
        resolve,
        reject,
      })
    })
    if (!this.#isRunning) void this.#run()
    return this.#latest as Promise<T>
  }

  async #run(): Promise<void> {
    this.#isRunning = true
    for (let hasMoved = true; this.#waiting.length > 0; ) {
      await endOfTurn()
      if (hasMoved) this.#movedAt = performance.now()
      hasMoved = await this.#sendNext()
    }
    this.#isRunning = false
    this.#latest = undefined
  }

  /** Gives whether the queue has moved, which it has not if Redis gave no answer. */
  async #sendNext(): Promise<boolean> {
    if (!this.#hash.connection.isReady) return this.#waitForConnection()
    const calls = this.#waiting.splice(0, batchLength(this.#waiting))
    this.#isCrowded = calls.length > 1
    const first = calls[0] as Call
    const deadline = this.#deadlineOf(first)
    const holdsUp = first.holdsUp ?? calls.some(needsScript)
    if (!holdsUp) {
      const sent = first.work ? first.work(deadline).then(first.resolve) : this.#fetch(calls, deadline)
      sent.catch((error) => rejectAll(calls, error))
      return false
    }
    try {
      await (first.work ? first.work(deadline).then(first.resolve) : this.#runScript(calls, deadline))
    } catch (error) {
      if (isOutage(error)) return this.#giveUp(calls, error)
      if (calls.length > 1 || first.read) this.#tryApart(calls)
      else first.reject(error)
    }
    return true
  }

  async #waitForConnection(): Promise<boolean> {
    try {
      await this.#hash.connection.ready(this.#deadlineOf(this.#waiting[0] as Call))
      return true
    } catch (error) {
      // A server that turns the connection down has answered everyone who waits for it.
      return this.#giveUp(this.#waiting.splice(0, isErrorReply(error) ? this.#waiting.length : 1), error)
    }
  }

  /** Fails these calls, and those behind them whose time is up too. */
  #giveUp(calls: Call[], error: unknown): false {
    const now = performance.now()
    const firstInTime = this.#waiting.findIndex((call) => this.#deadlineOf(call) > now)
    rejectAll(calls.concat(this.#waiting.splice(0, firstInTime < 0 ? this.#waiting.length : firstInTime)), error)
    return false
  }

  /** Nothing was written, so each call can be made again by itself, and only those at fault will fail. */
  #tryApart(calls: Call[]): void {
    this.#waiting.unshift(...calls.map((call) => ({ ...call, weight: ALONE })))
  }

  #deadlineOf(call: Call): number {
    const { answeredAt, timeout } = this.#hash.connection
    return Math.max(call.madeAt, this.#movedAt, answeredAt) + timeout
  }

  async #fetch(calls: Call[], deadline: number): Promise<void> {
    let wanted: string[][] = []
    const { layout, fields } = await this.#hash.fetch((layout) => {
      wanted = calls.map(({ read }) => read?.fields(layout) ?? [])
      return wanted.length === 1 ? (wanted[0] as string[]) : [...new Set(([] as string[]).concat(...wanted))]
    }, deadline)
    const bucketOf = (name: string) => fields.get(name)
    for (const [at, names] of wanted.entries()) answer(calls[at] as Call, layout, names, names.map(bucketOf))
  }

  async #runScript(calls: Call[], deadline: number): Promise<void> {
    const revision = calls.some(({ changes }) => changes) ? this.#hash.newRevision() : undefined
    const steps = (layout: Layout) => ([] as Step[]).concat(...calls.map((call) => stepsOf(call, layout)))
    const { layout, done } = await this.#hash.run(steps, { revision }, deadline)
    for (const call of calls) {
      const names = call.read?.fields(layout) ?? []
      answer(call, layout, names, done?.read.splice(0, names.length) ?? [])
    }
  }
}

/** A read that is tried again by itself does without, as it may have been the script that Redis refused. */
function needsScript({ changes, read, weight }: Call): boolean {
  return changes !== undefined || (read?.prefersScript === true && weight !== ALONE)
}

function stepsOf({ changes = [], read }: Call, layout: Layout): Step[] {
  if (!read) return changes.map((change) => layout.encode(change))
  return read.fields(layout).map((field) => ['read', field, read.slot?.(layout) ?? ''])
}

function rejectAll(calls: Call[], error: unknown): void {
  for (const call of calls) call.reject(error)
}

/** A damaged bucket fails only the calls that read it. */
function answer(call: Call, layout: Layout, fields: string[], buckets: (string | null | undefined)[]): void {
  try {
    call.resolve(call.read?.result(layout, fields, buckets))
  } catch (error) {
    call.reject(error)
  }
}

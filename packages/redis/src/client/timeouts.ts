import { performance } from 'node:perf_hooks'
// The globals will not do. Jest's jsdom environment has no `setImmediate`, and its timers have no `unref`.
import { clearTimeout, setImmediate, setTimeout } from 'node:timers'
import { LONGEST_TIMER } from '@jarkeep/core'

/** After this many stalls with no answer from Redis between them, stalls count as waiting, so that an outage shows. */
const MAX_STALLS = 8

/**
 * The timeouts of one store's calls. A call's `since` is the `performance.now()` from which its timeout counts. All
 * calls share one timer, as a timer for each would make a lookup 5% slower.
 *
 * While our own event loop is blocked, we neither send nor read, which says nothing about Redis. So the timer ticks four
 * times in a timeout, and if half a timeout passes with no tick, every timeout starts again.
 */
export class Timeouts {
  /** In milliseconds. */
  readonly length: number
  /** When Redis last answered a command. */
  answeredAt = 0
  readonly #pending = new Map<() => void, number>()
  #timer: NodeJS.Timeout | undefined
  #ticksAt = 0
  #lastRunningAt = 0
  #restartedAt = 0
  #stalls = 0
  #keepsProcessAlive = true

  constructor(length: number) {
    this.length = length
  }

  /** The `since` of a call that starts now. It also restarts the timeouts after a stall, and starts the timer. */
  now(): number {
    const now = performance.now()
    if (!this.#timer) this.#tickBy(Number.POSITIVE_INFINITY)
    else if (now - this.#lastRunningAt > this.length / 2 && this.#stalls++ < MAX_STALLS) this.#restartedAt = now
    this.#lastRunningAt = now
    return now
  }

  /** When a timeout ends, unless it is restarted. */
  deadlineOf(since: number): number {
    this.now()
    return this.#endOf(since)
  }

  hasRunOut(since: number, now = this.now()): boolean {
    return now >= this.#endOf(since)
  }

  /** Gives every call its whole time again, after a wait for which Redis is not to blame. */
  restart(): void {
    this.#restartedAt = performance.now()
  }

  noteAnswer(): void {
    this.answeredAt = performance.now()
    this.#stalls = 0
  }

  /** Calls `giveUp` when the time has run out, unless it has been deleted by then. */
  add(giveUp: () => void, since: number): void {
    const deadline = this.#endOf(since)
    if (!this.#timer) this.now()
    this.#pending.set(giveUp, since)
    if (deadline < this.#ticksAt) this.#tickBy(deadline)
    else if (this.#keepsProcessAlive) this.#timer?.ref()
  }

  delete(giveUp: () => void): void {
    this.#pending.delete(giveUp)
    if (this.#pending.size === 0) this.#timer?.unref()
  }

  /** Lets the process end while calls are still waiting. */
  unref(): void {
    this.#keepsProcessAlive = false
    this.#timer?.unref()
  }

  #endOf(since: number): number {
    return Math.max(since, this.#restartedAt) + this.length
  }

  #tickBy(deadline: number): void {
    const now = performance.now()
    const delay = Math.min(Math.max(Math.ceil(Math.min(deadline - now, this.length / 4)), 1), LONGEST_TIMER)
    clearTimeout(this.#timer)
    this.#ticksAt = now + delay
    // Timers run before I/O, so `setImmediate` lets an answer that has already arrived be read first.
    this.#timer = setTimeout(() => setImmediate(this.#tick, this.now()), delay)
    if (this.#pending.size === 0 || !this.#keepsProcessAlive) this.#timer.unref()
  }

  readonly #tick = (now: number): void => {
    let next = Number.POSITIVE_INFINITY
    for (const [giveUp, since] of this.#pending) {
      if (this.#endOf(since) > now) next = Math.min(next, this.#endOf(since))
      else if (this.#pending.delete(giveUp)) giveUp()
    }
    clearTimeout(this.#timer)
    this.#timer = undefined
    if (this.#pending.size > 0) this.#tickBy(next)
  }
}

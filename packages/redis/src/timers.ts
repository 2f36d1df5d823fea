import { performance } from 'node:perf_hooks'
// The globals will not do. Jest's jsdom environment has no `setImmediate`, and its timers have no `unref`.
import { clearTimeout, setImmediate, setTimeout } from 'node:timers'

/** The longest delay that `setTimeout` takes. */
export const LONGEST_TIMER = 0x7fffffff

/** Many deadlines on one timer. Nearly all are met, and a timer for each would add a twentieth to a lookup's time. */
export class Deadlines {
  readonly #pending = new Map<() => void, number>()
  #timer: NodeJS.Timeout | undefined
  #ringsAt = Number.POSITIVE_INFINITY

  /** Calls `giveUp` at the deadline, unless it has been deleted by then. */
  add(giveUp: () => void, deadline: number): void {
    this.#pending.set(giveUp, deadline)
    if (deadline < this.#ringsAt) this.#setTimer(deadline)
    else this.#timer?.ref()
  }

  delete(giveUp: () => void): void {
    this.#pending.delete(giveUp)
    if (this.#pending.size === 0) this.#timer?.unref()
  }

  /** Lets the process end before the deadlines that there are now. */
  unref(): void {
    this.#timer?.unref()
  }

  #setTimer(deadline: number): void {
    clearTimeout(this.#timer)
    this.#ringsAt = deadline
    const delay = Math.min(Math.max(Math.ceil(deadline - performance.now()), 1), LONGEST_TIMER)
    // If this process was too busy to read an answer in time, it gets one more turn of the event loop to do so.
    this.#timer = setTimeout(() => setImmediate(this.#ring, performance.now()), delay)
  }

  readonly #ring = (now: number): void => {
    let next = Number.POSITIVE_INFINITY
    for (const [giveUp, deadline] of this.#pending) {
      if (deadline > now) next = Math.min(next, deadline)
      else if (this.#pending.delete(giveUp)) giveUp()
    }
    clearTimeout(this.#timer)
    this.#ringsAt = Number.POSITIVE_INFINITY
    if (this.#pending.size > 0) this.#setTimer(next)
  }
}

/** Taken now, as a test that fakes timers later would otherwise stop every call. */
const { nextTick } = process

/** Resolves once the code that is running, and all the promises that it settles, have had their turn. */
export function endOfTurn(): Promise<void> {
  return new Promise((resolve) => nextTick(resolve))
}

import { performance } from 'node:perf_hooks'
import type { Connection } from '../client/connection.ts'
import { isErrorReply } from '../client/failures.ts'
import { type Count, NOW } from './scripts.ts'

/** The most by which two machines' clocks are taken to drift apart: 200 parts in a million. */
const MAX_DRIFT = 0.0002
const FRESH_FOR = 10 * 60_000

interface ClockReading {
  /** Redis's clock was at least this far ahead of `performance.now()`. Undefined if Redis has never told the time. */
  offset: number | undefined
  /** When it was taken, by `performance.now()` and by `Date.now()`. */
  takenAt: number
  takenAtDate: number
}

/**
 * Redis's clock, as worked out from the time in its replies and from our monotonic clock. The estimate errs on the
 * early side, by the time that a reply takes to reach us. This machine's date plays no part in it.
 */
export class RedisClock {
  readonly #connection: Connection
  readonly #key: string
  #reading: ClockReading | undefined
  #asking: Promise<void> | undefined

  constructor(connection: Connection, key: string) {
    this.#connection = connection
    this.#key = key
  }

  get hasBeenRead(): boolean {
    return this.#reading !== undefined
  }

  /** The monotonic clock stops while a machine sleeps, so a reading is also stale if the date has jumped since. */
  get isFresh(): boolean {
    if (!this.#reading) return false
    const age = performance.now() - this.#reading.takenAt
    return age < FRESH_FOR && Math.abs(Date.now() - this.#reading.takenAtDate - age) < 1000
  }

  /** Asks Redis for the time. Calls that overlap share one command. */
  read(since?: number): Promise<void> {
    this.#asking ??= this.#ask(since).finally(() => {
      this.#asking = undefined
    })
    return this.#asking
  }

  /** Takes the time in the reply to a command that was sent at `sentAt`. A time of 0 means that `TIME` is denied. */
  note(time: number, sentAt: number): void {
    const [takenAt, takenAtDate] = [performance.now(), Date.now()]
    // A delayed reply gives too low an offset, so the higher of the old and the new is kept. But an old offset that is
    // higher than this reply allows is dropped: Redis's clock has been set back.
    const known = this.#safeOffset ?? Number.NEGATIVE_INFINITY
    const offset = known > time + 1 - sentAt ? time - takenAt : Math.max(known, time - takenAt)
    this.#reading = { offset: time === 0 ? this.#safeOffset : offset, takenAt, takenAtDate }
  }

  /** Redis's time now. If `TIME` is denied, it is this machine's time. */
  now(): number {
    const offset = this.#reading?.offset
    return offset === undefined ? Date.now() : Math.floor(performance.now() + offset)
  }

  /** A time that Redis's clock will have reached when `performance.now()` reaches `localTime`. It is 0 if unknown. */
  timeAt(localTime: number): number {
    const offset = this.#safeOffset
    return offset === undefined ? 0 : Math.floor(localTime + offset)
  }

  /** The offset, less what the clocks may have drifted since it was read. */
  get #safeOffset(): number | undefined {
    const reading = this.#reading
    if (reading?.offset === undefined) return undefined
    return reading.offset - MAX_DRIFT * (performance.now() - reading.takenAt)
  }

  async #ask(since?: number): Promise<void> {
    const sentAt = performance.now()
    const time = await this.#connection.runScript<Count>(NOW, this.#key, [], since).catch((error) => {
      // Carry on without the time. If Redis tells it later, it answers the first write with `late`, and that write is
      // resent.
      if (isErrorReply(error)) return 0
      throw error
    })
    this.note(Number(time), sentAt)
  }
}

import { createHash, randomUUID } from 'node:crypto'
import { clearInterval, setInterval } from 'node:timers'
import { JarkeepError, quote, type Unlock } from '@jarkeep/core'
import type { Connection } from './connection.ts'
import { type Count, RENEW_LOCK } from './scripts.ts'

/** How many milliseconds a dead holder keeps others out, and so how long a live one may stall. */
const LEASE = 5000
const RENEW_EVERY = 1000

/** Named locks, as keys that expire unless their holder renews them. */
export class Leases {
  readonly #connection: Connection
  readonly #jarKey: string
  readonly #onError: (error: JarkeepError) => void
  #held = 0
  #whenIdle: (() => void) | undefined

  constructor(connection: Connection, jarKey: string, onError: (error: JarkeepError) => void) {
    this.#connection = connection
    this.#jarKey = jarKey
    this.#onError = onError
  }

  async tryLock(name: string, deadline: number): Promise<Unlock | undefined> {
    const connection = this.#connection
    const key = `${this.#jarKey}:lock:${createHash('sha256').update(JSON.stringify(name)).digest('hex').slice(0, 16)}`
    const token = randomUUID()
    if (!(await connection.call('set', [key, token, 'PX', LEASE, 'NX'], deadline))) return undefined

    const renew = (milliseconds: number) => connection.run<Count>(RENEW_LOCK, key, [token, String(milliseconds)])
    // A renewal that fails is made good by the next. Whether the lock was lost meanwhile shows when it is released.
    const renewal = setInterval(() => renew(LEASE).catch(() => {}), RENEW_EVERY).unref()
    this.#held++
    return async () => {
      clearInterval(renewal)
      try {
        if (Number(await renew(0)) === 0) this.#onError(this.#lost(name))
      } finally {
        if (--this.#held === 0) this.#whenIdle?.()
      }
    }
  }

  /** Runs `work` once no lock is held: a lock needs its connection for as long as its `fn` runs. */
  whenIdle(work: () => void): void {
    if (this.#held === 0) work()
    else this.#whenIdle = work
  }

  #lost(name: string): JarkeepError {
    return new JarkeepError(
      'JARKEEP_LOCK_TIMEOUT',
      `The lock ${quote(name)} of ${this.#connection.location} was lost while it was held, so others may have run too. ` +
        `Redis lost it, or it was not renewed for ${LEASE} ms.`,
    )
  }
}

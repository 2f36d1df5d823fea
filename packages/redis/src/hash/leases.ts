import { createHash, randomUUID } from 'node:crypto'
import { clearInterval, clearTimeout, setInterval, setTimeout } from 'node:timers'
import { JarkeepError, quote, type Unlock } from '@jarkeep/core'
import type { Connection } from '../client/connection.ts'
import { type Count, RENEW_LOCK } from './scripts.ts'

/** How many milliseconds a dead holder keeps others out, and so how long a live one may stall. */
const LEASE = 5000
const RENEW_EVERY = 1000

/** Named locks, as keys that expire unless their holder renews them. */
export class Leases {
  readonly #connection: Connection
  readonly #jarKey: string
  #held = 0
  #whenIdle: (() => void) | undefined

  constructor(connection: Connection, jarKey: string) {
    this.#connection = connection
    this.#jarKey = jarKey
  }

  /** Calls `onLost` when Redis no longer has our token, or a whole lease has passed with no renewal confirmed. */
  async tryLock(name: string, onLost?: (error: JarkeepError) => void): Promise<Unlock | undefined> {
    const connection = this.#connection
    const key = `${this.#jarKey}:lock:${createHash('sha256').update(JSON.stringify(name)).digest('hex').slice(0, 16)}`
    const token = randomUUID()
    if (!(await connection.call('set', [key, token, 'PX', String(LEASE), 'NX']))) return undefined

    let state: 'held' | 'lost' | 'released' = 'held'
    const leave = (next: typeof state) => {
      if (state !== 'held') return
      state = next
      clearInterval(renewal)
      clearTimeout(expiry)
      if (next === 'lost') onLost?.(this.#lost(name))
    }
    const extend = async (milliseconds: number) =>
      Number(await connection.runScript<Count>(RENEW_LOCK, key, [token, String(milliseconds)])) !== 0
    const renew = async () => {
      if (!(await extend(LEASE))) leave('lost')
      else if (state === 'held') expiry.refresh()
    }
    const expiry = setTimeout(leave, LEASE, 'lost').unref()
    // A failed renewal is ignored, since several more are due before the lease ends.
    const renewal = setInterval(() => renew().catch(() => {}), RENEW_EVERY).unref()
    this.#held++
    return async () => {
      const wasHeld = state === 'held'
      leave('released')
      try {
        if (!(await extend(0)) && wasHeld) onLost?.(this.#lost(name))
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
      `The lock ${quote(name)} of ${this.#connection.location} was lost while it was held, so others may run too. ` +
        `Redis lost it, or it was not renewed for ${LEASE} ms.`,
    )
  }
}

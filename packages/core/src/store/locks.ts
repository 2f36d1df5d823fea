import { performance } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Unlock } from '../backend/backend.ts'
import { JarkeepError } from '../errors.ts'
import type { Awaitable } from '../runtime/awaitable.ts'

const LONGEST_PAUSE = 50

export function lockTimedOut(what: string, timeout: number): JarkeepError {
  return new JarkeepError(
    'JARKEEP_LOCK_TIMEOUT',
    `Gave up on ${what} after ${timeout} ms: it is still held by someone else. Try again, or allow more time.`,
  )
}

/** Keeps trying for a lock until `timeout` has passed. The pauses are random, so that waiters fall out of step. */
export async function waitForLock(
  tryLock: () => Awaitable<Unlock | undefined>,
  timeout: number,
  what: string,
): Promise<Unlock> {
  const deadline = performance.now() + timeout
  for (let pause = 2; ; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
    const unlock = await tryLock()
    if (unlock) return unlock
    const left = deadline - performance.now()
    if (left <= 0) throw lockTimedOut(what, timeout)
    await sleep(Math.min(left, pause * (0.5 + Math.random() / 2)))
  }
}

/** Named locks for a jar that no other process can write to. */
export class LocalLocks {
  readonly #held = new Set<string>()

  tryLock(name: string): Unlock | undefined {
    if (this.#held.has(name)) return undefined
    this.#held.add(name)
    return () => void this.#held.delete(name)
  }
}

import { channel } from 'node:diagnostics_channel'
import { type JarkeepError, wrapError } from '../errors.ts'
import { type Awaitable, isPending } from '../runtime/awaitable.ts'

/** What the diagnostics channel `jarkeep:operation` carries, once for each call of a store's method. */
export interface OperationEvent {
  /** The method's name, such as `findCookies`. */
  operation: string
  /** The jar: a path, or a Redis address without its password. */
  location: string
  /** In milliseconds. */
  duration: number
  error?: JarkeepError
}

/** tough-cookie's callback. The result is there unless the error is. */
export type Callback<T> = (error: Error | null, result: T) => void

const operations = channel('jarkeep:operation')

/**
 * Runs one store method in tough-cookie's two forms: it calls back if there is a callback, and else gives a promise.
 * Work that finishes at once calls back at once, which is all that makes a store synchronous.
 */
export function call<T>(
  operation: string,
  location: string,
  work: () => Awaitable<T>,
  callback?: Callback<T>,
): Promise<T> | undefined {
  if (!callback) {
    return new Promise((resolve, reject) => {
      call(operation, location, work, (error, result) => (error ? reject(error) : resolve(result)))
    })
  }

  const started = operations.hasSubscribers ? performance.now() : undefined
  const finish = (error: JarkeepError | undefined, result?: T) => {
    if (started !== undefined) {
      const event: OperationEvent = { operation, location, duration: performance.now() - started }
      operations.publish(error ? { ...event, error } : event)
    }
    callback(error ?? null, result as T)
  }

  let outcome: Awaitable<T>
  try {
    outcome = work()
  } catch (error) {
    finish(wrapError(error, location))
    return undefined
  }
  // This is outside the `try`, so that a callback that throws is not called again with its own error.
  if (!isPending(outcome)) finish(undefined, outcome)
  else {
    outcome.then(
      (result) => finish(undefined, result),
      (error) => finish(wrapError(error, location)),
    )
  }
  return undefined
}

/** For each callback that is running now: the further calls of it that wait for it to return. */
const running = new Map<unknown, (Error | null)[]>()

/**
 * Before 6.1, tough-cookie deserializes by calling `putCookie` from that call's own callback, once for each cookie.
 * This turns such a recursion into a loop, so that no jar is too large for the stack.
 */
export function withoutRecursion(callback: (error: Error | null) => void): (error: Error | null) => void {
  return (error) => {
    const due = running.get(callback)
    if (due) return void due.push(error)
    const queue = [error]
    running.set(callback, queue)
    try {
      while (queue.length > 0) callback(queue.shift() ?? null)
    } finally {
      running.delete(callback)
    }
  }
}

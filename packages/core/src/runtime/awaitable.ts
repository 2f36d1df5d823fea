/** A result now, from a synchronous backend, or later, from an asynchronous one. */
export type Awaitable<T> = T | PromiseLike<T>

export function isPending<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === 'function'
}

/** `await` that stays synchronous when it can, so that one piece of code serves both kinds of backend. */
export function after<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return isPending(value) ? value.then(next) : next(value)
}

/** Runs follow-up work after a write has been stored. A failure goes to `report`, and does not fail the write. */
export function reportingFailure(work: () => Awaitable<void>, report: (error: unknown) => unknown): Awaitable<void> {
  try {
    const outcome = work()
    return isPending(outcome) ? outcome.then(undefined, (error) => void report(error)) : undefined
  } catch (error) {
    return void report(error)
  }
}

/** What an `async` function would give, without the further promise that it makes. */
export function promiseOf<T>(work: () => Awaitable<T>): Promise<T> {
  try {
    return Promise.resolve(work())
  } catch (error) {
    return Promise.reject(error)
  }
}

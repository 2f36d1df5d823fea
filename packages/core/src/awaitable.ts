/** A result now, from a synchronous backend, or later, from an asynchronous one. */
export type Awaitable<T> = T | PromiseLike<T>

export function isPending<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === 'function'
}

/** `await` that stays synchronous when it can, so that one piece of code serves both kinds of backend. */
export function after<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return isPending(value) ? value.then(next) : next(value)
}

import type { Client, ClientWatcher } from './client.ts'

const byClient = new WeakMap<Client, Readiness>()

/**
 * Holds commands until a client is ready, and releases them in order. A client's own offline queue would still send a
 * command that had long timed out. The stores on a client share one watcher, which is attached only while a command
 * waits.
 */
export class Readiness {
  readonly #client: Client
  readonly #waiters = new Set<ClientWatcher>()
  #stopWatching: (() => void) | undefined

  private constructor(client: Client) {
    this.#client = client
  }

  static of(client: Client): Readiness {
    const readiness = byClient.get(client) ?? new Readiness(client)
    byClient.set(client, readiness)
    return readiness
  }

  /** Whether a command can go at once, with none waiting ahead of it. */
  get isReady(): boolean {
    return this.#waiters.size === 0 && this.#client.isReady
  }

  /** Calls the waiter's `ready` once, and its `failed` for each failed attempt to connect until then. */
  add(waiter: ClientWatcher): void {
    if (this.isReady) {
      waiter.ready()
      return
    }
    this.#waiters.add(waiter)
    this.#stopWatching ??= this.#client.watch({ ready: this.#release, failed: this.#tellFailure })
    this.#client.prepare()
  }

  remove(waiter: ClientWatcher): void {
    if (!this.#waiters.delete(waiter) || this.#waiters.size > 0) return
    this.#stopWatching?.()
    this.#stopWatching = undefined
  }

  readonly #release = (): void => {
    for (const waiter of [...this.#waiters]) {
      this.remove(waiter)
      waiter.ready()
    }
  }

  readonly #tellFailure = (error: Error): void => {
    for (const waiter of [...this.#waiters]) waiter.failed(error)
  }
}

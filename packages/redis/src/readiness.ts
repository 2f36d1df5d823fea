import type { Cluster, Redis } from 'ioredis'

export type Client = Redis | Cluster

export interface Waiter {
  ready(): void
  /** An attempt to connect has failed. The client will make more. */
  failed(error: Error): void
}

const byClient = new WeakMap<Client, Readiness>()

/**
 * Holds commands back until a client is connected. In the client's own offline queue, a write that had long timed out
 * would still be sent, on top of newer ones. Any number of stores put one listener on a client, and only as they wait.
 */
export class Readiness {
  readonly #client: Client
  readonly #waiters = new Set<Waiter>()

  private constructor(client: Client) {
    this.#client = client
  }

  static of(client: Client): Readiness {
    const readiness = byClient.get(client) ?? new Readiness(client)
    byClient.set(client, readiness)
    return readiness
  }

  /** Calls `ready` at once if the client is, and nobody is ahead in the queue. */
  add(waiter: Waiter): void {
    if (this.#waiters.size === 0) {
      if (this.#client.status === 'ready') {
        waiter.ready()
        return
      }
      this.#client.on('ready', this.#onReady).on('error', this.#onError)
    }
    this.#waiters.add(waiter)
    // With `lazyConnect`. A failure also comes as an event.
    if (this.#client.status === 'wait') this.#client.connect().catch(() => {})
  }

  remove(waiter: Waiter): void {
    if (this.#waiters.delete(waiter) && this.#waiters.size === 0) {
      this.#client.off('ready', this.#onReady).off('error', this.#onError)
    }
  }

  readonly #onReady = (): void => {
    for (const waiter of [...this.#waiters]) {
      this.remove(waiter)
      waiter.ready()
    }
  }

  readonly #onError = (error: Error): void => {
    for (const waiter of [...this.#waiters]) waiter.failed(error)
  }
}

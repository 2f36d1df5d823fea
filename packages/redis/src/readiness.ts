import type { Cluster, Redis } from 'ioredis'

export type Client = Redis | Cluster

export interface Waiter {
  ready(): void
  /** An attempt to connect has failed. The client will make more. */
  failed(error: Error): void
}

const byClient = new WeakMap<Client, Readiness>()

/**
 * Holds commands back until a client is connected, and to the right database. In the client's own offline queue, a
 * write that had long timed out would still be sent, on top of newer ones. Any number of stores put one listener on a
 * client, and only as they wait.
 */
export class Readiness {
  readonly #client: Client
  readonly #waiters = new Set<Waiter>()
  /** The latest `SELECT` of our own, which holds for the socket that it was sent on. */
  #selection: { socket: unknown; isGranted: boolean } | undefined

  private constructor(client: Client) {
    this.#client = client
  }

  static of(client: Client): Readiness {
    const readiness = byClient.get(client) ?? new Readiness(client)
    byClient.set(client, readiness)
    return readiness
  }

  /** Whether a command can go at once, with nobody ahead of it. */
  get isReady(): boolean {
    return this.#waiters.size === 0 && isConnected(this.#client) && this.#isInItsDatabase()
  }

  add(waiter: Waiter): void {
    if (this.isReady) {
      waiter.ready()
      return
    }
    if (this.#waiters.size === 0) this.#client.on('ready', this.#onReady).on('error', this.#onError)
    this.#waiters.add(waiter)
    // With `lazyConnect`. A failure also comes as an event.
    if (this.#client.status === 'wait') this.#client.connect().catch(() => {})
    else this.#onReady()
  }

  remove(waiter: Waiter): void {
    if (this.#waiters.delete(waiter) && this.#waiters.size === 0) {
      this.#client.off('ready', this.#onReady).off('error', this.#onError)
    }
  }

  #isInItsDatabase(): boolean {
    if (databaseOf(this.#client) === 0) return true
    return this.#selection?.socket === socketOf(this.#client) && this.#selection?.isGranted === true
  }

  /**
   * When Redis refuses the `SELECT` of a new connection, ioredis carries on in database 0, and may have done so before
   * we were given the client. Asking again is the only way to know, and changes nothing if all is well.
   */
  async #select(): Promise<void> {
    const selection = { socket: socketOf(this.#client), isGranted: false }
    if (this.#selection?.socket === selection.socket) return
    this.#selection = selection
    try {
      await this.#client.select(databaseOf(this.#client))
    } catch (error) {
      if (this.#selection === selection) this.#selection = undefined
      return this.#onError(error as Error)
    }
    selection.isGranted = true
    this.#onReady()
  }

  readonly #onReady = (): void => {
    if (!isConnected(this.#client)) return
    if (!this.#isInItsDatabase()) return void this.#select()
    for (const waiter of [...this.#waiters]) {
      this.remove(waiter)
      waiter.ready()
    }
  }

  readonly #onError = (error: Error): void => {
    for (const waiter of [...this.#waiters]) waiter.failed(error)
  }
}

/** The status lags a little behind a socket that is closing. */
function isConnected(client: Client): boolean {
  return client.status === 'ready' && (client.isCluster || (client as Redis).stream.writable)
}

/** A Cluster has many, which all get the same answer, so it stands for them itself. */
function socketOf(client: Client): unknown {
  return client.isCluster ? client : (client as Redis).stream
}

/** The database that ioredis believes itself to be in. */
function databaseOf(client: Client): number {
  return Number(
    (client.isCluster ? (client as Cluster).options.redisOptions?.db : (client as Redis).condition?.select) ?? 0,
  )
}

import type { Cluster, Redis } from 'ioredis'
import { Connection } from './connection.ts'
import { isErrorReply } from './failures.ts'
import type { Client } from './readiness.ts'

export interface Listener {
  hear(message: string): void
  /** Messages come from now on, and some before may have been missed. */
  subscribed(): void
  refused(error: unknown): void
}

export interface Subscription {
  /** Settles once the first attempt to subscribe has. */
  started: Promise<unknown>
  close(): void
}

interface Member {
  listener: Listener
  listen(): Promise<void>
}

const byClient = new WeakMap<Client, Subscriber>()

/** A subscriber needs a connection of its own. All the mirrors on one client share it, until the last has closed. */
export class Subscriber {
  readonly #main: Client
  readonly #client: Client
  readonly #channels = new Map<string, Set<Member>>()

  private constructor(main: Client) {
    this.#main = main
    // ioredis leaves the failure of its own resubscription unhandled, so we subscribe again ourselves.
    this.#client = main.isCluster
      ? (main as Cluster).duplicate()
      : (main as Redis).duplicate({ autoResubscribe: false, db: 0 })
    this.#client.on('ready', () => {
      for (const members of this.#channels.values()) for (const member of members) void member.listen()
    })
    this.#client.on('message', (channel: string, message: string) => {
      for (const { listener } of this.#channels.get(channel) ?? []) listener.hear(message)
    })
    // An outage shows on the main connection too, and is reported from there.
    this.#client.on('error', () => {})
  }

  static of(main: Client): Subscriber {
    const known = byClient.get(main)
    // The caller's `retryStrategy` may have let its connection end for good.
    const subscriber = known && known.#client.status !== 'end' ? known : new Subscriber(main)
    byClient.set(main, subscriber)
    return subscriber
  }

  subscribe(channel: string, timeout: number, listener: Listener): Subscription {
    const connection = new Connection(this.#client, timeout, '')
    const members = this.#channels.get(channel) ?? new Set()
    let wasRefused = false
    const listen = () =>
      connection
        .send(async (client) => members.has(member) && client.subscribe(channel))
        .then(listener.subscribed, (error) => {
          if (!isErrorReply(error) || wasRefused) return
          wasRefused = true
          listener.refused(error)
        })
    const member: Member = { listener, listen }
    this.#channels.set(channel, members.add(member))

    const close = () => {
      connection.close()
      if (!members.delete(member) || members.size > 0) return
      this.#channels.delete(channel)
      if (this.#channels.size === 0) this.#close()
      else if (connection.isReady) this.#client.unsubscribe(channel).catch(() => {})
    }
    return { started: listen(), close }
  }

  #close(): void {
    if (byClient.get(this.#main) === this) byClient.delete(this.#main)
    this.#client.disconnect()
  }
}

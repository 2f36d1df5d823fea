import type { Client } from '../client/client.ts'
import { Connection } from '../client/connection.ts'
import { isErrorReply } from '../client/failures.ts'

export interface Listener {
  onMessage(message: string): void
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
    this.#client = main.duplicate((channel, message) => {
      for (const { listener } of this.#channels.get(channel) ?? []) listener.onMessage(message)
    })
    this.#client.watch({
      ready: () => {
        for (const members of this.#channels.values()) for (const member of members) void member.listen()
      },
      // An outage shows on the main connection too, and is reported from there.
      failed() {},
    })
  }

  static of(main: Client): Subscriber {
    const known = byClient.get(main)
    // The user's client may be set to stop reconnecting, and its duplicate then stops too.
    const subscriber = known && !known.#client.isClosed ? known : new Subscriber(main)
    byClient.set(main, subscriber)
    return subscriber
  }

  subscribe(channel: string, timeout: number, listener: Listener): Subscription {
    const connection = new Connection(this.#client, timeout)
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
      else this.#client.unsubscribe(channel).catch(() => {})
    }
    return { started: listen(), close }
  }

  #close(): void {
    if (byClient.get(this.#main) === this) byClient.delete(this.#main)
    this.#client.close()
  }
}

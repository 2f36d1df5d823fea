import { messageOf } from '@jarkeep/core'
import type { Cluster, Redis } from 'ioredis'
import { Connection } from './connection.ts'

export interface Subscription {
  /** Settles once the first attempt to subscribe has. */
  started: Promise<unknown>
  close(): void
}

/** Listens on a connection of its own, as a subscriber must. It may miss messages: the replica notices that. */
export function subscribe(
  main: Connection,
  channel: string,
  hear: (message: string) => void,
  refused: (error: unknown) => void,
): Subscription {
  // ioredis leaves the failure of its own resubscription unhandled, so we subscribe again ourselves.
  const client = main.client.isCluster
    ? (main.client as Cluster).duplicate()
    : (main.client as Redis).duplicate({ autoResubscribe: false })
  const listen = () =>
    new Connection(client, main.timeout, '')
      .send(() => client.subscribe(channel))
      .catch((error) => {
        if (messageOf(error).includes('NOPERM')) refused(error)
      })
  // An outage shows on the main connection too, and is reported from there.
  client.on('error', () => {})
  client.on('message', (_channel: string, message: string) => hear(message))
  const started = listen().then(() => client.on('ready', listen))
  return { started, close: () => client.disconnect() }
}

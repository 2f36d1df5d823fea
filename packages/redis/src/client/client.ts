export interface ClientWatcher {
  /** The client has connected, or connected again. */
  ready(): void
  /** The connection, or an attempt to make it, has failed. The error is from `clientError`. */
  failed(error: Error): void
}

/** Runs `SCAN` with these arguments on one server. */
export type Scan = (args: string[]) => Promise<[cursor: string, keys: string[]]>

/**
 * What the rest of the package needs of a Redis client. Only the two adapters know a driver's own types and quirks. Every
 * promise here rejects with an error from `clientError`.
 */
export interface Client {
  /** Without the user name and the password. */
  readonly address: string
  /** The client's own prefix, which `command` puts before the key. */
  readonly keyPrefix: string
  readonly database: number
  /** Whether it is connected, and to the right database. */
  readonly isReady: boolean
  /** Whether it has no connection, and will make none by itself. */
  readonly isClosed: boolean

  /** Starts whatever the client still needs in order to become ready. Watchers hear the result. */
  prepare(): void
  /** Gives a function that stops the watching. */
  watch(watcher: ClientWatcher): () => void
  /** Sends a command on one key. Its name is in lower case. Text comes back as strings, and `hgetall` as an object. */
  command(name: string, args: string[]): Promise<unknown>
  /** One for each master. */
  scans(): Scan[]

  /** A new client to the same server, for `subscribe`. */
  duplicate(onMessage: (channel: string, message: string) => void): Client
  subscribe(channel: string): Promise<unknown>
  unsubscribe(channel: string): Promise<unknown>
  /** Only for a client that we made. */
  close(): void
}

interface Endpoint {
  path?: string
  tls?: unknown
  host?: string
  port?: number
}

export function addressOf({ path, tls, host = 'localhost', port = 6379 }: Endpoint, database: number): string {
  return path ? `Redis at ${path}` : `${tls ? 'rediss' : 'redis'}://${host}:${port}${database ? `/${database}` : ''}`
}

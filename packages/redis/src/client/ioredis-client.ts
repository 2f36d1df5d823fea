import { messageOf } from '@jarkeep/core'
import type { Cluster, Redis } from 'ioredis'
import { addressOf, type Client, type ClientWatcher, type Scan } from './client.ts'
import { clientError } from './failures.ts'

/** A `Redis` or `Cluster` of ioredis 5 or 6, or of its fork iovalkey. */
export class IoredisClient implements Client {
  readonly #driver: Redis | Cluster
  readonly #watchers = new Set<ClientWatcher>()
  /** Our latest `SELECT`. Its answer holds only for the socket that it was sent on. */
  #selection: { socket: unknown; isGranted: boolean } | undefined

  constructor(driver: Redis | Cluster) {
    this.#driver = driver
  }

  get address(): string {
    if (this.#driver.isCluster) return 'Redis Cluster'
    const { options } = this.#driver as Redis
    return options.sentinels ? `Redis Sentinel master ${options.name}` : addressOf(options, this.database)
  }

  get keyPrefix(): string {
    const { options } = this.#driver as Cluster
    return options.keyPrefix ?? options.redisOptions?.keyPrefix ?? ''
  }

  get database(): number {
    return (this.#driver as Redis).options.db ?? 0
  }

  get isReady(): boolean {
    if (!this.#isConnected) return false
    return this.#selectedDatabase === 0 || (this.#selection?.socket === this.#socket && !!this.#selection?.isGranted)
  }

  get isClosed(): boolean {
    return this.#driver.status === 'end'
  }

  prepare(): void {
    // The status of a client with `lazyConnect`. A failure to connect also comes as an event.
    if (this.#driver.status === 'wait') this.#driver.connect().catch(() => {})
    else if (this.#isConnected && !this.isReady) void this.#select()
  }

  watch(watcher: ClientWatcher): () => void {
    if (this.#watchers.size === 0) this.#driver.on('ready', this.#onReady).on('error', this.#onError)
    this.#watchers.add(watcher)
    return () => {
      this.#watchers.delete(watcher)
      if (this.#watchers.size === 0) this.#driver.off('ready', this.#onReady).off('error', this.#onError)
    }
  }

  command(name: string, args: string[]): Promise<unknown> {
    const driver = this.#driver
    const isAutoPipelined = driver.isCluster && driver.options.enableAutoPipelining
    return (isAutoPipelined ? this.#callInOwnPipeline(name, args) : call(driver, name, args)).catch(rethrow)
  }

  scans(): Scan[] {
    const nodes = this.#driver.isCluster ? (this.#driver as Cluster).nodes('master') : [this.#driver]
    return nodes.map((node) => (args) => call(node, 'scan', args).catch(rethrow) as ReturnType<Scan>)
  }

  duplicate(onMessage: (channel: string, message: string) => void): Client {
    // ioredis leaves a failure of its own resubscription as an unhandled rejection, so the caller subscribes again.
    const copy = this.#driver.isCluster
      ? (this.#driver as Cluster).duplicate()
      : (this.#driver as Redis).duplicate({ autoResubscribe: false, db: 0 })
    copy.on('message', onMessage).on('error', () => {})
    return new IoredisClient(copy)
  }

  subscribe(channel: string): Promise<unknown> {
    return this.#driver.subscribe(channel).catch(rethrow)
  }

  unsubscribe(channel: string): Promise<unknown> {
    return this.#driver.unsubscribe(channel).catch(rethrow)
  }

  close(): void {
    this.#driver.disconnect()
  }

  /** `status` stays `ready` for a moment after the socket has begun to close. */
  get #isConnected(): boolean {
    const driver = this.#driver
    return driver.status === 'ready' && (driver.isCluster || (driver as Redis).stream.writable)
  }

  /** A Cluster has many sockets, so the client is used as their identity. */
  get #socket(): unknown {
    return this.#driver.isCluster ? this.#driver : (this.#driver as Redis).stream
  }

  /** The database that ioredis believes it has selected. */
  get #selectedDatabase(): number {
    const driver = this.#driver
    const database = driver.isCluster
      ? (driver as Cluster).options.redisOptions?.db
      : (driver as Redis).condition?.select
    return Number(database ?? 0)
  }

  /**
   * When Redis refuses the `SELECT` of a new connection, ioredis carries on in database 0, and may have done so before
   * we were given the client. Asking again is the only way to know, and changes nothing if all is well.
   */
  async #select(): Promise<void> {
    const selection = { socket: this.#socket, isGranted: false }
    if (this.#selection?.socket === selection.socket) return
    this.#selection = selection
    try {
      await this.#driver.select(this.#selectedDatabase)
    } catch (error) {
      if (this.#selection === selection) this.#selection = undefined
      return this.#onError(error)
    }
    selection.isGranted = true
    this.#onReady()
  }

  /**
   * Before 5.9, ioredis groups a Cluster's commands by their first argument, which for a script is not its key, and then
   * refuses the group for spanning nodes. A command in an explicit pipeline is not grouped.
   */
  async #callInOwnPipeline(name: string, args: string[]): Promise<unknown> {
    const [error, reply] = (await this.#driver.pipeline().call(name, args).exec())?.[0] ?? []
    if (error) throw error
    return reply
  }

  readonly #onReady = (): void => {
    if (!this.isReady) this.prepare()
    else for (const watcher of [...this.#watchers]) watcher.ready()
  }

  readonly #onError = (error: unknown): void => {
    for (const watcher of [...this.#watchers]) watcher.failed(convert(error))
  }
}

/** Calls the command's own method. With auto-pipelining, `driver.call` loses the name in early releases of ioredis 5. */
function call(driver: Redis | Cluster, name: string, args: string[]): Promise<unknown> {
  return Reflect.get(driver, name).call(driver, args)
}

function convert(error: unknown): Error {
  const { name, command } = Object(error) as { name?: string; command?: { name: string } }
  if (name === 'ReplyError') return clientError(error, command?.name === 'select' ? 'SelectError' : 'ReplyError')
  const isLost = /max retries per request|Connection is closed/.test(messageOf(error))
  return clientError(error, isLost ? 'ConnectionLostError' : 'Error')
}

function rethrow(error: unknown): never {
  throw convert(error)
}

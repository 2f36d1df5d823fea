import type { EventEmitter } from 'node:events'
import { codeOf, messageOf } from '@jarkeep/core'
import { addressOf, type Client, type ClientWatcher, type Scan } from './client.ts'
import { clientError } from './failures.ts'

type MessageListener = (message: string, channel: string) => void

/** The parts of node-redis's client that we use. They are the same in versions 4 to 6, unless a comment says otherwise. */
export interface NodeRedis extends EventEmitter {
  readonly isOpen: boolean
  /** The first releases of version 4 lack this and `unref`. */
  readonly isReady?: boolean
  readonly options?: {
    socket?: Parameters<typeof addressOf>[0]
    database?: number
    legacyMode?: boolean
    pingInterval?: number
  }
  /** In version 4 with `legacyMode`, the client's own methods take callbacks, and these give promises. */
  readonly v4: Pick<NodeRedis, 'sendCommand'>
  /** The `keyPrefix` option, in the versions that have it. `sendCommand` does not apply it. */
  readonly _keyPrefix?: string | Buffer
  sendCommand(args: string[], options: object): Promise<unknown>
  subscribe(channel: string, listener: MessageListener): Promise<void>
  unsubscribe(channel: string): Promise<void>
  duplicate(overrides: object): NodeRedis
  connect(): Promise<unknown>
  disconnect(): Promise<void>
  unref?(): void
}

/** These override the client's default command options, which could turn replies into buffers or reorder commands. */
const COMMAND_OPTIONS = { typeMapping: undefined, timeout: undefined, asap: false }

const CONNECTION_EVENTS = ['reconnecting', 'connect', 'ready', 'error'] as const

/** A client of node-redis, the package `redis`. Its owner connects it. */
export class NodeRedisClient implements Client {
  readonly address: string
  readonly keyPrefix: string
  readonly database: number
  readonly #driver: NodeRedis
  readonly #commands: NodeRedis['v4']
  #onMessage: MessageListener = () => {}
  /** The latest event of a duplicate's connection. After `reconnecting`, it is in the middle of opening a socket. */
  #lastEvent: (typeof CONNECTION_EVENTS)[number] = 'ready'

  constructor(driver: NodeRedis) {
    const { socket = {}, database = 0, legacyMode } = driver.options ?? {}
    this.address = addressOf(socket, database)
    this.keyPrefix = String(driver._keyPrefix ?? '')
    this.database = database
    this.#driver = driver
    this.#commands = legacyMode && 'v4' in driver ? driver.v4 : driver
    // From version 5, the client inherits from the object that emits its events. If its last listener were removed, Node
    // would give it a table of listeners of its own, to which no event comes. So one listener stays for good.
    driver.on(Symbol('jarkeep'), () => {})
  }

  get isReady(): boolean {
    return this.#driver.isReady ?? (this.#driver.isOpen && this.#lastEvent === 'ready')
  }

  get isClosed(): boolean {
    return !this.#driver.isOpen
  }

  /** node-redis reconnects by itself, and is not ready until its `SELECT` has been granted. */
  prepare(): void {}

  watch({ ready, failed }: ClientWatcher): () => void {
    const onError = (error: unknown) => failed(convert(error))
    this.#driver.on('ready', ready).on('error', onError)
    return () => this.#driver.off('ready', ready).off('error', onError)
  }

  command(name: string, args: string[]): Promise<unknown> {
    const words = [name].concat(args)
    const keyAt = name.startsWith('eval') ? 3 : 1
    words[keyAt] = this.keyPrefix + words[keyAt]
    return name === 'hgetall' ? this.#send(words).then(asObject) : this.#send(words)
  }

  scans(): Scan[] {
    return [(args) => this.#send(['scan', ...args]) as ReturnType<Scan>]
  }

  duplicate(onMessage: (channel: string, message: string) => void): Client {
    const { socket, pingInterval } = this.#driver.options ?? {}
    const driver = this.#driver.duplicate({
      legacyMode: false,
      clientSideCache: undefined,
      commandOptions: undefined,
      // `socketTimeout` closes an idle connection for good, and without pings a subscriber is idle between notices.
      socket: pingInterval ? socket : { ...socket, socketTimeout: undefined },
    })
    const copy = new NodeRedisClient(driver)
    copy.#onMessage = (message, channel) => onMessage(channel, message)
    copy.#lastEvent = 'reconnecting'
    for (const event of CONNECTION_EVENTS) {
      driver.on(event, () => {
        copy.#lastEvent = event
      })
    }
    driver.connect().catch(() => {})
    return copy
  }

  subscribe(channel: string): Promise<unknown> {
    return this.#driver.subscribe(channel, this.#onMessage).catch(rethrow)
  }

  unsubscribe(channel: string): Promise<unknown> {
    return this.#driver.unsubscribe(channel).catch(rethrow)
  }

  close(): void {
    const driver = this.#driver
    // It throws or rejects, by version, if the client is closed already.
    const disconnect = () => void (async () => driver.disconnect())().catch(() => {})
    driver.unref?.()
    // In older versions, `disconnect` misses a socket that is still being opened, which would then stay open for good.
    if (this.#lastEvent === 'reconnecting') driver.once('connect', disconnect).once('error', disconnect)
    else disconnect()
  }

  #send(words: string[]): Promise<unknown> {
    return this.#commands.sendCommand(words, COMMAND_OPTIONS).catch(rethrow)
  }
}

/** A hash comes as an object over RESP3, and as a list of names and values over RESP2. */
function asObject(reply: unknown): unknown {
  if (!Array.isArray(reply)) return reply
  const hash: Record<string, unknown> = Object.create(null)
  for (let at = 0; at < reply.length; at += 2) hash[reply[at]] = reply[at + 1]
  return hash
}

/** node-redis's errors differ only by class, whose name a minifier may change. Redis's own start with a word in capitals. */
function convert(error: unknown): Error {
  const message = messageOf(error)
  const hasReplyClass = /^(ErrorReply|SimpleError|BlobError)$/.test(Object(error).constructor?.name)
  if (hasReplyClass || (!codeOf(error) && /^[A-Z]{3,} /.test(message))) return clientError(error, 'ReplyError')
  return clientError(error, message === 'Socket closed unexpectedly' ? 'ConnectionLostError' : 'Error')
}

function rethrow(error: unknown): never {
  throw convert(error)
}

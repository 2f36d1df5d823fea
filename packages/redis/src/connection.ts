import { createHash } from 'node:crypto'
import { performance } from 'node:perf_hooks'
import { invalidOption, messageOf } from '@jarkeep/core'
import type { Cluster, Redis } from 'ioredis'
import { redisDriver } from './driver.ts'
import { isRefusal, timedOut, translate, unavailable } from './failures.ts'
import { type Client, Readiness, type Waiter } from './readiness.ts'
import { Deadlines, LONGEST_TIMER } from './timers.ts'

export class Script {
  readonly lua: string
  readonly sha: string

  constructor(lua: string) {
    this.lua = lua
    this.sha = createHash('sha1').update(lua).digest('hex')
  }
}

/** A client, ours or the caller's, on which every command ends by a deadline and fails with one of our errors. */
export class Connection {
  readonly client: Client
  readonly timeout: number
  /** Without the user name and the password. */
  readonly location: string
  /** When Redis last answered one of our commands. */
  answeredAt = 0
  readonly #isOurs: boolean
  readonly #readiness: Readiness
  readonly #deadlines = new Deadlines()
  readonly #sentScripts = new Set<Script>()
  #lastError: unknown

  constructor(target: string | Client, timeout: number, label: string) {
    this.#isOurs = typeof target === 'string'
    this.client = typeof target === 'string' ? connect(target, timeout) : target
    this.timeout = timeout
    this.location = addressOf(this.client) + label
    this.#readiness = Readiness.of(this.client)
    if (!this.#isOurs) return
    this.client.on('connect', () => {
      this.#lastError = undefined
    })
    this.client.on('error', (error) => {
      this.#lastError = error
    })
  }

  /** What the client puts before every key by itself. */
  get keyPrefix(): string {
    const { options } = this.client as Cluster
    return options.keyPrefix ?? options.redisOptions?.keyPrefix ?? ''
  }

  get database(): number {
    return (this.client as Redis).options.db ?? 0
  }

  get isReady(): boolean {
    return this.#readiness.isReady
  }

  /** When a call that starts now must end. */
  deadline(): number {
    return performance.now() + this.timeout
  }

  ready(deadline?: number): Promise<void> {
    return this.send(async () => {}, deadline)
  }

  send<T>(command: (client: Client) => Promise<T>, deadline = this.deadline()): Promise<T> {
    const { client, location } = this
    if (client.status === 'end') return Promise.reject(unavailable(location, 'its client has been disconnected'))
    return new Promise((resolve, reject) => {
      let lastError = this.#lastError
      const settle = <V>(how: (value: V) => void, value: V) => {
        this.#deadlines.delete(giveUp)
        this.#readiness.remove(waiter)
        how(value)
      }
      const fail = (error: unknown) => settle(reject, translate(error, location))
      const waiter: Waiter = {
        ready: () => command(client).then((result) => settle(resolve, result), fail),
        failed: (error) => {
          lastError = error
          if (isRefusal(error)) fail(error)
        },
      }
      const giveUp = () => {
        fail(timedOut(location, this.timeout, lastError))
        // A connection that has gone silent may never be reported as closed.
        if (this.#isOurs && client.status === 'ready' && !(client as Redis).stream.writableEnded)
          client.disconnect(true)
      }
      this.#deadlines.add(giveUp, deadline)
      this.#readiness.add(waiter)
    })
  }

  /** A command about one key. */
  call<T>(name: string, args: (string | number)[], deadline?: number): Promise<T> {
    return this.send(() => this.#call<T>(name, args), deadline)
  }

  /**
   * One command as a rule: the script's text goes the first time, and again only if the server has forgotten it. That
   * second try would come after any later command, so a caller to whom order matters sends none meanwhile.
   */
  run<T>(script: Script, key: string, args: string[], deadline = this.deadline()): Promise<T> {
    return this.send(() => {
      const evaluate = () => this.#call<T>('eval', [script.lua, 1, key, ...args])
      if (!this.#sentScripts.has(script)) {
        this.#sentScripts.add(script)
        return evaluate()
      }
      return this.#call<T>('evalsha', [script.sha, 1, key, ...args]).catch((error) => {
        if (!messageOf(error).startsWith('NOSCRIPT') || performance.now() > deadline) throw error
        return evaluate()
      })
    }, deadline)
  }

  close(): void {
    this.#deadlines.unref()
    if (this.#isOurs) this.client.disconnect()
  }

  async #call<T>(name: string, args: (string | number)[]): Promise<T> {
    const { client } = this
    const pipelinesItself = client.isCluster && client.options.enableAutoPipelining
    const reply = await (pipelinesItself ? callApart(client, name, args) : client.call(name, args))
    this.answeredAt = performance.now()
    return reply as T
  }
}

/**
 * Before 5.9, ioredis gathers a Cluster's commands by their first argument, which for a script is not its key, and then
 * refuses the pipeline for spanning nodes. A pipeline of our own keeps a command out of that.
 */
async function callApart(client: Client, name: string, args: (string | number)[]): Promise<unknown> {
  const [error, reply] = (await client.pipeline().call(name, args).exec())?.[0] ?? []
  if (error) throw error
  return reply
}

/** With `#`, `?` or `/` in the password, a part of it would be taken for the host, and shown in errors. */
function isWholeUrl(url: string): boolean {
  try {
    const { username, password, pathname, search } = new URL(url)
    decodeURIComponent(username + password)
    return /^rediss?:\/\/[^#]*$/i.test(url) && /^(\/\d*)?$/.test(pathname) && !search.includes('@')
  } catch {
    return false
  }
}

function connect(url: string, timeout: number): Redis {
  if (!isWholeUrl(url)) {
    throw invalidOption('A Redis URL is redis://user:password@host:port/0, or rediss://. Percent-encode the password.')
  }
  const Driver = redisDriver()
  // ioredis turns TLS on only for a scheme in lower case.
  return new Driver(
    url.replace(/^\w+/, (scheme) => scheme.toLowerCase()),
    {
      lazyConnect: true,
      connectTimeout: Math.min(timeout, LONGEST_TIMER),
      retryStrategy: (attempt) => Math.min(attempt * 25, 250),
      // A command whose connection was lost may have run already, so it fails rather than runs twice.
      maxRetriesPerRequest: 0,
      autoResendUnfulfilledCommands: false,
      // After a failover behind one name, the old connection leads to what is now a replica.
      reconnectOnError: (error) => error.message.includes('READONLY'),
      disconnectTimeout: 100,
    },
  )
}

function addressOf(client: Client): string {
  if (client.isCluster) return 'Redis Cluster'
  const { sentinels, name, path, tls, host, port, db } = (client as Redis).options
  if (sentinels) return `Redis Sentinel master ${name}`
  return path ? `Redis at ${path}` : `${tls ? 'rediss' : 'redis'}://${host}:${port}${db ? `/${db}` : ''}`
}

import { createHash } from 'node:crypto'
import { performance } from 'node:perf_hooks'
import { invalidOption, messageOf } from '@jarkeep/core'
import type { Cluster, Redis } from 'ioredis'
import { redisDriver } from './driver.ts'
import { isRefusal, timedOut, translate, unavailable } from './failures.ts'
import { type Client, Readiness, type Waiter } from './readiness.ts'

/** The longest delay that `setTimeout` takes. */
export const LONGEST_TIMER = 0x7fffffff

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
  readonly #isOurs: boolean
  readonly #readiness: Readiness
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

  /** When a call that starts now must end. */
  deadline(): number {
    return performance.now() + this.timeout
  }

  send<T>(command: (client: Client) => Promise<T>, deadline = this.deadline()): Promise<T> {
    const { client, location } = this
    if (client.status === 'end') return Promise.reject(unavailable(location, 'its client has been disconnected'))
    return new Promise((resolve, reject) => {
      let lastError = this.#lastError
      let isSettled = false
      const settle = <V>(how: (value: V) => void, value: V) => {
        isSettled = true
        clearTimeout(timer)
        this.#readiness.remove(waiter)
        how(value)
      }
      const fail = (error: unknown) => settle(reject, translate(error, location))
      const waiter: Waiter = {
        ready: () => {
          // When SELECT fails, ioredis carries on in database 0.
          if (this.#lastError && isRefusal(this.#lastError)) fail(this.#lastError)
          else command(client).then((result) => settle(resolve, result), fail)
        },
        failed: (error) => {
          lastError = error
          if (isRefusal(error)) fail(error)
        },
      }
      const giveUp = () => {
        if (isSettled) return
        fail(timedOut(location, this.timeout, lastError))
        // A connection that has gone silent may never be reported as closed.
        if (this.#isOurs && client.status === 'ready' && !(client as Redis).stream.writableEnded)
          client.disconnect(true)
      }
      // If this process was too busy to read the answer, it gets one more turn of the event loop to do so.
      const timer = setTimeout(
        setImmediate,
        Math.min(Math.max(Math.ceil(deadline - performance.now()), 1), LONGEST_TIMER),
        giveUp,
      )
      this.#readiness.add(waiter)
    })
  }

  /** One command as a rule: the script's text goes the first time, and again only if the server has forgotten it. */
  run<T>(script: Script, key: string, args: string[], deadline = this.deadline()): Promise<T> {
    const { lua, sha } = script
    return this.send((client) => {
      const evaluate = () => client.call('eval', [lua, 1, key, ...args])
      if (!this.#sentScripts.has(script)) {
        this.#sentScripts.add(script)
        return evaluate()
      }
      return client.call('evalsha', [sha, 1, key, ...args]).catch((error) => {
        if (!messageOf(error).startsWith('NOSCRIPT') || performance.now() > deadline) throw error
        return evaluate()
      })
    }, deadline) as Promise<T>
  }

  close(): void {
    if (this.#isOurs) this.client.disconnect()
  }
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

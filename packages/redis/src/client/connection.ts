import { createHash } from 'node:crypto'
import type { JarkeepError } from '@jarkeep/core'
import type { Client, ClientWatcher } from './client.ts'
import { isRefusal, timedOut, translate, unavailable } from './failures.ts'
import { Readiness } from './readiness.ts'
import { Timeouts } from './timeouts.ts'
import { UrlClient } from './url-client.ts'

export class Script {
  readonly lua: string
  readonly sha: string

  constructor(lua: string) {
    this.lua = lua
    this.sha = createHash('sha1').update(lua).digest('hex')
  }
}

/**
 * One store's use of a client. Every command ends within the timeout, and fails with one of our errors. A `since` is the
 * time from which the timeout counts, and is now by default.
 */
export class Connection {
  readonly client: Client
  readonly timeouts: Timeouts
  /** Names the server and the jar in errors. */
  readonly location: string
  readonly #readiness: Readiness
  readonly #sentScripts = new Set<Script>()
  /** Why the client last failed to connect, if it has not been ready since. */
  #connectError: Error | undefined

  constructor(client: Client, timeout: number, location = client.address) {
    this.client = client
    this.timeouts = new Timeouts(timeout)
    this.location = location
    this.#readiness = Readiness.of(client)
  }

  get isReady(): boolean {
    return this.#readiness.isReady
  }

  ready(since?: number): Promise<void> {
    return this.send(undefined, since)
  }

  /** Calls `command` once the client is ready, unless the time has run out by then. */
  send<T>(command: ((client: Client) => Promise<T>) | undefined, since = this.timeouts.now()): Promise<T> {
    const { client, timeouts, location } = this
    if (client.isClosed) return Promise.reject(unavailable(location, 'its client is closed, or was never connected'))
    return new Promise((resolve, reject) => {
      let sentAt = since
      const settle = <V>(how: (value: V) => void, value: V) => {
        timeouts.delete(giveUp)
        this.#readiness.remove(waiter)
        how(value)
      }
      const succeed = (result: T) => {
        timeouts.noteAnswer()
        settle(resolve, result)
      }
      const fail = (error: Error) => settle(reject, translate(error, location))
      const waiter: ClientWatcher = {
        ready: () => {
          this.#connectError = undefined
          sentAt = timeouts.now()
          if (timeouts.hasRunOut(since, sentAt)) giveUp()
          else if (command) command(client).then(succeed, fail)
          else settle(resolve, undefined as T)
        },
        failed: (error) => {
          this.#connectError = error
          if (isRefusal(error)) fail(error)
        },
      }
      const giveUp = () => {
        settle(reject, this.timedOut())
        // A connection that has gone silent may never be reported as closed.
        const silentFor = timeouts.now() - Math.max(sentAt, timeouts.answeredAt)
        if (client instanceof UrlClient && silentFor > timeouts.length / 2) client.reconnect()
      }
      timeouts.add(giveUp, since)
      this.#readiness.add(waiter)
    })
  }

  /** A command whose first argument is its only key. */
  call<T>(name: string, args: string[], since?: number): Promise<T> {
    return this.send((client) => client.command(name, args) as Promise<T>, since)
  }

  /** Sends a script's text the first time, and then its hash. Gives `undefined` if the server has forgotten the script. */
  tryScript<T>(script: Script, key: string, args: string[], since?: number): Promise<T | undefined> {
    return this.send((client) => {
      const isSent = this.#sentScripts.has(script)
      this.#sentScripts.add(script)
      const words = [isSent ? script.sha : script.lua, '1', key].concat(args)
      return (client.command(isSent ? 'evalsha' : 'eval', words) as Promise<T>).catch((error: Error) => {
        if (!isSent || !error.message.startsWith('NOSCRIPT')) throw error
        this.#sentScripts.delete(script)
        return undefined
      })
    }, since)
  }

  /** `tryScript`, but a forgotten script is sent again, and so may run after commands that were sent later. */
  async runScript<T>(script: Script, key: string, args: string[], since = this.timeouts.now()): Promise<T> {
    for (;;) {
      const reply = await this.tryScript<T>(script, key, args, since)
      if (reply !== undefined) return reply
    }
  }

  timedOut(): JarkeepError {
    return timedOut(this.location, this.timeouts.length, this.#connectError)
  }

  /** Closes the client too, if it was made from a URL. */
  close(): void {
    this.timeouts.unref()
    if (this.client instanceof UrlClient) this.client.close()
  }
}

import { isIP } from 'node:net'
import { invalidOption, LONGEST_TIMER, loadPeer } from '@jarkeep/core'
import type { Redis } from 'ioredis'
import peer from './ioredis.cjs'
import { IoredisClient } from './ioredis-client.ts'

/** The ioredis client that a store makes for itself from a URL. It connects on first use. */
export class UrlClient extends IoredisClient {
  readonly #driver: Redis

  constructor(url: string, timeout: number) {
    const driver = createDriver(url, timeout)
    super(driver)
    this.#driver = driver
  }

  /** Drops the connection and makes a new one. */
  reconnect(): void {
    if (this.#driver.status === 'ready' && !this.#driver.stream.writableEnded) this.#driver.disconnect(true)
  }
}

function createDriver(url: string, timeout: number): Redis {
  if (!isWellFormed(url)) {
    throw invalidOption('A Redis URL is redis://user:password@host:port/0, or rediss://. Percent-encode the password.')
  }
  const needs = { name: 'ioredis', oldest: 5, install: 'ioredis@latest', neededFor: 'The Redis store' }
  const Driver = loadPeer(peer, needs).default
  const { protocol, hostname } = new URL(url)
  // Node sends no server name unless it is given one, and RFC 6066, section 3, forbids an IP address there.
  const isNamed = hostname !== '' && !hostname.startsWith('[') && !isIP(hostname)
  const tls = isNamed ? { servername: hostname.replace(/\.$/, '') } : {}
  // ioredis recognises the scheme only in lower case.
  const driver = new Driver(protocol + url.slice(protocol.length), {
    ...(protocol === 'rediss:' && { tls }),
    lazyConnect: true,
    connectTimeout: Math.min(timeout, LONGEST_TIMER),
    retryStrategy: (attempt) => Math.min(attempt * 25, 250),
    // A command fails as soon as its connection is lost, and is not sent again.
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    // After a failover behind one host name, the old connection leads to a server that is now a replica.
    reconnectOnError: (error) => error.message.includes('READONLY'),
    disconnectTimeout: 100,
  })
  // Errors reach the calls that they affect. Without a listener, ioredis also prints them.
  return driver.on('error', () => {})
}

/** With `#`, `?` or `/` in the password, a part of the password would be taken for the host, and shown in errors. */
function isWellFormed(url: string): boolean {
  try {
    const { username, password, pathname, search } = new URL(url)
    decodeURIComponent(username + password)
    return /^rediss?:\/\/[^#]*$/i.test(url) && /^(\/\d*)?$/.test(pathname) && !search.includes('@')
  } catch {
    return false
  }
}

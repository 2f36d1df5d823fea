import {
  aBoolean,
  aName,
  checkOptions,
  engineOf,
  invalidOption,
  type Keyring,
  NO_SECRET,
  PersistentCookieStore,
  quote,
  type Rule,
  type Rules,
  refuseSecret,
  type SecretOptions,
  STORE_RULES,
  type StoreOptions,
  storeOptions,
} from '@jarkeep/core'
import { loadKeyringIfAsked, SECRET_RULES } from '@jarkeep/encryption'
import { adapt } from './client/adapt.ts'
import { Connection } from './client/connection.ts'
import { UrlClient } from './client/url-client.ts'
import { RedisBackend } from './hash/backend.ts'
import { MirrorBackend } from './mirror/backend.ts'

/**
 * A `Redis` or `Cluster` of ioredis or iovalkey, or a client from `createClient()` of node-redis. Each is described by its
 * shape, so that these types need none of those packages.
 */
export type RedisClient =
  | { readonly status: string; readonly isCluster: boolean }
  | { readonly isOpen: boolean; readonly select: unknown }

export interface RedisCookieStoreOptions extends StoreOptions {
  /** Which jar this is. Jars are isolated from each other. Default: `'default'`. */
  jar?: string
  /** Goes before every key. Default: `'jarkeep:'`. */
  prefix?: string
  /** The whole jar expires this many milliseconds after its last write. By default it never does. */
  ttl?: number
  /** How many milliseconds a call may wait for Redis before it fails with `JARKEEP_UNAVAILABLE`. Default: 5,000. */
  timeout?: number
}

export interface RedisOpenOptions extends RedisCookieStoreOptions, SecretOptions {
  /**
   * Keep the jar in memory too, which makes the store synchronous, as axios and jsdom need. Writes are sent in the
   * background, and are safe once `flush()` or `close()` has resolved.
   */
  mirror?: boolean
}

const OWNER = 'RedisCookieStore'
const DEFAULT_PREFIX = 'jarkeep:'

const aPositiveDuration: Rule = {
  expected: 'a number of milliseconds above 0',
  accepts: (value) => typeof value === 'number' && value > 0 && value <= Number.MAX_SAFE_INTEGER,
}
const RULES: Rules = {
  ...STORE_RULES,
  jar: aName,
  prefix: { expected: 'a string of valid Unicode', accepts: (value) => value === '' || aName.accepts(value) },
  ttl: aPositiveDuration,
  timeout: aPositiveDuration,
  mirror: aBoolean,
}

/**
 * A store in Redis, for a jar that several machines share. It needs the package ioredis, or a client of your own.
 *
 * @example
 * const jar = new CookieJar(new RedisCookieStore('redis://localhost:6379', { jar: 'alice' }))
 */
export class RedisCookieStore extends PersistentCookieStore {
  /** Takes a URL, which it connects to on first use, or your own client, which `close` leaves connected. */
  constructor(redis: string | URL | RedisClient, options?: RedisCookieStoreOptions)
  /** @internal From `open`, which has connected the backend. */
  constructor(backend: RedisBackend | MirrorBackend, options: StoreOptions)
  constructor(
    source: string | URL | RedisClient | RedisBackend | MirrorBackend,
    options: RedisCookieStoreOptions = {},
  ) {
    refuseSecret(options, OWNER)
    checkOptions(options, RULES, OWNER)
    if ((options as RedisOpenOptions).mirror) {
      throw invalidOption(`new ${OWNER}() cannot take "mirror". Use "await ${OWNER}.open(...)", which loads the jar.`)
    }
    const isOpen = source instanceof RedisBackend || source instanceof MirrorBackend
    super(isOpen ? source : backendFor(source, options, NO_SECRET), storeOptions(options))
  }

  /** The constructor, but it connects first, and also takes `mirror` and a `key` or a `passphrase`. */
  static async open(redis: string | URL | RedisClient, options: RedisOpenOptions = {}): Promise<RedisCookieStore> {
    checkOptions(options, { ...RULES, ...SECRET_RULES }, OWNER)
    const backend = backendFor(redis, options, await loadKeyringIfAsked(options))
    const mirror = options.mirror ? new MirrorBackend(backend, options) : undefined
    try {
      await backend.open()
      await mirror?.open()
    } catch (error) {
      const opened = mirror ?? backend
      opened.close()
      throw error
    }
    return new RedisCookieStore(mirror ?? backend, storeOptions(options))
  }

  /** The names of the jars under this store's prefix, sorted. It scans every key, so keep it off hot paths. */
  listJars(): Promise<string[]> {
    return engineOf(this).listJars()
  }
}

/** Accepts any jar's encryption header, for work that opens no entry. */
const ANY_KEY: Keyring = { ...NO_SECRET, prepare: (_, location) => NO_SECRET.prepare(null, location) }

/** Removes a jar, encrypted or not, without its key. Refuses a Redis key that holds anything but a jar. */
export async function destroyRedisJar(url: string, options: { jar?: string }): Promise<void> {
  checkOptions(options, RULES, OWNER)
  const backend = backendFor(url, options, ANY_KEY)
  try {
    await backend.destroy()
  } finally {
    backend.close()
  }
}

function backendFor(
  redis: string | URL | RedisClient,
  options: RedisCookieStoreOptions,
  keyring: Keyring,
): RedisBackend {
  const { jar = 'default', prefix = DEFAULT_PREFIX, ttl, timeout = 5000 } = options
  const isUrl = typeof redis === 'string' || redis instanceof URL
  const client = isUrl ? new UrlClient(String(redis), timeout) : adapt(redis)
  const location = client.address + (jar === 'default' ? '' : ` (jar ${quote(jar)})`)
  return new RedisBackend(new Connection(client, timeout, location), keyring, { jar, prefix, ttl })
}

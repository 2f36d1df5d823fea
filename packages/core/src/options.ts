import type { Cookie } from 'tough-cookie'
import { invalidOption, type JarkeepError, quote } from './errors.ts'
import { isObject } from './json.ts'

/** The options of every store. */
export interface StoreOptions {
  /**
   * Which cookies are stored. By default all are. A cookie that is left out works in this instance only, and removes
   * the stored cookie that it replaces. `(cookie) => cookie.isPersistent()` leaves out session cookies, as a browser
   * does.
   */
  persist?: (cookie: Cookie) => boolean
  /** Write and create nothing. Changes live in this instance's memory, and `withLock` keeps no other process out. */
  readOnly?: boolean
  /** Store and return expired cookies until the jar or `prune()` removes them, as `MemoryCookieStore` does. */
  keepExpired?: boolean
  /** A cookie that has no expiry counts as expired this many milliseconds after it was last set. By default never. */
  sessionTtl?: number
  /** A write that takes a domain past this many cookies evicts its least recently set ones. By default none does. */
  maxPerDomain?: number
  /** The class of the cookies that the store hands out, for a jar that comes from another copy of tough-cookie. */
  Cookie?: new (
    ...parameters: never[]
  ) => object
  /** Takes failures that have no caller to go to. By default they become process warnings. */
  onError?: (error: JarkeepError) => void
}

/**
 * 32 bytes, or the text from `generateKey()`. While a key is being changed it is a list, `[newest, ...older]`, or such
 * texts with commas between them: a jar opens with whichever fits, and a new one is made with the first.
 */
type Key = Uint8Array | string | readonly (Uint8Array | string | undefined)[]

/**
 * What a jar is encrypted with: a key, or else a passphrase. The type lets an environment variable through as it is;
 * one that is not set is refused when the store opens.
 */
export type Secret = { key: Key | undefined; passphrase?: never } | { passphrase: string | undefined; key?: never }

/** Encryption at rest, for the `open` of a store that can do without it. Give one or neither. */
export interface SecretOptions {
  /** 32 bytes, or the text from `generateKey()`; or a list of those, the newest first. */
  key?: Key | undefined
  /** Stretched with scrypt, once, as the store opens. */
  passphrase?: string | undefined
}

/** The options of the stores that live on a local disk. */
export interface DiskOptions {
  /** Wait for the disk on every write, so that it survives power loss too. Default: false. */
  fsync?: boolean
  /** How many milliseconds to wait for another writer. Default: 10,000. */
  lockTimeout?: number
}

/** The options of `withLock`. */
export interface LockOptions {
  /** How many milliseconds to wait for the lock. With 0 it is tried once. Default: `lockTimeout`, or 10,000. */
  timeout?: number
  /** Called once, as soon as it is known that the lock was lost while `fn` ran, so that `fn` can stop. */
  onLost?: (error: JarkeepError) => void
}

export interface Rule {
  /** Completes "must be ...". */
  expected: string
  accepts(value: unknown): boolean
}

export type Rules = Readonly<Record<string, Rule>>

export const DEFAULT_LOCK_TIMEOUT = 10_000

export const aBoolean: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' }
export const aFunction: Rule = { expected: 'a function', accepts: (value) => typeof value === 'function' }
export const aString: Rule = { expected: 'a string', accepts: (value) => typeof value === 'string' }
export const aDuration: Rule = {
  expected: 'a number of milliseconds, 0 or more',
  accepts: (value) => typeof value === 'number' && value >= 0,
}
export const aName: Rule = {
  expected: 'a string of valid Unicode that is not empty',
  accepts: (value) => typeof value === 'string' && value !== '' && value.isWellFormed(),
}

export function oneOf(choices: readonly string[]): Rule {
  return { expected: `one of ${choices.join(', ')}`, accepts: (value) => choices.includes(value as string) }
}

export const STORE_RULES: Rules = {
  persist: aFunction,
  readOnly: aBoolean,
  keepExpired: aBoolean,
  sessionTtl: {
    expected: 'a number of milliseconds above 0',
    accepts: (value) => typeof value === 'number' && value > 0,
  },
  maxPerDomain: {
    expected: 'a whole number above 0',
    accepts: (value) => Number.isInteger(value) && Number(value) > 0,
  },
  Cookie: {
    expected: "tough-cookie's Cookie class",
    accepts: (value) => typeof value === 'function' && typeof value.prototype?.expiryTime === 'function',
  },
  onError: aFunction,
} satisfies Record<keyof StoreOptions, Rule>
export const DISK_RULES: Rules = { fsync: aBoolean, lockTimeout: aDuration }

/** Throws for an unknown or ill-typed option, by name. It never shows a value, which could be a misplaced secret. */
export function checkOptions(options: unknown, rules: Rules, owner: string): void {
  if (!isObject(options)) throw invalidOption(`The options of ${owner} must be an object.`)
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!rule) throw invalidOption(`${owner} has no option ${quote(name)}. It takes ${Object.keys(rules).join(', ')}.`)
    if (value !== undefined && !rule.accepts(value)) {
      throw invalidOption(`The option "${name}" of ${owner} must be ${rule.expected}.`)
    }
  }
}

export function checkArgument(value: unknown, rule: Rule, what: string): void {
  if (!rule.accepts(value)) throw invalidOption(`${what} must be ${rule.expected}.`)
}

/** Which secret is named, even as `undefined`: an unset variable must never give a plain jar. */
export function namedSecret(options: unknown): 'key' | 'passphrase' | undefined {
  if (!isObject(options)) return undefined
  if ('key' in options) return 'key'
  return 'passphrase' in options ? 'passphrase' : undefined
}

/** For constructors, which cannot wait for libsodium or scrypt. */
export function refuseSecret(options: unknown, owner: string, opener = owner): void {
  const name = namedSecret(options)
  if (name) throw invalidOption(`new ${owner}() cannot take "${name}". Use "await ${opener}.open(...)" to encrypt.`)
}

/** The options that `PersistentCookieStore` takes, out of a store's own. */
export function storeOptions(options: StoreOptions): StoreOptions {
  return Object.fromEntries(Object.keys(STORE_RULES).map((name) => [name, options[name as keyof StoreOptions]]))
}

/** `onError` or its default, made safe for a backend to call. */
export function errorHandler({ onError }: StoreOptions): (error: JarkeepError) => void {
  return (error) => {
    try {
      if (onError) onError(error)
      else process.emitWarning(error)
    } catch (thrown) {
      // A handler that throws must not fail the write, or stop the background work, that it was told about.
      process.emitWarning(thrown instanceof Error ? thrown : error)
    }
  }
}

/** From a JAR argument to a store, whether it names one of ours or a file that can only be read. */
import { randomUUID } from 'node:crypto'
import { existsSync, statSync } from 'node:fs'
import { codeOf, internals, type Json, type PersistentCookieStore, quote } from '@jarkeep/core'
import { isJournal, peek, readStart, sideFileOf } from '@jarkeep/file'
import { type CookieWarning, type ParseOptions, parseCookies } from '@jarkeep/formats'
import {
  everyCookie,
  isDatabase,
  isRedisUrl,
  isSqlitePath,
  type OpenStoreOptions,
  openStore,
  readBounded,
  readCookies,
} from '@jarkeep/jarkeep'
import type { RedisCookieStore } from '@jarkeep/redis'
import { type Cookie, CookieJar, MemoryCookieStore } from 'tough-cookie'
import { UsageError } from './failure.ts'
import { type SecretFlags, withSecret } from './secrets.ts'
import { progress, say, showWarnings } from './terminal.ts'

export interface JarFlags extends SecretFlags {
  jar?: string
  /** These two are for other tools' files. */
  from?: string
  url?: string
}

export interface OpenJar {
  store: PersistentCookieStore
  isEncrypted: boolean
}

export interface JarContents {
  /** Expired ones included. */
  cookies: Cookie[]
  state: ReadonlyMap<string, Json>
  warnings: CookieWarning[]
  isEncrypted: boolean
}

/** Without a URL's password. */
export function nameOf(location: string): string {
  if (location === '-') return 'standard input'
  return location.replace(/([a-z]{2}:\/{0,2}).*@/is, '$1').replace(/(:\/\/[^?#]*).*/s, '$1')
}

export function hasNamedJars(location: string): boolean {
  return isRedisUrl(location) || (location !== '-' && isSqlitePath(location))
}

/** Whether it is in one of jarkeep's own formats. A browser's database is told apart without opening it. */
export function isOurs(location: string): boolean {
  if (isRedisUrl(location)) return true
  if (location === '-' || !statSync(location, { throwIfNoEntry: false })?.isFile()) return false
  if (!isDatabase(location)) return isJournal(peek(location)) || statSync(location).size === 0
  // The schema is at the start of the database or, while that is new, of its log.
  const starts = [location, `${location}-wal`].map((path) => readStart(path, 256 * 1024).toString('latin1'))
  return !starts.some((start) => /CREATE TABLE (moz_cookies|cookies ?\([^)]*host_key)/.test(start))
}

/** Opens a store, and asks for a secret only if the jar turns out to be encrypted. */
export async function openJar(location: string, flags: JarFlags, options: OpenStoreOptions = {}): Promise<OpenJar> {
  if (location === '-') throw new UsageError('Standard input cannot be changed. Give the path or URL of a jar.')
  const common = {
    ...options,
    ...jarOption(location, flags.jar),
    onError: ({ message }: Error) => say(message, 'warning'),
  }
  try {
    return { store: await openStore(location, common), isEncrypted: 'key' in options || 'passphrase' in options }
  } catch (error) {
    if (codeOf(error) !== 'JARKEEP_KEY_REQUIRED') throw error
    const store = await withSecret(nameOf(location), flags, (secret) => openStore(location, { ...common, ...secret }))
    return { store, isEncrypted: true }
  }
}

export function jarOption(location: string, jar: string | undefined): { jar?: string } {
  if (jar === undefined) return {}
  if (!hasNamedJars(location))
    throw new UsageError(`Only SQLite and Redis have named jars, and ${nameOf(location)} is neither.`)
  return { jar }
}

/** Runs `use` on a jar that must exist, and closes it. */
export async function withExistingJar<T>(
  location: string,
  flags: JarFlags,
  options: OpenStoreOptions,
  use: (jar: OpenJar) => Promise<T>,
): Promise<T> {
  requireFile(location)
  if (hasNamedJars(location)) {
    const { jar = 'default' } = flags
    const names = await jarNames(location)
    if (!names.includes(jar)) {
      const remedy = names.length > 0 ? 'Choose one of those that "jarkeep jars" lists.' : 'It has no jars at all.'
      throw new Error(`The jar ${quote(jar)} does not exist in ${nameOf(location)}. ${remedy}`)
    }
  }
  return closing(await openJar(location, flags, options), use)
}

export async function closing<T>(jar: OpenJar, use: (jar: OpenJar) => Promise<T>): Promise<T> {
  try {
    return await use(jar)
  } finally {
    await jar.store.close()
  }
}

export function requireFile(location: string): void {
  if (location === '-' || isRedisUrl(location) || existsSync(location)) return
  throw new Error(`${nameOf(location)} does not exist. Give the path of a file, or a redis:// URL.`)
}

/** Through a jar that does not exist, so that none has to be decrypted. */
export async function jarNames(location: string): Promise<string[]> {
  const store = (await openStore(location, { jar: randomUUID(), readOnly: true }).catch((error: Error) => {
    throw Object.assign(error, { message: error.message.replace(/ \(jar "[\da-f-]{36}"\)/, '') })
  })) as RedisCookieStore
  return closing({ store, isEncrypted: false }, () => store.listJars())
}

/** All that any JAR holds. Nothing is created or changed. */
export async function readJar(location: string, flags: JarFlags): Promise<JarContents> {
  progress(`Reading ${nameOf(location)}`)
  if (flags.from === undefined && isOurs(location)) {
    return withExistingJar(location, flags, { readOnly: true }, async ({ store, isEncrypted }) => {
      return { cookies: await everyCookie(store), state: await internals.readState(store), warnings: [], isEncrypted }
    })
  }
  requireFile(location)
  jarOption(location, flags.jar)
  const options = { format: flags.from, url: flags.url, values: 'wire' } as ParseOptions
  const { cookies, warnings } =
    location === '-'
      ? parseCookies(await readBounded(process.stdin), options)
      : await readCookies(location, { ...options, password: process.env.JARKEEP_BROWSER_PASSWORD })
  const sideFile = sideFileOf(location)
  const state = existsSync(sideFile) ? (await readJar(sideFile, {})).state : new Map()
  return { cookies, state, warnings, isEncrypted: false }
}

/** Runs `use` on a tough-cookie jar for any JAR, without loading more of one of ours than `use` asks for. */
export async function withCookieJar<T>(
  location: string,
  flags: JarFlags,
  use: (jar: CookieJar) => Promise<T>,
): Promise<T> {
  if (flags.from === undefined && isOurs(location)) {
    return withExistingJar(location, flags, { readOnly: true }, ({ store }) => use(new CookieJar(store)))
  }
  const { cookies, warnings } = await readJar(location, flags)
  showWarnings(warnings)
  const store = new MemoryCookieStore()
  for (const cookie of cookies) await store.putCookie(cookie)
  return use(new CookieJar(store))
}

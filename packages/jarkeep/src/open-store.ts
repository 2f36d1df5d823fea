import {
  type CookieBackend,
  engineOf,
  isObject,
  namedSecret,
  type PersistentCookieStore,
  randomText,
} from '@jarkeep/core'
import type { EncryptedFileCookieStoreOptions } from '@jarkeep/encrypted-file'
import { destroyJournal, FileCookieStore, type FileCookieStoreOptions } from '@jarkeep/file'
import type { RedisOpenOptions } from '@jarkeep/redis'
import type { SqliteCookieStoreOptions } from '@jarkeep/sqlite'
import { type Location, look } from './location.ts'

/** The options of any store. One that the chosen store does not have is refused, by name. */
export interface OpenStoreOptions extends FileCookieStoreOptions, SqliteCookieStoreOptions, RedisOpenOptions {}

/** Only SQLite and Redis have named jars. */
type OpenedStore = PersistentCookieStore & { listJars?(): Promise<string[]> }

/**
 * Opens the store that a location stands for, so that the backend can come from configuration. `redis://` and
 * `rediss://` are Redis. An existing file goes by its content. A new one is SQLite if it is named `.sqlite`, `.sqlite3`
 * or `.db`, and otherwise a file, which is encrypted if a `key` or a `passphrase` is given. The location may also be a
 * backend of your own, which a `key` or a `passphrase` encrypts.
 */
export async function openStore(
  location: string | URL | CookieBackend,
  options: OpenStoreOptions = {},
): Promise<OpenedStore> {
  // Under jsdom the global `URL` is not Node's, so a URL is told by its shape.
  if (isObject(location) && !('href' in location)) {
    return (await import('./own-backend.ts')).openBackend(location as CookieBackend, options ?? {})
  }
  return openAt(look(location as string | URL, options ?? {}), options)
}

/** A backend's code is loaded when it is first needed, since a short script spends most of its time on imports. */
export async function openAt({ kind, address }: Location, options: OpenStoreOptions): Promise<PersistentCookieStore> {
  if (kind === 'redis') return (await import('@jarkeep/redis')).RedisCookieStore.open(address, options)
  if (kind === 'database' || kind === 'browser')
    return (await import('@jarkeep/sqlite')).SqliteCookieStore.open(address, options)
  if (!namedSecret(options)) return FileCookieStore.open(address, options)
  const { EncryptedFileCookieStore } = await import('@jarkeep/encrypted-file')
  return EncryptedFileCookieStore.open(address, options as EncryptedFileCookieStoreOptions)
}

/** The names of the jars in SQLite or Redis. It goes through a jar that does not exist, so that none is decrypted. */
export async function jarNamesAt(location: Location): Promise<string[]> {
  const jar = randomText(16, 'hex')
  const store = await openAt(location, { jar, readOnly: true }).catch((error: Error) => {
    throw Object.assign(error, { message: error.message.replace(` (jar "${jar}")`, '') })
  })
  return engineOf(store)
    .listJars()
    .finally(() => store.close())
}

/** Removes one of jarkeep's own jars, with no need of its key. Anything else at the location is refused. */
export async function destroyAt({ kind, address }: Location, options: { jar?: string } = {}): Promise<void> {
  if (kind === 'redis') return (await import('@jarkeep/redis')).destroyRedisJar(address, options)
  if (kind === 'database' || kind === 'browser')
    return (await import('@jarkeep/sqlite')).destroySqliteJar(address, options)
  return destroyJournal(address)
}

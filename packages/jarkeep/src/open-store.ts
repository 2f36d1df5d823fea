import { namedSecret, type PersistentCookieStore, wrapping } from '@jarkeep/core'
import { EncryptedFileCookieStore, type EncryptedFileCookieStoreOptions } from '@jarkeep/encrypted-file'
import { absolutePath, FileCookieStore, type FileCookieStoreOptions } from '@jarkeep/file'
import { RedisCookieStore, type RedisOpenOptions } from '@jarkeep/redis'
import { SqliteCookieStore, type SqliteCookieStoreOptions } from '@jarkeep/sqlite'
import { isRedisUrl, isSqlitePath } from './backend-kind.ts'

/** The options of any store. One that the chosen store does not have is refused, by name. */
export interface OpenStoreOptions extends FileCookieStoreOptions, SqliteCookieStoreOptions, RedisOpenOptions {}

/**
 * Opens the store that a location stands for, so that the backend can come from configuration. `redis://` and
 * `rediss://` are Redis. An existing file goes by its content. A new one is SQLite if it is named `.sqlite`, `.sqlite3`
 * or `.db`, and otherwise a file, which is encrypted if a `key` or a `passphrase` is given.
 */
export async function openStore(
  location: string | URL,
  options: OpenStoreOptions = {},
): Promise<PersistentCookieStore> {
  if (isRedisUrl(location)) return RedisCookieStore.open(location, options)
  const path = absolutePath(location, 'Unless it starts with redis:// or rediss://, a store')
  if (wrapping(path, () => isSqlitePath(path))) return SqliteCookieStore.open(path, options)
  if (namedSecret(options)) return EncryptedFileCookieStore.open(path, options as EncryptedFileCookieStoreOptions)
  return FileCookieStore.open(path, options)
}

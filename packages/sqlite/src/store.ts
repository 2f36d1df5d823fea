import {
  aName,
  checkOptions,
  DEFAULT_LOCK_TIMEOUT,
  DISK_RULES,
  type DiskOptions,
  engineOf,
  errorHandler,
  invalidOption,
  PersistentCookieStore,
  refuseSecret,
  type SecretOptions,
  STORE_RULES,
  type StoreOptions,
  storeOptions,
  wrapping,
} from '@jarkeep/core'
import { absolutePath, missingReadOnlyJar, statFile } from '@jarkeep/disk'
import { loadKeyringIfAsked, SECRET_RULES } from '@jarkeep/encryption'
import { SqliteBackend } from './backend.ts'
import { driverOf, type Handle } from './database.ts'
import { DatabaseAtPath } from './database-at-path.ts'
import { translate } from './failures.ts'
import { BorrowedDatabase, type Source } from './source.ts'

/** A better-sqlite3 `Database` or a `DatabaseSync`. It is typed by its shape, so neither driver's types are needed. */
export interface SqliteDatabase {
  prepare(sql: string): unknown
}

export interface SqliteCookieStoreOptions extends StoreOptions, DiskOptions {
  /** Which of the database's jars this is. They are isolated from each other. Default: `'default'`. */
  jar?: string
}

const OWNER = 'SqliteCookieStore'
const RULES = { ...STORE_RULES, ...DISK_RULES, jar: aName }

/**
 * A synchronous store in a SQLite database, for many jars or large ones. It needs better-sqlite3 or `node:sqlite`.
 *
 * @example
 * const jar = new CookieJar(new SqliteCookieStore('cookies.db', { jar: 'alice' }))
 */
export class SqliteCookieStore extends PersistentCookieStore {
  /** Takes a path, or your own `Database`, which `close` leaves open. Nothing is created until the first write. */
  constructor(database: string | URL | SqliteDatabase, options?: SqliteCookieStoreOptions)
  /** @internal For `open`, which makes the backend first, since deriving its keys is asynchronous. */
  constructor(backend: SqliteBackend, options: StoreOptions)
  constructor(source: string | URL | SqliteDatabase | SqliteBackend, options: SqliteCookieStoreOptions = {}) {
    refuseSecret(options, OWNER)
    checkOptions(options, RULES, OWNER)
    const backend = source instanceof SqliteBackend ? source : backendFor(source, options)
    super(backend, storeOptions(options))
    try {
      backend.exists()
    } catch (error) {
      backend.close()
      throw error
    }
  }

  /** The constructor, but it also takes a `key` or a `passphrase` to encrypt the jar with. */
  static async open(
    database: string | URL | SqliteDatabase,
    options: SqliteCookieStoreOptions & SecretOptions = {},
  ): Promise<SqliteCookieStore> {
    checkOptions(options, { ...RULES, ...SECRET_RULES }, OWNER)
    const keyring = await loadKeyringIfAsked(options)
    const backend = backendFor(database, options)
    try {
      await keyring.prepare(backend.header(), backend.location)
    } catch (error) {
      backend.close()
      throw error
    }
    backend.keyring = keyring
    return new SqliteCookieStore(backend, storeOptions(options))
  }

  /** The names of the database's jars, sorted. A jar is there from its first write on. */
  listJars(): Promise<string[]> {
    return engineOf(this).listJars()
  }
}

function backendFor(database: string | URL | SqliteDatabase, options: SqliteCookieStoreOptions): SqliteBackend {
  const { jar = 'default', lockTimeout = DEFAULT_LOCK_TIMEOUT, readOnly = false, fsync = false } = options
  let source: Source
  if (typeof database === 'string' || (database as URL | null)?.href !== undefined) {
    const path = database === ':memory:' ? database : absolutePath(database as string | URL, OWNER, options)
    source = wrapping(path, () => new DatabaseAtPath(path, { readOnly, fsync, lockTimeout }))
    if (readOnly && source.file && !wrapping(path, () => statFile(path)))
      errorHandler(options)(missingReadOnlyJar(path))
  } else if (driverOf(database)) {
    try {
      source = new BorrowedDatabase(database as Handle, options)
    } catch (error) {
      throw translate(error, 'the Database', lockTimeout)
    }
  } else
    throw invalidOption(
      `${OWNER} needs a path, a Database of better-sqlite3, or an open DatabaseSync of Node 22.16 or later.`,
    )
  return new SqliteBackend(source, jar, lockTimeout, errorHandler(options))
}

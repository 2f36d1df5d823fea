/** The one answer to "what is at this location?". Look once, and pass the `Location` on. */
import { type Stats, statSync } from 'node:fs'
import { extname } from 'node:path'
import { errorHandler, invalidOption, type StoreOptions, wrapping } from '@jarkeep/core'
import { absolutePath, browserOfSchema, hasLiveLog, isDatabaseStart, readStart, realPath } from '@jarkeep/disk'
import { isJournal, peek } from '@jarkeep/file'

export type LocationKind =
  | 'redis'
  /** A SQLite database, or a file without content that is named as one. */
  | 'database'
  /** A browser's cookie database. Only `lookCloser` tells one from the others. */
  | 'browser'
  | 'journal'
  /** Any other file that has content. */
  | 'foreign'
  /** Any other file that is missing or empty. */
  | 'blank'
  | 'folder'
  /** A pipe or a device, which can be read only once. */
  | 'stream'

export interface Location {
  readonly kind: LocationKind
  /** An absolute path, or a Redis URL with its password. */
  readonly address: string
  /** Of the file, or `undefined` if there is none. */
  readonly size?: number
}

/** Such as `localhost:6379`, `:password@10.0.0.1:6379/2` or `[::1]:6379`. */
const SERVER_ADDRESS = /^([^/\\]*@)?([\w.-]{2,}|\[[\da-f:]+\]):\d{2,5}(\/\d+)?$/i
const DATABASE_EXTENSIONS = ['.sqlite', '.sqlite3', '.db']
/** The schema is this near the start of a database or, while that is new, of its log. */
const SCHEMA_BYTES = 256 * 1024

/** For a store's location. A file that has content goes by that, and any other by its name. */
export function look(where: string | URL, options?: Pick<StoreOptions, 'onError'>): Location {
  const isRedis = (typeof where === 'string' || where instanceof URL) && /^rediss?:\/\//i.test(String(where))
  if (isRedis) return { kind: 'redis', address: String(where) }
  const location = lookAtPath(absolutePath(where, 'Unless it starts with redis:// or rediss://, a store', options))
  if (typeof where === 'string' && SERVER_ADDRESS.test(where)) {
    // It is not repeated, since it may hold a password.
    errorHandler(options ?? {})(
      invalidOption('The location looks like host:port, but is taken for a file. For Redis, put redis:// before it.'),
    )
  }
  return location
}

export function lookAtPath(path: string): Location {
  return wrapping(path, () => {
    const stats = statSync(path, { throwIfNoEntry: false })
    return { kind: kindOf(path, stats), address: path, size: stats?.size }
  })
}

/** Tells a browser's database from ours without opening it as a database, which would lock it. */
export function lookCloser(location: Location): Location {
  const { kind, address, size } = location
  if (kind !== 'database' || !size) return location
  const starts = wrapping(address, () =>
    [address, `${realPath(address)}-wal`].map((path) => readStart(path, SCHEMA_BYTES)),
  )
  const isBrowsers = starts.some((start) => browserOfSchema(start.toString('latin1')))
  return isBrowsers ? { ...location, kind: 'browser' } : location
}

function kindOf(path: string, stats: Stats | undefined): LocationKind {
  if (stats && !stats.isFile()) return stats.isDirectory() ? 'folder' : 'stream'
  if (!stats?.size) return DATABASE_EXTENSIONS.includes(extname(path).toLowerCase()) ? 'database' : 'blank'
  // A database that has its log beside it may be in use by this process, and reading it would cost a descriptor.
  if (stats.size % 512 === 0 && hasLiveLog(realPath(path))) return 'database'
  const head = peek(path)
  if (isDatabaseStart(head)) return 'database'
  return isJournal(head) ? 'journal' : 'foreign'
}

export function isMissing({ kind, size }: Location): boolean {
  return size === undefined && kind !== 'redis' && kind !== 'stream'
}

export function hasNamedJars({ kind }: Location): boolean {
  return kind === 'redis' || kind === 'database'
}

/** Whether what is there is in one of jarkeep's own formats, as an empty file is too. */
export function isOurs(location: Location): boolean {
  return !isMissing(location) && ['redis', 'database', 'journal', 'blank'].includes(location.kind)
}

/** Whether it is a SQLite database that has content. */
export function isDatabase({ kind, size }: Location): boolean {
  return kind === 'browser' || (kind === 'database' && Boolean(size))
}

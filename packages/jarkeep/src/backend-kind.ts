import { extname } from 'node:path'
import { peekDatabase, statFile } from '@jarkeep/file'

export function isRedisUrl(location: unknown): boolean {
  return (typeof location === 'string' || location instanceof URL) && /^rediss?:\/\//i.test(String(location))
}

/** Whether there is a SQLite database at this path. */
export function isDatabase(path: string): boolean {
  return peekDatabase(path) !== undefined
}

/** A file that has content goes by that, and any other by its name. */
export function isSqlitePath(path: string): boolean {
  return statFile(path)?.size ? isDatabase(path) : ['.sqlite', '.sqlite3', '.db'].includes(extname(path).toLowerCase())
}

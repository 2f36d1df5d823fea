import { existsSync } from 'node:fs'
import { extname } from 'node:path'
import { peek, realPath, statFile } from '@jarkeep/file'

export function isRedisUrl(location: unknown): boolean {
  return (typeof location === 'string' || location instanceof URL) && /^rediss?:\/\//i.test(String(location))
}

/** Whether there is a SQLite database at this path. */
export function isDatabase(path: string): boolean {
  if (!statFile(path)?.size) return false
  // Closing any descriptor of a file drops this process's POSIX locks on it, SQLite's among them. A database that may
  // be open has a side file, and so need not be read.
  const real = realPath(path)
  return (
    existsSync(`${real}-wal`) ||
    existsSync(`${real}-journal`) ||
    peek(path).toString('latin1', 0, 16) === 'SQLite format 3\0'
  )
}

/** A file that has content goes by that, and any other by its name. */
export function isSqlitePath(path: string): boolean {
  return statFile(path)?.size ? isDatabase(path) : ['.sqlite', '.sqlite3', '.db'].includes(extname(path).toLowerCase())
}

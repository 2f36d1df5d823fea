import { createRequire } from 'node:module'
import { codeOf, corrupt, JarkeepError, loadDriver, lockTimedOut, messageOf, wrapError } from '@jarkeep/core'
import type BetterSqlite3 from 'better-sqlite3'

export type Database = BetterSqlite3.Database

/** better-sqlite3 13 crashes Node 20 as it loads. */
const PACKAGE = Number.parseInt(process.versions.node, 10) < 22 ? 'better-sqlite3@12' : 'better-sqlite3'

export function sqliteDriver(neededFor: string): typeof BetterSqlite3 {
  return loadDriver(() => createRequire(import.meta.url)('better-sqlite3'), 'better-sqlite3', neededFor, PACKAGE)
}

export function isBusy(error: unknown): boolean {
  return /^SQLITE_(BUSY|LOCKED)/.test(codeOf(error) ?? '')
}

/** SQLite's messages never quote a bound value, so they are safe to pass on. */
export function translate(error: unknown, location: string, lockTimeout: number): JarkeepError {
  const code = codeOf(error) ?? ''
  if (isBusy(error)) return lockTimedOut(`the database ${location}`, lockTimeout)
  if (code === 'SQLITE_NOTADB') return corrupt(location, 'it is not a SQLite database', 'Check the path.')
  if (
    code.startsWith('SQLITE_CORRUPT') ||
    (code === 'SQLITE_ERROR' && /no such|has no column/.test(messageOf(error)))
  ) {
    return corrupt(location, messageOf(error), 'Restore it from a backup, or try ".recover" in the sqlite3 shell.')
  }
  if (!code.startsWith('SQLITE_READONLY')) return wrapError(error, location)
  const remedy = 'Check the permissions of the file and its folder, or open the jar with readOnly.'
  return new JarkeepError('JARKEEP_IO', `${location} is read-only. ${remedy}`, { cause: error })
}

import { codeOf, corrupt, JarkeepError, lockTimedOut, messageOf, wrapError } from '@jarkeep/core'
import { realPath } from '@jarkeep/disk'
import { unwritableSideFiles } from './files.ts'

/** The result codes that we tell apart: sqlite.org/rescode.html. The low byte of an extended code is its primary one. */
const CODE_NAMES: Record<number, string> = {
  1: 'SQLITE_ERROR',
  5: 'SQLITE_BUSY',
  6: 'SQLITE_LOCKED',
  8: 'SQLITE_READONLY',
  11: 'SQLITE_CORRUPT',
  14: 'SQLITE_CANTOPEN',
  26: 'SQLITE_NOTADB',
  517: 'SQLITE_BUSY_SNAPSHOT',
}

/** better-sqlite3 gives a code's name, and node:sqlite its number. */
function resultCodeOf(error: unknown): string {
  const number = (error as { errcode?: unknown } | null | undefined)?.errcode
  return (typeof number === 'number' ? (CODE_NAMES[number] ?? CODE_NAMES[number & 0xff]) : codeOf(error)) ?? ''
}

export function isBusy(error: unknown): boolean {
  return /^SQLITE_(BUSY|LOCKED)/.test(resultCodeOf(error))
}

/** Another process has written since the application began a read that is still open. Waiting cannot help our write. */
export function isStaleSnapshot(error: unknown): boolean {
  return resultCodeOf(error) === 'SQLITE_BUSY_SNAPSHOT'
}

/** Whether SQLite could not open, or could not write, one of the database's files. */
export function isRefusal(error: unknown): boolean {
  return /^SQLITE_(READONLY|CANTOPEN)/.test(resultCodeOf(error))
}

export function readOnlyError(location: string, options?: { cause: unknown }): JarkeepError {
  const remedy = 'Check the permissions of the file and its folder, or open the jar with readOnly.'
  return new JarkeepError('JARKEEP_IO', `${location} is read-only. ${remedy}`, options)
}

/** SQLite's messages never quote a bound value, so they are safe to pass on. */
export function translate(error: unknown, location: string, lockTimeout: number, file?: string): JarkeepError {
  const code = resultCodeOf(error)
  if (isBusy(error)) return lockTimedOut(`the database ${location}`, lockTimeout)
  if (code === 'SQLITE_NOTADB') return corrupt(location, 'it is not a SQLite database', 'Check the path.')
  if (
    code.startsWith('SQLITE_CORRUPT') ||
    (code === 'SQLITE_ERROR' && /no such|has no column/.test(messageOf(error)))
  ) {
    return corrupt(location, messageOf(error), 'Restore it from a backup, or try ".recover" in the sqlite3 shell.')
  }
  const refusing = file && isRefusal(error) ? unwritableSideFiles(realPath(file)) : []
  if (refusing.length > 0) {
    const problem = `Could not use ${location}: this user may not write ${refusing.join(' or ')}.`
    const remedy = "Use chown and chmod to give each the database's owner and mode. Deleting them can lose writes."
    return new JarkeepError('JARKEEP_IO', `${problem} ${remedy}`, { cause: error })
  }
  return code.startsWith('SQLITE_READONLY') ? readOnlyError(location, { cause: error }) : wrapError(error, location)
}

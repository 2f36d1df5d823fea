/**
 * A database's files on disk. Closing any descriptor of the database or of its `-shm` file would drop the locks that
 * SQLite holds on it in every thread of this process, so all of this works by path.
 */
import { chmodSync, existsSync, lchownSync, linkSync, lstatSync, rmSync, type Stats } from 'node:fs'
import { dirname } from 'node:path'
import { codeOf, randomText } from '@jarkeep/core'
import { isWritable, readStart, statFile, succeeds, withOpen } from '@jarkeep/disk'

/** In SQLite's header, these two bytes are 2 for a database with a write-ahead log, and 1 for one without. */
const FORMAT_BYTES = [18, 20] as const

/** The write-ahead log and its index. */
const sideFilesOf = (realPath: string) => [`${realPath}-wal`, `${realPath}-shm`]

/** Creates an empty 0600 file, unless one is there. SQLite would make it 0644. */
export function createPrivately(realPath: string): void {
  // Another thread may lock the file as soon as it has its name, so our descriptor is closed before then.
  const temporary = `${realPath}.${randomText(3, 'hex')}`
  withOpen(temporary, 'wx', () => {})
  try {
    linkSync(temporary, realPath)
  } catch (error) {
    // Some file systems have no hard links.
    if (codeOf(error) !== 'EEXIST' && !existsSync(realPath)) withOpen(realPath, 'a', () => {})
  } finally {
    rmSync(temporary, { force: true })
  }
}

export function usesLog(path: string): boolean {
  return readStart(path, FORMAT_BYTES[1])[FORMAT_BYTES[0]] === 2
}

/** Changes a copy of a database so that SQLite reads it without a log. */
export function withoutLog(bytes: Buffer): Buffer {
  return bytes.fill(1, ...FORMAT_BYTES)
}

export function logInodeOf(realPath: string): number | undefined {
  return statFile(`${realPath}-wal`)?.ino
}

export function isSameFile(before: Stats, now: Stats | undefined): now is Stats {
  return before.ino === now?.ino && before.dev === now.dev
}

export function isUnchanged(before: Stats, now: Stats | undefined): boolean {
  return isSameFile(before, now) && before.size === now.size && before.ctimeMs === now.ctimeMs
}

export function hasSameAccess(a: Stats, b: Stats): boolean {
  return a.uid === b.uid && a.gid === b.gid && a.mode === b.mode
}

/** Whether this user may write both the database and, beside it, the files that SQLite creates. */
export function mayCreateSideFiles(realPath: string): boolean {
  return isWritable(realPath) && isWritable(dirname(realPath))
}

/** The side files that refuse this user, although the database does not. */
export function unwritableSideFiles(realPath: string): string[] {
  return isWritable(realPath) ? sideFilesOf(realPath).filter((path) => existsSync(path) && !isWritable(path)) : []
}

/**
 * Gives the side files the database's owner, group and mode, as far as this user may. SQLite copies the mode only when it
 * creates them, and the owner and group only as root, so one member of a group would lock the others out.
 */
export function matchSideFiles(realPath: string, database: Stats): void {
  for (const path of sideFilesOf(realPath)) {
    try {
      const stats = lstatSync(path)
      if (hasSameAccess(stats, database) || !stats.isFile() || stats.nlink !== 1) continue
      const user = stats.uid
      if (user !== process.geteuid?.()) continue
      const hasGroup = succeeds(() => lchownSync(path, user === 0 ? database.uid : user, database.gid))
      // The mode is copied only from a database that we own. `chmod` follows symbolic links, so another owner could swap
      // the side file for a link, and have us set a mode of their choice on any file of ours.
      // If the group could not be set, the side file has some other group, which gets no rights.
      if (database.uid === user) chmodSync(path, database.mode & (hasGroup ? 0o777 : 0o707))
    } catch {
      // There is no such file, or it is not ours to change. A user whom it refuses is told which file to chown.
    }
  }
}

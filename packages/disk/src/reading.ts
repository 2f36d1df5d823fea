/**
 * Reading a file of unknown kind. Closing any descriptor of a file drops all of this process's POSIX locks on it, and
 * SQLite relies on those. So a descriptor of a database that may be in use is not closed, but kept for the next time.
 */
import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs'
import { realPath, statFile } from './paths.ts'

export const SQLITE_MAGIC = 'SQLite format 3\0'

/** By device and inode. */
const keptOpen = new Map<string, { fd: number; path: string }>()

/** The first bytes of a file, or none if there is no file. */
export function readStart(path: string, length: number): Buffer {
  const stats = statFile(path)
  if (!stats) return Buffer.alloc(0)
  const id = `${stats.dev}:${stats.ino}`
  const fd = keptOpen.get(id)?.fd ?? openSync(path, 'r')
  keptOpen.set(id, { fd, path: realPath(path) })
  try {
    return readFrom(fd, Math.min(length, stats.size))
  } finally {
    closeIdle()
  }
}

export function readWhole(path: string): Buffer {
  return readStart(path, Number.POSITIVE_INFINITY)
}

/** Whether a write-ahead log lies beside this real path, as it does for as long as anyone uses such a database. */
export function hasLiveLog(path: string): boolean {
  return existsSync(`${path}-wal`)
}

function closeIdle(): void {
  for (const [id, { fd, path }] of keptOpen) {
    if (mayBeLocked(fd, path)) continue
    closeSync(fd)
    keptOpen.delete(id)
  }
}

/** Byte 18 is 2 in a database that has a write-ahead log. Nothing shows whether one of the other kind is in use. */
function mayBeLocked(fd: number, path: string): boolean {
  if (process.platform === 'win32' || fstatSync(fd).nlink === 0) return false
  const start = readFrom(fd, 20)
  return start.toString('latin1').startsWith(SQLITE_MAGIC) && (start[18] !== 2 || hasLiveLog(path))
}

function readFrom(fd: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length)
  // A regular file only gives a short read at its end.
  return buffer.subarray(0, readSync(fd, buffer, 0, length, 0))
}

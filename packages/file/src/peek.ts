import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs'
import type { StoredHeader } from '@jarkeep/core'
import { toUtf8 } from '@jarkeep/formats'
import { HEAD_BYTES, readHeader } from './journal-format.ts'
import { realPath, statFile } from './paths.ts'

/**
 * Closing any descriptor of a file drops all this process's POSIX locks on it, SQLite's among them. Nothing shows
 * whether a database without a write-ahead log is in use, so once we have looked into one, its descriptor stays open
 * until the file has been deleted.
 */
const keptOpen = new Map<string, number>()

/** The first bytes of a file, or none if there is no file. */
export function readStart(path: string, length: number, sparesLocks = true): Buffer {
  const stats = statFile(path)
  if (!stats) return Buffer.alloc(0)
  for (const [known, kept] of keptOpen) {
    if (fstatSync(kept).nlink > 0) continue
    closeSync(kept)
    keptOpen.delete(known)
  }
  const id = `${stats.dev}:${stats.ino}`
  const fd = keptOpen.get(id) ?? openSync(path, 'r')
  try {
    const buffer = Buffer.alloc(length)
    const start = buffer.subarray(0, readSync(fd, buffer, 0, length, 0))
    if (sparesLocks && databaseKindOf(start) === 'rollback') keptOpen.set(id, fd)
    return start
  } finally {
    if (!keptOpen.has(id)) closeSync(fd)
  }
}

/** What kind of SQLite database is at this path, if any. One that has its log beside it may be in use, and is not read. */
export function peekDatabase(path: string): 'wal' | 'idle wal' | 'rollback' | undefined {
  const size = statFile(path)?.size
  if (!size) return undefined
  return size % 512 === 0 && existsSync(`${realPath(path)}-wal`) ? 'wal' : databaseKindOf(readStart(path, 20))
}

export function databaseKindOf(start: Buffer): 'idle wal' | 'rollback' | undefined {
  if (start.toString('latin1', 0, 16) !== 'SQLite format 3\0') return undefined
  return start[18] === 2 ? 'idle wal' : 'rollback'
}

/** Enough of a file, as UTF-8, to tell what it is. */
export function peek(path: string): Buffer {
  return toUtf8(readStart(path, HEAD_BYTES))
}

/** A journal's `Cipher.header`, or `undefined` if the file does not start with a journal's header. */
export function peekHeader(path: string): StoredHeader {
  return readHeader(peek(path).toString().trimStart().split('\n', 1)[0] ?? '', path)
}

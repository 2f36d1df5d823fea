/**
 * Reading a file of unknown kind. Closing any descriptor of a file drops all of this process's POSIX locks on it, and
 * SQLite relies on those. So the descriptor of a database that this process is using is kept for the next time.
 */
import { closeSync, existsSync, fstatSync, readdirSync, statSync } from 'node:fs'
import { codeOf } from '@jarkeep/core'
import { openFile, readAt } from './descriptor.ts'
import { statFile } from './paths.ts'
import { IS_WINDOWS, quietly } from './platform.ts'
import { endsInRewrite, settled } from './rewrite-in-place.ts'

const SQLITE_MAGIC = 'SQLite format 3\0'

/** By device and inode. */
const keptOpen = new Map<string, number>()

/** The first bytes of a file, or none if there is no file. */
export function readStart(path: string, length: number): Buffer {
  const stats = statFile(path)
  if (!stats) return Buffer.alloc(0)
  const id = `${stats.dev}:${stats.ino}`
  const fd = keptOpen.get(id) ?? openIfThere(path)
  if (fd === undefined) return Buffer.alloc(0)
  keptOpen.set(id, fd)
  try {
    const { size } = fstatSync(fd)
    const bytes = readAt(fd, 0, length >= size || endsInRewrite(fd, size) ? size : length)
    return (isDatabaseStart(bytes) ? bytes : settled(bytes)).subarray(0, length)
  } finally {
    closeIdle()
  }
}

function openIfThere(path: string): number | undefined {
  try {
    return openFile(path, 'r')
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined
    throw error
  }
}

export function readWhole(path: string): Buffer {
  return readStart(path, Number.POSITIVE_INFINITY)
}

/** Whether a write-ahead log lies beside this real path, as it does for as long as anyone uses such a database. */
export function hasLiveLog(path: string): boolean {
  return existsSync(`${path}-wal`)
}

export function isDatabaseStart(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, SQLITE_MAGIC.length) === SQLITE_MAGIC
}

function closeIdle(): void {
  let inodes: (number | undefined)[] | undefined
  for (const [id, fd] of keptOpen) {
    const { ino, nlink } = fstatSync(fd)
    if (!IS_WINDOWS && nlink > 0 && isDatabaseStart(readAt(fd, 0, SQLITE_MAGIC.length))) {
      inodes ??= openInodes()
      // Unless ours is seen to be the only descriptor of this file, SQLite may have another.
      if (inodes.filter((inode) => inode === ino).length !== 1) continue
    }
    closeSync(fd)
    keptOpen.delete(id)
  }
}

function openInodes(): (number | undefined)[] {
  return (quietly(() => readdirSync('/dev/fd')) ?? []).map((fd) => quietly(() => statSync(`/dev/fd/${fd}`).ino))
}

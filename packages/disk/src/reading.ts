/**
 * Reading a file of unknown kind, which may be a SQLite database that this process is using. Closing any descriptor of a
 * file drops all of the process's POSIX locks on it, and SQLite relies on those.
 *
 * - With one thread, a database's descriptor is kept open for as long as the process has another one of that file.
 * - With worker threads that is not enough: Node closes a worker's descriptors when it ends, and another thread can take a
 *   lock between our check and our close. So a child process reads the database, and we open no descriptor at all.
 */
import { closeSync, existsSync, fstatSync, readdirSync, statSync } from 'node:fs'
import { codeOf, JarkeepError, requireInstalled } from '@jarkeep/core'
import { openFile, readAt } from './descriptor.ts'
import { realPath, statFile } from './paths.ts'
import { IS_WINDOWS, tryOrUndefined } from './platform.ts'
import { contentOf, endsInRewrite } from './rewrite-in-place.ts'

const SQLITE_MAGIC = 'SQLite format 3\0'
/** The size of a database, and of its `-shm` file, is a multiple of this. */
const SMALLEST_PAGE = 512

/** Descriptors of databases, by device and inode. */
const keptOpen = new Map<string, number>()

let hasStartedWorker = false
process.once('worker', () => {
  hasStartedWorker = true
})

/** The first bytes of a file, or none if there is no file. */
export function readStart(path: string, length: number): Buffer {
  const stats = statFile(path)
  // An empty file may be a new database that SQLite has locked already, so it is not opened.
  if (!stats?.size) return Buffer.alloc(0)
  if (stats.size % SMALLEST_PAGE === 0) {
    const target = realPath(path)
    refuseLogIndex(target)
    const bytes = !IS_WINDOWS && hasOtherThreads() && readInChild(target, Math.min(length, stats.size))
    if (bytes && isDatabaseStart(bytes)) return bytes.subarray(0, length)
  }
  const id = `${stats.dev}:${stats.ino}`
  const fd = keptOpen.get(id) ?? openIfThere(path)
  if (fd === undefined) return Buffer.alloc(0)
  keptOpen.set(id, fd)
  try {
    const { size } = fstatSync(fd)
    const bytes = readAt(fd, 0, length >= size || endsInRewrite(fd, size) ? size : length)
    return (isDatabaseStart(bytes) ? bytes : contentOf(bytes)).subarray(0, length)
  } finally {
    closeUnused()
  }
}

/** Opening and closing a `-shm` file would drop SQLite's locks on it. It never holds cookies, so it is refused unread. */
function refuseLogIndex(target: string): void {
  const database = target.slice(0, -'-shm'.length)
  if (!target.endsWith('-shm') || !hasLiveLog(database)) return
  throw new JarkeepError('JARKEEP_UNKNOWN_FORMAT', `${target} is a side file of a SQLite database. Give ${database}.`)
}

function hasOtherThreads(): boolean {
  const threads = tryOrUndefined(() => requireInstalled<typeof import('node:worker_threads')>('node:worker_threads'))
  return hasStartedWorker || threads?.isMainThread === false
}

/** `undefined` if that fails, as it does in an image without `head`, or where starting processes is not permitted. */
function readInChild(target: string, length: number): Buffer | undefined {
  return tryOrUndefined(() => {
    const { execFileSync } = requireInstalled<typeof import('node:child_process')>('node:child_process')
    return execFileSync('head', ['-c', String(Math.max(length, SQLITE_MAGIC.length)), target], {
      env: { PATH: '/usr/bin:/bin' },
      stdio: ['ignore', 'pipe', 'ignore'],
      maxBuffer: Number.POSITIVE_INFINITY,
    })
  })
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

function closeUnused(): void {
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
  return (tryOrUndefined(() => readdirSync('/dev/fd')) ?? []).map((fd) =>
    tryOrUndefined(() => statSync(`/dev/fd/${fd}`).ino),
  )
}

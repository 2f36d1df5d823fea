import { closeSync, openSync, readSync, writeSync } from 'node:fs'
import { retryWhileInUse, tryOrUndefined } from './platform.ts'

/** How many descriptors a thread keeps open between calls. A jar that has been written to uses three. */
const MAX_CACHED = 64

interface OpenDescriptor {
  readonly fd: number
  isOpen: boolean
  isPinned: boolean
  lastUse: number
}

const entries = new Set<OpenDescriptor>()
let useCount = 0

/** Closes the descriptors of a store that the program dropped without `close`, once that store is collected. */
const finalizer = new FinalizationRegistry<OpenDescriptor>((entry) => tryOrUndefined(() => closeEntry(entry)))

/**
 * A descriptor that is kept open between calls. When the cache is full, opening a new descriptor closes the least recently
 * used one. So a caller must check `isOpen` before each use, or pin the descriptor.
 */
export class CachedDescriptor {
  readonly #entry: OpenDescriptor

  constructor(path: string, flags: number | string) {
    if (entries.size >= MAX_CACHED) evictLeastUsed()
    this.#entry = { fd: openFile(path, flags), isOpen: true, isPinned: false, lastUse: ++useCount }
    entries.add(this.#entry)
    finalizer.register(this, this.#entry, this)
  }

  get isOpen(): boolean {
    return this.#entry.isOpen
  }

  get fd(): number {
    // The number of a closed descriptor may already belong to another file.
    if (!this.#entry.isOpen) throw new Error('a descriptor was used after it was closed')
    this.#entry.lastUse = ++useCount
    return this.#entry.fd
  }

  /** A pinned descriptor is never evicted. Closing one that holds a kernel lock would release the lock. */
  setPinned(isPinned: boolean): void {
    this.#entry.isPinned = isPinned
  }

  close(): void {
    finalizer.unregister(this)
    closeEntry(this.#entry)
  }
}

function evictLeastUsed(): void {
  let oldest: OpenDescriptor | undefined
  let unpinned = 0
  for (const entry of entries) {
    if (entry.isPinned) continue
    unpinned++
    if (!oldest || entry.lastUse < oldest.lastUse) oldest = entry
  }
  if (oldest && unpinned >= MAX_CACHED) closeEntry(oldest)
}

function closeEntry(entry: OpenDescriptor): void {
  if (!entries.delete(entry)) return
  entry.isOpen = false
  closeSync(entry.fd)
}

/** If this creates the file, it has mode 0600. */
export function openFile(path: string, flags: number | string): number {
  return retryWhileInUse(() => openSync(path, flags, 0o600))
}

export function withOpen<T>(path: string, flags: number | string, use: (fd: number) => T): T {
  const fd = openFile(path, flags)
  try {
    return use(fd)
  } finally {
    closeSync(fd)
  }
}

/** Gives fewer than `length` bytes only at the end of the file. Reads into `buffer`, if that is large enough. */
export function readAt(fd: number, position: number, length: number, buffer?: Buffer): Buffer {
  const target = buffer && buffer.length >= length ? buffer : Buffer.allocUnsafe(length)
  return target.subarray(0, readSync(fd, target, 0, length, position))
}

/** Writes at `position`, or else at the descriptor's current offset. */
export function writeAll(fd: number, bytes: Uint8Array, position?: number): void {
  for (let written = 0; written < bytes.length; ) {
    written += writeSync(fd, bytes, written, bytes.length - written, position === undefined ? null : position + written)
  }
}

import { constants, fdatasyncSync, fstatSync, ftruncateSync, readSync, type Stats, writeSync } from 'node:fs'
import { Descriptor, realPath, replaceFile, statFile } from '@jarkeep/disk'

/** How much of the file's end is remembered, to tell an append from an edit. */
const WINDOW = 16 * 1024
/** Most kernels stamp files by a coarse clock, so a second change within this many milliseconds may not show. */
const CLOCK_TICK = 10

const EMPTY = Buffer.alloc(0)
const scratch = Buffer.allocUnsafeSlow(4 * WINDOW)

/** Follows whatever file is at a path, knows how much of it has been taken in, and notices any change by others. */
export class TrackedFile {
  readonly path: string
  /** The real path, as of the last `load` or `retarget`. */
  target: string
  /** Held open, so that no later file can get the same inode number and pass for this one. */
  #reader: Descriptor | undefined
  #appender: Descriptor | undefined
  /** `undefined` if there was no file, and `null` if nothing is known. */
  #seen: Stats | undefined | null = null
  #seenTooFresh = false
  #mayHaveMoved = false
  #offset = 0
  #window = EMPTY
  #windowEnd = 0

  constructor(path: string) {
    this.path = path
    this.target = path
  }

  get exists(): boolean {
    return this.#seen != null
  }

  get modified(): number | undefined {
    return this.#seen?.mtimeMs
  }

  /** One system call, unless the file has changed. Gives the bytes that follow those taken in, if there are new ones. */
  poll(): 'unchanged' | 'replaced' | Buffer {
    const seen = this.#seen
    const stats = statFile(this.path)
    if (!stats || !seen || !this.#reader) return stats === seen ? 'unchanged' : 'replaced'
    if (stats.ino !== seen.ino || stats.dev !== seen.dev || stats.size < this.#offset) return 'replaced'
    const isTouched = stats.mtimeMs !== seen.mtimeMs || stats.ctimeMs !== seen.ctimeMs
    if (!isTouched && stats.size === seen.size && !this.#seenTooFresh) return 'unchanged'

    this.#see(stats)
    this.#mayHaveMoved ||= isTouched
    const known = Math.min(this.#windowEnd, WINDOW)
    // Reading past the size catches an append whose time has been stamped, but whose size had not been yet.
    const length = known + stats.size - this.#offset + 1024
    const bytes = readAt(
      this.#reader,
      this.#offset - known,
      length <= scratch.length ? scratch : Buffer.allocUnsafe(length),
      length,
    )
    if (bytes.length < known || bytes.compare(this.#window, this.#windowEnd - known, this.#windowEnd, 0, known) !== 0) {
      return 'replaced'
    }
    if (bytes.length > known) return Buffer.from(bytes.subarray(known))
    return isTouched && stats.size === seen.size ? 'replaced' : 'unchanged'
  }

  /** Moving the file and leaving a symbolic link keeps its inode, and shows only as a touch. Writers must know. */
  retarget(): void {
    if (this.#mayHaveMoved) this.target = realPath(this.path)
    this.#mayHaveMoved = false
  }

  /** Starts afresh, and gives the whole file. None of it counts as taken in until `accept`. */
  load(): Buffer {
    const reader = this.#reopen()
    return reader && this.#seen ? readAt(reader, 0, Buffer.allocUnsafe(this.#seen.size), this.#seen.size) : EMPTY
  }

  /** Counts these bytes, the next in the file, as taken in. */
  accept(bytes: Buffer): void {
    this.#offset += bytes.length
    const tail = bytes.length > WINDOW ? bytes.subarray(-WINDOW) : bytes
    if (this.#window === EMPTY && tail.length > 0) this.#window = Buffer.allocUnsafeSlow(2 * WINDOW)
    if (this.#windowEnd + tail.length > 2 * WINDOW) {
      this.#window.copyWithin(0, this.#windowEnd - WINDOW, this.#windowEnd)
      this.#windowEnd = WINDOW
    }
    this.#window.set(tail, this.#windowEnd)
    this.#windowEnd += tail.length
  }

  /** Adds the bytes after those taken in, in place of any torn line, or fails and adds nothing. Needs the lock. */
  append(bytes: Buffer, fsync: boolean): void {
    this.#appender ??= new Descriptor(this.target, constants.O_WRONLY | constants.O_APPEND)
    const { fd } = this.#appender
    if (this.#seen?.size !== this.#offset) ftruncateSync(fd, this.#offset)
    try {
      for (let written = 0; written < bytes.length; ) written += writeSync(fd, bytes, written)
      if (fsync) fdatasyncSync(fd)
    } catch (error) {
      ftruncateSync(fd, this.#offset)
      throw error
    }
    this.accept(bytes)
    const stats = fstatSync(fd)
    if (stats.size === this.#offset && stats.ino === this.#seen?.ino) this.#see(stats)
    else this.forget()
  }

  /** Needs the lock. */
  replace(bytes: Buffer): void {
    // Windows cannot rename over a file that is open.
    if (process.platform === 'win32') this.forget()
    replaceFile(this.target, bytes)
    this.#reopen()
    this.accept(bytes)
  }

  /** Lets go of the file, so that the next `poll` asks for all of it to be read again. */
  forget(): void {
    this.#reader?.close()
    this.#appender?.close()
    this.#reader = this.#appender = undefined
    this.#seen = null
    this.#offset = this.#windowEnd = 0
  }

  #reopen(): Descriptor | undefined {
    this.forget()
    const exists = statFile(this.path) !== undefined
    this.target = realPath(this.path)
    if (exists) this.#reader = new Descriptor(this.target, constants.O_RDONLY | constants.O_NONBLOCK)
    if (this.#reader) this.#see(fstatSync(this.#reader.fd))
    else this.#seen = undefined
    return this.#reader
  }

  #see(stats: Stats): void {
    this.#seen = stats
    this.#seenTooFresh = Math.abs(Date.now() - stats.ctimeMs) < CLOCK_TICK
  }
}

function readAt({ fd }: Descriptor, position: number, buffer: Buffer, length: number): Buffer {
  // A regular file only gives a short read at its end.
  return buffer.subarray(0, readSync(fd, buffer, 0, length, position))
}

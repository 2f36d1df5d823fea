import { constants, fdatasyncSync, fstatSync, type Stats, truncateSync } from 'node:fs'
import { codeOf } from '@jarkeep/core'
import { Descriptor, readAt, writeAll } from './descriptor.ts'
import { kernelLocking } from './locks/kernel.ts'
import { isMountPoint } from './mounts.ts'
import { realPath, statFile } from './paths.ts'
import { IS_WINDOWS, patiently } from './platform.ts'
import { isDatabaseStart, readStart } from './reading.ts'
import { removeOrEmpty, replaceFile } from './replace.ts'
import { REWRITE_MARK, settled } from './rewrite-in-place.ts'
import { Witness } from './witness.ts'

/** Most kernels stamp files by a coarse clock, so a second change within this many milliseconds may not show. */
const CLOCK_TICK = IS_WINDOWS ? 20 : 10

/** Follows whatever file is at a path, knows how much of it has been taken in, and notices any change by others. */
export class TrackedFile {
  readonly path: string
  /** The real path, as of the last `load` or `retarget`. */
  target: string
  /** Held open, so that no later file can get its inode number. Not on Windows, where none could then replace it. */
  #reader: Descriptor | undefined
  #appender: Descriptor | undefined
  /** `undefined` if there was no file, and `null` if nothing is known. */
  #seen: Stats | undefined | null = null
  #seenTooFresh = false
  #mayHaveMoved = false
  /** The file was caught in a rewrite in place, so what was taken in is not at its start. */
  #isUnsettled = false
  #witness = new Witness(false)
  #mount: { target: string; isMounted: boolean } | undefined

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

  get canAppend(): boolean {
    return !this.#isUnsettled
  }

  get isMounted(): boolean {
    const { target } = this
    if (this.exists && this.#mount?.target !== target) this.#mount = { target, isMounted: isMountPoint(target) }
    return this.#mount?.target === target && this.#mount.isMounted
  }

  /** Whether a rewrite can keep the file's inode number. A file that is appended to must then get a new start. */
  get keepsInode(): boolean {
    return IS_WINDOWS || this.isMounted
  }

  /** Why this mounted file is not safely shared, if it is not. */
  get mountProblem(): string | undefined {
    if (!this.isMounted) return undefined
    if (this.#seen?.nlink === 0) return 'and has been replaced or deleted outside, so what is written here stays here'
    return kernelLocking()
      ? undefined
      : 'and without the addon fs-native-extensions, other containers are not locked out'
  }

  /** One system call, unless the file has changed. Gives the bytes that follow those taken in, if there are new ones. */
  poll(): 'unchanged' | 'replaced' | Buffer {
    const seen = this.#seen
    const stats = statFile(this.path)
    if (!stats || !seen) return stats === seen ? 'unchanged' : 'replaced'
    if (stats.ino !== seen.ino || stats.dev !== seen.dev || stats.size < this.#witness.length) return 'replaced'
    const isTouched = stats.mtimeMs !== seen.mtimeMs || stats.ctimeMs !== seen.ctimeMs
    if (!isTouched && stats.size === seen.size && !this.#seenTooFresh) return 'unchanged'
    if (this.#isUnsettled) return 'replaced'

    this.#see(stats)
    this.#mayHaveMoved ||= isTouched
    const news = this.#reading((fd) => this.#witness.readPast(fd, stats.size))
    if (!news || news.includes(REWRITE_MARK)) return 'replaced'
    if (news.length > 0) return news
    return isTouched && stats.size === seen.size ? 'replaced' : 'unchanged'
  }

  /** Moving the file and leaving a symbolic link keeps its inode, and shows only as a touch. Writers must know. */
  retarget(): void {
    if (this.#mayHaveMoved) this.target = realPath(this.path)
    this.#mayHaveMoved = false
  }

  /** Starts afresh, and gives the whole file. None of it counts as taken in until `accept`. */
  load(): Buffer {
    // No more of a database is needed to refuse it, and we could not close it again without dropping SQLite's locks.
    const start = readStart(this.path, 16)
    if (isDatabaseStart(start)) return start
    const found = this.#reopen((fd) => this.#readSteadily(fd)) ?? Buffer.alloc(0)
    const content = settled(found)
    this.#isUnsettled = content !== found
    return content
  }

  /** Counts these bytes, the next in the file, as taken in. */
  accept(bytes: Buffer): void {
    this.#witness.add(bytes)
  }

  /** Adds the bytes after those taken in, in place of any torn line, or fails and adds nothing. Needs the lock. */
  append(bytes: Buffer, fsync: boolean): void {
    // Windows cannot truncate through a descriptor that is for appending.
    const dropTail = () => patiently(() => truncateSync(this.target, this.#witness.length))
    if (this.#seen?.size !== this.#witness.length) dropTail()
    this.#appender ??= new Descriptor(this.target, constants.O_WRONLY | constants.O_APPEND)
    const { fd } = this.#appender
    try {
      writeAll(fd, bytes)
      if (fsync) fdatasyncSync(fd)
    } catch (error) {
      dropTail()
      throw error
    }
    this.accept(bytes)
    const stats = fstatSync(fd)
    if (stats.size === this.#witness.length && stats.ino === this.#seen?.ino) this.#see(stats)
    else this.forget()
    if (IS_WINDOWS) this.#closeDescriptors()
  }

  /** Needs the lock. */
  replace(bytes: Buffer): void {
    replaceFile(this.target, bytes, { isMounted: this.isMounted })
    this.#reopen(() => {})
    this.accept(bytes)
  }

  /** Needs the lock. */
  remove(): void {
    const { isMounted } = this
    this.forget()
    removeOrEmpty(this.target, isMounted)
  }

  /** Lets go of the file, so that the next `poll` asks for all of it to be read again. */
  forget(): void {
    this.#closeDescriptors()
    this.#seen = null
    this.#isUnsettled = false
  }

  #closeDescriptors(): void {
    this.#reader?.close()
    this.#appender?.close()
    this.#reader = this.#appender = undefined
  }

  /** Gives `undefined` if there is no file. */
  #reopen<T>(use: (fd: number) => T): T | undefined {
    this.forget()
    const exists = statFile(this.path) !== undefined
    this.target = realPath(this.path)
    this.#seen = undefined
    const look = (fd: number) => {
      this.#see(fstatSync(fd))
      return use(fd)
    }
    const result = exists ? this.#reading(look) : undefined
    this.#witness = new Witness(this.keepsInode)
    return result
  }

  /** Gives `undefined` if the file has just been deleted. */
  #reading<T>(use: (fd: number) => T): T | undefined {
    try {
      this.#reader ??= new Descriptor(this.target, constants.O_RDONLY | constants.O_NONBLOCK)
      return use(this.#reader.fd)
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined
      throw error
    } finally {
      if (IS_WINDOWS) this.#closeDescriptors()
    }
  }

  /** A read that crosses a rewrite in place can have parts of both contents, so it is repeated until two agree. */
  #readSteadily(fd: number): Buffer {
    let bytes = readAt(fd, 0, this.#seen?.size ?? 0)
    for (let isSteady = !this.keepsInode; !isSteady; ) {
      const stats = fstatSync(fd)
      // The extra byte shows a file that has grown since. Mere appends between the two reads do no harm.
      const again = readAt(fd, 0, stats.size + 1)
      const extendsIt = again.subarray(0, bytes.length).equals(bytes) && !again.includes(REWRITE_MARK, bytes.length)
      isSteady = extendsIt && again.length === stats.size
      this.#see(stats)
      bytes = again
    }
    return bytes
  }

  #see(stats: Stats): void {
    this.#seen = stats
    this.#seenTooFresh = Math.abs(Date.now() - stats.ctimeMs) < CLOCK_TICK
  }
}

import { constants, fdatasyncSync, fstatSync, type Stats, truncateSync } from 'node:fs'
import { performance } from 'node:perf_hooks'
import { codeOf, sleepSync } from '@jarkeep/core'
import { CachedDescriptor, readAt, writeAll } from './descriptor.ts'
import { changedRecently, hasWholeSecondTimes, haveSameBirth, haveSameTimes } from './file-times.ts'
import { FollowedPath } from './followed-path.ts'
import { isMountPoint } from './mounts.ts'
import { realPath, statAny } from './paths.ts'
import { type Permissions, setPermissions, sideFilePermissions } from './permissions.ts'
import { IS_WINDOWS, retryWhileInUse, tryOrUndefined } from './platform.ts'
import { ReadCheckpoint } from './read-checkpoint.ts'
import { isDatabaseStart, readStart } from './reading.ts'
import { removeOrEmpty, replaceFile } from './replace.ts'
import { contentOf, REWRITE_MARK, readUntilStable } from './rewrite-in-place.ts'

/** How many milliseconds another process's append may take between changing the file's times and its size. */
const APPEND_WAIT = 250
/** Where times are in whole seconds, only comparing bytes shows an edit, so this many are compared. */
const WHOLE_SECONDS_TAIL = 1024 * 1024

export interface TrackedFileOptions {
  /** Throws unless the write lock is still held. It is called just before each change that others could see. */
  assertLocked(): void
  /** For a side file: the path of the jar whose owner and mode it takes. */
  permissionsFrom?: string
}

/** Follows whatever file is at a path, knows how much of it has been consumed, and notices any change by others. */
export class TrackedFile {
  readonly #path: FollowedPath
  readonly #options: TrackedFileOptions
  /** Kept open, so that no later file can get its inode number. Not on Windows, where that would block renames. */
  #reader: CachedDescriptor | undefined
  #appender: CachedDescriptor | undefined
  /** The file as last seen: `undefined` if there was none, and `null` if nothing is known. */
  #seen: Stats | undefined | null = null
  /**
   * Two changes within one tick of the clock give a file the same times. So after a recent change, `poll` must compare
   * bytes even if the times are unchanged, and this says when.
   */
  #recheck: 'never' | 'now' | 'after the tick' = 'never'
  #mayHaveMoved = false
  /** The file was read during a rewrite in place, so the consumed bytes are not those at its start. */
  #isMidRewrite = false
  #checkpoint = new ReadCheckpoint()
  #mount: { target: string; isMounted: boolean } | undefined

  constructor(path: string, options: TrackedFileOptions) {
    this.#path = new FollowedPath(path, () => this.#reader?.isOpen === true && fstatSync(this.#reader.fd).nlink === 0)
    this.#options = options
  }

  get path(): string {
    return this.#path.path
  }

  /** The real path, as of the last `load` or `retarget`. */
  get target(): string {
    return this.#path.target
  }

  get exists(): boolean {
    return this.#seen != null
  }

  /** The file as last seen. */
  get stats(): Stats | undefined {
    return this.#seen ?? undefined
  }

  /** Whether there is a file, and it starts with exactly the bytes that were consumed. */
  get isIntact(): boolean {
    return this.exists && !this.#isMidRewrite
  }

  get isMounted(): boolean {
    const { target } = this
    if (this.exists && this.#mount?.target !== target) this.#mount = { target, isMounted: isMountPoint(target) }
    return this.#mount?.target === target && this.#mount.isMounted
  }

  /** Whether the file may be rewritten in place. Its inode number then stays, so readers must compare its first bytes. */
  get keepsInode(): boolean {
    return IS_WINDOWS || this.isMounted
  }

  /** Costs one system call, unless the file has changed. Gives the bytes after those consumed, if there are new ones. */
  poll(expectsAppends: boolean): 'unchanged' | 'replaced' | Buffer {
    const seen = this.#seen
    const stats = this.#path.stat()
    if (!stats || !seen) return stats === seen ? 'unchanged' : 'replaced'
    if (stats.ino !== seen.ino || stats.dev !== seen.dev || stats.size < this.#checkpoint.length) return 'replaced'
    const isTouched = !haveSameTimes(stats, seen)
    const isDue = this.#recheck === 'now' || (this.#recheck === 'after the tick' && !changedRecently(stats))
    if (!isTouched && stats.size === seen.size && !isDue) return 'unchanged'
    const mayBeAnotherFile = isTouched && !this.#reader?.isOpen && !this.keepsInode && !haveSameBirth(stats, seen)
    if (this.#isMidRewrite || mayBeAnotherFile) return 'replaced'

    this.#see(stats)
    this.#mayHaveMoved ||= isTouched
    const added = this.#withReader((fd) => this.#checkpoint.readPast(fd, stats.size))
    if (!added || added.includes(REWRITE_MARK)) return 'replaced'
    // The last poll may already have read the bytes by which the file has grown.
    const wasAppendedTo = added.length > 0 || stats.size > seen.size
    // While another process keeps appending, the last change is always recent, and every read would compare bytes. So
    // the comparison is put off until the tick is over. An edit that was made within the tick is seen that much later.
    if (wasAppendedTo && this.#recheck === 'now' && !this.keepsInode && !hasWholeSecondTimes(stats))
      this.#recheck = 'after the tick'
    if (added.length > 0) return added
    if (!isTouched || stats.size !== seen.size || this.#checkpoint.isComplete) return 'unchanged'
    // New times and the old size: either an edit that the checkpoint does not cover, or an append that is under way.
    return expectsAppends && this.#awaitNewSize(stats) ? this.poll(true) : 'replaced'
  }

  /** Brings `target` up to date. `poll` does not notice a move of the file or its folder, since the inode stays the same. */
  retarget(): void {
    // A missing file has no stats that could show a new symbolic link in its path, so that path is always resolved.
    if (this.#mayHaveMoved || !this.exists || this.path !== this.target) this.#path.resolve()
    this.#mayHaveMoved = false
  }

  /** Where the path leads now, whether or not the file has been read, and whether a file is there. */
  locate(): { target: string; exists: boolean } {
    const exists = this.#path.stat() !== undefined
    return { target: realPath(this.path), exists }
  }

  /** Starts afresh, and gives the whole file. None of it counts as consumed until `consume`. */
  load(): Buffer {
    // A database is refused by its start alone. Opening it here, and closing it, would drop SQLite's locks on it.
    const start = readStart(this.path, 16)
    if (isDatabaseStart(start)) return start
    const read = (fd: number, { size }: Stats) =>
      this.keepsInode ? readUntilStable(fd, (stats) => this.#see(stats)) : readAt(fd, 0, size)
    const found = this.#reopen(read) ?? Buffer.alloc(0)
    const content = contentOf(found)
    this.#isMidRewrite = content !== found
    return content
  }

  /** Counts these bytes, the next in the file, as read and applied. */
  consume(bytes: Buffer): void {
    this.#checkpoint.add(bytes)
  }

  /** Adds the bytes after those consumed, in place of any torn line, or fails and adds nothing. Needs the lock. */
  append(bytes: Buffer, fsync: boolean): void {
    if (this.#seen?.size !== this.#checkpoint.length) this.#dropUnconsumed()
    if (!this.#appender?.isOpen)
      this.#appender = new CachedDescriptor(this.target, constants.O_WRONLY | constants.O_APPEND)
    const { fd } = this.#appender
    const permissions = this.#sideFilePermissions()
    if (permissions) setPermissions(fd, permissions)
    this.#options.assertLocked()
    try {
      writeAll(fd, bytes)
      if (fsync) fdatasyncSync(fd)
    } catch (error) {
      this.#dropUnconsumed()
      throw error
    }
    this.consume(bytes)
    const stats = fstatSync(fd)
    if (stats.size === this.#checkpoint.length && stats.ino === this.#seen?.ino) this.#see(stats)
    else this.forget()
    if (IS_WINDOWS) this.#closeDescriptors()
  }

  /** Needs the lock. */
  replace(bytes: Buffer): void {
    const { assertLocked } = this.#options
    replaceFile(this.target, bytes, {
      isMounted: this.isMounted,
      assertLocked,
      permissions: this.#sideFilePermissions(),
    })
    // The write has succeeded. If the path already leads elsewhere, the next `poll` deals with that.
    if (tryOrUndefined(() => this.#reopen((_, { size }) => size)) === bytes.length) this.consume(bytes)
    else this.forget()
  }

  /** Needs the lock. */
  remove(): void {
    const { isMounted } = this
    this.forget()
    this.#options.assertLocked()
    removeOrEmpty(this.target, isMounted)
  }

  /** Closes the file, so that the next `poll` asks for all of it to be read again. */
  forget(): void {
    this.#closeDescriptors()
    this.#seen = null
    this.#isMidRewrite = false
  }

  #closeDescriptors(): void {
    this.#reader?.close()
    this.#appender?.close()
    this.#reader = this.#appender = undefined
  }

  /** By path, since Windows cannot truncate through a descriptor that is for appending. */
  #dropUnconsumed(): void {
    this.#options.assertLocked()
    retryWhileInUse(() => truncateSync(this.target, this.#checkpoint.length))
  }

  /** `undefined` if the side file is a symbolic link: we did not make the link's target, so we leave its owner alone. */
  #sideFilePermissions(): Permissions | undefined {
    const { permissionsFrom } = this.#options
    const jar = permissionsFrom !== undefined && this.path === this.target ? statAny(permissionsFrom) : undefined
    return jar && sideFilePermissions(jar)
  }

  /** Gives `undefined` if there is no file. */
  #reopen<T>(use: (fd: number, stats: Stats) => T): T | undefined {
    this.forget()
    let result: T | undefined
    // If the file goes between the two calls, another may have taken its place, as when Kubernetes swaps a secret.
    while (result === undefined && this.#path.stat()) {
      this.#path.resolve()
      result = this.#withReader((fd) => use(fd, this.#see(fstatSync(fd))))
    }
    if (result === undefined) {
      this.#path.resolve()
      this.#seen = undefined
    }
    const isCoarse = this.#seen && hasWholeSecondTimes(this.#seen)
    const options = isCoarse ? { keepsHead: true, tailBytes: WHOLE_SECONDS_TAIL } : { keepsHead: this.keepsInode }
    this.#checkpoint = new ReadCheckpoint(options)
    return result
  }

  /** Gives `undefined` if the file has just been deleted. */
  #withReader<T>(use: (fd: number) => T): T | undefined {
    try {
      if (!this.#reader?.isOpen)
        this.#reader = new CachedDescriptor(this.path, constants.O_RDONLY | constants.O_NONBLOCK)
      return use(this.#reader.fd)
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined
      throw error
    } finally {
      if (IS_WINDOWS) this.#closeDescriptors()
    }
  }

  /** An append sets the file's times before its size. This waits for the size, usually microseconds, and says if it came. */
  #awaitNewSize(stats: Stats): boolean {
    const deadline = performance.now() + APPEND_WAIT
    for (let pause = 0.01; statAny(this.path)?.size === stats.size; pause = Math.min(pause * 2, 2)) {
      if (performance.now() > deadline || !changedRecently(stats, APPEND_WAIT)) return false
      sleepSync(pause)
    }
    return true
  }

  #see(stats: Stats): Stats {
    this.#seen = stats
    this.#recheck = changedRecently(stats) ? 'now' : 'never'
    return stats
  }
}

import { readdirSync, rmdirSync, utimesSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { performance } from 'node:perf_hooks'
import { changedRecently } from '../file-times.ts'
import { isWritable, statAny } from '../paths.ts'
import { isAccessDenied, needsChown } from '../permissions.ts'
import { tryOrUndefined } from '../platform.ts'
import { convertToFolder } from './conversion.ts'
import { FolderLock } from './folder-lock.ts'
import { kernelLocking } from './kernel.ts'
import { KernelLock } from './kernel-lock.ts'
import { isLockFileFree, isOverdue, sleepAndRenew } from './lease.ts'
import { conversionLockOf, isBeingConverted, type LockKind, stagingFolderOf } from './lock-kind.ts'

/** If the lock's file or folder is replaced this many times during one attempt, the attempt reports the lock as busy. */
const MAX_CHANGES = 8
/** How many milliseconds another user may take between making a lock's file and setting its owner and mode. */
const PERMISSIONS_WAIT = 1000

/**
 * A lock beside a jar. It is a file while every process has the addon, and a folder once a process without it has come.
 * Both kinds have the same path, so they cannot be held at once.
 */
export class SideLock {
  readonly path: string
  readonly #jar: string
  readonly #writeLockPath: string
  #lock: LockKind | undefined

  /**
   * The write lock is `<stem>.lock`, and a named lock is `<stem>.lock-<hash>`. Both take their owner and mode from the
   * file at `jar`.
   */
  constructor(jar: string, stem: string, hash?: string) {
    this.#jar = jar
    this.#writeLockPath = `${stem}.lock`
    this.path = hash === undefined ? this.#writeLockPath : `${this.#writeLockPath}-${hash}`
  }

  tryAcquire(): boolean {
    for (let deadline: number | undefined; ; sleepAndRenew(1)) {
      try {
        return this.#tryCurrentKind()
      } catch (error) {
        if (!isAccessDenied(error)) throw error
        this.#lock = undefined
        deadline ??= performance.now() + PERMISSIONS_WAIT
        const obstacle = this.#otherUsersFile()
        const mayBeTemporary = obstacle ? obstacle.isNew : isWritable(dirname(this.path))
        if (!mayBeTemporary || performance.now() > deadline)
          throw obstacle ? needsChown(obstacle.path, this.#jar, error) : error
      }
    }
  }

  isHeld(): boolean {
    return this.#lock?.isHeld() === true
  }

  /** An error is left for `tryAcquire`, which can explain it. */
  hasOverdueLease(): boolean {
    const check = () => {
      const found = statAny(this.path)
      if (found?.isDirectory()) return readdirSync(this.path).some((name) => isOverdue(join(this.path, name)))
      return found && !kernelLocking() && isOverdue(this.path, true)
    }
    return tryOrUndefined(check) === true
  }

  release(): void {
    this.#lock?.release()
  }

  close(): void {
    this.#lock?.close()
    this.#lock = undefined
  }

  get #isNamed(): boolean {
    return this.path !== this.#writeLockPath
  }

  #tryCurrentKind(): boolean {
    for (let changes = 0; changes < MAX_CHANGES; changes++) {
      this.#lock ??= this.#chooseKind()
      const outcome = this.#lock?.tryAcquire() ?? 'busy'
      if (outcome === 'held' && this.#isNamed && this.#lock instanceof KernelLock) this.#lock.startLease()
      if (outcome !== 'changed') return outcome === 'held'
      this.#lock = undefined
    }
    return false
  }

  /** Gives `undefined` if the lock must be converted, and cannot be yet. */
  #chooseKind(): LockKind | undefined {
    const [path, jar] = [this.path, this.#jar]
    if (isBeingConverted(path)) return convertToFolder(path, jar) ? new FolderLock(path, jar) : undefined
    const found = statAny(path)
    const locking = kernelLocking()
    // Once the write lock is a folder, so is each new named lock.
    const isFolder = (found ?? statAny(this.#writeLockPath))?.isDirectory()
    if (locking && !isFolder) return new KernelLock(path, jar, locking)
    return !found || isFolder || this.#convert() ? new FolderLock(path, jar) : undefined
  }

  #convert(): boolean {
    // A busy write lock may never be seen free, so it is converted even if it is held. Its holder does not renew the file,
    // so we set the file's time. Otherwise a process that cannot ask the kernel would find the lease over at once.
    if (!statAny(this.#writeLockPath)?.isDirectory()) {
      tryOrUndefined(() => utimesSync(this.#writeLockPath, Date.now() / 1000, Date.now() / 1000))
      if (!convertToFolder(this.#writeLockPath, this.#jar)) return false
    }
    // A named lock is converted only when free. Earlier releases renew it by its path, so as a ticket it would lapse.
    return !this.#isNamed || (isLockFileFree(this.path) && convertToFolder(this.path, this.#jar))
  }

  /** The file or folder of this lock that is the likely cause of a refusal. */
  #otherUsersFile(): { path: string; isNew: boolean } | undefined {
    for (const path of [conversionLockOf(this.path), stagingFolderOf(this.path), this.path]) {
      const stats = tryOrUndefined(() => statAny(path))
      if (stats && stats.uid !== process.geteuid?.()) return { path, isNew: changedRecently(stats, PERMISSIONS_WAIT) }
    }
    return undefined
  }
}

/** Deletes the files and folders of a jar's locks that nobody holds, such as those that a killed process left. */
export function removeIdleLocks(jar: string): void {
  const prefix = `${basename(jar)}.lock`
  const names = tryOrUndefined(() => readdirSync(dirname(jar))) ?? []
  const suffixes = names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length))
  const hashes = suffixes.filter((suffix) => /^-[\da-f]{16}$/.test(suffix)).map((suffix) => suffix.slice(1))
  // The write lock goes last, since taking a named lock can create it again.
  for (const hash of suffixes.length > 0 ? [...hashes, undefined] : []) {
    const lock = new SideLock(jar, jar, hash)
    tryOrUndefined(() => lock.tryAcquire())
    lock.close()
    tryOrUndefined(() => rmdirSync(lock.path))
  }
}

import { constants, fstatSync, rmSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { codeOf } from '@jarkeep/core'
import { CachedDescriptor } from '../descriptor.ts'
import { statAny } from '../paths.ts'
import { isAccessDenied, setPermissions, sideFilePermissions } from '../permissions.ts'
import { IS_WINDOWS, tryOrUndefined } from '../platform.ts'
import { replaceLockFile } from './conversion.ts'
import { type KernelLocking, tryLock } from './kernel.ts'
import { isLockFileFree, keepRenewed, renew } from './lease.ts'
import { isBeingConverted, type LockKind, type LockResult } from './lock-kind.ts'

/** Windows' inode numbers do not fit in a double. */
const STAT_OPTIONS = { bigint: IS_WINDOWS }
const OPEN_FLAGS = constants.O_RDWR | constants.O_NOFOLLOW

/** A kernel lock on an empty side file. It is the faster kind, and is used while all who share a jar have the addon. */
export class KernelLock implements LockKind {
  readonly #path: string
  readonly #jar: string
  readonly #locking: KernelLocking
  #file: CachedDescriptor | undefined
  #inode: number | bigint = 0
  #isHeld = false
  #stopRenewing: (() => void) | undefined
  /** A newly opened file may have been made during a conversion, while the real holder's file was moved aside. */
  #isCheckedForConversion = false

  /** The side file takes its owner and mode from the file at `jar`. */
  constructor(path: string, jar: string, locking: KernelLocking) {
    this.#path = path
    this.#jar = jar
    this.#locking = locking
  }

  tryAcquire(): LockResult {
    const file = this.#file?.isOpen ? this.#file : this.#openOrCreate()
    if (typeof file === 'string') return file
    if (!tryLock(this.#locking, file.fd)) {
      if (IS_WINDOWS) this.#closeFile()
      return 'busy'
    }
    this.#isHeld = true
    file.setPinned(true)
    this.#isCheckedForConversion ||= !isBeingConverted(this.#path)
    // If the file was deleted or moved since we opened it, others now lock another file, so we start again.
    if (this.#isCheckedForConversion && this.#isAtPath()) return 'held'
    this.release()
    this.#closeFile()
    return 'changed'
  }

  /** For a lock that is held for long: processes that cannot ask the kernel go by its lease. */
  startLease(): void {
    if (!this.#file) return
    renew(this.#file)
    this.#stopRenewing = keepRenewed(this.#file)
  }

  isHeld(): boolean {
    // A file that a conversion has moved into the lock's folder still holds the lock.
    return this.#isHeld && this.#file !== undefined && (fstatSync(this.#file.fd).nlink > 0 || this.#isAtPath())
  }

  release(): void {
    this.#stopRenewing?.()
    if (this.#file && this.#isHeld) this.#locking.unlock(this.#file.fd, 0, 0)
    this.#file?.setPinned(false)
    this.#isHeld = false
    // On Windows, the name of a deleted file cannot be used again while anyone has the file open.
    if (IS_WINDOWS) this.#closeFile()
  }

  /** Deletes the side file, which is only safe while holding its lock. If that fails, the file does no harm. */
  close(): void {
    this.#stopRenewing?.()
    tryOrUndefined(() => {
      const file = this.#file?.isOpen ? this.#file : this.#open(OPEN_FLAGS)
      if (file && (this.#isHeld || tryLock(this.#locking, file.fd)) && this.#isAtPath()) rmSync(this.#path)
    })
    this.#closeFile()
  }

  #isAtPath(): boolean {
    return tryOrUndefined(() => statSync(this.#path, STAT_OPTIONS).ino) === this.#inode
  }

  #openOrCreate(): CachedDescriptor | LockResult {
    try {
      // In a sticky folder such as /tmp, Linux refuses O_CREAT on another user's file (fs.protected_regular).
      const file = this.#open(statAny(this.#path) ? OPEN_FLAGS : OPEN_FLAGS | constants.O_CREAT)
      const jar = file && statAny(this.#jar)
      if (jar) setPermissions(file.fd, sideFilePermissions(jar))
      return file ?? 'changed'
    } catch (error) {
      const found = statAny(this.#path)
      if (codeOf(error) === 'EISDIR' || found?.isDirectory()) return 'changed'
      // The last holder deleted the file as we came to open it.
      if (codeOf(error) === 'ENOENT' && statAny(dirname(this.#path))) return 'changed'
      if (!found || !isAccessDenied(error)) throw error
      return isLockFileFree(this.#path) && replaceLockFile(this.#path, this.#jar) ? 'changed' : 'busy'
    }
  }

  /** Gives `undefined` for a folder, which Windows opens as readily as a file. */
  #open(flags: number): CachedDescriptor | undefined {
    this.#closeFile()
    const file = new CachedDescriptor(this.#path, flags)
    const stats = fstatSync(file.fd, STAT_OPTIONS)
    if (stats.isDirectory()) return void file.close()
    this.#inode = stats.ino
    this.#file = file
    return file
  }

  #closeFile(): void {
    this.#file?.close()
    this.#file = undefined
    this.#isHeld = this.#isCheckedForConversion = false
  }
}

import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { performance } from 'node:perf_hooks'
import { JarkeepError, lockTimedOut, shortHash } from '@jarkeep/core'
import { lockStemsOfMounted } from '../mounts.ts'
import { makeFolderFor } from '../paths.ts'
import { kernelLocking } from './kernel.ts'
import { RENEW_EVERY, sleepAndRenew } from './lease.ts'
import { MountedFileLock } from './mounted-lock.ts'
import { SideLock } from './side-lock.ts'

/** After holding the lock for this many milliseconds in all, a writer pauses, or waiters might never get a turn. */
const LONGEST_TURN = 100
const LONGEST_PAUSE = 2

export interface FileLockOptions {
  /** What a named lock is called. Without it, this is the write lock. */
  names?: readonly string[]
  /** The jar's file is a mount point. */
  isMounted?: boolean
  /** Whether to make the jar's folder if it is missing. Default: true. */
  makesFolder?: boolean
  /** The file whose owner and mode the lock's own files take. Default: the file that is locked. */
  permissionsFrom?: string
}

/** Another process has deleted the file or ticket of a lock that we held. */
export class LockLostError extends JarkeepError {
  constructor(lock: string) {
    const cause = 'this process stalled for longer than its lease, or the file of the lock was deleted'
    super('JARKEEP_LOCK_TIMEOUT', `Lost ${lock} while holding it: ${cause}. Another process may hold it now.`)
  }
}

/** Excludes other processes, other threads, and other instances in this thread. */
export class FileLock {
  /** The real path of the file that this lock guards. */
  readonly jar: string
  /** All of these must be held. Only a mounted file has more than one. */
  readonly #parts: readonly (SideLock | MountedFileLock)[]
  #heldFor = 0

  constructor(jar: string, { names, isMounted, makesFolder = true, permissionsFrom = jar }: FileLockOptions = {}) {
    // A name is hashed, since it may hold anything.
    const hash = names && shortHash(JSON.stringify(names))
    const locking = isMounted ? kernelLocking() : undefined
    const stems = isMounted ? lockStemsOfMounted(jar) : []
    // The usual lock is beside the jar. So is the last resort for a mounted file with no writable folder and no addon:
    // taking that lock will fail, with the system's error.
    if (stems.length === 0 && !locking) stems.push(jar)
    const sideLocks = stems.map((stem) => new SideLock(permissionsFrom, stem, hash))
    this.jar = jar
    this.#parts = locking ? [new MountedFileLock(jar, hash, locking), ...sideLocks] : sideLocks
    if (makesFolder && !existsSync(dirname(jar))) makeFolderFor(jar)
  }

  tryAcquire(): boolean {
    let isHeld = false
    try {
      isHeld = this.#parts.every((part) => part.tryAcquire())
      return isHeld
    } finally {
      if (!isHeld) this.#release()
    }
  }

  isHeld(): boolean {
    return this.#parts.every((part) => part.isHeld())
  }

  /** Whether `tryAcquire` would now block, to watch a lease that looks over. */
  hasOverdueLease(): boolean {
    return this.#parts.some((part) => part instanceof SideLock && part.hasOverdueLease())
  }

  /** Call it just before a write becomes visible: a holder that was paused past its lease must not go on. */
  assertHeld(): void {
    // If the process was paused during the check itself, the result is out of date, so the check is repeated.
    for (let isFresh = false; !isFresh; ) {
      const asked = performance.now()
      if (!this.isHeld()) throw new LockLostError(`the write lock of ${this.jar}`)
      isFresh = performance.now() - asked < RENEW_EVERY / 2
    }
  }

  /** Runs `work` with the lock held. Waiting blocks the thread, as a synchronous store must. */
  hold<T>(timeout: number, work: () => T): T {
    if (this.#heldFor > LONGEST_TURN) {
      this.#heldFor = 0
      sleepAndRenew(LONGEST_PAUSE)
    }
    if (!this.tryAcquire()) this.#wait(timeout)
    const acquired = performance.now()
    try {
      return work()
    } finally {
      this.#release()
      this.#heldFor += performance.now() - acquired
    }
  }

  /** Releases the lock if it is held, and deletes its side files if nobody else needs them. */
  close(): void {
    for (const part of this.#parts) part.close()
  }

  #release(): void {
    for (const part of this.#parts) part.release()
  }

  #wait(timeout: number): void {
    const deadline = performance.now() + timeout
    for (let pause = 0.05; performance.now() < deadline; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
      sleepAndRenew(pause * Math.random())
      if (this.tryAcquire()) return
    }
    throw lockTimedOut(`the lock ${this.#parts.at(-1)?.path}`, timeout)
  }
}

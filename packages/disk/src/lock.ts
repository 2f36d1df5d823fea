import { createHash } from 'node:crypto'
import { statSync } from 'node:fs'
import { performance } from 'node:perf_hooks'
import { codeOf, JarkeepError, lockTimedOut, type Unlock } from '@jarkeep/core'
import { FolderLock } from './folder-lock.ts'
import { KernelLock, kernelLocking } from './kernel-lock.ts'
import { makeFolderFor, realPath } from './paths.ts'

/** After holding the lock for this many milliseconds in all, a writer pauses, or waiters might never get a turn. */
const LONGEST_TURN = 100
const LONGEST_PAUSE = 2

const sleeper = new Int32Array(new SharedArrayBuffer(4))

export function sleepSync(milliseconds: number): void {
  Atomics.wait(sleeper, 0, 0, milliseconds)
}

/**
 * Excludes other processes, and other instances in this one. A kernel lock is a file, and the fallback is a folder of
 * the same name, so the two kinds can never both be in use: whoever finds the folder joins in, and whoever finds the
 * file and cannot use it stops.
 */
export class FileLock {
  /** The real path of the file that this lock guards. */
  readonly jar: string
  readonly #path: string
  #lock: KernelLock | FolderLock
  #heldFor = 0

  constructor(jar: string, suffix = '.lock') {
    const hasFolder = statSync(`${jar}.lock`, { throwIfNoEntry: false })?.isDirectory()
    const locking = hasFolder ? undefined : kernelLocking()
    this.jar = jar
    this.#path = jar + suffix
    this.#lock = locking ? new KernelLock(this.#path, jar, locking) : new FolderLock(this.#path, jar)
  }

  tryAcquire(): boolean {
    try {
      return this.#lock.tryAcquire()
    } catch (error) {
      const code = codeOf(error)
      const isKernel = this.#lock instanceof KernelLock
      if (code === 'ENOENT') makeFolderFor(this.#path)
      else if (code === 'EISDIR' && isKernel) this.#lock = new FolderLock(this.#path, this.jar)
      else if (code === 'ENOTDIR' && !isKernel) this.#lock = this.#kernelLockOrStop(error)
      else throw error
      return this.#lock.tryAcquire()
    }
  }

  /** Runs `work` with the lock held. Waiting blocks the thread, as a synchronous store must. */
  hold<T>(timeout: number, work: () => T): T {
    if (this.#heldFor > LONGEST_TURN) {
      this.#heldFor = 0
      sleepSync(LONGEST_PAUSE)
    }
    if (!this.tryAcquire()) this.#wait(timeout)
    const acquired = performance.now()
    try {
      return work()
    } finally {
      this.#lock.release()
      this.#heldFor += performance.now() - acquired
    }
  }

  /** Releases the lock if it is held, and tidies its side file away. */
  close(): void {
    this.#lock.close()
  }

  #wait(timeout: number): void {
    const deadline = performance.now() + timeout
    for (let pause = 0.05; performance.now() < deadline; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
      sleepSync(pause * Math.random())
      if (this.tryAcquire()) return
    }
    throw lockTimedOut(`the lock ${this.#path}`, timeout)
  }

  #kernelLockOrStop(cause: unknown): KernelLock {
    const locking = kernelLocking()
    if (locking) return new KernelLock(this.#path, this.jar, locking)
    throw new JarkeepError(
      'JARKEEP_IO',
      `${this.#path} is a kernel lock, which this process cannot take: fs-native-extensions does not load here. ` +
        `Stop the jar's users, delete that file, and make an empty folder ${this.jar}.lock, which all of them can share.`,
      { cause },
    )
  }
}

/** `CookieBackend.tryLock` for a jar in a file. The name is hashed, since it may hold anything. */
export function tryNamedLock(path: string, ...names: string[]): Unlock | undefined {
  const hash = createHash('sha256').update(JSON.stringify(names)).digest('hex').slice(0, 16)
  const lock = new FileLock(realPath(path), `.lock-${hash}`)
  if (lock.tryAcquire()) return () => lock.close()
  lock.close()
  return undefined
}

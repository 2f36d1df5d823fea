import { performance } from 'node:perf_hooks'
import { clearInterval, setInterval } from 'node:timers'
import { JarkeepError, lockTimedOut, shortHash, type Unlock } from '@jarkeep/core'
import { Descriptor } from '../descriptor.ts'
import { writableStemFor } from '../mounts.ts'
import { sleepSync } from '../platform.ts'
import { kernelLocking, tryLock } from './kernel.ts'
import { SideLock } from './side-lock.ts'

/** After holding the lock for this many milliseconds in all, a writer pauses, or waiters might never get a turn. */
const LONGEST_TURN = 100
const LONGEST_PAUSE = 2

export interface LockOptions {
  /** What a named lock is called. Without it, this is the lock that writers take. */
  names?: readonly string[]
  /** The jar's file is a mount point, and so is all that the containers which share it have in common. */
  isMounted?: boolean
}

export interface NamedLockOptions extends LockOptions {
  /** Called if the lock turns out to have been taken away. That is checked each second, and on release. */
  onLost?: (error: JarkeepError) => void
}

/** Excludes other processes, and other instances in this one. */
export class FileLock {
  /** The real path of the file that this lock guards. */
  readonly jar: string
  /** Absent only where the lock on a byte has to do by itself. */
  readonly #side: SideLock | undefined
  /** On a mounted file, each lock is also a kernel lock on one byte of the file itself, which need not be there. */
  readonly #byte: number | undefined
  #mounted: Descriptor | undefined
  #heldFor = 0

  constructor(jar: string, { names, isMounted }: LockOptions = {}) {
    // A name is hashed, since it may hold anything.
    const hash = names && shortHash(JSON.stringify(names))
    this.jar = jar
    const stem = isMounted ? writableStemFor(jar) : jar
    this.#side = stem === undefined && kernelLocking() ? undefined : new SideLock(jar, hash, stem)
    if (isMounted) this.#byte = hash ? 1 + Number.parseInt(hash.slice(0, 7), 16) : 0
  }

  tryAcquire(): boolean {
    const locking = kernelLocking()
    if (this.#byte === undefined || !locking) return this.#side?.tryAcquire() === true
    this.#mounted ??= new Descriptor(this.jar, 'r+')
    let isHeld = false
    try {
      isHeld = tryLock(locking, this.#mounted.fd, this.#byte, 1) && (this.#side?.tryAcquire() ?? true)
      return isHeld
    } finally {
      if (!isHeld) this.#releaseByte()
    }
  }

  isHeld(): boolean {
    return this.#side?.isHeld() ?? true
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
      this.#releaseByte()
      this.#side?.release()
      this.#heldFor += performance.now() - acquired
    }
  }

  /** Releases the lock if it is held, and tidies its side file away. */
  close(): void {
    this.#mounted?.close()
    this.#mounted = undefined
    this.#side?.close()
  }

  #releaseByte(): void {
    if (this.#mounted) kernelLocking()?.unlock(this.#mounted.fd, this.#byte as number, 1)
  }

  #wait(timeout: number): void {
    const deadline = performance.now() + timeout
    for (let pause = 0.05; performance.now() < deadline; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
      sleepSync(pause * Math.random())
      if (this.tryAcquire()) return
    }
    throw lockTimedOut(`the lock ${this.#side?.path ?? this.jar}`, timeout)
  }
}

/** `CookieBackend.tryLock` for a jar in the file at this real path. */
export function tryNamedLock(jar: string, { onLost, ...options }: NamedLockOptions): Unlock | undefined {
  const lock = new FileLock(jar, options)
  let isHeld = false
  try {
    isHeld = lock.tryAcquire()
  } finally {
    if (!isHeld) lock.close()
  }
  if (!isHeld) return undefined
  const check = () => {
    if (!isHeld || lock.isHeld()) return
    isHeld = false
    onLost?.(new JarkeepError('JARKEEP_LOCK_TIMEOUT', `A lock of ${jar} was lost while it was held.`))
  }
  const timer = setInterval(check, 1000).unref()
  return () => {
    clearInterval(timer)
    check()
    isHeld = false
    lock.close()
  }
}

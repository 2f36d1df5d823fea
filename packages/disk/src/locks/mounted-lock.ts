import { CachedDescriptor } from '../descriptor.ts'
import { type KernelLocking, tryLock } from './kernel.ts'

/**
 * A kernel lock on one byte of a mounted jar, since the file is all that its containers have in common. The write lock
 * is byte 0, and a named lock is a byte chosen by its hash, which may lie past the file's end.
 */
export class MountedFileLock {
  readonly path: string
  readonly #byte: number
  readonly #locking: KernelLocking
  #file: CachedDescriptor | undefined
  #isHeld = false

  constructor(jar: string, hash: string | undefined, locking: KernelLocking) {
    this.path = jar
    this.#byte = hash ? 1 + Number.parseInt(hash.slice(0, 7), 16) : 0
    this.#locking = locking
  }

  tryAcquire(): boolean {
    if (!this.#file?.isOpen) this.#file = new CachedDescriptor(this.path, 'r+')
    this.#isHeld = tryLock(this.#locking, this.#file.fd, this.#byte, 1)
    this.#file.setPinned(this.#isHeld)
    return this.#isHeld
  }

  isHeld(): boolean {
    return this.#isHeld
  }

  release(): void {
    if (this.#file && this.#isHeld) this.#locking.unlock(this.#file.fd, this.#byte, 1)
    this.#file?.setPinned(false)
    this.#isHeld = false
  }

  close(): void {
    this.#file?.close()
    this.#isHeld = false
  }
}

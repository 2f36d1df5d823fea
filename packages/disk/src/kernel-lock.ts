import { constants, fstatSync, rmSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { Descriptor } from './descriptor.ts'
import { shareLike } from './paths.ts'

/** The part of fs-native-extensions that we use. Its locks belong to an open file, not a process, and die with it. */
export interface KernelLocking {
  tryLock(fd: number): boolean
  unlock(fd: number): void
}

let loaded: { locking?: KernelLocking } | undefined

/** `undefined` where there is no build of it, as on Alpine. */
export function kernelLocking(): KernelLocking | undefined {
  if (!loaded) {
    try {
      loaded = { locking: createRequire(import.meta.url)('fs-native-extensions') }
    } catch {
      loaded = {}
    }
  }
  return loaded.locking
}

/** A kernel lock on an empty side file. */
export class KernelLock {
  readonly #path: string
  readonly #jar: string
  readonly #locking: KernelLocking
  #file: Descriptor | undefined
  #inode = 0

  constructor(path: string, jar: string, locking: KernelLocking) {
    this.#path = path
    this.#jar = jar
    this.#locking = locking
  }

  tryAcquire(): boolean {
    for (;;) {
      this.#file ??= this.#open()
      if (!this.#locking.tryLock(this.#file.fd)) return false
      // The side file may have been deleted since we opened it, and a lock on that one excludes nobody.
      if (statSync(this.#path, { throwIfNoEntry: false })?.ino === this.#inode) return true
      this.#forget()
    }
  }

  release(): void {
    if (this.#file) this.#locking.unlock(this.#file.fd)
  }

  /** Deletes the side file unless someone else holds it. That is only safe while holding it ourselves. */
  close(): void {
    try {
      const isOurs = this.#file && this.#locking.tryLock(this.#file.fd)
      if (isOurs && statSync(this.#path).ino === this.#inode) rmSync(this.#path)
    } catch {
      // A side file that stays does no harm.
    }
    this.#forget()
  }

  #open(): Descriptor {
    const file = new Descriptor(this.#path, constants.O_RDWR | constants.O_CREAT | constants.O_NOFOLLOW)
    const own = fstatSync(file.fd)
    const jar = statSync(this.#jar, { throwIfNoEntry: false })
    this.#inode = own.ino
    if (jar) shareLike(file.fd, jar, (jar.mode & 0o666) | 0o600)
    return file
  }

  #forget(): void {
    this.#file?.close()
    this.#file = undefined
  }
}

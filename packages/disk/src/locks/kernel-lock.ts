import { constants, fstatSync, rmSync, statSync } from 'node:fs'
import { codeOf } from '@jarkeep/core'
import { Descriptor } from '../descriptor.ts'
import { makeFolderFor, shareLike, statAny } from '../paths.ts'
import { IS_WINDOWS, quietly } from '../platform.ts'
import { type KernelLocking, tryLock } from './kernel.ts'
import { isChanging, type LockKind } from './lock-kind.ts'

/** Windows' numbers for files do not fit in a double. */
const STAT_OPTIONS = { bigint: IS_WINDOWS }

/** A kernel lock on an empty side file: the fast kind, for as long as all who share a jar can take it. */
export class KernelLock implements LockKind {
  readonly #path: string
  readonly #jar: string
  readonly #locking: KernelLocking
  #file: Descriptor | undefined
  #inode: number | bigint = 0
  #isHeld = false
  /** A file that we have just made may stand where a held one did, until we have seen that no such change is on. */
  #isTrusted = false

  constructor(path: string, jar: string, locking: KernelLocking) {
    this.#path = path
    this.#jar = jar
    this.#locking = locking
  }

  tryAcquire(): 'held' | 'busy' | 'changed' {
    this.#file ??= this.#open()
    if (!this.#file) return 'changed'
    if (!tryLock(this.#locking, this.#file.fd)) {
      if (IS_WINDOWS) this.#forget()
      return 'busy'
    }
    this.#isHeld = true
    this.#isTrusted ||= !isChanging(this.#path)
    // A file that has left the path excludes nobody.
    if (this.#isTrusted && this.#isAtPath()) return 'held'
    this.release()
    this.#forget()
    return 'changed'
  }

  isHeld(): boolean {
    return this.#file !== undefined && (fstatSync(this.#file.fd).nlink > 0 || this.#isAtPath())
  }

  release(): void {
    if (this.#file && this.#isHeld) this.#locking.unlock(this.#file.fd, 0, 0)
    this.#isHeld = false
    // On Windows, a file that is open keeps its name from being used again once someone has deleted it.
    if (IS_WINDOWS) this.#forget()
  }

  /** Deletes the side file unless someone else holds it. That is only safe while holding it ourselves. */
  close(): void {
    // A side file that stays does no harm.
    quietly(() => {
      if (IS_WINDOWS && !this.#file && statAny(this.#path)?.isFile()) this.#file = this.#open()
      if (this.#file && (this.#isHeld || tryLock(this.#locking, this.#file.fd)) && this.#isAtPath()) rmSync(this.#path)
    })
    this.#forget()
  }

  #isAtPath(): boolean {
    return quietly(() => statSync(this.#path, STAT_OPTIONS).ino) === this.#inode
  }

  /** Gives `undefined` if the path had better be looked at again. */
  #open(): Descriptor | undefined {
    let file: Descriptor
    try {
      file = new Descriptor(this.#path, constants.O_RDWR | constants.O_CREAT | constants.O_NOFOLLOW)
    } catch (error) {
      if (codeOf(error) === 'ENOENT') makeFolderFor(this.#path)
      else if (codeOf(error) !== 'EISDIR' && !statAny(this.#path)?.isDirectory()) throw error
      return undefined
    }
    // Windows opens a folder as readily as a file.
    const own = fstatSync(file.fd, STAT_OPTIONS)
    if (own.isDirectory()) return void file.close()
    const jar = statAny(this.#jar)
    if (jar) shareLike(file.fd, jar, (jar.mode & 0o666) | 0o600)
    this.#inode = own.ino
    return file
  }

  #forget(): void {
    this.#file?.close()
    this.#file = undefined
    this.#isHeld = this.#isTrusted = false
  }
}

import { readdirSync, rmdirSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { statAny } from '../paths.ts'
import { quietly } from '../platform.ts'
import { convertToFolder } from './conversion.ts'
import { FolderLock } from './folder-lock.ts'
import { isAbandoned, keepFresh, touch } from './holder.ts'
import { kernelLocking } from './kernel.ts'
import { KernelLock } from './kernel-lock.ts'
import { isChanging, type LockKind } from './lock-kind.ts'

/** A path that changes its kind this often in one attempt is busy enough to count as held. */
const MOST_CHANGES = 8

/**
 * The lock beside a jar. It is a file for as long as everyone has kernel locks, and a folder once someone has not.
 * Both kinds have one name, so they cannot be held together, and the first release follows from one to the other.
 */
export class SideLock {
  readonly path: string
  readonly #jar: string
  readonly #writeLockPath: string
  #lock: LockKind | undefined
  #stopRenewing: (() => void) | undefined

  /** With `hash` it is a named lock, and otherwise the one that writers take. Its path starts with `stem`. */
  constructor(jar: string, hash?: string, stem = jar) {
    this.#jar = jar
    this.#writeLockPath = `${stem}.lock`
    this.path = hash === undefined ? this.#writeLockPath : `${this.#writeLockPath}-${hash}`
  }

  tryAcquire(): boolean {
    for (let changes = 0; changes < MOST_CHANGES; changes++) {
      this.#lock ??= this.#choose()
      const outcome = this.#lock?.tryAcquire() ?? 'busy'
      if (outcome === 'held' && this.#isNamed && this.#lock instanceof KernelLock) {
        touch(this.path)
        this.#stopRenewing = keepFresh(this.path)
      }
      if (outcome !== 'changed') return outcome === 'held'
      this.#lock = undefined
    }
    return false
  }

  isHeld(): boolean {
    return this.#lock?.isHeld() === true
  }

  release(): void {
    this.#stopRenewing?.()
    this.#lock?.release()
  }

  close(): void {
    this.#stopRenewing?.()
    this.#lock?.close()
    this.#lock = undefined
  }

  get #isNamed(): boolean {
    return this.path !== this.#writeLockPath
  }

  /** Gives `undefined` if there is nothing to try for now. */
  #choose(): LockKind | undefined {
    const [path, jar] = [this.path, this.#jar]
    if (isChanging(path)) return convertToFolder(path, jar) ? new FolderLock(path, jar) : undefined
    const found = statAny(path)
    const locking = kernelLocking()
    // Once the write lock is a folder, so is each new named lock.
    const isFolder = (found ?? statAny(this.#writeLockPath))?.isDirectory()
    if (locking && !isFolder) return new KernelLock(path, jar, locking)
    return !found || isFolder || this.#convert() ? new FolderLock(path, jar) : undefined
  }

  #convert(): boolean {
    // The write lock may never be seen free, and is held only briefly, so it is converted as it is. The touch gives
    // its holder time to finish, in the eyes of those who cannot ask the kernel.
    if (!statAny(this.#writeLockPath)?.isDirectory()) {
      touch(this.#writeLockPath)
      if (!convertToFolder(this.#writeLockPath, this.#jar)) return false
    }
    // A named lock can be held for minutes, and the first release would not wait so long for its ticket.
    return !this.#isNamed || (isAbandoned(this.path, true) && convertToFolder(this.path, this.#jar))
  }
}

/** Deletes the files and folders of a jar's locks that nobody holds, such as those that a killed process left. */
export function removeIdleLocks(jar: string): void {
  const prefix = `${basename(jar)}.lock`
  const names = quietly(() => readdirSync(dirname(jar))) ?? []
  const suffixes = names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length))
  // The write lock goes last, since taking a named one can make it again.
  const hashes = suffixes.filter((suffix) => /^-[\da-f]{16}$/.test(suffix)).map((suffix) => suffix.slice(1))
  for (const hash of suffixes.length > 0 ? [...hashes, undefined] : []) {
    const lock = new SideLock(jar, hash)
    quietly(() => lock.tryAcquire())
    lock.close()
    quietly(() => rmdirSync(lock.path))
  }
}

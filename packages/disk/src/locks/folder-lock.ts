/**
 * The lock that any process can take. Each contender puts a ticket, an empty file, in the lock's folder, and holds the
 * lock if its ticket is the only one. Tickets have unique names, so two processes that both clear a dead one away
 * cannot remove a live one between them. Whoever can takes a kernel lock on its ticket, as proof of life.
 *
 * proper-lockfile has that race, and installs signal and exit handlers as it loads, which a store must not.
 */
import { existsSync, mkdirSync, readdirSync, rmdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { codeOf } from '@jarkeep/core'
import { Descriptor, withOpen } from '../descriptor.ts'
import { makeFolderFor, shareLike, statAny } from '../paths.ts'
import { patiently, quietly } from '../platform.ts'
import { removeFile } from '../replace.ts'
import { isAbandoned, keepFresh, ticketName } from './holder.ts'
import { kernelLocking, tryLock } from './kernel.ts'
import { isChanging, type LockKind } from './lock-kind.ts'

export class FolderLock implements LockKind {
  readonly #folder: string
  readonly #jar: string
  #madeFolder = false
  #ticket: { path: string; file: Descriptor; stopRenewing?: () => void } | undefined

  constructor(folder: string, jar: string) {
    this.#folder = folder
    this.#jar = jar
  }

  tryAcquire(): 'held' | 'busy' | 'changed' {
    const locking = kernelLocking()
    const name = ticketName(locking !== undefined)
    const path = join(this.#folder, name)
    const file = this.#place(path)
    if (!file) return 'changed'
    this.#ticket = { path, file }
    try {
      if (isChanging(this.#folder)) return 'changed'
      if ((locking && !tryLock(locking, file.fd)) || !this.#isAlone(name)) return 'busy'
      this.#ticket.stopRenewing = keepFresh(path)
      return 'held'
    } finally {
      if (!this.#ticket.stopRenewing) this.release()
    }
  }

  isHeld(): boolean {
    return this.#ticket !== undefined && existsSync(this.#ticket.path)
  }

  release(): void {
    const ticket = this.#ticket
    this.#ticket = undefined
    ticket?.stopRenewing?.()
    ticket?.file.close()
    if (ticket) removeFile(ticket.path)
  }

  /** Deletes the folder, unless it has someone's ticket, or was there before us and so is how the jar is shared. */
  close(): void {
    this.release()
    if (this.#madeFolder) quietly(() => rmdirSync(this.#folder))
  }

  /** Only a listing with our ticket alone counts: in the instant before we locked it, a rival may have cleared it. */
  #isAlone(own: string): boolean {
    for (;;) {
      const names = quietly(() => readdirSync(this.#folder)) ?? []
      if (!names.includes(own)) return false
      const rivals = names.filter((name) => name !== own).map((name) => join(this.#folder, name))
      if (rivals.length === 0) return true
      if (!rivals.every((rival) => isAbandoned(rival))) return false
      for (const rival of rivals) removeFile(rival)
    }
  }

  /** Gives `undefined` if there is a file where the folder should be. */
  #place(path: string): Descriptor | undefined {
    for (;;) {
      try {
        const file = new Descriptor(path, 'wx')
        // Other users must be able to open it, to try its lock.
        const jar = statAny(this.#jar)
        if (jar && jar.mode & 0o022) shareLike(file.fd, jar, (jar.mode & 0o666) | 0o600)
        return file
      } catch (error) {
        if (codeOf(error) === 'ENOTDIR') return undefined
        if (codeOf(error) !== 'ENOENT') throw error
      }
      const outcome = makeLockFolder(this.#folder, this.#jar)
      if (outcome === 'blocked') return undefined
      this.#madeFolder ||= outcome === 'made'
    }
  }
}

/** Makes a folder that whoever may write to the jar may use too. */
export function makeLockFolder(folder: string, jarPath: string): 'made' | 'found' | 'blocked' {
  if (!statAny(dirname(folder))) makeFolderFor(folder)
  try {
    // With `recursive`, Node would report a read-only disk as a missing folder.
    patiently(() => mkdirSync(folder, { mode: 0o700 }))
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error
    return statAny(folder)?.isDirectory() ? 'found' : 'blocked'
  }
  const jar = statAny(jarPath)
  const mode = 0o700 | (jar && jar.mode & 0o020 ? 0o070 : 0) | (jar && jar.mode & 0o002 ? 0o007 : 0)
  if (jar) quietly(() => withOpen(folder, 'r', (fd) => shareLike(fd, jar, mode)))
  return 'made'
}

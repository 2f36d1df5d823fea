/**
 * The lock that any process can take. Each contender puts a ticket, an empty file, in the lock's folder, and holds the
 * lock if its ticket is the only one. Tickets have unique names, so two processes that both delete a dead holder's
 * ticket cannot delete a live one between them. A process with the addon also takes a kernel lock on its ticket.
 *
 * proper-lockfile is not used: two of its waiters can both break a stale lock, and it installs signal and exit handlers.
 */
import { constants, existsSync, fstatSync, mkdirSync, readdirSync, readlinkSync, rmdirSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf } from '@jarkeep/core'
import { CachedDescriptor, withOpen } from '../descriptor.ts'
import { statAny } from '../paths.ts'
import { isAccessDenied, lockFolderPermissions, setPermissions, sideFilePermissions } from '../permissions.ts'
import { IS_WINDOWS, retryWhileInUse, succeeds, tryOrUndefined } from '../platform.ts'
import { removeFile } from '../replace.ts'
import { ticketName } from './holder.ts'
import { kernelLocking, tryLock } from './kernel.ts'
import { judge, keepRenewed, watchOverdue } from './lease.ts'
import { isBeingConverted, type LockKind, type LockResult } from './lock-kind.ts'

interface Ticket {
  path: string
  file: CachedDescriptor
  /** Set once the ticket has won the lock. */
  stopRenewing?: () => void
}

export class FolderLock implements LockKind {
  readonly #folder: string
  readonly #jar: string
  #madeFolder = false
  #ticket: Ticket | undefined

  /** The folder and its tickets take their owner and mode from the file at `jar`. */
  constructor(folder: string, jar: string) {
    this.#folder = folder
    this.#jar = jar
  }

  tryAcquire(): LockResult {
    for (;;) {
      const outcome = this.#tryTicket()
      if (typeof outcome === 'string') return outcome
      // Our own ticket is gone by now, so it blocks nobody while we watch.
      watchOverdue(outcome.overdue)
    }
  }

  isHeld(): boolean {
    if (!this.#ticket) return false
    // A ticket that has moved with the jar's folder still holds the lock. Windows cannot move it while it is open.
    return (!IS_WINDOWS && fstatSync(this.#ticket.file.fd).nlink > 0) || existsSync(this.#ticket.path)
  }

  release(): void {
    const ticket = this.#ticket
    if (!ticket) return
    this.#ticket = undefined
    ticket.stopRenewing?.()
    deleteTicket(ticket)
  }

  /** Deletes the folder only if we made it. An existing folder tells processes that have the addon to use tickets too. */
  close(): void {
    this.release()
    if (this.#madeFolder) tryOrUndefined(() => rmdirSync(this.#folder))
  }

  #tryTicket(): LockResult | { overdue: string[] } {
    const locking = kernelLocking()
    const path = join(this.#folder, ticketName(locking !== undefined))
    const file = this.#createTicket(path)
    if (!file) return 'changed'
    file.setPinned(true)
    const ticket: Ticket = { path, file }
    this.#ticket = ticket
    try {
      // Other users must be able to open the ticket, to test its kernel lock.
      const jar = statAny(this.#jar)
      if (jar) setPermissions(file.fd, sideFilePermissions(jar))
      if (isBeingConverted(this.#folder)) return 'changed'
      const outcome = locking && !tryLock(locking, file.fd) ? 'busy' : this.#clearRivals(path)
      if (outcome === 'held') ticket.stopRenewing = keepRenewed(file)
      return outcome
    } finally {
      if (!ticket.stopRenewing) this.release()
    }
  }

  /**
   * Deletes abandoned tickets until only ours is left. Ours must still be listed: a rival may have taken it for
   * abandoned, and deleted it, just before we took its kernel lock.
   */
  #clearRivals(own: string): LockResult | { overdue: string[] } {
    for (;;) {
      const tickets = (tryOrUndefined(() => readdirSync(this.#folder)) ?? []).map((name) => join(this.#folder, name))
      if (!tickets.includes(own)) return 'busy'
      if (tickets.length === 1) return 'held'
      const overdue: string[] = []
      for (const rival of tickets.filter((ticket) => ticket !== own)) {
        const verdict = judge(rival)
        if (verdict === 'held') return 'busy'
        if (verdict === 'overdue') overdue.push(rival)
        else removeFile(rival)
      }
      if (overdue.length > 0) return { overdue }
    }
  }

  /** Gives `undefined` if there is a file where the folder should be. */
  #createTicket(path: string): CachedDescriptor | undefined {
    for (;;) {
      try {
        return new CachedDescriptor(path, 'wx')
      } catch (error) {
        if (codeOf(error) === 'ENOTDIR') return undefined
        // Another user's folder is replaced if it is free. `rmdir` fails on one that has a ticket.
        const isGone = codeOf(error) === 'ENOENT' || (isAccessDenied(error) && succeeds(() => rmdirSync(this.#folder)))
        if (!isGone) throw error
      }
      const outcome = makeLockFolder(this.#folder, this.#jar)
      if (outcome === 'blocked') return undefined
      this.#madeFolder ||= outcome === 'made'
    }
  }
}

function deleteTicket({ path, file }: Ticket): void {
  try {
    // Windows cannot finish deleting a file that is open.
    if (IS_WINDOWS) file.close()
    removeFile(path)
    // The ticket may have moved with the jar's folder. Only Linux tells where an open file is now.
    if (process.platform === 'linux' && fstatSync(file.fd).nlink > 0) {
      tryOrUndefined(() => removeFile(readlinkSync(`/proc/self/fd/${file.fd}`)))
    }
  } finally {
    file.close()
  }
}

/** Makes a folder that all who may write to the jar can use. `'blocked'` says that a file is in the way. */
export function makeLockFolder(folder: string, jarPath: string): 'made' | 'found' | 'blocked' {
  try {
    retryWhileInUse(() => mkdirSync(folder, { mode: 0o700 }))
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error
    return statAny(folder)?.isDirectory() ? 'found' : 'blocked'
  }
  const jar = statAny(jarPath)
  const flags = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_DIRECTORY
  if (jar) tryOrUndefined(() => withOpen(folder, flags, (fd) => setPermissions(fd, lockFolderPermissions(jar))))
  return 'made'
}

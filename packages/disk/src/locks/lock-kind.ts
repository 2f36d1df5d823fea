import { existsSync } from 'node:fs'

/** `'changed'` says that the path is no longer this kind of lock, or is being converted. */
export type LockResult = 'held' | 'busy' | 'changed'

/** One of the two kinds of lock at a path: a file with a kernel lock, or a folder of tickets. */
export interface LockKind {
  tryAcquire(): LockResult
  /** Whether a lock that was acquired is still ours. It is lost when another process deletes its file or ticket. */
  isHeld(): boolean
  release(): void
  /** Releases the lock if it is held, and deletes the file or folder if nobody else needs it. */
  close(): void
}

/** The folder that holds a lock's file while the lock is being converted. */
export function stagingFolderOf(path: string): string {
  return `${path}.next`
}

/** The folder lock that lets one process at a time convert the lock at this path. */
export function conversionLockOf(path: string): string {
  return `${path}.gate`
}

/** While this is so, a holder's file may be in the staging folder, so nobody may take the lock at the path. */
export function isBeingConverted(path: string): boolean {
  return existsSync(stagingFolderOf(path))
}

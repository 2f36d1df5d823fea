import { existsSync } from 'node:fs'

/** One kind of lock at a path. */
export interface LockKind {
  /** `'changed'` says that the path is no longer of this kind, or is about not to be. */
  tryAcquire(): 'held' | 'busy' | 'changed'
  /** Whether a lock that was acquired is still ours. It is lost when another process deletes its file or ticket. */
  isHeld(): boolean
  release(): void
  /** Releases the lock if it is held, and tidies away what it made. */
  close(): void
}

/** Where a lock's file waits while the lock is being turned into a folder. */
export function limboOf(path: string): string {
  return `${path}.next`
}

/** Whether a file that may be held has left this path, and is not yet in the folder that takes its place. */
export function isChanging(path: string): boolean {
  return existsSync(limboOf(path))
}

import { existsSync, fsyncSync, renameSync, rmSync, truncateSync } from 'node:fs'
import { dirname } from 'node:path'
import { codeOf } from '@jarkeep/core'
import { withOpen, writeAll } from './descriptor.ts'
import { statFile } from './paths.ts'
import { type Permissions, setPermissions } from './permissions.ts'
import { IS_WINDOWS, isInUse, retryWhileInUse } from './platform.ts'
import { rewriteInPlace } from './rewrite-in-place.ts'

export interface ReplaceOptions {
  /** By default the old file's. */
  mode?: number
  /** The owner, group and mode to give the file, in place of the old file's and of `mode`. */
  permissions?: Permissions
  /** Throws unless the file's lock is still held. It is called just before each change that others could see. */
  assertLocked?: () => void
  /** The file is a mount point, so no rename can replace it, and its folder may well be read-only. */
  isMounted?: boolean
}

/**
 * Replaces a file so that a reader, or a crash, sees all of the old one or all of the new one. It keeps the old file's
 * owner. `target` must be a real path, and the caller must hold its lock.
 */
export function replaceFile(target: string, bytes: Uint8Array, options: ReplaceOptions = {}): void {
  const { mode, isMounted, assertLocked = () => {} } = options
  const old = statFile(target)
  const permissions = options.permissions ?? (old && { uid: old.uid, gid: old.gid, mode: mode ?? old.mode & 0o777 })
  // A rename would replace even a read-only file. Opening the file for writing first makes us respect its mode.
  if (old) withOpen(target, 'r+', () => {})
  try {
    if (!isMounted) return void replaceByRename(target, bytes, permissions, assertLocked)
  } catch (error) {
    if (!old || !isHeldBySystem(error)) throw error
  }
  if (permissions && mode !== undefined) withOpen(target, 'r+', (fd) => setPermissions(fd, permissions))
  rewriteInPlace(target, bytes, assertLocked)
}

function replaceByRename(
  target: string,
  bytes: Uint8Array,
  permissions: Permissions | undefined,
  assertLocked: () => void,
): void {
  // The name is fixed, so that the next rewrite deletes what a killed writer left behind.
  const temporary = temporaryOf(target)
  assertLocked()
  removeFile(temporary)
  try {
    withOpen(temporary, 'wx', (fd) => {
      if (permissions) setPermissions(fd, permissions)
      writeAll(fd, bytes)
      fsyncSync(fd)
    })
    retryWhileInUse(() => {
      assertLocked()
      renameSync(temporary, target)
    })
  } catch (error) {
    // If the lock is lost, the temporary file may be the new holder's, so this throws before that file is deleted.
    assertLocked()
    removeFile(temporary)
    throw error
  }
  syncFolder(dirname(target))
}

/** Whether a killed writer has left a half-made replacement of this file. */
export function hasTemporaryFile(target: string): boolean {
  return existsSync(temporaryOf(target))
}

/** Deletes a file and any half-made replacement of it. A file that is mounted or in use is emptied instead. */
export function removeOrEmpty(target: string, isMounted: boolean): void {
  if (hasTemporaryFile(target)) removeFile(temporaryOf(target))
  try {
    if (!isMounted) return void removeFile(target)
  } catch (error) {
    if (!isHeldBySystem(error)) throw error
  }
  truncateSync(target)
}

/** A mount point, or on Windows a file that another program has open, can be neither renamed over nor deleted. */
function isHeldBySystem(error: unknown): boolean {
  return codeOf(error) === 'EBUSY' || isInUse(error)
}

function temporaryOf(target: string): string {
  return `${target}.jarkeep-tmp`
}

export function removeFile(path: string): void {
  retryWhileInUse(() => rmSync(path, { force: true }))
}

/** Windows, and some network file systems, cannot sync a folder. Nor can we, if it has just been renamed. */
function syncFolder(folder: string): void {
  if (IS_WINDOWS) return
  try {
    withOpen(folder, 'r', fsyncSync)
  } catch (error) {
    if (!['EPERM', 'EACCES', 'EISDIR', 'EINVAL', 'ENOTSUP', 'ENOENT'].includes(codeOf(error) ?? '')) throw error
  }
}

import { fsyncSync, renameSync, rmSync, truncateSync } from 'node:fs'
import { dirname } from 'node:path'
import { codeOf } from '@jarkeep/core'
import { withOpen, writeAll } from './descriptor.ts'
import { shareLike, statAny, statFile } from './paths.ts'
import { IS_WINDOWS, isInUse, patiently } from './platform.ts'
import { rewriteInPlace } from './rewrite-in-place.ts'

export interface ReplaceOptions {
  /** By default the old file's. */
  mode?: number
  /** The file is a mount point, so no rename can replace it, and its folder may well be read-only. */
  isMounted?: boolean
}

/**
 * Replaces a file so that a reader, or a crash, sees all of the old one or all of the new one. It keeps the old file's
 * owner. `target` must be a real path, and the caller must hold its lock.
 */
export function replaceFile(target: string, bytes: Uint8Array, { mode, isMounted }: ReplaceOptions = {}): void {
  if (!isMounted && replacedByRename(target, bytes, mode)) return
  const old = statFile(target)
  if (old && mode !== undefined) withOpen(target, 'r+', (fd) => shareLike(fd, old, mode))
  rewriteInPlace(target, bytes)
}

/** Gives `false` if the system will not let go of the old file. */
function replacedByRename(target: string, bytes: Uint8Array, mode: number | undefined): boolean {
  const old = statFile(target)
  // A rename only needs leave from the folder, but a file that is read-only was made so on purpose.
  if (old) withOpen(target, 'r+', () => {})

  // One fixed name, so that what a killed writer left behind goes with the next rewrite.
  const temporary = temporaryOf(target)
  removeFile(temporary)
  try {
    withOpen(temporary, 'wx', (fd) => {
      if (old) shareLike(fd, old, mode ?? old.mode & 0o777)
      writeAll(fd, bytes)
      fsyncSync(fd)
    })
    patiently(() => renameSync(temporary, target))
  } catch (error) {
    removeFile(temporary)
    if (old && isHeldBySystem(error)) return false
    throw error
  }
  syncFolder(dirname(target))
  return true
}

/** Deletes a file and any half-made replacement of it. One that the system will not let go of is emptied instead. */
export function removeOrEmpty(target: string, isMounted: boolean): void {
  if (statAny(temporaryOf(target))) removeFile(temporaryOf(target))
  try {
    if (!isMounted) return void removeFile(target)
  } catch (error) {
    if (!isHeldBySystem(error)) throw error
  }
  truncateSync(target)
}

function isHeldBySystem(error: unknown): boolean {
  return codeOf(error) === 'EBUSY' || isInUse(error)
}

function temporaryOf(target: string): string {
  return `${target}.jarkeep-tmp`
}

export function removeFile(path: string): void {
  patiently(() => rmSync(path, { force: true }))
}

/** Windows, and some network file systems, cannot sync a folder. */
function syncFolder(folder: string): void {
  if (IS_WINDOWS) return
  try {
    withOpen(folder, 'r', fsyncSync)
  } catch (error) {
    if (!['EPERM', 'EACCES', 'EISDIR', 'EINVAL', 'ENOTSUP'].includes(codeOf(error) ?? '')) throw error
  }
}

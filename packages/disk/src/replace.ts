import { accessSync, closeSync, constants, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { codeOf } from '@jarkeep/core'
import { shareLike, statFile } from './paths.ts'

/**
 * Replaces a file so that a reader, or a crash, sees all of the old one or all of the new one. It keeps the old file's
 * owner, and its mode unless one is given. `target` must be a real path, and the caller must hold its lock.
 */
export function replaceFile(target: string, bytes: Uint8Array, mode?: number): void {
  const old = statFile(target)
  // A rename only needs leave from the folder, but a file that is read-only was made so on purpose.
  if (old) accessSync(target, constants.W_OK)

  // One fixed name, so that what a killed writer left behind goes with the next rewrite.
  const temporary = `${target}.jarkeep-tmp`
  rmSync(temporary, { force: true })
  try {
    withOpen(temporary, 'wx', (fd) => {
      if (old) shareLike(fd, old, mode ?? old.mode & 0o777)
      writeFileSync(fd, bytes)
      fsyncSync(fd)
    })
    renameSync(temporary, target)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
  syncFolder(dirname(target))
}

function syncFolder(folder: string): void {
  try {
    withOpen(folder, 'r', fsyncSync)
  } catch (error) {
    // Windows, and some network file systems, cannot sync a folder.
    if (!['EPERM', 'EACCES', 'EISDIR', 'EINVAL', 'ENOTSUP'].includes(codeOf(error) ?? '')) throw error
  }
}

export function withOpen<T>(path: string, flags: string, use: (fd: number) => T): T {
  const fd = openSync(path, flags, 0o600)
  try {
    return use(fd)
  } finally {
    closeSync(fd)
  }
}

/** The owner and mode of the files that we make beside a jar, so that all who may use the jar can use them too. */
import { fchmodSync, fchownSync, fstatSync, type Stats } from 'node:fs'
import { codeOf, JarkeepError } from '@jarkeep/core'
import { IS_WINDOWS, succeeds } from './platform.ts'

export interface Permissions {
  uid: number
  gid: number
  mode: number
}

/** The jar's owner, group and mode. The owner always gets read and write, since a read-only file cannot be locked. */
export function sideFilePermissions({ uid, gid, mode }: Stats): Permissions {
  return { uid, gid, mode: (mode & 0o666) | 0o600 }
}

/** A lock's folder is open to those who may write to the jar, and closed to all others. */
export function lockFolderPermissions({ uid, gid, mode }: Stats): Permissions {
  return { uid, gid, mode: 0o700 | (mode & 0o020 ? 0o070 : 0) | (mode & 0o002 ? 0o007 : 0) }
}

/** Sets as much of the owner, group and mode as this process may. */
export function setPermissions(fd: number, { uid, gid, mode }: Permissions): void {
  const found = fstatSync(fd)
  const hasOwner = found.uid === uid && found.gid === gid
  // Only root may give a file away, but any member of a group may give it to the group.
  const hasGroup =
    hasOwner || [uid, -1].some((owner) => succeeds(() => fchownSync(fd, owner, gid))) || found.gid === gid
  // If the group could not be set, the file has some other group. That group gets no more rights than everyone has.
  const allowed = hasGroup ? mode : mode & (0o707 | ((mode & 0o007) << 3))
  try {
    if ((found.mode & 0o777) !== allowed) fchmodSync(fd, allowed)
  } catch (error) {
    // The file is another user's, or its file system has no modes.
    if (!IS_WINDOWS && codeOf(error) !== 'EPERM' && codeOf(error) !== 'ENOTSUP') throw error
  }
}

/** Windows is left out, since it gives these codes for a file that is merely in use. */
export function isAccessDenied(error: unknown): boolean {
  return !IS_WINDOWS && (codeOf(error) === 'EACCES' || codeOf(error) === 'EPERM')
}

/** For a side file that shuts this user out, and that we cannot replace. */
export function needsChown(sideFile: string, jar: string, cause: unknown): JarkeepError {
  return new JarkeepError(
    'JARKEEP_IO',
    `Could not use ${jar}: this user has no permission for ${sideFile}. ` +
      `Run chown and chmod on ${sideFile}, to give it the owner, group and mode of the jar.`,
    { cause },
  )
}

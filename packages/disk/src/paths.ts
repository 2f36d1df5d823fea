import { accessSync, constants, lstatSync, mkdirSync, readlinkSync, realpathSync, type Stats, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { codeOf, errorHandler, invalidOption, JarkeepError, printable, quote, type StoreOptions } from '@jarkeep/core'
import { IS_WINDOWS, retryWhileInUse, succeeds } from './platform.ts'

/** Checks a user's path, and makes it absolute so that a later `process.chdir` cannot move the jar. */
export function absolutePath(path: string | URL, owner: string, options: Pick<StoreOptions, 'onError'> = {}): string {
  // Under jsdom the global `URL` is not Node's, so `instanceof` fails and Node accepts only its text.
  if (typeof path === 'object' && path?.protocol === 'file:') return fileURLToPath(path.href)
  if (typeof path !== 'string' || path === '' || path.includes('\0'))
    throw invalidOption(`${owner} needs a file's path.`)
  // Taken for a path, a URL would put its password in the name of a folder. It may be in quotes, or mistyped.
  if (/[a-z\d]{2}:\/\/|rediss?:.*@/i.test(path))
    throw invalidOption(`${owner} needs a file's path, and was given a URL.`)
  if (path.endsWith('/') || (IS_WINDOWS && path.endsWith('\\')))
    throw invalidOption(`${owner} needs a file's path, and was given a folder's.`)
  if (/^~[/\\]/.test(path)) {
    const meant = join(process.env.HOME ?? process.env.USERPROFILE ?? '~', path.slice(2))
    const problem = `The path ${quote(path)} is in a folder named "~", since only a shell expands that.`
    errorHandler(options)(invalidOption(`${problem} You probably meant ${printable(meant)}.`))
  }
  return resolve(path)
}

/** Where a path leads once its symbolic links are followed, even if nothing is there yet. */
export function realPath(path: string): string {
  try {
    return retryWhileInUse(() => realpathSync.native(path))
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || dirname(path) === path) throw error
  }
  const folder = realPath(dirname(path))
  const named = join(folder, basename(path))
  const isLink = lstatSync(named, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? realPath(resolve(folder, readlinkSync(named))) : named
}

/** `undefined` if nothing is there. */
export function statAny(path: string): Stats | undefined {
  return retryWhileInUse(() => statSync(path, { throwIfNoEntry: false }))
}

/** `statAny`, but it throws for a folder, a pipe or a device, which must be neither read nor replaced. */
export function statFile(path: string): Stats | undefined {
  const stats = statAny(path)
  if (!stats || stats.isFile()) return stats
  const kind = stats.isDirectory() ? 'a folder' : stats.isFIFO() ? 'a named pipe' : 'a device or a socket'
  throw new JarkeepError('JARKEEP_IO', `${path} is ${kind}, not a regular file. Give the path of a file.`)
}

export function makeFolderFor(path: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 })
}

export function isWritable(path: string): boolean {
  return succeeds(() => accessSync(path, constants.W_OK))
}

/** For `onError`: a `readOnly` store never creates its file, so a missing one is most likely a wrong path. */
export function missingReadOnlyJar(path: string): JarkeepError {
  const problem = `${path} does not exist, so this readOnly store is empty.`
  return new JarkeepError('JARKEEP_IO', `${problem} Check the path, and that it is mounted.`)
}

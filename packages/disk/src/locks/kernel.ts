/** The system's own locks. Taking one needs a native addon, but most systems will say without it whether one is held. */
import { closeSync, constants, existsSync, openSync, readFileSync, readSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf, requireInstalled } from '@jarkeep/core'
import { withOpen } from '../descriptor.ts'
import { IS_WINDOWS, tryOrUndefined } from '../platform.ts'

/** The part of fs-native-extensions that we use. Its locks belong to an open file, not a process, and die with it. */
export interface KernelLocking {
  /** A length of 0 is the whole file. */
  tryLock(fd: number, offset: number, length: number): boolean
  unlock(fd: number, offset: number, length: number): void
}

let loaded: { locking?: KernelLocking } | undefined

/** `undefined` where the addon does not load, as on Alpine and in most bundles. */
export function kernelLocking(): KernelLocking | undefined {
  // `requireInstalled` hides the addon from bundlers, which would include its code but not its binary.
  const load = () =>
    requireInstalled<KernelLocking>('fs-native-extensions', (from) => tryOrUndefined(() => preloadBinary(from)))
  // Deno would load the addon, and then crash at its first use.
  loaded ??= { locking: process.versions.deno ? undefined : tryOrUndefined(load) }
  return loaded.locking
}

/**
 * The package loads a dozen modules to find its binary, which takes a twelfth of a short script's time. This loads the
 * binary directly, and caches it as the package's binding.js. If that fails, the package searches as usual.
 */
function preloadBinary(from: NodeJS.Require): void {
  // The binaries for Linux need glibc, which Alpine lacks.
  if (existsSync('/etc/alpine-release')) return
  const binding = from.resolve('fs-native-extensions/binding.js')
  const binary = join(binding, `../prebuilds/${process.platform}-${process.arch}/fs-native-extensions.node`)
  from(binary)
  const cached = from.cache[binary]
  if (cached) from.cache[binding] ??= cached
}

export function tryLock(locking: KernelLocking, fd: number, offset = 0, length = 0): boolean {
  try {
    return locking.tryLock(fd, offset, length)
  } catch (error) {
    // On Windows, libuv reports a lock that is held as EBUSY.
    if (codeOf(error) === 'EBUSY') return false
    throw error
  }
}

/** Whether anyone holds a kernel lock on this file, or `undefined` if this process has no way to tell. */
export function isLocked(path: string): boolean | undefined {
  const locking = kernelLocking()
  const byTrying = locking && tryOrUndefined(() => withOpen(path, 'r+', (fd) => !tryLock(locking, fd)))
  if (byTrying !== undefined) return byTrying
  if (IS_WINDOWS) return isLockedOnWindows(path)
  if (process.platform === 'darwin')
    return failsWith('EAGAIN', () => closeSync(openSync(path, O_SHLOCK | constants.O_NONBLOCK)))
  return tryOrUndefined(() => isLockedOnLinux(path))
}

/** Flags of `open` that Node passes on, but has no names for. */
const O_SHLOCK = 0x10
const UV_FS_O_EXLOCK = 0x10000000

/**
 * Locks of open files belong to no process, so proc_locks(5) lists them in every PID namespace. Only the inode is
 * matched, since on an overlay file system the list has another device number than `stat` gives.
 */
function isLockedOnLinux(path: string): boolean {
  const entry = new RegExp(`OFDLCK .*:${statSync(path, { bigint: true }).ino} 0 EOF`)
  // A long list is read in pieces, and an entry can be missed between two of them, so it is read twice.
  return [1, 2].some(() => entry.test(readFileSync('/proc/locks', 'latin1')))
}

/** A file that nobody has open is free, and one that cannot be read is locked. Anything else may be either. */
function isLockedOnWindows(path: string): boolean | undefined {
  if (failsWith('EBUSY', () => closeSync(openSync(path, UV_FS_O_EXLOCK))) === false) return false
  return failsWith('EBUSY', () => withOpen(path, 'r', (fd) => readSync(fd, Buffer.alloc(1), 0, 1, 0))) || undefined
}

function failsWith(code: string, work: () => unknown): boolean | undefined {
  try {
    work()
    return false
  } catch (error) {
    return codeOf(error) === code || undefined
  }
}

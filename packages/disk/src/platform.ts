import { performance } from 'node:perf_hooks'
import { codeOf, sleepSync } from '@jarkeep/core'

export const IS_WINDOWS = process.platform === 'win32'

/** How many milliseconds to wait, on Windows, for another program to close a file. */
const IN_USE_WAIT = 1500

/** Windows refuses to rename, delete or sometimes open a file that another process, such as a virus scanner, has open. */
export function isInUse(error: unknown): boolean {
  return IS_WINDOWS && ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? '')
}

/** Runs a file operation, and on Windows repeats it for a while if the file is in use. */
export function retryWhileInUse<T>(work: () => T): T {
  if (!IS_WINDOWS) return work()
  const deadline = performance.now() + IN_USE_WAIT
  for (let pause = 1; ; pause = Math.min(pause * 2, 20)) {
    try {
      return work()
    } catch (error) {
      if (!isInUse(error) || performance.now() > deadline) throw error
    }
    sleepSync(pause * Math.random())
  }
}

/** Gives `undefined` if `work` throws. For steps whose failure does no harm. */
export function tryOrUndefined<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

export function succeeds(work: () => unknown): boolean {
  try {
    work()
    return true
  } catch {
    return false
  }
}

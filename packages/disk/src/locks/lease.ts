/**
 * Deciding whether a ticket or a lock file has been abandoned. The kernel's answer comes first, then the holder's
 * liveness. Failing both, the holder has a lease, which it renews by setting the file's modification time.
 */
import { futimesSync } from 'node:fs'
import { performance } from 'node:perf_hooks'
import { clearInterval, setInterval } from 'node:timers'
import { sleepSync } from '@jarkeep/core'
import type { CachedDescriptor } from '../descriptor.ts'
import { statAny } from '../paths.ts'
import { tryOrUndefined } from '../platform.ts'
import { type HolderState, holderOf, isKernelTicket } from './holder.ts'
import { isLocked } from './kernel.ts'

export const RENEW_EVERY = 1000
/** How many milliseconds pass between looks at an overdue lease. */
export const WATCH_EVERY = 10
/** How many milliseconds a file may go unrenewed: when its holder is seen to be alive, and when we cannot tell. */
const LEASE_IF_ALIVE = 60_000
const LEASE_IF_UNKNOWN = 8000
/** How many milliseconds a lease is watched before it may end. A renewal shows by then, even with two-second file times. */
const MIN_WATCH = 2500
/** A ticket younger than this many milliseconds counts as held. Asking the kernel is slow, and most tickets go sooner. */
const WORTH_ASKING_AFTER = 20
const MAX_OBSERVATIONS = 1024

/** `'overdue'`: the lease has ended by the wall clock, but that may have jumped, so the file must be watched first. */
export type LeaseStatus = 'held' | 'overdue' | 'abandoned'

/** What this thread knows of a lease. Apart from `mtimeMs`, times are by the monotonic clock, which never jumps. */
interface Observation {
  mtimeMs: number
  firstSeen: number
  expires: number
  isOverdue: boolean
}

const observations = new Map<string, Observation>()

export function judge(path: string, isKernelLocked = isKernelTicket(path)): LeaseStatus {
  const stats = statAny(path)
  if (!stats) return 'abandoned'
  const holder = holderOf(path)
  const age = Date.now() - stats.mtimeMs
  if (isKernelLocked) {
    const isHeld = (holder !== 'dead' && Math.abs(age) <= WORTH_ASKING_AFTER) || isLocked(path)
    if (isHeld !== undefined) return isHeld ? 'held' : 'abandoned'
  }
  if (holder === 'dead') return 'abandoned'

  const now = performance.now()
  const observation = observe(observations.get(path), { mtimeMs: stats.mtimeMs, age, holder, now })
  observations.delete(path)
  observations.set(path, observation)
  if (observations.size > MAX_OBSERVATIONS) observations.delete(observations.keys().next().value as string)
  if (now >= observation.expires) return 'abandoned'
  return observation.isOverdue ? 'overdue' : 'held'
}

function observe(
  previous: Observation | undefined,
  { mtimeMs, age, holder, now }: { mtimeMs: number; age: number; holder: HolderState; now: number },
): Observation {
  if (previous?.mtimeMs === mtimeMs) return previous
  // Outside Linux, a process's threads share one identity, so `'self'` may be a worker that was terminated.
  const lease = process.platform === 'linux' && holder !== 'unknown' ? LEASE_IF_ALIVE : LEASE_IF_UNKNOWN
  // If we have just seen the file's time change, the holder is alive, and its lease starts now whatever the wall clock
  // says. The same goes for a ticket of our own thread.
  const isRenewed = holder === 'self' || (previous !== undefined && now - previous.firstSeen < LEASE_IF_UNKNOWN)
  if (isRenewed) return { mtimeMs, firstSeen: now, expires: now + lease, isOverdue: false }
  // A time in the future means that the clock was set back, by an unknown amount.
  const left = age < -MIN_WATCH ? 0 : lease - Math.max(age, 0)
  return { mtimeMs, firstSeen: now, expires: now + Math.max(left, MIN_WATCH), isOverdue: left <= 0 }
}

/** Whether `judge` finds the file overdue. A file that was just renewed cannot be, so the kernel is not asked about it. */
export function isOverdue(path: string, isKernelLocked?: boolean): boolean {
  const stats = statAny(path)
  return !!stats && Math.abs(Date.now() - stats.mtimeMs) > MIN_WATCH && judge(path, isKernelLocked) === 'overdue'
}

/**
 * Blocks until each overdue file is renewed or has been watched for long enough. Waiting here, whatever the timeout, lets
 * a process that tries only once recover a dead holder's lock.
 */
export function watchOverdue(paths: readonly string[], isKernelLocked?: boolean): void {
  while (paths.map((path) => judge(path, isKernelLocked)).includes('overdue')) sleepAndRenew(WATCH_EVERY)
}

/** Whether nobody holds a lock that is a file. If its lease looks over, this blocks while it watches the lease. */
export function isLockFileFree(path: string): boolean {
  watchOverdue([path], true)
  return judge(path, true) === 'abandoned'
}

const leases = new Set<CachedDescriptor>()
let lastRenewedAll = Number.NEGATIVE_INFINITY

/** Renews the lease on a pinned file until the function that it gives is called. */
export function keepRenewed(file: CachedDescriptor): () => void {
  const timer = setInterval(renew, RENEW_EVERY, file).unref()
  leases.add(file)
  return () => {
    clearInterval(timer)
    leases.delete(file)
  }
}

export function renew(file: CachedDescriptor): void {
  tryOrUndefined(() => futimesSync(file.fd, Date.now() / 1000, Date.now() / 1000))
}

/** No timer fires while the thread waits for one lock, so this renews the leases of the others that it holds. */
export function sleepAndRenew(milliseconds: number): void {
  if (performance.now() - lastRenewedAll > RENEW_EVERY / 2) {
    lastRenewedAll = performance.now()
    leases.forEach(renew)
  }
  sleepSync(milliseconds)
}

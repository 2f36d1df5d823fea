/** The locks of `withLock`, which are held across turns of the event loop. `jar` is the real path of the jar's file. */
import { clearInterval, setInterval } from 'node:timers'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Awaitable, type JarkeepError, quote, type Unlock } from '@jarkeep/core'
import { RENEW_EVERY, WATCH_EVERY } from './lease.ts'
import { FileLock, type FileLockOptions, LockLostError } from './lock.ts'

export interface NamedLockOptions extends FileLockOptions {
  /** Called if the lock turns out to have been lost. That is checked each second, and on release. */
  onLost?: (error: JarkeepError) => void
}

/** `OwnBackend.tryLock`. If a lease looks over and must be watched first, it waits without blocking the thread. */
export function tryNamedLock(jar: string, options: NamedLockOptions): Awaitable<Unlock | undefined> {
  const lock = new FileLock(jar, options)
  const attempt = (): Awaitable<Unlock | undefined> =>
    lock.hasOverdueLease() ? sleep(WATCH_EVERY).then(attempt) : tryTaking(lock, options)
  return attempt()
}

/** The same, but it blocks the thread while it watches a lease. */
export function tryNamedLockSync(jar: string, options: NamedLockOptions): Unlock | undefined {
  return tryTaking(new FileLock(jar, options), options)
}

function tryTaking(lock: FileLock, options: NamedLockOptions): Unlock | undefined {
  let isHeld = false
  try {
    isHeld = lock.tryAcquire()
  } finally {
    if (!isHeld) lock.close()
  }
  if (!isHeld) return undefined

  const reportLoss = () => {
    if (!isHeld || lock.isHeld()) return
    isHeld = false
    options.onLost?.(new LockLostError(`the lock ${quote(options.names?.at(-1) ?? '')} of ${lock.jar}`))
  }
  const timer = setInterval(reportLoss, RENEW_EVERY).unref()
  return () => {
    clearInterval(timer)
    try {
      reportLoss()
    } finally {
      isHeld = false
      lock.close()
    }
  }
}

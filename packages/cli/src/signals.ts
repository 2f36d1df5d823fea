import { setImmediate } from 'node:timers/promises'
import { removePrivateFolders } from '@jarkeep/jarkeep'

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

/** A signal or input that came during synchronous work is only delivered once the event loop has gone round. */
export async function afterPendingEvents(): Promise<void> {
  await setImmediate()
  await setImmediate()
}

/** Runs `work`, during which the signals that would end the process go to `handle`. */
export async function handlingSignals<T>(handle: (signal: NodeJS.Signals) => void, work: () => Promise<T>): Promise<T> {
  for (const signal of ENDING_SIGNALS) process.on(signal, handle)
  try {
    return await work()
  } finally {
    await afterPendingEvents()
    for (const signal of ENDING_SIGNALS) process.off(signal, handle)
  }
}

/** Runs `work`, which makes a private copy of cookies. A signal removes that copy before it ends the process. */
export function removingCopiesOnSignal<T>(work: () => Promise<T>): Promise<T> {
  return handlingSignals((signal) => {
    removePrivateFolders()
    process.removeAllListeners(signal)
    process.kill(process.pid, signal)
  }, work)
}

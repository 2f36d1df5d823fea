import { onTestFinished, vi } from 'vitest'

/** Sets `Date`, and stops it there, until the test ends. Timers stay real. */
export function skipTo(time) {
  vi.useFakeTimers({ toFake: ['Date'] })
  vi.setSystemTime(time)
  onTestFinished(() => vi.useRealTimers())
}

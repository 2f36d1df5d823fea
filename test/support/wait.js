import { setTimeout as sleep } from 'node:timers/promises'

/** Repeats `attempt` until it gives something truthy, without throwing. */
export async function until(attempt, timeout = 30_000) {
  const deadline = performance.now() + timeout
  let failure
  while (performance.now() < deadline) {
    try {
      const result = await attempt()
      if (result) return result
    } catch (error) {
      failure = error
    }
    await sleep(20)
  }
  throw new Error(`Gave up waiting for ${attempt}`, { cause: failure })
}

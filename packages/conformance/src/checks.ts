import { setTimeout as sleep } from 'node:timers/promises'

/** Compares as JSON, since under Jest equal arrays can come from different realms. */
export function same(actual: unknown, expected: unknown, what: string): void {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value) ?? 'undefined') as [string, string]
  if (got !== wanted) throw new Error(`${what}: expected ${wanted.slice(0, 500)}, but got ${got.slice(0, 500)}`)
}

export async function failsWith(work: Promise<unknown>, code: string, what: string): Promise<void> {
  const outcome = await work.then(
    () => 'success',
    (error) => error?.code ?? String(error),
  )
  same(outcome, code, what)
}

/** Repeats a check until it passes, or `patience` milliseconds have gone by. */
export async function within(patience: number, check: () => Promise<void>): Promise<void> {
  const deadline = Date.now() + patience
  while (Date.now() < deadline) {
    try {
      return await check()
    } catch {
      await sleep(5)
    }
  }
  return check()
}

export async function sleepUntil(time: number): Promise<void> {
  while (Date.now() <= time) await sleep(time - Date.now() + 1)
}

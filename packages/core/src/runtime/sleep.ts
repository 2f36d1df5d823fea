/** Node fires a timer of more milliseconds than this at once. */
export const LONGEST_TIMER = 2 ** 31 - 1

let sleeper: Int32Array | undefined

/** Blocks the thread, for a synchronous store that has to wait. */
export function sleepSync(milliseconds: number): void {
  sleeper ??= new Int32Array(new SharedArrayBuffer(4))
  Atomics.wait(sleeper, 0, 0, milliseconds)
}

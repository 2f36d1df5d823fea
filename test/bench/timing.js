import { createHash } from 'node:crypto'
import { repeats } from './scale.js'

const ROUNDS = 30
/** A contestant's turn ends after this many milliseconds or calls. */
const TURN = 12
const CALLS_PER_TURN = 1000
/** The first rounds only warm up. */
const WARM_UP = 5

export const medianOf = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]

/** In microseconds. */
export function summarise(milliseconds) {
  const sorted = Float64Array.from(milliseconds).sort()
  const at = (share) => sorted[Math.min(Math.floor(sorted.length * share), sorted.length - 1)] * 1000
  return {
    median: at(0.5),
    p99: at(0.99),
    longest: at(1),
    mean: (sorted.reduce((sum, each) => sum + each, 0) / sorted.length) * 1000,
  }
}

/** A turn pays for the garbage and the cold caches that the one before it leaves, so each round has another order. */
function orderOf(round, count) {
  const rank = (index) => createHash('sha1').update(`${round} ${index}`).digest().readUInt32BE()
  return Array.from({ length: count }, (_, index) => [rank(index), index])
    .sort(([a], [b]) => a - b)
    .map(([, index]) => index)
}

const isSlow = (samples) => samples.slice(-3).every((time) => time > 4 * TURN)

/**
 * Times single calls, with the runners taking turns, so that a busy moment on the machine falls on all of them.
 * A runner has `prepare()`, which gives the call to time, and `rest()`, which runs untimed after each turn.
 * A runner whose calls keep overrunning their turn takes part in only one round in five.
 */
export async function interleave(runners, { rounds = ROUNDS, warmUp = WARM_UP } = {}) {
  const samples = runners.map(() => [])
  for (let round = -repeats(warmUp); round < repeats(rounds); round++) {
    for (const index of orderOf(round + warmUp, runners.length)) {
      const { prepare, rest } = runners[index]
      if (samples[index].length > 0 && isSlow(samples[index]) && round % 5 !== 0) continue
      const end = performance.now() + TURN
      for (let calls = 0; calls < CALLS_PER_TURN && performance.now() < end; calls++) {
        const call = prepare()
        const started = performance.now()
        const cleanUp = await call()
        if (round >= 0) samples[index].push(performance.now() - started)
        if (typeof cleanUp === 'function') await cleanUp()
      }
      await rest?.()
    }
  }
  return samples.map(summarise)
}

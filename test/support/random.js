/** A seeded source of numbers in [0, 1): a linear congruential generator, whose high bits are good enough for tests. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return state / 2 ** 32
  }
  const below = (limit) => Math.floor(next() * limit)
  return { next, below, pick: (choices) => choices[below(choices.length)] }
}

import { JarkeepError } from 'jarkeep'
import { parseCookies } from 'jarkeep/formats'
import { seeded } from '../../../test/support/random.js'

/** Parses damaged copies of a file, half of them by `format`. Gives `true` for cookies or our own error, and any other error. */
export function outcomesOfMutants(original, { url, format }, seed, rounds) {
  const random = seeded(seed)
  const TOKENS = ['null', '[]', '{}', '-1', '1e999', 'true', '""', '"\\ud800"', '{"toString":1}']
  const mutations = [
    (bytes, at) => Buffer.from(bytes).fill(random.below(256), at, at + 1),
    (bytes, at) => bytes.subarray(0, at),
    (bytes, at) => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + random.below(40))]),
    (bytes, at) => Buffer.concat([bytes.subarray(0, at), bytes.subarray(random.below(bytes.length))]),
    // These leave JSON valid, and so get past its parser.
    (bytes, at) =>
      Buffer.concat([
        bytes.subarray(0, at),
        Buffer.from(
          bytes.toString('latin1', at).replace(/": ?("[^"\\]*"|[\w.]+)/, `":${random.pick(TOKENS)}`),
          'latin1',
        ),
      ]),
  ]
  const outcomes = new Set()
  for (let round = 0; round < rounds; round++) {
    let bytes = original
    for (let count = random.below(3); count >= 0 && bytes.length > 0; count--)
      bytes = random.pick(mutations)(bytes, random.below(bytes.length))
    try {
      outcomes.add(Array.isArray(parseCookies(bytes, { url, ...(round % 2 && { format }) }).cookies))
    } catch (error) {
      outcomes.add(error instanceof JarkeepError || error)
    }
  }
  return [...outcomes]
}

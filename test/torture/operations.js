/** What each writer does at each step. Both the writer and its judge derive it, so a log need only count steps. */
import { seeded } from '../support/random.js'

const NAMES_PER_WRITER = 24
/** Long values make dead lines pile up, so that journals compact often. */
const PADDING = 'x'.repeat(400)

export function operationAt(seed, writer, step) {
  const random = seeded(seed + writer * 7919 + step * 104_729)
  const slot = random.below(NAMES_PER_WRITER)
  // Writers share domains, and so buckets and lines, but each has names of its own.
  const cookie = { domain: `site${slot % 5}.example`, key: `w${writer}n${slot}` }
  const draw = random.next()
  if (draw < 0.02) return { type: 'prune' }
  if (draw < 0.04) return { type: 'rekey' }
  return draw < 0.25 ? { type: 'delete', ...cookie } : { type: 'set', ...cookie, value: `${step}-${PADDING}` }
}

export function applyTo(cookies, { type, key, value }) {
  if (type === 'set') cookies.set(key, value)
  if (type === 'delete') cookies.delete(key)
  return cookies
}

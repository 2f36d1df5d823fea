import { performance } from 'node:perf_hooks'
import { Cookie } from 'tough-cookie'

/**
 * tough-cookie breaks ties by `creationIndex`, a count of the `Cookie` objects made in this process. A record's `order`
 * is that count moved onto the clock, in microseconds, so that it compares across processes and restarts.
 *
 * Every order is at least this, which no count reaches. Cookies that we hand out carry their order as `creationIndex`,
 * and the jar copies that index to a cookie's replacement, so the replacement keeps the same position.
 */
export const FIRST_ORDER = 1e15
const LAST_ORDER = 8e15

let highest = FIRST_ORDER
let offset = 0
/** The cookie count when `offset` was chosen. Cookies made by then share that offset, and so stay in order. */
let offsetCovers = 0

export function orderOf(cookie: Cookie): number {
  const index = cookie.creationIndex
  if (index >= FIRST_ORDER && index <= LAST_ORDER) return index
  // Another copy of tough-cookie has a count of its own, and a deep copy of a cookie has none.
  const isCounted = cookie instanceof Cookie && index >= 0 && index <= madeSoFar()
  const count = isCounted ? index : new Cookie().creationIndex
  if (count > offsetCovers || offsetCovers === 0) {
    const clock = Math.floor((performance.timeOrigin + performance.now()) * 1000)
    offset = Math.max(clock, highest + 1) - count
    offsetCovers = madeSoFar()
  }
  highest = Math.max(highest, offset + count)
  return offset + count
}

/** Not in tough-cookie's types, but in all its versions. */
function madeSoFar(): number {
  return (Cookie as unknown as { cookiesCreated: number }).cookiesCreated
}

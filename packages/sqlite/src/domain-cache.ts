import { BoundedCache, type CookieRecord, weightOf } from '@jarkeep/core'

/** Room for about 40,000 ordinary cookies. */
const CACHE_WEIGHT = 9 * 1024 * 1024

/** One domain of one jar, as it was last read. */
export interface CachedDomain {
  readonly records: readonly CookieRecord[]
  /** What the domain's rows are looked up by, in a jar that has this encryption header. */
  readonly header: string | null
  readonly tag: string
  /** The print of those rows. If that is the same after another's write, they need not be opened again. */
  readonly print: string | undefined
  /** The connection's generation in which the rows were last known to be so. */
  generation: number
}

export function newDomainCache(): BoundedCache<CachedDomain> {
  // Even a domain without cookies costs something to remember.
  const weigh = ({ records, print = '' }: CachedDomain) =>
    records.reduce((sum, record) => sum + weightOf(record), 100 + print.length / 2)
  return new BoundedCache(CACHE_WEIGHT, weigh)
}

export function cacheKey(jar: string, domain: string): string {
  return `${jar.length},${jar}${domain}`
}

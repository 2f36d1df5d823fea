import { BoundedCache, type CookieRecord, weightOf } from '@jarkeep/core'

/** Room for about 40,000 ordinary cookies. */
const CACHE_WEIGHT = 9 * 1024 * 1024

/**
 * One domain of one jar, as it was last read. It is a class because V8, seeing a literal's objects live long while the
 * cache fills, makes all later ones in the old heap, where those that the cache turns away pile up.
 */
export class CachedDomain {
  readonly records: readonly CookieRecord[]
  /** What the domain's rows are looked up by, in a jar that has this encryption header. */
  readonly tag: string
  readonly header: string | null
  /** The print of those rows. If that is the same after another's write, they need not be opened again. */
  print: string | undefined
  /** The connection's generation in which the rows were last known to be so. */
  generation: number

  constructor(records: readonly CookieRecord[], tag: string, header: string | null, generation: number) {
    this.records = records
    this.tag = tag
    this.header = header
    this.generation = generation
  }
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

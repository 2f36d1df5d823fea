import { pathMatch, permuteDomain } from 'tough-cookie'
import type { CookieRecord } from '../records/record.ts'
import { BoundedCache } from '../runtime/bounded-cache.ts'

const domainsByHost = new BoundedCache<readonly string[]>(10_000)

/** The domains whose cookies a host may get. They are remembered, since the public suffix list is slow to consult. */
export function domainsFor(host: string, allowSpecialUseDomain: boolean): readonly string[] {
  if (!allowSpecialUseDomain) return permuteDomain(host, false) ?? [host]
  // Cache a copy. If tough-cookie's own arrays lived long, V8 would allocate all later ones in the old generation.
  return domainsByHost.get(host) ?? domainsByHost.set(host, (permuteDomain(host, true) ?? [host]).slice())
}

/**
 * The records for a request path, or for any if there is none, as `MemoryCookieStore` lists them: widest domain first,
 * then path by path, oldest first. tough-cookie 5 and 6 pass that order on when `getCookies` is given options.
 */
export function matchPath(records: readonly CookieRecord[], path: string | null | undefined): CookieRecord[] {
  const groups = new Map<string, CookieRecord[]>()
  for (const run of runsOf(records)) {
    const first = run[0] as CookieRecord
    if (path && !pathMatch(path, first.path)) continue
    // The domains of one lookup are each other's suffixes, so their lengths tell them apart.
    const place = `${first.domain.length},${first.path}`
    const group = groups.get(place)
    if (group) for (const record of run) group.push(record)
    else groups.set(place, run)
  }
  const ordered = Array.from(groups.values(), inOrder) as [CookieRecord, ...CookieRecord[]][]
  ordered.sort(([a], [b]) => a.domain.length - b.domain.length || a.order - b.order)
  const matched: CookieRecord[] = []
  for (const group of ordered) for (const record of group) matched.push(record)
  return matched
}

/** Neighbours that share a domain and a path. Backends mostly give them together. */
function runsOf(records: readonly CookieRecord[]): CookieRecord[][] {
  const runs: CookieRecord[][] = []
  let run: CookieRecord[] = []
  for (const record of records) {
    if (run[0]?.path === record.path && run[0].domain === record.domain) run.push(record)
    else {
      run = [record]
      runs.push(run)
    }
  }
  return runs
}

export function inOrder(records: readonly CookieRecord[]): readonly CookieRecord[] {
  let previous = 0
  for (const { order } of records) {
    if (order < previous) return records.toSorted((a, b) => a.order - b.order)
    previous = order
  }
  return records
}

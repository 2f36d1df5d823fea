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
  const runs = runsOf(records).filter((run) => !path || pathMatch(path, run[0].path))
  // Usually each domain has one path, and the domains come widest first.
  const isSorted = runs.every((run, at) => run[0].domain.length > (runs[at - 1]?.[0].domain.length ?? -1))
  const matched: CookieRecord[] = []
  for (const group of isSorted ? runs : sortedGroupsOf(runs))
    for (const record of sortedByOrder(group)) matched.push(record)
  return matched
}

/** Records that share a domain and a path. */
type PathGroup = [CookieRecord, ...CookieRecord[]]

/** Groups neighbours only. Backends mostly give a group's records together. */
function runsOf(records: readonly CookieRecord[]): PathGroup[] {
  const runs: PathGroup[] = []
  let run: PathGroup | undefined
  for (const record of records) {
    if (run?.[0].path === record.path && run[0].domain === record.domain) run.push(record)
    else {
      run = [record]
      runs.push(run)
    }
  }
  return runs
}

function sortedGroupsOf(runs: readonly PathGroup[]): PathGroup[] {
  const groups = new Map<string, PathGroup>()
  for (const run of runs) {
    // The domains of one lookup are each other's suffixes, so their lengths tell them apart.
    const scope = `${run[0].domain.length},${run[0].path}`
    const group = groups.get(scope)
    if (group) for (const record of run) group.push(record)
    else groups.set(scope, run)
  }
  const ordered = Array.from(groups.values(), sortedByOrder) as PathGroup[]
  return ordered.sort((a, b) => a[0].domain.length - b[0].domain.length || a[0].order - b[0].order)
}

export function sortedByOrder(records: readonly CookieRecord[]): readonly CookieRecord[] {
  let previous = 0
  for (const { order } of records) {
    if (order < previous) return records.toSorted((a, b) => a.order - b.order)
    previous = order
  }
  return records
}

import { pathMatch, permuteDomain } from 'tough-cookie'
import type { CookieRecord } from './record.ts'

const MAX_REMEMBERED_HOSTS = 10_000
const domainsByHost = new Map<string, readonly string[]>()

/** The domains whose cookies a host may get. They are remembered, since the public suffix list is slow to consult. */
export function domainsFor(host: string, allowSpecialUseDomain: boolean): readonly string[] {
  if (!allowSpecialUseDomain) return permuteDomain(host, false) ?? [host]
  let domains = domainsByHost.get(host)
  if (!domains) {
    domains = permuteDomain(host, true) ?? [host]
    if (domainsByHost.size >= MAX_REMEMBERED_HOSTS) domainsByHost.clear()
    domainsByHost.set(host, domains)
  }
  return domains
}

/**
 * The records for a request path, or for any if there is none, as `MemoryCookieStore` lists them: widest domain first,
 * then path by path, oldest first. tough-cookie 5 and 6 pass that order on when `getCookies` is given options.
 */
export function matchPath(records: readonly CookieRecord[], path: string | null | undefined): CookieRecord[] {
  const groups: { domain: string; path: string; records: CookieRecord[] }[] = []
  let group: (typeof groups)[number] | undefined
  for (const record of inOrder(records)) {
    if (path && !pathMatch(path, record.path)) continue
    if (group?.path !== record.path || group.domain !== record.domain) {
      group = groups.find((each) => each.path === record.path && each.domain === record.domain)
    }
    if (!group) {
      group = { domain: record.domain, path: record.path, records: [] }
      groups.push(group)
    }
    group.records.push(record)
  }
  const matches: CookieRecord[] = []
  if (groups.length > 1) groups.sort((a, b) => a.domain.length - b.domain.length)
  for (const each of groups) for (const record of each.records) matches.push(record)
  return matches
}

export function inOrder(records: readonly CookieRecord[]): readonly CookieRecord[] {
  let previous = 0
  for (const { order } of records) {
    if (order < previous) return records.toSorted((a, b) => a.order - b.order)
    previous = order
  }
  return records
}

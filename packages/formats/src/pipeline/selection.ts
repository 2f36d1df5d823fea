/** Which cookies go in a file that is meant for one URL. */

import { type CookieRecord, invalidOption, isExpired } from '@jarkeep/core'
import { domainMatch, pathMatch } from 'tough-cookie'
import { canonicalHost } from './entry.ts'
import { attempt, Skip } from './format.ts'
import { countOf, type Warn } from './warnings.ts'

function isForHost({ domain, hostOnly }: CookieRecord, url: URL): boolean {
  const host = attempt(() => canonicalHost(url.hostname))
  if (host instanceof Skip) throw invalidOption("The URL's host is not a host name.")
  return hostOnly ? domain === host : domainMatch(host, domain, false) === true
}

/** The cookies that a page at this URL could have set. */
export function forHost(records: readonly CookieRecord[], url: URL | undefined, warn: Warn): readonly CookieRecord[] {
  if (!url) return records
  const selected = records.filter((record) => isForHost(record, url))
  const others = records.length - selected.length
  if (others) warn('scope', `Left out ${countOf(others, 'cookie')} of other hosts than the URL's.`)
  return selected
}

/** The cookies that a request for this URL would carry, in the order of RFC 6265 §5.4. */
export function forRequest(
  records: readonly CookieRecord[],
  url: URL | undefined,
  warn: Warn,
): readonly CookieRecord[] {
  const now = Date.now()
  const live = records.filter((record) => !isExpired(record, now))
  if (live.length < records.length)
    warn('expired', `Left out ${countOf(records.length - live.length, 'expired cookie')}.`)
  if (!url) return live
  const isSecure =
    /^(https|wss):$/.test(url.protocol) || /^(.*\.)?localhost$|^127(\.\d+){3}$|^\[::1\]$/.test(url.hostname)
  const path = decodedPath(url)
  return live
    .filter((record) => isForHost(record, url) && pathMatch(path, record.path) && (isSecure || !record.secure))
    .sort((a, b) => b.path.length - a.path.length || a.creation - b.creation)
}

/** tough-cookie matches paths after decoding them. */
export function decodedPath({ pathname }: URL): string {
  try {
    return decodeURI(pathname)
  } catch {
    return pathname
  }
}

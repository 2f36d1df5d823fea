/** The cookies that no browser would accept, whichever format they come in or go to. Files in place are exempt. */
import type { CookieRecord } from '@jarkeep/core'
import { getPublicSuffix } from 'tough-cookie'
import { isIP, nameOf } from './entry.ts'
import { Skip } from './format.ts'
import type { Warn } from './warnings.ts'

/** To tough-cookie every single word is a public suffix. These words are certainly that, and no host on an intranet. */
const TOP_LEVEL = /^([a-z]{2}|com|net|org|edu|gov|mil|int|info|biz|app|dev|xyz)$/

/** The domain just below the public suffix, as `example.co.uk` is. */
export function registrableDomain(host: string): string | undefined {
  // tough-cookie 4 and older take an address for a name, and 3 and older have no answer under `.local`.
  if (isIP(host)) return undefined
  const domain = getPublicSuffix(host, { allowSpecialUseDomain: true, ignoreError: true })
  return domain ?? /(?:^|\.)([^.]+\.local)$/.exec(host)?.[1]
}

export function isPublicSuffix(domain: string): boolean {
  return domain.includes('.') ? registrableDomain(`x.${domain}`) === `x.${domain}` : TOP_LEVEL.test(domain)
}

/** The cookie as it may be kept. Throws `Skip` if it breaks the rules of its prefix, or is for a public suffix. */
export function accepted(record: CookieRecord, warn: Warn): CookieRecord {
  const kept = withoutPublicSuffix(record, warn)
  checkPrefix(kept)
  return kept
}

export function checkPrefix({ key, value, secure, hostOnly, path }: CookieRecord): void {
  // A server takes the value of a cookie with no name for a name.
  const name = key || value
  if (/^__(secure|host)-/i.test(name) && !secure)
    throw new Skip('its prefix, __Secure- or __Host-, needs the Secure flag')
  if (/^__host-/i.test(name) && (!hostOnly || path !== '/')) {
    throw new Skip('its prefix, __Host-, needs it to be host-only and to have the path "/"')
  }
}

function withoutPublicSuffix(record: CookieRecord, warn: Warn): CookieRecord {
  const domain = record.domain.replace(/\.$/, '')
  if (record.hostOnly || domain === 'localhost' || isIP(domain)) return record
  if (isPublicSuffix(domain)) {
    throw new Skip('its domain is a public suffix, so it would go to every site under that', 'scope')
  }
  if (domain.includes('.')) return record
  warn('scope', `The cookie ${nameOf(record)} was made host-only, as its domain may be a public suffix.`)
  return { ...record, hostOnly: true }
}

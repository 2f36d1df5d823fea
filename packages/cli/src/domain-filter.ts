import { quote } from '@jarkeep/core'
import { attempt, canonicalHost, Skip } from '@jarkeep/formats'
import { type Cookie, domainMatch } from 'tough-cookie'
import { UsageError } from './failure.ts'

/** `--domain`: the cookies of that domain and its subdomains, or all if there is none. */
export function domainFilter(written: string | undefined): (cookie: Cookie) => boolean {
  if (written === undefined) return () => true
  const domain = attempt(() => canonicalHost(written))
  if (domain instanceof Skip)
    throw new UsageError(`--domain takes a host name, such as example.com, not ${quote(written)}.`)
  return (cookie) => domainMatch(cookie.domain, domain, false) === true
}

import { type CookieFilter, quote, withinDomain } from '@jarkeep/jarkeep'
import { UsageError } from './failure.ts'

/** `--domain`: the cookies of that domain and its subdomains, or all if there is none. */
export function domainFilter(written: string | undefined): CookieFilter {
  const filter = written === undefined ? () => true : withinDomain(written)
  if (filter) return filter
  throw new UsageError(`--domain takes a host name, such as example.com, not ${quote(String(written))}.`)
}

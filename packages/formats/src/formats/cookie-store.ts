/** Rust's cookie_store, which reqwest and ureq use: a `Set-Cookie` value, with the scope and expiry that it led to. */
import { isObject } from '@jarkeep/core'
import { readSetCookie } from '../http/set-cookie-value.ts'
import { listOfShape } from '../json/cookie-object.ts'
import { fromText } from '../pipeline/expiry.ts'
import { type Entry, type Format, type ReadContext, Skip } from '../pipeline/format.ts'

function isStoredCookie(item: unknown): item is Record<string, unknown> & { raw_cookie: string } {
  return isObject(item) && typeof item.raw_cookie === 'string'
}

function read(item: unknown, { warn }: ReadContext): Entry {
  if (!isStoredCookie(item)) throw new Skip('it has no raw_cookie')
  const scope = isObject(item.domain) ? item.domain : {}
  const domain = scope.HostOnly ?? scope.Suffix
  const path: unknown = Array.isArray(item.path) ? item.path[0] : undefined
  if (typeof domain !== 'string' || !domain || typeof path !== 'string') throw new Skip('it has no domain and path')
  const end = isObject(item.expires) ? item.expires.AtUtc : undefined
  if (typeof end !== 'string' && item.expires !== 'SessionEnd') throw new Skip('its expiry is not a date')
  return {
    ...readSetCookie(item.raw_cookie, { url: undefined }),
    domain,
    hostOnly: domain === scope.HostOnly,
    path,
    expiresAt: typeof end === 'string' ? fromText(end, warn) : undefined,
  }
}

export const cookieStore: Format = {
  description: "Rust's cookie_store, as in reqwest",
  ...listOfShape(isStoredCookie, "cookie_store's JSON", read),
}

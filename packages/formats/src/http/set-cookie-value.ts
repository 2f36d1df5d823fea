/** The value of a `Set-Cookie` header, wherever it is found. */

import { Cookie, defaultPath, domainMatch } from 'tough-cookie'
import { isPublicSuffix, registrableDomain } from '../pipeline/acceptance.ts'
import { canonicalHost, isIP, isPartitioned, sameSiteOf } from '../pipeline/entry.ts'
import { clampTime } from '../pipeline/expiry.ts'
import { type Entry, type ReadContext, Skip } from '../pipeline/format.ts'
import { decodedPath } from '../pipeline/selection.ts'
import type { Warn } from '../pipeline/warnings.ts'
import { eitherToWire } from '../text/spelling.ts'

const ATTRIBUTE =
  /^ *((path|domain|expires|max-age|samesite|priority|version|comment)=|(secure|httponly|partitioned) *$|$)/i
/** A comma before `name=`. In a date, a space comes before any `=`. */
const JOINT = /,(?= ?[\w!#$%&*+.^|~[\]:@-]{1,256}=)/g

/** Reads a header's value as a browser at `url` would have at the time `now`. */
export function readSetCookie(text: string, { url }: Pick<ReadContext, 'url'>, now = Date.now()): Entry {
  // tough-cookie 4's pattern for loose pairs is slow on long runs of spaces, which no real cookie has.
  const cookie = /\s{1000}/.test(text) ? undefined : Cookie.parse(text, { loose: true })
  if (!cookie) throw new Skip('it is not a valid Set-Cookie header')
  const domain = cookie.domain ? canonicalHost(cookie.domain) : undefined
  if (domain && url && !mayUseDomain(canonicalHost(url.hostname), domain)) {
    throw new Skip("its Domain is not one that the URL's host may set", 'scope')
  }
  const expires = cookie.expires instanceof Date ? clampTime(cookie.expires.getTime()) : undefined
  const maxAge = Number(cookie.maxAge)
  return {
    key: eitherToWire(cookie.key),
    value: eitherToWire(cookie.value),
    domain: domain ?? (url && canonicalHost(url.hostname)),
    // To a browser, `Domain=localhost`, an address, or a public suffix that is the host itself means that host alone.
    hostOnly: !domain || isIP(domain) !== 0 || (isPublicSuffix(domain) ? url !== undefined : !domain.includes('.')),
    path: cookie.path ?? (url && defaultPath(decodedPath(url))),
    expiresAt: cookie.maxAge == null ? expires : clampTime(maxAge > 0 ? now + maxAge * 1000 : 0),
    secure: cookie.secure,
    httpOnly: cookie.httpOnly,
    sameSite: sameSiteOf(cookie.sameSite),
    partitioned: isPartitioned(cookie.extensions),
  }
}

/** RFC 6265 §5.3 steps 5 and 6. */
function mayUseDomain(host: string, domain: string): boolean {
  if (host === domain) return true
  return !isIP(host) && registrableDomain(domain) !== undefined && domainMatch(host, domain, false) === true
}

/** A value without its header's name is told from a `Cookie` value by having attributes, and nothing else. */
export function hasAttributes(text: string): boolean {
  return splitAfterAttributes(text).some((header) => {
    const attributes = header.trimEnd().replace(/;$/, '').split(';').slice(1)
    return attributes.length > 0 && attributes.every((part) => ATTRIBUTE.test(part))
  })
}

/**
 * Parts headers that `headers.get()` has joined with commas. After an attribute such a comma can be nothing else. After
 * a value it may belong to the value, so it only parts a header that shows another sign of joining, or has no
 * attributes. A header that `isAlone` in its response is the only kind that can have been joined.
 */
export function splitJoined(text: string, isAlone: boolean, warn: Warn): string[] {
  const headers = splitAfterAttributes(text)
  if (headers.length === 1 && !isAlone) return headers
  const isJoined = headers.length > 1 || !text.includes(';')
  return headers.flatMap((header) => {
    const [pair = ''] = header.split(';', 1)
    const joints = /^[^=]*=["{[]/.test(pair) && /["}\]]$/.test(pair) && !/["}\]], /.test(pair) ? [] : jointsIn(pair)
    const spaced = joints.filter((at) => pair[at + 1] === ' ')
    if (spaced.length === 0) return header
    const reading = isJoined
      ? 'the start of another cookie'
      : 'part of the value. If it starts a cookie, give that a line'
    warn('dialect', `A Set-Cookie value has a comma before "name=", which was read as ${reading}.`)
    return isJoined ? cutAt(header, spaced) : header
  })
}

function splitAfterAttributes(text: string): string[] {
  const joints: number[] = []
  let semicolon = text.indexOf(';')
  for (const at of jointsIn(text)) {
    if (semicolon < 0) break
    if (at < semicolon) continue
    joints.push(at)
    semicolon = text.indexOf(';', at)
  }
  return cutAt(text, joints)
}

const jointsIn = (text: string) => Array.from(text.matchAll(JOINT), ({ index }) => index)

function cutAt(text: string, joints: readonly number[]): string[] {
  return [-1, ...joints].map((at, index) => text.slice(at + 1, joints[index]))
}

/** `Set-Cookie` headers, one a line, alone or in a dump of a response's headers. */
import { isIP } from 'node:net'
import type { CookieRecord } from '@jarkeep/core'
import { Cookie, defaultPath, domainMatch, getPublicSuffix } from 'tough-cookie'
import { canonicalHost, nameOf, sameSiteOf, titledSameSite } from './entry.ts'
import { clampTime, toSeconds } from './expiry.ts'
import { type Entry, type ReadContext, Skip, type WritableFormat, type WriteContext } from './format.ts'
import { joinLines } from './input.ts'
import { decodedPath, forHost } from './selection.ts'
import { eitherToWire, textToWire, wireToText } from './spelling.ts'

/** `curl -v` puts `<` before a response's headers. */
export const SET_COOKIE_PREFIX = /^[ \t]*(< )?Set-Cookie:/i
/** An attribute, which is what tells a bare `Set-Cookie` value from a bare `Cookie` value. */
export const ATTRIBUTE = /; *((path|domain|expires|max-age|samesite)=|(secure|httponly) *(;|$))/im
const OTHER_HEADER = /^[ \t]*([<>*] |[<>*]?$|#|HTTP\/|[\w-]+:( |$))/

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
    domain,
    hostOnly: !domain,
    path: cookie.path ?? (url && defaultPath(decodedPath(url))),
    expiresAt: cookie.maxAge == null ? expires : clampTime(maxAge > 0 ? now + maxAge * 1000 : 0),
    secure: cookie.secure,
    httpOnly: cookie.httpOnly,
    sameSite: sameSiteOf(cookie.sameSite),
    partitioned: cookie.extensions?.some((extension) => extension.toLowerCase() === 'partitioned'),
  }
}

/** RFC 6265 §5.3 steps 5 and 6. */
function mayUseDomain(host: string, domain: string): boolean {
  if (host === domain) return true
  const isPublic = !getPublicSuffix(domain, { allowSpecialUseDomain: true, ignoreError: true })
  return !isIP(host) && !isPublic && domainMatch(host, domain, false) === true
}

function writeLine(record: CookieRecord, { url, warn }: WriteContext): string {
  if (record.path.includes(';')) throw new Skip('its path has a ";"')
  if (record.hostOnly && record.domain && !url) {
    warn('scope', `The cookie ${nameOf(record)} is host-only, and Set-Cookie cannot name its host.`)
  }
  const seconds = toSeconds(record)
  const sameSite = titledSameSite(record)
  const parts = [
    record.key ? `${record.key}=${record.value}` : record.value,
    !record.hostOnly && `Domain=${textToWire(record.domain)}`,
    `Path=${textToWire(record.path)}`,
    seconds && `Expires=${new Date(seconds * 1000).toUTCString()}`,
    record.secure && 'Secure',
    record.httpOnly && 'HttpOnly',
    sameSite && `SameSite=${sameSite}`,
  ]
  return `Set-Cookie: ${parts.filter(Boolean).join('; ')}`
}

export const setCookie: WritableFormat = {
  description: 'Set-Cookie headers, one a line',
  blank: '',
  lacks: [],
  isLog: true,
  select: forHost,
  detect: ({ head }) =>
    !/^<[^ ]/.test(head) &&
    (new RegExp(SET_COOKIE_PREFIX, 'im').test(head) || (/^[^\s=;:<{[]+=/.test(head) && ATTRIBUTE.test(head))),
  open(input) {
    if (!input.isBlank && !setCookie.detect(input) && !/^[^\s=;:<{[]+=/.test(input.head)) {
      throw input.mismatch('Set-Cookie headers')
    }
    return {
      items: input.lines(),
      lineOf: (index) => index + 1,
      read(line: string, context) {
        const isLabelled = SET_COOKIE_PREFIX.test(line)
        if (!isLabelled && OTHER_HEADER.test(line)) return undefined
        if (!isLabelled && !/^ *[^\s=;<{["]+=/.test(line)) throw new Skip('it is not a Set-Cookie header')
        return readSetCookie(wireToText(line).replace(SET_COOKIE_PREFIX, ''), context)
      },
      write: writeLine,
      join: (lines: readonly string[]) => joinLines(lines, '\n'),
    }
  },
}

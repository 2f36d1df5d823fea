/** `Set-Cookie` headers, one a line, alone or in a dump of a response's headers. */
import { isIP } from 'node:net'
import type { CookieRecord } from '@jarkeep/core'
import { Cookie, defaultPath, domainMatch, getPublicSuffix } from 'tough-cookie'
import { canonicalHost, isPartitioned, nameOf, sameSiteOf, titledSameSite } from '../machinery/entry.ts'
import { clampTime, toSeconds } from '../machinery/expiry.ts'
import { type Entry, type ReadContext, Skip, type WritableFormat, type WriteContext } from '../machinery/format.ts'
import { decodedPath, forHost } from '../machinery/selection.ts'
import { type Input, joinLines } from '../text/input.ts'
import { eitherToWire, textToWire, wireToText } from '../text/spelling.ts'

/** `curl -v` puts `<` before a response's headers. */
export const SET_COOKIE_PREFIX = /^[ \t]*(< )?Set-Cookie:/i
const PAIR = /^ *[^\s=;:<{["]+=/
const ATTRIBUTE =
  /^ *((path|domain|expires|max-age|samesite|priority|version|comment)=|(secure|httponly|partitioned)? *$)/i
const OTHER_HEADER = /^[ \t]*([<>*] |[<>*]?$|#|HTTP\/|[\w-]+:( |$))/
/** As many as curl follows. */
const MAX_REDIRECTS = 50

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
    // To a browser, `Domain=localhost` or an address means that host alone.
    hostOnly: !domain?.includes('.') || isIP(domain) !== 0,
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

/** A line, and the `Location` of each redirect that came before it. */
interface Line {
  text: string
  redirects?: readonly string[]
  isBody?: boolean
}

/** In a dump of responses, bodies hold no cookies, and a cookie belongs to the response that it is in. */
function linesOf(input: Input): Line[] {
  let redirects: readonly string[] = []
  let location: string | undefined
  let part: 'outside' | 'headers' | 'redirect' | 'body' = 'outside'
  return input.lines().map((text) => {
    const status = /^[ \t]*(?:< )?HTTP\/[\d.]+ (\d)\d\d/.exec(text)?.[1]
    if (status) {
      if (location && redirects.length < MAX_REDIRECTS) redirects = [...redirects, location]
      location = undefined
      part = status === '3' ? 'redirect' : 'headers'
    } else if (part !== 'outside' && /^<? ?$/.test(text)) part = 'body'
    else if (part === 'redirect') location = /^[ \t]*(?:< )?Location: *(\S{1,8000})/i.exec(text)?.[1] ?? location
    return { text, redirects, isBody: part === 'body' }
  })
}

function readLine({ text, redirects = [], isBody }: Line, { url }: ReadContext): Entry | undefined {
  const isLabelled = SET_COOKIE_PREFIX.test(text)
  if (!isLabelled && (isBody || OTHER_HEADER.test(text))) return undefined
  if (isBody) throw new Skip("it comes after the end of a response's headers")
  if (!isLabelled && !PAIR.test(text)) throw new Skip('it is not a Set-Cookie header')
  const page = redirects.reduce((from, to) => (URL.canParse(to, from?.href) ? new URL(to, from) : from), url)
  return readSetCookie(wireToText(text).replace(SET_COOKIE_PREFIX, ''), { url: page })
}

/** A value without its header's name is told from a `Cookie` value by having attributes, and nothing else. */
function startsBare({ head }: Input): boolean {
  const [first = '', ...others] = head.split(/[\r\n]+/).filter(Boolean)
  const attributesOf = (line: string) => line.replace(/; *$/, '').split(';').slice(1)
  const hasAttributes = (line: string) =>
    attributesOf(line).length > 0 && attributesOf(line).every((part) => ATTRIBUTE.test(part))
  return PAIR.test(first) && [first, ...others].some(hasAttributes)
}

export const setCookie: WritableFormat = {
  description: 'Set-Cookie headers, one a line',
  blank: '',
  lacks: [],
  isLog: true,
  select: forHost,
  detect: (input) =>
    (!/^<[^ ]/.test(input.head) && new RegExp(SET_COOKIE_PREFIX, 'im').test(input.head)) || startsBare(input),
  open(input) {
    if (!input.isBlank && !setCookie.detect(input) && !PAIR.test(input.head)) throw input.mismatch('Set-Cookie headers')
    return {
      items: linesOf(input),
      lineOf: (index) => index + 1,
      read: readLine,
      write: (record, context): Line => ({ text: writeLine(record, context) }),
      join: (lines: readonly Line[]) =>
        joinLines(
          lines.map(({ text }) => text),
          '\n',
        ),
    }
  },
}

/** HTTP headers as text: a dump of requests and responses, `curl -v`, or a selection in a browser's header panel. */
import { type ReadContext, Skip } from '../pipeline/format.ts'
import type { Input } from '../text/input.ts'
import { pageAt, type Site, siteOf } from './site.ts'
import { continuationOf } from './wrapped-header.ts'

/** `curl -v` puts `>` before a request's headers, and `<` before a response's. */
export const COOKIE_PREFIX = /^[ \t]*(> )?Cookie:/i
export const SET_COOKIE_PREFIX = /^[ \t]*(< )?Set-Cookie:/i
/** A panel has each header's name on one line, and its value on the next. */
const PANEL_COOKIE = /^[ \t]*((?:set-)?cookie):?[ \t]*[\r\n]+[ \t]*[^\s=:]+=/gim
const PANEL_NAME = /^[ \t]*((?:set-)?cookie|host|:authority|:path|request url):?[ \t]*$/i
const REQUEST_LINE = /^[ \t]*(?:> )?[A-Z]+ (\S{1,8000}) HTTP\/\d/
const STATUS_LINE = /^[ \t]*(?:< )?HTTP\/[\d.]+ (\d)\d\d/
const HOST = /^[ \t]*(?:> )?(?:Host|:authority): *(\S{1,300})[ \t]*$/i
const ADDRESS = /^[ \t]*Request URL:[ \t]*(\S+)/i
/** A terminal shows the command, perhaps after a prompt, above what it printed. */
const COMMAND = /^(?:(?:[^<>#]\S{0,200} ){0,3}[^\s<>]{0,200}[$%] )?curl(?:\.exe)? /
/** As many as curl follows. */
const MAX_REDIRECTS = 50

/** What the text says of a request. It is filled in as lines go by, since `Host` may come after `Cookie`. */
interface Request {
  host?: Site
  /** The whole URL, as a panel or a request to a proxy gives it. */
  address?: Site
  path?: string
  /** How many redirects had led to it. */
  readonly after: number
}

export interface HeaderLine {
  text: string
  number?: number
  request?: Request
  /** The `Location` of each redirect that came before the line. */
  redirects?: readonly string[]
  isBody?: boolean
  /** It comes straight after a `Cookie` header, and may be the rest of it. */
  mayContinueCookie?: boolean
}

export function checkNotContinuation({ mayContinueCookie }: HeaderLine): void {
  if (!mayContinueCookie) return
  throw new Skip(
    'it may be the rest of the Cookie header, whose last value is then cut short. Put the header on one line',
  )
}

export function hasHeader({ head }: Input, name: 'cookie' | 'set-cookie'): boolean {
  if (/^<[^ ]/.test(head)) return false
  const prefix = new RegExp(name === 'cookie' ? COOKIE_PREFIX : SET_COOKIE_PREFIX, 'im')
  return prefix.test(head) || [...head.matchAll(PANEL_COOKIE)].some(([, found]) => found?.toLowerCase() === name)
}

/**
 * Each header that matters as `name: value` on one line. What was joined to another line becomes a comment, so that
 * line numbers stay. So do a panel's other headers, as their values can look like cookies.
 */
function joinedLinesOf(input: Input): { lines: string[]; doubtfulLines: Set<number> } {
  const isPanel = input.head.search(PANEL_COOKIE) >= 0
  const written = input.lines()
  const lines: string[] = []
  const doubtfulLines = new Set<number>()
  let label: string | undefined
  while (lines.length < written.length) {
    const index = lines.length
    const line = written[index] ?? ''
    if (isPanel && line === '') {
      lines.push('#')
      continue
    }
    const text = label ? `${label}: ${line}` : line
    const isLabel = isPanel || (/^[ \t]*request url/i.test(line) && /^[ \t]*https?:/.test(written[index + 1] ?? ''))
    label = isLabel && !label ? PANEL_NAME.exec(line)?.[1] : undefined
    const isKept = !label && (!isPanel || text !== line || doubtfulLines.has(index) || isTelling(line))
    const rest = isKept && COOKIE_PREFIX.test(text) ? continuationOf(written, index, isPanel) : undefined
    lines.push(isKept ? text + (rest?.text ?? '') : '#')
    for (let joined = 0; joined < (rest?.count ?? 0); joined++) lines.push('#')
    if (rest?.isInDoubt) doubtfulLines.add(lines.length)
  }
  return { lines, doubtfulLines }
}

function isTelling(line: string): boolean {
  return [COOKIE_PREFIX, SET_COOKIE_PREFIX, HOST, ADDRESS, REQUEST_LINE].some((pattern) => pattern.test(line))
}

const siteBy = (pattern: RegExp, line: string) => siteOf(pattern.exec(line)?.[1] ?? '')

/** Of several URLs, any may be a proxy's or a referrer's. */
function addressInCommand(line: string): Site | undefined {
  const [address, ...others] = line.match(/https?:\/\/[^\s'"]+/g) ?? []
  return address && others.length === 0 && !address.includes('$') ? siteOf(address) : undefined
}

/** Bodies hold no cookies, and a cookie belongs to the request or response that it is in. */
export function headerLinesOf(input: Input): HeaderLine[] {
  let request: Request = { after: 0 }
  let redirects: readonly string[] = []
  let location: string | undefined
  let part: 'outside' | 'headers' | 'redirect' | 'body' = 'outside'
  const { lines, doubtfulLines } = joinedLinesOf(input)
  return lines.map((text, index) => {
    if (COMMAND.test(text)) {
      request = { address: addressInCommand(text), after: 0 }
      redirects = []
      location = undefined
      part = 'outside'
      return { text: '#', number: index + 1 }
    }
    const status = STATUS_LINE.exec(text)?.[1]
    const path = REQUEST_LINE.exec(text)?.[1]
    const host = siteBy(HOST, text)
    const address = siteBy(ADDRESS, text)
    if (status || path) {
      if (location && redirects.length < MAX_REDIRECTS) redirects = [...redirects, location]
      location = undefined
      part = path ? 'outside' : status === '3' ? 'redirect' : 'headers'
      if (path) request = { path, address: /^https?:/i.test(path) ? siteOf(path) : undefined, after: redirects.length }
    } else if (part !== 'outside' && /^<? ?$/.test(text)) part = 'body'
    else if (part === 'redirect') location = /^[ \t]*(?:< )?Location: *(\S{1,8000})/i.exec(text)?.[1] ?? location
    else if (part === 'outside' && host) {
      if (request.host) request = { after: redirects.length }
      request.host = host
    } else if (part === 'outside' && address) {
      if (request.address || request.host) request = { after: redirects.length }
      request.address = address
    } else if (part === 'outside') request.path ??= /^:path: *(\S{1,8000})/.exec(text)?.[1]
    return {
      text,
      number: index + 1,
      request,
      redirects,
      isBody: part === 'body',
      mayContinueCookie: doubtfulLines.has(index),
    }
  })
}

/** The URL that a line belongs to. A host in the text outranks `url`, which must not move a site's cookies to another. */
export function pageOf({ request, redirects = [] }: HeaderLine, { url, warn }: ReadContext): URL | undefined {
  const follow = (from: URL | undefined, to: string) => (URL.canParse(to, from?.href) ? new URL(to, from) : from)
  const site = request?.address ?? request?.host
  if (!request || !site) return redirects.reduce(follow, url)
  // After a redirect, another host is to be expected.
  const page = new URL(pageAt(site, { url, warn: request.after === 0 ? warn : () => {} }))
  page.pathname = /^\/[^?#]*/.exec(request.path ?? '')?.[0] ?? page.pathname
  return redirects.slice(request.after).reduce(follow, page)
}

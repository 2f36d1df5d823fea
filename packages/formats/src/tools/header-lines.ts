/** HTTP headers as text: a dump of requests and responses, `curl -v`, or a selection in a browser's header panel. */
import { quote } from '@jarkeep/core'
import type { ReadContext } from '../machinery/format.ts'
import type { Input } from '../text/input.ts'

/** `curl -v` puts `>` before a request's headers, and `<` before a response's. */
export const COOKIE_PREFIX = /^[ \t]*(> )?Cookie:/i
export const SET_COOKIE_PREFIX = /^[ \t]*(< )?Set-Cookie:/i
/** A panel has each header's name on one line, and its value on the next. */
const PANEL_COOKIE = /^[ \t]*((?:set-)?cookie):?[ \t]*[\r\n]+[ \t]*[^\s=:]+=/gim
const PANEL_NAME = /^[ \t]*((?:set-)?cookie|host|:authority|:path):?[ \t]*$/i
const REQUEST_LINE = /^[ \t]*(?:> )?[A-Z]+ (\S{1,8000}) HTTP\/\d/
const STATUS_LINE = /^[ \t]*(?:< )?HTTP\/[\d.]+ (\d)\d\d/
/** A single word could be anything, so it only counts as a host if it is localhost. */
const HOST = /^[ \t]*(?:> )?(?:Host|:authority): *((?:localhost|[\w-]+\.[\w.-]+|\[[\da-f:]+\])(?::\d+)?)[ \t]*$/i
/** As many as curl follows. */
const MAX_REDIRECTS = 50

/** What the text says of a request. It is filled in as lines go by, since `Host` may come after `Cookie`. */
interface Request {
  host?: string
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
}

export function hasHeader({ head }: Input, name: 'cookie' | 'set-cookie'): boolean {
  if (/^<[^ ]/.test(head)) return false
  const prefix = new RegExp(name === 'cookie' ? COOKIE_PREFIX : SET_COOKIE_PREFIX, 'im')
  return prefix.test(head) || [...head.matchAll(PANEL_COOKIE)].some(([, found]) => found?.toLowerCase() === name)
}

/** A panel's lines as `name: value`. The other headers become comments, as their values can look like cookies. */
function joinPanel(lines: readonly string[]): string[] {
  let name: string | undefined
  return lines.map((line) => {
    if (line === '') return '#'
    const label = name
    name = label ? undefined : PANEL_NAME.exec(line)?.[1]
    if (label) return `${label}: ${line}`
    return !name && (COOKIE_PREFIX.test(line) || SET_COOKIE_PREFIX.test(line)) ? line : '#'
  })
}

/** Bodies hold no cookies, and a cookie belongs to the request or response that it is in. */
export function headerLinesOf(input: Input): HeaderLine[] {
  let request: Request = { after: 0 }
  let redirects: readonly string[] = []
  let location: string | undefined
  let part: 'outside' | 'headers' | 'redirect' | 'body' = 'outside'
  const lines = input.head.search(PANEL_COOKIE) < 0 ? input.lines() : joinPanel(input.lines())
  return lines.map((text, index) => {
    const status = STATUS_LINE.exec(text)?.[1]
    const path = REQUEST_LINE.exec(text)?.[1]
    const host = HOST.exec(text)?.[1]
    if (status || path) {
      if (location && redirects.length < MAX_REDIRECTS) redirects = [...redirects, location]
      location = undefined
      part = path ? 'outside' : status === '3' ? 'redirect' : 'headers'
      if (path) request = { path, after: redirects.length }
    } else if (part !== 'outside' && /^<? ?$/.test(text)) part = 'body'
    else if (part === 'redirect') location = /^[ \t]*(?:< )?Location: *(\S{1,8000})/i.exec(text)?.[1] ?? location
    else if (part === 'outside' && host) {
      if (request.host) request = { after: redirects.length }
      request.host = host
    } else if (part === 'outside') request.path ??= /^:path: *(\S{1,8000})/.exec(text)?.[1]
    return { text, number: index + 1, request, redirects, isBody: part === 'body' }
  })
}

/** The URL that a line belongs to. A host in the text outranks `url`, which must not move a site's cookies to another. */
export function pageOf({ request, redirects = [] }: HeaderLine, { url, warn }: ReadContext): URL | undefined {
  const follow = (from: URL | undefined, to: string) => (URL.canParse(to, from?.href) ? new URL(to, from) : from)
  const origin = request?.host ? follow(undefined, `https://${request.host}`) : undefined
  if (!request || !origin) return redirects.reduce(follow, url)
  const isGiven = url?.hostname === origin.hostname
  if (url && !isGiven && request.after === 0) {
    warn('scope', `The request names the host ${quote(origin.hostname)}, which was used in place of the "url".`)
  }
  const page = new URL(origin)
  page.pathname = /^\/[^?#]*/.exec(request.path ?? '')?.[0] ?? (isGiven ? url.pathname : '/')
  return redirects.slice(request.after).reduce(follow, page)
}

/** HTTP headers as text: a dump of requests and responses, `curl -v`, or a selection in a browser's header panel. */

import { Skip } from '../pipeline/format.ts'
import { checkHeap, watchHeap } from '../text/heap.ts'
import { type Input, LINE_BYTES, trimBlanks } from '../text/input.ts'
import { PAIR_BYTES, splitHeader } from './cookie-pairs.ts'
import { DumpReader, mention, type Position, REFERRER, REQUEST_LINE, SITE_HEADER } from './dump.ts'
import { continuationOf } from './wrapped-header.ts'

/** `curl -v` puts `>` before a request's headers, and `<` before a response's. */
export const COOKIE_PREFIX = /^[ \t]*(> )?Cookie:/i
export const SET_COOKIE_PREFIX = /^[ \t]*(< )?Set-Cookie:/i
/** A panel has each header's name on one line, and its value on the next. */
const PANEL_COOKIE = /^[ \t]*((?:set-)?cookie):?[ \t]*[\r\n]+[ \t]*[^\s=:]+=/gim
const PANEL_NAME = /^[ \t]*((?:set-)?cookie|host|:authority|:path|request url|origin|referer):?[ \t]*$/i
/** A line of a dump that holds no cookie, unless its header is one of the two above. */
export const OTHER_LINE =
  /^[ \t]*([<>*] |[<>*]?$|#|HTTP\/|[A-Z]+ \S+ HTTP\/|(:?[\w-]+|Request (URL|Method)|Status Code|Remote Address|Referrer Policy):( |$))/

export interface HeaderLine extends Position {
  text: string
  number?: number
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
  checkHeapForCookies(written)
  const lines: string[] = []
  const doubtfulLines = new Set<number>()
  let label: string | undefined
  while (lines.length < written.length) {
    const index = lines.length
    const line = written[index] ?? ''
    watchHeap(index)
    if (isPanel && line === '') {
      lines.push('#')
      continue
    }
    const text = label ? `${label}: ${line}` : line
    const isLabel = isPanel || (/^[ \t]*request url/i.test(line) && /^[ \t]*https?:/.test(written[index + 1] ?? ''))
    label = isLabel && !label ? PANEL_NAME.exec(line)?.[1] : undefined
    const isKept = !label && (!isPanel || text !== line || doubtfulLines.has(index) || isNeededInPanel(line))
    const rest = isKept && COOKIE_PREFIX.test(text) ? continuationOf(written, index, isPanel) : undefined
    lines.push(isKept ? text + (rest?.text ?? '') : '#')
    for (let joined = 0; joined < (rest?.count ?? 0); joined++) lines.push('#')
    if (rest?.isInDoubt) doubtfulLines.add(lines.length)
  }
  return { lines, doubtfulLines }
}

/** A long log repeats its cookies in every request. Counting them first refuses it before it has been gone through. */
function checkHeapForCookies(lines: readonly string[]): void {
  let cookies = 0
  for (const line of lines) {
    if (SET_COOKIE_PREFIX.test(line)) cookies++
    else if (COOKIE_PREFIX.test(line)) cookies += splitHeader(line).length
  }
  checkHeap(lines.length * LINE_BYTES + cookies * PAIR_BYTES)
}

function isNeededInPanel(line: string): boolean {
  return [COOKIE_PREFIX, SET_COOKIE_PREFIX, SITE_HEADER, REFERRER, REQUEST_LINE].some((pattern) => pattern.test(line))
}

/**
 * The lines that may hold cookies, each with its place among the requests and responses. A dump can have millions of
 * other lines, so of those only the first is given, to show that there is more than cookies.
 */
export function headerLinesOf(input: Input): HeaderLine[] {
  const { lines, doubtfulLines } = joinedLinesOf(input)
  const dump = new DumpReader()
  const found: HeaderLine[] = []
  let hasOther = false
  lines.forEach((written, index) => {
    watchHeap(index)
    const text = dump.advance(written) ? written : '#'
    const mayContinueCookie = doubtfulLines.has(index)
    const isCookie = COOKIE_PREFIX.test(text)
    const { request, redirects, isBody } = dump
    const isOther =
      !isCookie && !mayContinueCookie && !SET_COOKIE_PREFIX.test(text) && (isBody || OTHER_LINE.test(text))
    if (isOther && (hasOther || trimBlanks(text) === '')) return
    hasOther ||= isOther
    const line = { text, number: index + 1, request, redirects, isBody, mayContinueCookie }
    found.push(line)
    if (isCookie) dump.noteCookie(line)
  })
  doubtDividedRequests(found, lines)
  return found
}

/** No request has an empty line between its `Cookie` headers. These are two requests, and only one names its site. */
function doubtDividedRequests(found: readonly HeaderLine[], lines: readonly string[]): void {
  let last: HeaderLine | undefined
  for (const line of found.filter(({ text }) => COOKIE_PREFIX.test(text))) {
    const { request } = line
    const isDivided = last?.request === request && lines.slice(last?.number, line.number).includes('')
    if (isDivided && (request?.host || request?.address)) mention(request, '')
    last = line
  }
}

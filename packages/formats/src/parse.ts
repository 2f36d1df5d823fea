import { isUtf8 } from 'node:buffer'
import {
  type CookieRecord,
  checkOptions,
  invalidOption,
  isObject,
  JarkeepError,
  markGuessedScope,
  oneOf,
  quote,
  type Rule,
  type Rules,
  toNewCookie,
  toRecord,
  withMarksOf,
} from '@jarkeep/core'
import type { Cookie } from 'tough-cookie'
import { parseUrl } from './pipeline/entry.ts'
import type { CookieFile } from './pipeline/format.ts'
import { type Candidate, readItems } from './pipeline/reading.ts'
import { type CookieWarning, collectWarnings, type Warn } from './pipeline/warnings.ts'
import { FORMAT_NAMES, FORMATS, type FormatName, requireFormat } from './table.ts'
import { watchHeap } from './text/heap.ts'
import { Input } from './text/input.ts'
import { heldToWire, wireToText } from './text/spelling.ts'
import { unwrap } from './unwrap.ts'

export interface ParseOptions {
  /** By default it is found from the content. */
  format?: FormatName
  /** The site that cookies without a domain belong to. They become host-only cookies of its host. */
  url?: string | URL
  /**
   * How to spell what is not ASCII. `'text'`, the default, is readable. `'wire'` is one character a byte, which is what
   * Node sends, and so what a jar must hold.
   */
  values?: 'text' | 'wire'
}

export interface ParseResult<Name = FormatName> {
  format: Name
  /** In the file's order, expired ones included. */
  cookies: Cookie[]
  warnings: CookieWarning[]
}

/** What a conversion needs to know besides. */
export interface ParseReport<Name = FormatName> extends ParseResult<Name> {
  /** The input has, or should have, a cookie that could not be read. So if there are none, it is still no empty jar. */
  hasUnread: boolean
}

export const aUrl: Rule = { expected: 'a URL', accepts: (value) => typeof value === 'string' || value instanceof URL }
export const PARSE_RULES: Rules = { url: aUrl, values: oneOf(['text', 'wire']) }

/**
 * Reads the cookies in another tool's file, or in JSON that is already parsed, such as Playwright's `context.cookies()`.
 * What cannot be read or kept is a warning; content of another kind throws.
 */
export function parseCookies(content: string | Uint8Array | object, options: ParseOptions = {}): ParseResult {
  checkOptions(options, { ...PARSE_RULES, format: aFormat }, 'parseCookies')
  if (options.format !== undefined) checkFormat(options.format, FORMAT_NAMES, 'read')
  const { format, cookies, warnings } = parseWithReport(asFileContent(content), options)
  return { format, cookies, warnings }
}

export function parseWithReport(content: string | Uint8Array, options: ParseOptions): ParseReport {
  const input = unwrap(new Input(content))
  const format = options.format ?? requireFormat(input)
  const { warnings, warn } = collectWarnings()
  const { open, isBinary, isCopied, isLog } = FORMATS[format]
  const file = open(input, warn)
  for (const { warning } of input.wrappings) if (warning) warn('encoding', warning)
  if (!isBinary && !isUtf8(input.bytes)) {
    warn(
      'encoding',
      'The file has bytes that are not UTF-8, which were taken for Windows-1252. Check any value that is not ASCII.',
    )
  }
  const { cookies, hasUnread } = cookiesOf(file, options, warn, isLog)
  if (isCopied && cookies.some(({ key, value }) => /…|\xe2\x80\xa6/.test(key + value))) {
    warn(
      'skipped',
      'A cookie has "…" in it, so part of the text is probably missing: Firefox shortens long headers in that way. ' +
        'Copy the raw headers, or use "Copy as cURL".',
    )
  }
  const gaveNothing = cookies.length === 0 && !isEmptyJar(file)
  if (gaveNothing && !warnings.some(({ code }) => code === 'skipped')) {
    warn('skipped', `The input was read as the format ${format}, and none of its content gave a cookie.`)
  }
  return { format, cookies, warnings, hasUnread: hasUnread || gaveNothing }
}

/**
 * What a borrower shows of a jar, as a jar would hold it. It keeps both of two cookies that share a domain, a path and a
 * name, since either may be the one that has changed. A partitioned cookie is left out, since it would become general.
 */
export function parseEvery(
  content: string | Uint8Array,
  options: ParseOptions,
): { records: CookieRecord[]; hasUnread: boolean } {
  const input = unwrap(new Input(content))
  if (input.isBlank) return { records: [], hasUnread: false }
  const warn = () => {}
  const format = options.format ?? requireFormat(input)
  const file = FORMATS[format].open(input, warn)
  const url = parseUrl(options.url)
  const { byItem, hasUnread } = readItems(file, { url, warn, byItem: true })
  const records = byItem.flatMap((candidate, at) => {
    const cookie = candidate && !candidate.partitioned ? cookieOf(candidate, heldToWire) : undefined
    const isHeader = format === 'set-cookie' || (format === 'nested' && typeof file.items[at] === 'string')
    // Here a Set-Cookie without Domain may be for any of the hosts that were lent.
    if (isHeader && cookie?.hostOnly && cookie.domain === url?.hostname) markGuessedScope(cookie)
    return cookie ? withMarksOf(cookie, toRecord(cookie)) : []
  })
  return { records, hasUnread: hasUnread || (!byItem.some(Boolean) && !isEmptyJar(file)) }
}

const isEmptyJar = (file: CookieFile) => file.isEmptyJar?.() ?? file.items.length === 0

/** Parsed JSON is written out again, so that it is read exactly as its file would be. */
export function asFileContent(content: unknown): string | Uint8Array {
  if (typeof content === 'string' || ArrayBuffer.isView(content)) return content as string | Uint8Array
  // This also holds for a plain object of another realm, as under Jest.
  const isPlain = isObject(content) && Object.getPrototypeOf(Object.getPrototypeOf(content) ?? content) === null
  if (!isPlain && !Array.isArray(content)) {
    throw invalidOption("parseCookies takes a file's content, as a string or as bytes, or an array or a plain object.")
  }
  try {
    return JSON.stringify(content) ?? ''
  } catch {
    throw invalidOption('parseCookies was given data that JSON cannot hold, such as a cycle or a BigInt.')
  }
}

export function cookiesOf(
  file: CookieFile,
  options: Omit<ParseOptions, 'format'>,
  warn: Warn,
  isLog?: boolean,
): Pick<ParseReport, 'cookies' | 'hasUnread'> {
  const spell = options.values === 'wire' ? heldToWire : wireToText
  const { kept, hasUnread } = readItems(file, { url: parseUrl(options.url), warn, isLog })
  const cookies = kept.map((candidate, index) => {
    watchHeap(index)
    return cookieOf(candidate, spell)
  })
  return { cookies, hasUnread }
}

function cookieOf({ record, isScopeGuessed }: Candidate, spell: (text: string) => string): Cookie {
  const cookie = toNewCookie(withAbsoluteExpiry(record))
  cookie.key = spell(record.key)
  cookie.value = spell(record.value)
  return isScopeGuessed ? markGuessedScope(cookie) : cookie
}

/** `Max-Age` would start again in whichever tool loads the cookie. */
export function withAbsoluteExpiry(record: CookieRecord): CookieRecord {
  return record.maxAge === undefined ? record : { ...record, maxAge: undefined, expires: undefined }
}

export const aFormat: Rule = { expected: 'the name of a format', accepts: (value) => typeof value === 'string' }

export function checkFormat(name: unknown, choices: readonly string[], verb: 'read' | 'write'): void {
  if (choices.includes(name as string)) return
  throw new JarkeepError(
    'JARKEEP_UNKNOWN_FORMAT',
    `Cannot ${verb} the format ${quote(String(name))}. Choose one of ${choices.toSorted().join(', ')}.`,
  )
}

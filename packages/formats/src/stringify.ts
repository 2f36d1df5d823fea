import { type CookieRecord, checkOptions, FIRST_ORDER, invalidOption, toRecord } from '@jarkeep/core'
import type { Cookie } from 'tough-cookie'
import { aUrl, checkFormat, withAbsoluteExpiry } from './parse.ts'
import { accepted } from './pipeline/acceptance.ts'
import { canonicalHost, isPartitioned, nameOf, parseUrl, sameSiteOf, urlRequired } from './pipeline/entry.ts'
import { attempt, type Field, Skip, type WritableFormat } from './pipeline/format.ts'
import { type CookieWarning, collectWarnings, countOf, type Warn } from './pipeline/warnings.ts'
import { writeChecked } from './pipeline/writing.ts'
import { detectFormat, FORMATS, WRITABLE_FORMAT_NAMES, type WritableFormatName } from './table.ts'
import { Input } from './text/input.ts'
import { eitherToWire, heldToWire } from './text/spelling.ts'

export interface StringifyOptions {
  /**
   * The page that the file is for. `header` and `name-value` then hold what a request for it would carry, and `selenium`
   * and `set-cookie` the cookies of its host. Cookies without a domain are given that host.
   */
  url?: string | URL
}

export interface StringifyResult {
  text: string
  warnings: CookieWarning[]
}

/** Writes cookies for another tool. Values may be readable text or one character a byte. Each loss is a warning. */
export function stringifyCookies(
  cookies: Iterable<Cookie>,
  format: WritableFormatName,
  options: StringifyOptions = {},
): StringifyResult {
  checkOptions(options, { url: aUrl }, 'stringifyCookies')
  if (typeof cookies?.[Symbol.iterator] !== 'function') throw invalidOption('stringifyCookies takes a list of cookies.')
  const { bytes, warnings } = render(cookies, format, eitherToWire, options.url)
  return { text: bytes.toString(), warnings }
}

export interface Rendered {
  bytes: Buffer
  /** The cookies that were written. */
  kept: readonly CookieRecord[]
  warnings: CookieWarning[]
}

/**
 * The same for cookies out of a jar, whose spelling is known, so that even bytes that are not UTF-8 reach curl as they
 * are. `previous` is the file that is being replaced: a Playwright state keeps its `origins`.
 */
export function renderJar(
  cookies: Iterable<Cookie>,
  format: WritableFormatName,
  { url, previous }: StringifyOptions & { previous?: Uint8Array },
): Rendered {
  const input = previous && format === 'playwright' ? new Input(previous) : undefined
  return render(cookies, format, heldToWire, url, input && detectFormat(input) === format ? input : undefined)
}

function render(
  cookies: Iterable<Cookie>,
  name: WritableFormatName,
  toWire: (text: string) => string,
  written: string | URL | undefined,
  base?: Input,
): Rendered {
  checkFormat(name, WRITABLE_FORMAT_NAMES, 'write')
  const format = FORMATS[name]
  const url = parseUrl(written)
  const { warnings, warn } = collectWarnings()
  const file = format.open(base ?? new Input(format.blank), warn)

  const all = Array.from(cookies, (cookie) => recordOf(cookie, toWire, url))
  if (!format.select && all.some((record) => !record.domain)) throw urlRequired()
  // A blank file's items are its header lines, and those of the file that is being replaced are its old cookies.
  const items = base ? [] : [...file.items]
  const kept: CookieRecord[] = []
  for (const given of format.select?.(all, url, warn) ?? all) {
    const skip = attempt(() => {
      const record = accepted(given, warn)
      items.push(writeChecked(file, record, { url, warn, inPlace: false }))
      kept.push(record)
    })
    if (skip instanceof Skip) warn(skip.code, `The cookie ${nameOf(given)} was skipped: ${skip.reason}.`)
  }
  // A header for one URL is complete as it is: nobody expects attributes in it.
  if (!(url && format.lacks.includes('scope'))) warnOfLosses(kept, name, format, warn)
  return { bytes: file.join(items), kept, warnings }
}

function recordOf(cookie: Cookie, toWire: (text: string) => string, url: URL | undefined): CookieRecord {
  if (typeof cookie?.key !== 'string') throw invalidOption('Only Cookie objects can be written.')
  const written = cookie.domain || url?.hostname || ''
  const host = written && attempt(() => canonicalHost(written))
  const domain = host instanceof Skip ? written : host
  const record = toRecord({ ...cookie, domain, path: cookie.path || '/' } as Cookie, FIRST_ORDER)
  return {
    ...withAbsoluteExpiry(record),
    key: toWire(record.key),
    value: toWire(record.value),
    hostOnly: !cookie.domain || record.hostOnly === true,
  }
}

const FIELDS: Record<Field, { label: string; isSet(record: CookieRecord): unknown }> = {
  scope: { label: 'domain and path', isSet: (record) => record.domain },
  expiry: { label: 'expiry', isSet: (record) => record.expiresAt !== undefined },
  secure: { label: 'Secure flag', isSet: (record) => record.secure },
  httpOnly: { label: 'HttpOnly flag', isSet: (record) => record.httpOnly },
  sameSite: { label: 'SameSite', isSet: (record) => sameSiteOf(record.sameSite) },
}

function warnOfLosses(
  records: readonly CookieRecord[],
  name: string,
  { lacks, verbatim }: WritableFormat,
  warn: Warn,
): void {
  const partitioned = verbatim ? 0 : records.filter(({ extensions }) => isPartitioned(extensions)).length
  if (partitioned)
    warn('partition', `The partition of ${countOf(partitioned, 'cookie')} is unknown, so none was written.`)
  for (const { label, isSet } of lacks.map((field) => FIELDS[field])) {
    const count = records.filter(isSet).length
    if (count) warn('field-lost', `The format ${name} cannot hold the ${label} of ${countOf(count, 'cookie')}.`)
  }
}

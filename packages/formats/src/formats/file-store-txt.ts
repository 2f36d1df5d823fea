/**
 * The cookies.txt of tough-cookie-file-store, by that package's rules, so that it can share the file with a store. It is
 * never detected, since decoding a file that is not percent-coded would change its values.
 */

import type { CookieRecord } from '@jarkeep/core'
import { canonicalDomain } from 'tough-cookie'
import { type DocumentDialect, type Entry, type Format, Skip } from '../pipeline/format.ts'
import { type Input, joinLines } from '../text/input.ts'
import { textToWire, wireToText } from '../text/spelling.ts'
import { columnsOf, linesOf } from './netscape.ts'

const HEADER = ['# Netscape HTTP Cookie File', '# http://www.netscape.com/newsref/std/cookie_spec.html', '']
const FIRST_LINE = /^#( Netscape)? HTTP Cookie File/
const HTTP_ONLY = '#HttpOnly_'
const LAST_TIME = 8.64e15

/** That package refuses a file that does not start so. */
export function hasFileStoreHeader({ head }: Input): boolean {
  return FIRST_LINE.test(head)
}

/** The format for imports, which also takes a line that an editor has trimmed, or whose tabs became spaces. */
export const fileStoreTxtImport: Format = {
  description: 'its percent-coded cookies.txt, if named',
  detect: () => false,
  open: (input) => ({ ...linesOf(input), read: (line: string) => readLine(wireToText(line), true, columnsOf) }),
}

/** Without `marksHttpOnly`, the flag is not written, and lines that have it are comments. */
export function fileStoreTxt(marksHttpOnly: boolean): DocumentDialect {
  return {
    name: 'tough-cookie-file-store-txt',
    description: fileStoreTxtImport.description,
    blank: HEADER.map((line) => `${line}\n`).join(''),
    lacks: ['sameSite'],
    verbatim: true,
    detect: () => false,
    open: (input) => ({
      items: input.lines(),
      lineOf: (index) => index + 1,
      read: (line: string) => readLine(wireToText(line), marksHttpOnly, exactColumnsOf),
      write: (record) => textToWire(writeLine(record, marksHttpOnly)),
      join: (lines: readonly string[]) =>
        joinLines(FIRST_LINE.test(lines[0] ?? '') ? lines : [...HEADER, ...lines], input.lineEnd),
    }),
  }
}

function exactColumnsOf(line: string): string[] {
  const columns = line.split('\t')
  if (columns.length !== 7) throw new Skip('it does not have seven columns with tabs between them')
  return columns
}

function readLine(line: string, marksHttpOnly: boolean, split: (line: string) => string[]): Entry | undefined {
  const httpOnly = marksHttpOnly && line.startsWith(HTTP_ONLY)
  if (!httpOnly && /^\s*(#|$)/.test(line)) return undefined
  const columns = split(line.slice(httpOnly ? HTTP_ONLY.length : 0))
  // The dot alone says whether a cookie goes to subdomains.
  const [domain = '', , path, secure = '', expiry = '', key = '', value = ''] = columns
  const seconds = Number.parseInt(expiry, 10)
  return {
    key: coded(decodeURIComponent, key),
    value: coded(decodeURIComponent, value),
    domain: hostOf(domain),
    hostOnly: !domain.startsWith('.'),
    path,
    secure: secure.toUpperCase() === 'TRUE',
    httpOnly,
    expiresAt: seconds ? Math.min(Math.max(seconds * 1000, 0), LAST_TIME) : undefined,
  }
}

function writeLine(record: CookieRecord, marksHttpOnly: boolean): string {
  const { domain, path, hostOnly, expiresAt } = record
  if (hostOf(domain) !== domain) throw new Skip('its domain would not read back as it is')
  if (/\p{Cc}|\p{Cs}/u.test(path)) throw new Skip('its path has a control character')
  return [
    (marksHttpOnly && record.httpOnly ? HTTP_ONLY : '') + (hostOnly ? '' : '.') + domain,
    hostOnly ? 'FALSE' : 'TRUE',
    path,
    record.secure ? 'TRUE' : 'FALSE',
    expiresAt === undefined ? 0 : Math.max(Math.round(expiresAt / 1000), 1),
    coded(encodeURIComponent, record.key),
    coded(encodeURIComponent, record.value),
  ].join('\t')
}

function hostOf(domain: string): string | undefined {
  try {
    return canonicalDomain(domain) ?? undefined
  } catch {
    throw new Skip('its domain is not a host name')
  }
}

function coded(code: (text: string) => string, text: string): string {
  try {
    return code(text)
  } catch {
    throw new Skip('its name or value is not valid in percent-coding')
  }
}

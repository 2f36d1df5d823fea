/** The cookies.txt of tough-cookie-file-store, as a store lives in it: by that package's rules, so that it can too. */
import type { CookieRecord } from '@jarkeep/core'
import { canonicalDomain } from 'tough-cookie'
import { type DocumentDialect, type Entry, Skip } from '../pipeline/format.ts'
import { type Input, joinLines } from '../text/input.ts'
import { textToWire, wireToText } from '../text/spelling.ts'

const HEADER = ['# Netscape HTTP Cookie File', '# http://www.netscape.com/newsref/std/cookie_spec.html', '']
const FIRST_LINE = /^#( Netscape)? HTTP Cookie File/
const HTTP_ONLY = '#HttpOnly_'
const LAST_TIME = 8.64e15

/** That package refuses a file that does not start so. */
export function hasFileStoreHeader({ head }: Input): boolean {
  return FIRST_LINE.test(head)
}

/** Without `marksHttpOnly`, the flag is not written, and lines that have it are comments. */
export function fileStoreTxt(marksHttpOnly: boolean): DocumentDialect {
  return {
    name: 'tough-cookie-file-store-txt',
    description: "tough-cookie-file-store's percent-coded cookies.txt",
    blank: HEADER.map((line) => `${line}\n`).join(''),
    lacks: ['sameSite'],
    verbatim: true,
    detect: () => false,
    open: (input) => ({
      items: input.lines(),
      lineOf: (index) => index + 1,
      read: (line: string) => readLine(wireToText(line), marksHttpOnly),
      write: (record) => textToWire(writeLine(record, marksHttpOnly)),
      join: (lines: readonly string[]) =>
        joinLines(FIRST_LINE.test(lines[0] ?? '') ? lines : [...HEADER, ...lines], input.lineEnd),
    }),
  }
}

function readLine(line: string, marksHttpOnly: boolean): Entry | undefined {
  const httpOnly = marksHttpOnly && line.startsWith(HTTP_ONLY)
  if (!httpOnly && /^\s*(#|$)/.test(line)) return undefined
  const columns = line.slice(httpOnly ? HTTP_ONLY.length : 0).split('\t')
  if (columns.length !== 7) throw new Skip('it does not have seven columns with tabs between them')
  // The dot alone says whether a cookie goes to subdomains.
  const [domain = '', , path, secure = '', expiry = '', key = '', value = ''] = columns
  const seconds = Number.parseInt(expiry, 10)
  return {
    key: coded(decodeURIComponent, key),
    value: coded(decodeURIComponent, value),
    domain: canonicalDomain(domain) ?? undefined,
    hostOnly: !domain.startsWith('.'),
    path,
    secure: secure.toUpperCase() === 'TRUE',
    httpOnly,
    expiresAt: seconds ? Math.min(Math.max(seconds * 1000, 0), LAST_TIME) : undefined,
  }
}

function writeLine(record: CookieRecord, marksHttpOnly: boolean): string {
  const { domain, path, hostOnly, expiresAt } = record
  if (canonicalDomain(domain) !== domain) throw new Skip('its domain would not read back as it is')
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

function coded(code: (text: string) => string, text: string): string {
  try {
    return code(text)
  } catch {
    throw new Skip('its name or value is not valid in percent-coding')
  }
}

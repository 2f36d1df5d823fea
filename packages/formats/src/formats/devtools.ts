/** Rows copied from the cookie table in Chrome's Application panel. The columns after SameSite vary with the version. */
import { sameSiteOf } from '../machinery/entry.ts'
import { fromText } from '../machinery/expiry.ts'
import { type Entry, type Format, type ReadContext, Skip } from '../machinery/format.ts'
import { trimBlanks } from '../text/input.ts'
import { mixedToText, textToWire } from '../text/spelling.ts'

/** From the domain to the size. In a cookies.txt a flag stands before the path. */
const ROW = /\t(?!TRUE\t|FALSE\t)[^\t\r\n /]+\t\/[^\t\r\n]*\t[^\t\r\n]+\t\d+(\t|$)/im

function readRow(line: string, { warn }: ReadContext): Entry | undefined {
  if (trimBlanks(line) === '' || line.startsWith('Name\tValue\t')) return undefined
  const [name = '', value = '', domain, path, expiry = '', size = '', httpOnly, secure, sameSite, ...others] = line
    .split('\t', 20)
    .map((cell) => mixedToText(trimBlanks(cell)))
  if (!domain || !/^\d+$/.test(size)) throw new Skip('it does not have the columns of the cookie table')
  // The tick does not survive every code page, so any mark counts.
  const isTicked = (cell = '') => !/^(false)?$/i.test(cell)
  return {
    key: textToWire(name),
    value: textToWire(value),
    domain,
    path,
    // "Session" is in the language of the browser.
    expiresAt: /\d/.test(expiry) ? fromText(expiry, warn) : undefined,
    httpOnly: isTicked(httpOnly),
    secure: isTicked(secure),
    sameSite: sameSiteOf(sameSite),
    partitioned: others.some((cell) => /^https?:\/\//.test(cell)),
  }
}

export const devtools: Format = {
  description: 'rows of the cookie table in DevTools',
  detect: ({ head, looksLikeJson }) => !looksLikeJson && !head.startsWith('<') && ROW.test(head),
  open(input) {
    if (!devtools.detect(input)) throw input.mismatch('rows of the cookie table in DevTools')
    return { items: input.lines(), lineOf: (index) => index + 1, read: readRow }
  },
}

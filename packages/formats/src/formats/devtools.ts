/** Rows copied from the cookie table in Chrome's Application panel. The columns after SameSite vary with the version. */
import { sameSiteOf } from '../pipeline/entry.ts'
import { fromText } from '../pipeline/expiry.ts'
import { type Entry, type Format, type ReadContext, Skip } from '../pipeline/format.ts'
import { trimBlanks } from '../text/input.ts'
import { mixedToText, textToWire } from '../text/spelling.ts'

/** From the domain to the size. In a cookies.txt a flag stands before the path. */
const ROW = /\t(?!TRUE\t|FALSE\t)[^\t\r\n /]+\t\/[^\t\r\n]*\t[^\t\r\n]+\t\d+(\t|$)/im
/** A cell of a column that comes after the flags. Chrome lets any column be hidden, which moves these to the left. */
const WORD = /^(lax|strict|none|low|medium|high|https?:.*)$/i

function readRow(line: string, { warn }: ReadContext): Entry | undefined {
  if (trimBlanks(line) === '' || line.startsWith('Name\tValue\t')) return undefined
  const [name = '', value = '', domain, path, expiry = '', size = '', ...cells] = line
    .split('\t', 20)
    .map((cell) => mixedToText(trimBlanks(cell)))
  if (!domain || !/^\d+$/.test(size)) throw new Skip('it does not have the columns of the cookie table')
  // The size counts the name too, so it tells a cookie that has none from a selection that began after the name.
  if (name === '' && Number(size) > Buffer.byteLength(value))
    throw new Skip('its name is missing. Select the whole row')
  const firstWord = cells.findIndex((cell) => WORD.test(cell))
  const flags = cells.slice(0, firstWord < 0 ? 2 : Math.min(firstWord, 2))
  if ((firstWord >= 0 && firstWord < 2) || (firstWord === 2 && !sameSiteOf(cells[2]))) {
    warn(
      'field-lost',
      'The row lacks the column HttpOnly, Secure or SameSite. A tick that is alone was read as Secure.',
    )
  }
  const [httpOnly, secure] = firstWord === 1 ? ['', flags[0]] : flags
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
    sameSite: cells.slice(0, 3).map(sameSiteOf).find(Boolean),
    partitioned: cells.some((cell) => /^https?:\/\//.test(cell)),
  }
}

export const devtools: Format = {
  description: 'rows of the cookie table in DevTools',
  isCopied: true,
  detect: ({ head, looksLikeJson }) => !looksLikeJson && !head.startsWith('<') && ROW.test(head),
  open(input) {
    if (!devtools.detect(input)) throw input.mismatch('rows of the cookie table in DevTools')
    return { items: input.lines(), lineOf: (index) => index + 1, read: readRow }
  },
}

/** A `Cookie` header, with or without its name, alone or among a request's other headers; or one pair a line. */

import { readPair, splitHeader, startsWithPair, withFirstLast } from '../http/cookie-pairs.ts'
import { pageOf } from '../http/dump.ts'
import { COOKIE_PREFIX, checkNotContinuation, type HeaderLine, hasHeader, headerLinesOf } from '../http/header-lines.ts'
import { warnOfSettings } from '../json/named-values.ts'
import type { WritableFormat } from '../pipeline/format.ts'
import { forRequest } from '../pipeline/selection.ts'
import { watchHeap } from '../text/heap.ts'
import { type Input, isBase64, joinLines, trimBlanks } from '../text/input.ts'
import { GUESSED } from '../text/line-spelling.ts'

/** A quote that opens before a pair, and is still open at the `;`, is around a whole header. */
const VARIABLE = /^[^=]+=["'][^"';=]+=[^"';]*;/

function isBare({ head }: Input): boolean {
  if (!startsWithPair(head) || head.includes('\0') || isBase64(head)) return false
  const lines = head
    .split(/[\r\n]+/)
    .map(trimBlanks)
    .filter(Boolean)
  // A line that ends in the middle of a list of pairs may have been wrapped in the middle of a value.
  const isWhole = (line: string) => startsWithPair(line) && (line.endsWith(';') || !line.includes(';'))
  return !lines.some((line) => VARIABLE.test(line)) && (lines.length === 1 || lines.every(isWhole))
}

export const header: WritableFormat = {
  description: "a Cookie header, or a request's headers",
  isCopied: true,
  blank: '',
  lacks: ['scope', 'expiry', 'secure', 'httpOnly', 'sameSite'],
  select: forRequest,
  detect: (input) => hasHeader(input, 'cookie') || isBare(input),
  open(input, warn) {
    const isLabelled = hasHeader(input, 'cookie')
    if (!input.isBlank && !isLabelled && !isBare(input)) throw input.mismatch('a Cookie header')
    const all = headerLinesOf(input).filter(({ text }) => trimBlanks(text) !== '')
    const lines = all.filter(({ text }) => !isLabelled || COOKIE_PREFIX.test(text))
    if (!isLabelled)
      warnOfSettings(
        lines.map(({ text }) => text),
        warn,
      )
    let count = 0
    const pairs = lines.flatMap((line) =>
      splitHeader(line.text.replace(COOKIE_PREFIX, '')).map((text) => {
        watchHeap(count++)
        return { ...line, text }
      }),
    )
    const holdsMore = all.length > 1
    const items = withFirstLast(pairs, ({ text }) => text).concat(
      all.filter(({ mayContinueCookie }) => mayContinueCookie),
    )
    return {
      items,
      lineOf: (index) => (items[index]?.mayContinueCookie ? items[index].number : undefined),
      holdsMore,
      isEmptyJar: () => !holdsMore,
      read(pair: HeaderLine, context) {
        checkNotContinuation(pair)
        const entry = readPair(pair.text, GUESSED.toWire, context)
        return entry && { ...entry, domain: pageOf(pair, context)?.hostname, isScopeGuessed: true }
      },
      write: ({ key, value }): HeaderLine => ({ text: key ? `${key}=${value}` : value }),
      join: (written: readonly HeaderLine[]) =>
        joinLines([`Cookie: ${written.map(({ text }) => text).join('; ')}`], '\n'),
    }
  },
}

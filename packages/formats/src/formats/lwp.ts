/** `Set-Cookie3:` lines, as Python's LWPCookieJar and Perl's HTTP::Cookies keep them. */
import type { CookieRecord } from '@jarkeep/core'
import { sameSiteOf, titledSameSite } from '../pipeline/entry.ts'
import { fromText, toSeconds } from '../pipeline/expiry.ts'
import { type Entry, type ReadContext, Skip, type WritableFormat, type WriteContext } from '../pipeline/format.ts'
import { fromPythonDomain, pythonPair, toPythonDomain } from '../quirks/python.ts'
import { closingQuote } from '../syntax/loose-json.ts'
import { type Input, joinLines, trimBlanks } from '../text/input.ts'
import { hasLostLineBreaks } from '../text/line-breaks.ts'
import { GUESSED, type LineSpelling, pythonSpelling, RAW } from '../text/line-spelling.ts'
import { textToWire, wireToText } from '../text/spelling.ts'

const PREFIX = /^[ \t]*Set-Cookie3:/i

type NameAndValue = [name: string, value: string | undefined]

/** Splits at a separator that stands outside quoted values. A quote opens a value only straight after `=`. */
function splitUnquoted(text: string, separator: string): string[] {
  const parts: string[] = []
  let start = 0
  let equals = -1
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '=' && equals < 0) equals = at
    else if (character === '"' && equals >= 0 && at === equals + 1) at = closingQuote(text, at)
    else if (character === ';' || character === ',') equals = -1
    if (character === separator) {
      parts.push(text.slice(start, at))
      start = at + 1
    }
  }
  return [...parts, text.slice(start)].filter((part) => trimBlanks(part) !== '')
}

function pairOf(text: string): NameAndValue {
  const equals = text.indexOf('=')
  if (equals < 0) return [trimBlanks(text), undefined]
  const name = trimBlanks(text.slice(0, equals))
  const value = trimBlanks(text.slice(equals + 1))
  if (!value.startsWith('"')) return [name, value]
  if (closingQuote(value, 0) !== value.length - 1) throw new Skip('a quoted value is not closed')
  return [name, value.slice(1, -1).replace(/\\(.)/gs, '$1')]
}

function readLine(line: string, spelling: LineSpelling, context: ReadContext): Entry | undefined {
  if (/^[ \t]*(#|\/\/|$)/.test(line)) return undefined
  if (!PREFIX.test(line)) throw new Skip('it does not start with "Set-Cookie3:"')
  const [first, ...rest] = splitUnquoted(line.replace(PREFIX, ''), ';').map(pairOf)
  const attributes = new Map(rest.map(([name, value]) => [name.toLowerCase(), value]))
  if (!first || !attributes.has('domain')) throw new Skip('it has no domain attribute')
  const [name, value] = first
  const expires = attributes.get('expires')
  return {
    ...pythonPair(spelling.toWire(name), value === undefined ? undefined : spelling.toWire(value), context),
    domain: fromPythonDomain(wireToText(attributes.get('domain') ?? '')),
    path: wireToText(attributes.get('path') ?? ''),
    // Python writes a flag that it does not know as `HttpOnly=None`, so only presence counts.
    secure: attributes.has('secure'),
    httpOnly: attributes.has('httponly'),
    partitioned: attributes.has('partitioned'),
    sameSite: sameSiteOf(attributes.get('samesite')),
    // EditThisCookie's look-alike has seconds here, and 0 for a session cookie.
    expiresAt: expires && expires !== '0' ? fromText(expires, context.warn) : undefined,
  }
}

function writeLine(record: CookieRecord, spelling: LineSpelling, context: WriteContext): string {
  const quoted = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`
  const { key, value } = record
  if (/[ ,]/.test(key || value)) throw new Skip('LWP has no way to write a space or a comma in a name')
  const seconds = toSeconds(record)
  const date = seconds && `${new Date(seconds * 1000).toISOString().slice(0, 19).replace('T', ' ')}Z`
  const sameSite = titledSameSite(record)
  const parts = [
    key ? `${spelling.fromWire(key)}=${quoted(spelling.fromWire(value))}` : spelling.fromWire(value),
    `path=${quoted(textToWire(record.path))}`,
    `domain=${quoted(textToWire(toPythonDomain(record, context)))}`,
    'path_spec',
    record.secure && 'secure',
    date ? `expires="${date}"` : 'discard',
    record.httpOnly && 'HttpOnly=None',
    sameSite && `SameSite=${sameSite}`,
    // Python loads a cookie without this, and then fails when it comes to send it.
    'version=0',
  ]
  return `Set-Cookie3: ${parts.filter(Boolean).join('; ')}`
}

function spellingOf(input: Input): LineSpelling {
  if (/^#LWP-Cookies-2/i.test(input.head)) return pythonSpelling(input)
  return /^#LWP-Cookies-1/i.test(input.head) ? RAW : GUESSED
}

export const lwp: WritableFormat = {
  description: "Python's LWPCookieJar, Perl's HTTP::Cookies",
  blank: '#LWP-Cookies-2.0\n',
  lacks: [],
  detect: ({ head }) =>
    !head.startsWith('<') && /^#LWP-Cookies-|^[ \t]*Set-Cookie3:/im.test(head) && !hasLostLineBreaks(head),
  open(input) {
    if (!lwp.detect(input)) throw input.mismatch('an LWP cookie file')
    const spelling = spellingOf(input)
    const items: string[] = []
    const lineNumbers: number[] = []
    input.lines().forEach((line, index) => {
      // An unquoted comma starts another cookie, which becomes a line of its own.
      const cookies = PREFIX.test(line) && line.includes(',') ? splitUnquoted(line.replace(PREFIX, ''), ',') : []
      // EditThisCookie leaves commas in values unquoted, and then the part before one has no domain.
      const isList = cookies.length > 1 && cookies.every((cookie) => /; *domain=/i.test(cookie))
      for (const item of isList ? cookies.map((cookie) => `Set-Cookie3:${cookie}`) : [line]) {
        items.push(item)
        lineNumbers.push(index + 1)
      }
    })
    return {
      items,
      isEmptyJar: () => !items.some((line) => /Set-Cookie3:/i.test(line)),
      lineOf: (index) => lineNumbers[index],
      read: (line: string, context) => readLine(line, spelling, context),
      write: (record, context) => writeLine(record, spelling, context),
      join: (lines: readonly string[]) => joinLines(lines, input.lineEnd),
    }
  },
}

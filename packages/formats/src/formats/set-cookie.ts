/** `Set-Cookie` headers, one a line, alone or in a dump of responses, which may show their requests too. */

import type { CookieRecord } from '@jarkeep/core'
import { domainMatch, pathMatch } from 'tough-cookie'
import { pairsOf, readPair } from '../http/cookie-pairs.ts'
import { pageOf } from '../http/dump.ts'
import {
  COOKIE_PREFIX,
  checkNotContinuation,
  type HeaderLine,
  hasHeader,
  headerLinesOf,
  OTHER_LINE,
  SET_COOKIE_PREFIX,
} from '../http/header-lines.ts'
import { hasAttributes, readSetCookie, splitJoined } from '../http/set-cookie-value.ts'
import { canonicalHost, nameOf, titledSameSite } from '../pipeline/entry.ts'
import { toSeconds } from '../pipeline/expiry.ts'
import {
  attempt,
  type Entry,
  type ReadContext,
  Skip,
  type WritableFormat,
  type WriteContext,
} from '../pipeline/format.ts'
import { decodedPath, forHost } from '../pipeline/selection.ts'
import type { Warn } from '../pipeline/warnings.ts'
import { watchHeap } from '../text/heap.ts'
import { type Input, joinLines } from '../text/input.ts'
import { GUESSED } from '../text/line-spelling.ts'
import { textToWire, wireToText } from '../text/spelling.ts'

const PAIR = /^ *[^\s=;:<{["'`]+=/
/** The settings of one name that a request's cookie is compared with. The bound keeps a hostile dump linear. */
const MAX_OF_ONE_NAME = 50

/** One cookie of a line. */
interface CookieInLine extends HeaderLine {
  /** It is a pair from a request's `Cookie` header. */
  wasSent?: boolean
}

function writeLine(record: CookieRecord, { url, warn }: WriteContext): string {
  if (record.path.includes(';')) throw new Skip('its path has a ";"')
  if (record.hostOnly && record.domain && !url) {
    warn('scope', `The cookie ${nameOf(record)} is host-only, and Set-Cookie cannot name its host.`)
  }
  const seconds = toSeconds(record)
  const sameSite = titledSameSite(record)
  const parts = [
    record.key ? `${record.key}=${record.value}` : record.value,
    !record.hostOnly && `Domain=${textToWire(record.domain)}`,
    `Path=${textToWire(record.path)}`,
    seconds && `Expires=${new Date(seconds * 1000).toUTCString()}`,
    record.secure && 'Secure',
    record.httpOnly && 'HttpOnly',
    sameSite && `SameSite=${sameSite}`,
  ]
  return `Set-Cookie: ${parts.filter(Boolean).join('; ')}`
}

function itemsOf(lines: readonly HeaderLine[], warn: Warn): CookieInLine[] {
  const isAlone = lines.filter(({ text }) => SET_COOKIE_PREFIX.test(text) || PAIR.test(text)).length === 1
  let count = 0
  return lines.flatMap((line): CookieInLine | CookieInLine[] => {
    const { text, isBody } = line
    if (COOKIE_PREFIX.test(text) && !isBody) {
      return pairsOf(text.replace(COOKIE_PREFIX, '')).map((pair) => {
        watchHeap(count++)
        return { ...line, text: pair, wasSent: true }
      })
    }
    if (isBody || !text.includes(',') || !(SET_COOKIE_PREFIX.test(text) || PAIR.test(text))) return line
    const headers = splitJoined(text.replace(SET_COOKIE_PREFIX, ''), isAlone, warn)
    return headers.map((header) => ({ ...line, text: `Set-Cookie:${header}` }))
  })
}

function readLine(line: HeaderLine, context: ReadContext): Entry | undefined {
  const { text, isBody } = line
  if (!isBody) checkNotContinuation(line)
  const isLabelled = SET_COOKIE_PREFIX.test(text)
  if (!isLabelled && (isBody ? !COOKIE_PREFIX.test(text) : OTHER_LINE.test(text))) return undefined
  if (isBody) throw new Skip("it comes after the end of a response's headers")
  if (!isLabelled && !PAIR.test(text)) throw new Skip('it is not a Set-Cookie header')
  return readSetCookie(wireToText(text).replace(SET_COOKIE_PREFIX, ''), { url: pageOf(line, context) })
}

function settingsByName(items: readonly CookieInLine[], { url }: ReadContext): Map<string, Entry[]> {
  const settings = new Map<string, Entry[]>()
  for (const [index, item] of items.filter(({ wasSent }) => !wasSent).entries()) {
    watchHeap(index)
    const entry = attempt(() => readLine(item, { url, warn: () => {} }))
    if (!entry || entry instanceof Skip) continue
    settings.set(entry.key, [entry, ...(settings.get(entry.key) ?? [])].slice(0, MAX_OF_ONE_NAME))
  }
  return settings
}

/** A request shows the login, but not its attributes. A response that sets the same cookie knows better. */
function readSent(item: CookieInLine, settings: ReadonlyMap<string, Entry[]>, context: ReadContext): Entry | undefined {
  const pair = readPair(item.text, GUESSED.toWire, context)
  const page = pageOf(item, context)
  if (!pair || !page) return pair
  const domain = canonicalHost(page.hostname)
  const isSet = settings.get(pair.key)?.some((set) => {
    return domainMatch(domain, set.domain, false) && pathMatch(decodedPath(page), set.path ?? '/')
  })
  return isSet ? undefined : { ...pair, domain, isScopeGuessed: true }
}

function startsBare({ head }: Input): boolean {
  return PAIR.test(head) && head.split(/[\r\n]+/).some(hasAttributes)
}

export const setCookie: WritableFormat = {
  description: 'Set-Cookie headers, one a line',
  isCopied: true,
  blank: '',
  lacks: [],
  isLog: true,
  select: forHost,
  detect: (input) => hasHeader(input, 'set-cookie') || startsBare(input),
  open(input, warn) {
    if (!input.isBlank && !setCookie.detect(input) && !PAIR.test(input.head)) throw input.mismatch('Set-Cookie headers')
    const lines = headerLinesOf(input)
    const items = itemsOf(lines, warn)
    let settings: Map<string, Entry[]> | undefined
    return {
      items,
      holdsMore: lines.some(({ text }) => text !== '' && !SET_COOKIE_PREFIX.test(text) && !PAIR.test(text)),
      isEmptyJar: () => input.isBlank,
      lineOf: (index) => items[index]?.number,
      read(item: CookieInLine, context) {
        if (!item.wasSent) return readLine(item, context)
        settings ??= settingsByName(items, context)
        return readSent(item, settings, context)
      },
      write: (record, context): CookieInLine => ({ text: writeLine(record, context) }),
      join: (written: readonly CookieInLine[]) =>
        joinLines(
          written.map(({ text }) => text),
          '\n',
        ),
    }
  },
}

/** The `name=value` pairs of a `Cookie` header, wherever it is found. */

import { type Entry, type ReadContext, Skip } from '../pipeline/format.ts'
import { checkHeapToSplit } from '../text/heap.ts'
import { trimBlanks } from '../text/input.ts'
import { isPaddedToken } from '../text/tokens.ts'

/** Servers' names are far shorter. What is longer is a token or an encoded file, and a name is shown unmasked. */
const MAX_NAME = 256

/** For text that nothing marks as a cookie's name but its place. */
function isPlausibleName(name: string): boolean {
  return name.length <= MAX_NAME && !name.includes('://')
}

export function checkName(name: string, { inPlace }: ReadContext): void {
  if (!inPlace && !isPlausibleName(name)) throw new Skip('its name is not one that a server would set')
}

/** Whether the text starts as a `Cookie` header's value does, and not as a token that ends in base64's padding. */
export function startsWithPair(text: string): boolean {
  const name = /^(?!['`]|\xe2\x80[\x98\x9c])[^\s=;<{["]+(?==)/.exec(text.slice(0, MAX_NAME + 1))?.[0]
  if (name === undefined || !isPlausibleName(name)) return false
  return !(/^=+\s*$/.test(text.slice(name.length)) && (name.length >= 24 || isPaddedToken(text.trimEnd())))
}

/** The space before a name may have become a non-breaking one, which is here either a character or its bytes. */
const trimPair = (pair: string) => trimBlanks(pair).replace(/^(?:\xc2?\xa0 ?){1,9}/, '')

export function splitPair(written: string, toWire: (field: string) => string): Entry | undefined {
  const pair = trimPair(written)
  const equals = pair.indexOf('=')
  const key = equals < 0 ? '' : toWire(trimBlanks(pair.slice(0, equals)))
  const value = toWire(trimBlanks(pair.slice(equals + 1)))
  return key || value ? { key, value } : undefined
}

export function readPair(pair: string, toWire: (field: string) => string, context: ReadContext): Entry | undefined {
  const entry = splitPair(pair, toWire)
  if (entry) checkName(entry.key, context)
  // Among other cookies, a name in parts that has an empty value is more likely to be just that.
  const isEmptied = entry?.value === '' && /[_-]/.test(entry.key)
  if (!isEmptied && isPaddedToken(trimPair(pair))) throw new Skip('it is a token with no name')
  return entry
}

const nameIn = (pair: string) => trimPair(pair.slice(0, Math.max(pair.indexOf('='), 0)))

/** Of two cookies with one name, a server takes the first. Only one can be kept, so the others go before it. */
export function withFirstLast<T>(items: readonly T[], pairOf: (item: T) => string): T[] {
  const { firsts, repeats } = byNovelty(items, pairOf)
  return repeats.concat(firsts)
}

/** A pair's text, and what readers keep with it. */
export const PAIR_BYTES = 250

export function splitHeader(header: string): string[] {
  checkHeapToSplit(header, /;/g, PAIR_BYTES)
  return header.split(';')
}

export function pairsOf(header: string): string[] {
  return withFirstLast(splitHeader(header), String)
}

export function byNovelty<T>(items: readonly T[], pairOf: (item: T) => string): { firsts: T[]; repeats: T[] } {
  const seen = new Set<string>()
  const firsts: T[] = []
  const repeats: T[] = []
  for (const item of items) {
    const name = nameIn(pairOf(item))
    if (seen.has(name)) repeats.push(item)
    else firsts.push(item)
    seen.add(name)
  }
  return { firsts, repeats }
}

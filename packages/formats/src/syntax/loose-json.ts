/** JSON as people have it: printed by Python or a console, with a comma left over, or several values in a row. */

import { checkSize, parseJson } from '@jarkeep/core'
import { watchHeap } from '../text/heap.ts'

/** Mending takes many times the text's size in memory. */
const MAX_CHARACTERS = 32 * 1024 * 1024
const WORDS = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null'],
])
const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }

/** The index of the quote that closes the one at `start`, or the text's length. */
export function closingQuote(text: string, start: number, escaper = '\\'): number {
  let at = start + 1
  while (at < text.length && text[at] !== text[start]) at += text[at] === escaper ? 2 : 1
  return Math.min(at, text.length)
}

/** The inside of a string literal of Python or JavaScript. */
export function unescaped(text: string): string {
  return text.replace(/\\(?:(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5})|(.))/gs, (_, code, other) =>
    code ? String.fromCodePoint(Number.parseInt(code.slice(1), 16)) : (CONTROLS[other] ?? other),
  )
}

/** The text as strict JSON, or `undefined` if it is too far from that. Values in a row become one list. */
export function strictJson(text: string): string | undefined {
  if (text.length > MAX_CHARACTERS) {
    // What is cut off, as a large HAR often is, would not be read at any size.
    if (!closesItsBrackets(text)) return undefined
    checkSize(text.length, MAX_CHARACTERS, 'JSON that is not strict, or has several values in a row,')
  }
  const values: string[] = []
  let value = ''
  let comma = ''
  let depth = 0
  let count = 0
  for (const token of tokensOf(text)) {
    watchHeap(count++)
    if (token === ',') {
      if (comma) return undefined
      if (depth > 0) comma = token
      continue
    }
    const closes = token === ']' || token === '}'
    value += closes ? token : comma + token
    comma = ''
    if (token === '[' || token === '{') depth++
    else if (closes) depth--
    if (depth > 0) continue
    if (!closes || parseJson(value) === undefined) return undefined
    values.push(value)
    value = ''
  }
  if (depth > 0) return undefined
  if (values.length === 1) return values[0]
  const items = values.filter((each) => each !== '[]').map((each) => (each.startsWith('[') ? each.slice(1, -1) : each))
  return `[${items.join()}]`
}

function closesItsBrackets(text: string): boolean {
  let depth = 0
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at)
    if (character === '[' || character === '{') depth++
    else if (depth === 0 && /[^\s,]/.test(character)) return false
    else if (character === ']' || character === '}') depth--
    else if (character === '"' || character === "'") at = closingQuote(text, at)
  }
  return depth === 0
}

/** Each token in JSON's spelling. Words get a space, so that two of them never join into one. */
function* tokensOf(text: string): Generator<string> {
  const pattern = /([\w.+-]+)([ \t]*:)?|\S/g
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [token, word, colon] = match
    if (word) yield colon ? `"${word}":` : `${WORDS.get(word) ?? word} `
    else if (token === '"' || token === "'") {
      const end = closingQuote(text, match.index)
      pattern.lastIndex = end + 1
      // A double-quoted string is left for the parser to judge, so that a broken one is never mended wrongly.
      yield token === '"'
        ? text.slice(match.index, end + 1)
        : JSON.stringify(unescaped(text.slice(match.index + 1, end)))
    } else yield token === '(' ? '[' : token === ')' ? ']' : token
  }
}

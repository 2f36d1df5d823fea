/** Cookies as the value of a variable, in a .env file or a script. A variable looks much like a cookie itself. */
import { parseJson } from '@jarkeep/core'
import { closingQuote, unescaped } from '../syntax/loose-json.ts'
import { checkHeapToSplit } from '../text/heap.ts'
import { type Input, isBase64, LINE_BYTES } from '../text/input.ts'

const ASSIGNMENT = /^[ \t]*(?:export |set |\$env:|const |let |var )?([A-Za-z_][\w.]*)( ?= ?)(.*)$/
const NAMED = /(^|_)COOKIES?(_(HEADER|STRING|STR|TXT|JSON|JAR|B64|BASE64))?$/
/** Enough of a value to see a file's header or its first cookie. */
const SAMPLE = 2000

/** A string as JSON, a console or a shell has it. A console may leave the quotes inside as they are. */
export function unquoted(text: string): string | undefined {
  if (!/^["']/.test(text) || text.length < 2 || text.at(-1) !== text[0]) return undefined
  const json = parseJson(text)
  if (typeof json === 'string') return json
  const inside = text.slice(1, -1)
  // JSON in a shell's single quotes has escapes of its own.
  const isLiteral = closingQuote(text, 0) < text.length - 1 || parseJson(inside) !== undefined
  return isLiteral ? inside : unescaped(inside)
}

export function valueOfVariable(input: Input): string | undefined {
  if (!ASSIGNMENT.test(/^(?!#).+/m.exec(input.head)?.[0] ?? '')) return undefined
  const { text } = input
  const literal = literalIn(text)
  if (literal !== undefined) return literal
  checkHeapToSplit(text, /\n|\r(?!\n)/g, LINE_BYTES)
  const values = text.split(/[\r\n]+/).flatMap((line) => cookiesInLine(line) ?? [])
  return values.length === 1 ? values[0] : undefined
}

/** The dictionary or list of a script that is one assignment, over any number of lines. */
function literalIn(text: string): string | undefined {
  const code = text.slice(Math.max(text.search(/^[ \t]*[^#\s]/m), 0)).trim()
  const [opening, name = '', equals] = /^(?:const |let |var )?([\w.]+)( ?= ?)(?=[[{])/.exec(code) ?? []
  if (!opening || !/cookie|headers/i.test(name)) return undefined
  const literal = code.slice(opening.length).replace(/;$/, '')
  // A real cookie can hold JSON, but has no space at its `=`, no single quotes and no line break.
  const isCode = equals !== '=' || /^[[{]+['\s]/.test(literal)
  return isCode && /[\]}]$/.test(literal) && !/^[\w.]+ ?=/m.test(literal) ? literal : undefined
}

/** A variable is known by its name, by holding a whole file of cookies, or by a `;` in its quotes, which no cookie has. */
function cookiesInLine(line: string): string | undefined {
  const [, name = '', equals, written = ''] = ASSIGNMENT.exec(line.trimEnd()) ?? []
  const quoted = /^["']/.test(written) ? written.slice(0, closingQuote(written, 0) + 1) : ''
  const isQuoted = quoted !== '' && /^;?( +#.*)?$/.test(written.slice(quoted.length))
  const value = isQuoted ? unquoted(quoted) : written
  if (value === undefined || isCookieFile(value)) return value
  // A name in lower case may well be a cookie's, unless it is set off by spaces as in a script.
  if (isQuoted)
    return NAMED.test(equals === '=' ? name : name.toUpperCase()) || quoted.includes(';') ? value : undefined
  const endsInPadding = /^[^=;]*=+(;|$)/.test(written) && !isBase64(written)
  return NAMED.test(name) && !endsInPadding ? value : undefined
}

function isCookieFile(value: string): boolean {
  const start = value.slice(0, SAMPLE)
  const isCoded = isBase64(start) && !value.includes(';')
  const text = isCoded ? Buffer.from(start, 'base64').toString().trimStart() : start
  if (/^#( Netscape)? HTTP Cookie File|^#LWP-Cookies|\t(TRUE|FALSE)\t\//i.test(text)) return true
  return (
    isCoded && /^(\[|\{\s*"cookies")/.test(text) && ['"name"', '"value"', '"domain"'].every((key) => text.includes(key))
  )
}

import { isUtf8 } from 'node:buffer'
import { TextDecoder } from 'node:util'
import { checkSize, JarkeepError, MAX_INPUT_BYTES, messageOf, parseJson } from '@jarkeep/core'
import { hasLostLineBreaks } from './line-breaks.ts'
import { OTHER_CONTENT } from './other-content.ts'
import { mixedToText } from './spelling.ts'

/** Enough of a file's start to tell its format by. */
const HEAD_BYTES = 64 * 1024
const WAY_OUT = 'To get a login out of a browser, use "Copy as cURL" in its Network panel'

/** The bytes as UTF-8 without a byte-order mark, however an editor saved them. Binary files pass through. */
export function toUtf8(bytes: Buffer): Buffer {
  const [first, second, third, fourth] = bytes
  if (first === 0xef && second === 0xbb && third === 0xbf) return bytes.subarray(3)
  const littleEndian = (first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)
  if (!littleEndian && !bigEndian) return bytes
  return Buffer.from(new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be').decode(bytes))
}

/** Something that was around the content, such as base64 or a code fence. */
export interface Wrapping {
  /** Completes "cookies in ...". */
  readonly name: string
  /** What to tell the user, if taking it off involves a guess. */
  readonly warning?: string
  /** A file of lines can hold it as lines of its own, which a store keeps like any that it cannot read. */
  readonly isLines?: boolean
}

/** A file's content, decoded once for all the formats that look at it. */
export class Input {
  readonly bytes: Buffer
  /** The start of the file, one character a byte, without leading white space. */
  readonly head: string
  /** What was taken off to get at this content, outermost first. */
  readonly wrappings: readonly Wrapping[]
  #json: { value: unknown } | undefined

  constructor(content: string | Uint8Array, wrappings: readonly Wrapping[] = []) {
    this.wrappings = wrappings
    const isText = typeof content === 'string'
    checkSize(isText ? Buffer.byteLength(content) : content.length, MAX_INPUT_BYTES, 'The input')
    this.bytes = toUtf8(isText ? Buffer.from(content) : Buffer.from(content.buffer, content.byteOffset, content.length))
    const start = this.bytes.findIndex((byte) => byte !== 0x20 && (byte < 0x09 || byte > 0x0d))
    this.head = start < 0 ? '' : this.bytes.toString('latin1', start, start + HEAD_BYTES)
  }

  get isBlank(): boolean {
    return this.head === ''
  }

  get looksLikeJson(): boolean {
    return /^(\{\s*(["}]|$)|\[\s*([[\]{"\d-]|null|true|false|$))/.test(this.head)
  }

  get isJournal(): boolean {
    return this.head.startsWith('{"format":"jarkeep-journal"')
  }

  get text(): string {
    return isUtf8(this.bytes) ? this.bytes.toString() : mixedToText(this.bytes.toString('latin1'))
  }

  /** `undefined` unless the content is a JSON object or array. */
  get json(): unknown {
    this.#json ??= { value: this.looksLikeJson ? parseJson(this.text) : undefined }
    return this.#json.value
  }

  /** The lines, one character a byte, so that they can be written back exactly. */
  lines(): string[] {
    const lines = this.bytes.toString('latin1').split(/\r{0,2}\n|\r/)
    if (lines.at(-1) === '') lines.pop()
    return lines
  }

  get lineEnd(): string {
    return this.head.includes('\r\n') ? '\r\n' : '\n'
  }

  /** The error for content that is not what was `expected`. It says what is there, and quotes none of it. */
  mismatch(expected: string): JarkeepError {
    const damaged = this.looksLikeJson && this.json === undefined
    const code = damaged ? 'JARKEEP_CORRUPT' : 'JARKEEP_UNKNOWN_FORMAT'
    const place = this.wrappings.map(({ name }) => ` in ${name},`).join('')
    return new JarkeepError(code, `Expected ${expected}, but${place} found ${this.#describe()}.`)
  }

  #describe(): string {
    if (this.isBlank) return 'an empty file'
    if (hasLostLineBreaks(this.head))
      return 'a cookie file that has lost its line breaks. Copy it again, in base64 if need be'
    for (const [pattern, description] of OTHER_CONTENT) if (pattern.test(this.head)) return description
    if (!this.looksLikeJson) return `${this.head.includes('\0') ? 'binary data' : 'text of another kind'}. ${WAY_OUT}`
    if (this.json === undefined)
      return `JSON that is cut off or invalid${placeOfError(this.text)}. Mend it, or export it again`
    return `a JSON ${Array.isArray(this.json) ? 'array' : 'object'} of another shape. ${WAY_OUT}`
  }
}

/** Only the position is taken from the parser's message, since the rest quotes the file. */
function placeOfError(text: string): string {
  try {
    JSON.parse(text)
  } catch (error) {
    const position = / JSON at position (\d+)/.exec(messageOf(error))?.[1]
    if (position) return ` at line ${text.slice(0, Number(position)).split('\n').length}`
  }
  return ''
}

/** Base64 in either alphabet, on one line or several, and too long to be a word or a cookie's name. */
export function isBase64(text: string): boolean {
  const compact = text.trimEnd().replace(/[\r\n]+/g, '')
  // An unquoted `echo` turns the line breaks into spaces.
  return /^[\w+/-]{24}/.test(text) && /^[\w+/ -]+={0,2}$/.test(compact)
}

/** Trims spaces and tabs only: `trim` would also take the byte 0xA0, which ends `à` in UTF-8. */
export function trimBlanks(text: string): string {
  let start = 0
  let end = text.length
  while (start < end && (text[start] === ' ' || text[start] === '\t')) start++
  while (end > start && (text[end - 1] === ' ' || text[end - 1] === '\t')) end--
  return text.slice(start, end)
}

export function joinLines(lines: readonly string[], lineEnd: string): Buffer {
  return Buffer.from(lines.map((line) => line + lineEnd).join(''), 'latin1')
}

export function jsonBytes(json: unknown, indent = 2): Buffer {
  return Buffer.from(`${JSON.stringify(json, null, indent)}\n`)
}

import { isAscii, isUtf8 } from 'node:buffer'
import { TextDecoder } from 'node:util'
import { checkSize, JarkeepError, MAX_INPUT_BYTES, messageOf, optionNeeded, parseJson } from '@jarkeep/core'
import { strictJson } from '../syntax/loose-json.ts'
import { checkHeap, checkHeapForJson, checkHeapToSplit } from './heap.ts'
import { isJournal } from './journal-signature.ts'
import { hasLostLineBreaks } from './line-breaks.ts'
import { OTHER_CONTENT } from './other-content.ts'
import { mixedToText } from './spelling.ts'

/** Enough of a file's start to tell its format by. */
const HEAD_BYTES = 64 * 1024
/** A line's string, and its places in the lists that readers make. */
export const LINE_BYTES = 64
const SQLITE_START = 'SQLite format 3\0'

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

  /** At most what `text` takes: one character beyond Latin-1 doubles the size of a string. */
  get #textBytes(): number {
    return this.bytes.length * (isAscii(this.bytes) ? 1 : 2)
  }

  get text(): string {
    checkHeap(this.#textBytes)
    return isUtf8(this.bytes) ? this.bytes.toString() : mixedToText(this.bytes.toString('latin1'))
  }

  /** `undefined` unless the content is a JSON object or array. */
  get json(): unknown {
    if (!this.#json && this.looksLikeJson) checkHeapForJson(this.bytes, this.#textBytes)
    this.#json ??= { value: this.looksLikeJson ? parseJson(this.text) : undefined }
    return this.#json.value
  }

  /** The lines, one character a byte, so that they can be written back exactly. */
  lines(): string[] {
    const text = this.bytes.toString('latin1')
    checkHeapToSplit(text, /\n|\r(?!\n)/g, LINE_BYTES)
    const lines = text.split(/\r{0,2}\n|\r/)
    if (lines.at(-1) === '') lines.pop()
    return lines
  }

  get lineEnd(): string {
    return this.head.includes('\r\n') ? '\r\n' : '\n'
  }

  /**
   * The error for content that is not what was `expected`. It says what is there, and quotes none of it. `advice` is
   * added if the content is of no kind that has advice of its own.
   */
  mismatch(expected: string, advice = ''): JarkeepError {
    const inside = this.wrappings.map(({ name }) => ` in ${name},`).join('')
    const problem = (found: string) => `Expected ${expected}, but${inside} found ${found}.`
    const store = isJournal(this.bytes)
      ? 'a jarkeep journal'
      : this.head.startsWith(SQLITE_START) && 'a SQLite database'
    if (store) {
      const opener = store === 'a SQLite database' ? "readCookies if it is a browser's, or else openStore" : 'openStore'
      return optionNeeded('JARKEEP_UNKNOWN_FORMAT', problem(store), 'path', `Open it with ${opener}.`)
    }
    const known = this.#describe()
    if (this.looksLikeJson && this.json === undefined && !this.#isJsonLines()) {
      const damaged = `JSON that is cut off or invalid${placeOfError(this.text)}. Mend it, or export it again`
      return new JarkeepError('JARKEEP_CORRUPT', problem(known ?? damaged))
    }
    const message = known ? problem(known) : `${problem(this.#describeShape())} ${advice}`
    return new JarkeepError('JARKEEP_UNKNOWN_FORMAT', message.trimEnd())
  }

  #isJsonLines(): boolean {
    return /[}\]]\s*[{[]/.test(this.head) && strictJson(this.text) !== undefined
  }

  #describe(): string | undefined {
    if (this.isBlank) return 'an empty file'
    if (hasLostLineBreaks(this.head))
      return 'a cookie file that has lost its line breaks. Copy it again, in base64 if need be'
    return OTHER_CONTENT.find(([pattern]) => pattern.test(this.head))?.[1]
  }

  #describeShape(): string {
    if (!this.looksLikeJson) return this.head.includes('\0') ? 'binary data' : 'text of another kind'
    if (this.json === undefined) return 'JSON lines of another shape'
    return `a JSON ${Array.isArray(this.json) ? 'array' : 'object'} of another shape`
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

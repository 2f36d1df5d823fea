/** The journal's text, as docs/internals/storage-formats.md specifies it: a header, then one line of JSON for each write. */
import { isUtf8 } from 'node:buffer'
import {
  asRecord,
  type Change,
  type Cipher,
  checkVersion,
  embeddedHeader,
  isObject,
  type Keyring,
  parseJson,
  randomText,
} from '@jarkeep/core'
import { isJournal as isJournalInUtf8, toUtf8 } from '@jarkeep/formats'

const FORMAT = 'jarkeep-journal'
const VERSION = 1
const PLAIN_HEADER = JSON.stringify({ format: FORMAT, version: VERSION })
/** A sealed line is bound to the one before by that line's nonce, which is this many characters of base64. */
const LINK_LENGTH = 32
export const NEWLINE = 0x0a

/** Enough of a file's start to hold any header. */
export const HEAD_BYTES = 4096

/** The start of a file, in whatever encoding an editor saved it, as UTF-8. */
function headOf(bytes: Buffer): Buffer {
  return toUtf8(bytes.subarray(0, HEAD_BYTES))
}

/** Whether a file, in any encoding, starts as a journal does, even one whose header is damaged. */
export function isJournal(bytes: Buffer): boolean {
  return isJournalInUtf8(headOf(bytes))
}

/** Whether the file is nothing but the start of a header, as an empty journal is when its only line is cut off. */
export function isTornHeader(bytes: Buffer): boolean {
  const head = headOf(bytes)
  return head.length < PLAIN_HEADER.length && PLAIN_HEADER.startsWith(head.toString('latin1'))
}

/** The journal's `Cipher.header`, or `undefined` if this line is not a header. */
function readHeader(line: string, location: string): string | null | undefined {
  const header = parseJson(line)
  if (!isObject(header) || header.format !== FORMAT) return undefined
  checkVersion(header.version, VERSION, location)
  return embeddedHeader(header)
}

/** `readHeader` for the first line of a file. */
export function headerOf(bytes: Buffer, location: string): string | null | undefined {
  return readHeader(headOf(bytes).toString().trimStart().split('\n', 1)[0] ?? '', location)
}

/** A position in a journal, from which the next line can be read or written. */
export class JournalCursor {
  readonly cipher: Cipher
  /** The associated data of the next sealed line, which ties it to the line before. */
  #link: string

  private constructor(cipher: Cipher, headerLine: string) {
    this.cipher = cipher
    this.#link = headerLine
  }

  /** The position after the header of an existing journal, or `undefined` if this line is not one. */
  static after(line: string, keyring: Keyring, location: string): JournalCursor | undefined {
    const header = readHeader(line, location)
    return header === undefined ? undefined : new JournalCursor(keyring.cipherFor(header, location), line)
  }

  /** Begins a new journal that holds these changes. */
  static begin(cipher: Cipher, changes: readonly Change[], needsId = false): { cursor: JournalCursor; text: string } {
    const { header } = cipher
    // The id stops sealed lines of an earlier file from being replayed into this one, and shows readers the rewrite.
    const id = header || needsId ? randomText(12, 'base64url') : undefined
    const first = JSON.stringify({
      format: FORMAT,
      version: VERSION,
      id,
      encryption: header ? JSON.parse(header) : undefined,
    })
    const cursor = new JournalCursor(cipher, first)
    const lines = [`${first}\n`]
    // Sealing costs less for 32 changes at once. There is always a sealed line, since the first authenticates the header.
    const perLine = header ? 32 : 1
    for (let at = 0; at < changes.length || (header && at === 0); at += perLine) {
      lines.push(cursor.write(changes.slice(at, at + perLine)))
    }
    return { cursor, text: lines.join('') }
  }

  /** A write is one line, and a torn line is dropped whole, so a write is all or none. */
  write(changes: readonly Change[]): string {
    const line = this.cipher.seal(JSON.stringify(changes.length === 1 ? changes[0] : changes), this.#link)
    this.skip(line)
    return `${line}\n`
  }

  /** Gives `undefined`, and stays where it is, if the line is damaged. */
  read(line: string): Change[] | undefined {
    const json = parseJson(this.cipher.open(line, this.#link) ?? '')
    const changes = Array.isArray(json) ? json : [json]
    if (!changes.every(isChange)) return undefined
    this.skip(line)
    return changes
  }

  /** Moves past a line without reading it. */
  skip(line: string): void {
    this.#link = line.slice(0, LINK_LENGTH)
  }
}

function isChange(json: unknown): json is Change {
  if (!isObject(json)) return false
  if (json.type === 'put') return asRecord(json.cookie) !== undefined
  const { type, ...fields } = json
  const names = Object.keys(fields).sort().join()
  if (type === 'state') return typeof fields.name === 'string' && /^name(,value)?$/.test(names)
  // A mangled "key" must not become the removal of a whole path.
  const isText = Object.values(fields).every((field) => typeof field === 'string')
  return type === 'remove' && isText && /^domain(,key,path|,path)?$/.test(names)
}

export interface Line {
  /** Without white space around it. Text that is not UTF-8 is given as U+FFFD alone, which no reader accepts. */
  text: string
  /** The offset after the line and its line break. */
  end: number
  isTerminated: boolean
}

export function* linesOf(bytes: Buffer): Generator<Line> {
  const isValid = isUtf8(bytes)
  for (let start = 0; start < bytes.length; ) {
    const newline = bytes.indexOf(NEWLINE, start)
    const end = newline < 0 ? bytes.length : newline + 1
    const text = isValid || isUtf8(bytes.subarray(start, end)) ? bytes.toString('utf8', start, end).trim() : '\ufffd'
    yield { text, end, isTerminated: newline >= 0 }
    start = end
  }
}

/** The journal's text, as docs/storage-formats.md specifies it: a header, then one line of JSON for each write. */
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

const FORMAT = 'jarkeep-journal'
const VERSION = 1
const PLAIN_HEADER = JSON.stringify({ format: FORMAT, version: VERSION })
/** A sealed line is bound to the one before by that line's nonce, which is this many characters of base64. */
const LINK_LENGTH = 32
const NEWLINE = 0x0a

/** Enough of a file's start to hold any header. */
export const HEAD_BYTES = 4096

/** Whether UTF-8 text starts as a journal does, even one whose header is damaged. */
export function isJournal(bytes: Buffer): boolean {
  const head = bytes.toString('latin1', 0, HEAD_BYTES)
  return /^\s*\{[^\n[]*"format" *: *"jarkeep-journal"/.test(head) || /^\[?\{"type":"(put|remove|state)",/m.test(head)
}

/** Whether the file is nothing but the start of a header, as an empty journal is when its only line is cut off. */
export function isTornHeader(bytes: Buffer): boolean {
  return bytes.length < PLAIN_HEADER.length && PLAIN_HEADER.startsWith(bytes.toString('latin1'))
}

/** The journal's `Cipher.header`, or `undefined` if this line is not a header. */
function readHeader(line: string, location: string): string | null | undefined {
  const header = parseJson(line)
  if (!isObject(header) || header.format !== FORMAT) return undefined
  checkVersion(header.version, VERSION, location)
  return embeddedHeader(header)
}

/** The same, for the first line of a file's start in UTF-8. */
export function headerOf(head: Buffer, location: string): string | null | undefined {
  return readHeader(head.toString().trimStart().split('\n', 1)[0] ?? '', location)
}

/** A place in a journal, from which the next line can be read or written. */
export class JournalCursor {
  readonly cipher: Cipher
  /** What the next line is sealed to. */
  #link: string

  private constructor(cipher: Cipher, headerLine: string) {
    this.cipher = cipher
    this.#link = headerLine
  }

  /** After the header of an existing journal, or `undefined` if this line is not one. */
  static after(line: string, keyring: Keyring, location: string): JournalCursor | undefined {
    const header = readHeader(line, location)
    return header === undefined ? undefined : new JournalCursor(keyring.cipherFor(header, location), line)
  }

  /** Begins a new journal that holds these changes. */
  static begin(cipher: Cipher, changes: readonly Change[], needsId = false): { cursor: JournalCursor; text: string } {
    const { header } = cipher
    // The id keeps sealed lines of an earlier file from fitting into this one, and shows readers that it is another.
    const id = header || needsId ? randomText(12, 'base64url') : undefined
    const first = JSON.stringify({
      format: FORMAT,
      version: VERSION,
      id,
      encryption: header ? JSON.parse(header) : undefined,
    })
    const cursor = new JournalCursor(cipher, first)
    const lines = [`${first}\n`]
    // Nobody reads sealed lines, so they share the cost of sealing. There is always one, as it vouches for the header.
    const perLine = header ? 32 : 1
    for (let at = 0; at < changes.length || (header && at === 0); at += perLine) {
      lines.push(cursor.write(changes.slice(at, at + perLine)))
    }
    return { cursor, text: lines.join('') }
  }

  /** Changes that share a line are torn off together, which makes a write all or none. */
  write(changes: readonly Change[]): string {
    const line = this.cipher.seal(JSON.stringify(changes.length === 1 ? changes[0] : changes), this.#link)
    this.pass(line)
    return `${line}\n`
  }

  /** Gives `undefined`, and stays where it is, if the line is damaged. */
  read(line: string): Change[] | undefined {
    const json = parseJson(this.cipher.open(line, this.#link) ?? '')
    const changes = Array.isArray(json) ? json : [json]
    if (!changes.every(isChange)) return undefined
    this.pass(line)
    return changes
  }

  pass(line: string): void {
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

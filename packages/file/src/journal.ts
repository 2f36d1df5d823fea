import {
  type Change,
  type Cipher,
  changesFor,
  corrupt,
  type JarkeepError,
  type Keyring,
  RecordIndex,
  sortedByOrder,
  weightOfAll,
  wrapError,
} from '@jarkeep/core'
import type { TrackedFile } from '@jarkeep/disk'
import { toUtf8 } from '@jarkeep/formats'
import { isTornHeader, JournalCursor, linesOf, NEWLINE } from './journal-format.ts'
import type { FileSettings, LoadedJar } from './loaded-jar.ts'

/** A small jar is not rewritten until it has this many outdated bytes, since each rewrite waits for the disk twice. */
const MIN_OUTDATED_BYTES = 64 * 1024
/** A write of more changes than this becomes a rewrite if it is larger than the file, so that lines stay readable. */
const LONGEST_BATCH = 64

/** The native format: a write appends a line, and the file is rewritten once over half of it is outdated. */
export class Journal implements LoadedJar {
  readonly index = new RecordIndex()
  readonly holdsState = true
  readonly keepsTimes = true
  readonly isLog = true
  readonly #file: TrackedFile
  readonly #keyring: Keyring
  readonly #settings: FileSettings
  /** Absent until there is a header. */
  #cursor: JournalCursor | undefined
  /** False if an editor has saved the file as UTF-16, or with a byte-order mark. */
  #isPlainUtf8: boolean
  /** False if an editor has dropped the last line break, or another process has yet to write it. */
  #endsInLineBreak = false
  /** About how many bytes all the changes in the file take, outdated or not. The index's `weight` is the live part. */
  #weight = 0

  constructor(file: TrackedFile, bytes: Buffer, keyring: Keyring, settings: FileSettings) {
    this.#file = file
    this.#keyring = keyring
    this.#settings = settings
    const text = toUtf8(bytes)
    this.#isPlainUtf8 = text === bytes
    const consumed = isTornHeader(text) ? 0 : this.#read(text)
    file.consume(this.#isAppendable ? bytes.subarray(0, consumed) : bytes)
  }

  applyAppended(bytes: Buffer): boolean {
    if (!this.#cursor || !this.#isPlainUtf8 || !(this.#endsInLineBreak || bytes[0] === NEWLINE)) return false
    try {
      this.#file.consume(bytes.subarray(0, this.#read(bytes)))
      return true
    } catch {
      // A full read gives the damaged line's number. Or it succeeds, if a writer was just replacing a torn line.
      return false
    }
  }

  write(changes: readonly Change[]): void {
    // Expired cookies need no line: every reader can see that they have expired.
    const logged = changes.filter((change) => change.type !== 'expire')
    const weight = weightOfAll(logged)
    const rewrites =
      logged.some(({ type }) => type === 'clear') || (logged.length > LONGEST_BATCH && weight > this.#weight)
    const cursor = this.#isAppendable && this.#file.isIntact && !rewrites ? this.#cursor : undefined

    if (cursor) this.#file.append(Buffer.from(cursor.write(logged)), this.#settings.fsync)
    for (const change of changes) this.index.apply(change)
    this.#weight += weight
    if (!cursor) this.rewrite()
    else if (this.#weight - this.index.weight > Math.max(this.index.weight, MIN_OUTDATED_BYTES)) this.#compact()
  }

  rewrite(cipher: Cipher = this.#cursor?.cipher ?? this.#keyring.cipherFor(undefined, this.#file.path)): void {
    const changes = changesFor(sortedByOrder(this.index.readAll()), this.index.state)
    const { cursor, text } = JournalCursor.begin(cipher, changes, this.#file.keepsInode)
    this.#file.replace(Buffer.from(text))
    this.#cursor = cursor
    this.#isPlainUtf8 = this.#endsInLineBreak = true
    this.#weight = this.index.weight
  }

  get #isAppendable(): boolean {
    return this.#cursor !== undefined && this.#isPlainUtf8 && this.#endsInLineBreak
  }

  /** The write that triggered the compaction is already in the file, so a failure goes to `onError`. */
  #compact(): void {
    try {
      this.rewrite()
    } catch (error) {
      // Wait for as many outdated bytes again before the next try.
      this.#weight = this.index.weight
      this.#settings.onError(wrapError(error, this.#file.path))
    }
  }

  /** Gives the count of bytes that were consumed, which is all of them but a torn last line. */
  #read(bytes: Buffer): number {
    let consumed = 0
    let lineNumber = 0
    for (const { text, end, isTerminated } of linesOf(bytes)) {
      lineNumber++
      if (text !== '' && !this.#readLine(text)) {
        // A write that was cut short was never acknowledged. A header is never appended, so it cannot be torn.
        if (!isTerminated && this.#cursor) break
        throw this.#damaged(lineNumber)
      }
      this.#endsInLineBreak = isTerminated
      consumed = end
    }
    return consumed
  }

  #readLine(line: string): boolean {
    if (!this.#cursor) {
      this.#cursor = JournalCursor.after(line, this.#keyring, this.#file.path)
      return this.#cursor !== undefined
    }
    const changes = this.#cursor.read(line)
    if (!changes) return false
    for (const change of changes) this.index.apply(change)
    this.#weight += weightOfAll(changes)
    return true
  }

  #damaged(line: number): JarkeepError {
    const expected = this.#cursor?.cipher.header ? 'was altered, or is out of place' : 'is not a journal entry'
    const problem = `line ${line} ${this.#cursor ? expected : "is not a journal's header"}`
    return corrupt(this.#file.path, problem, '"jarkeep salvage" copies what is still readable to a new jar.')
  }
}

import {
  type Change,
  type Cipher,
  changesFor,
  corrupt,
  inOrder,
  type JarkeepError,
  type Keyring,
  RecordIndex,
  weightOfAll,
  wrapError,
} from '@jarkeep/core'
import type { TrackedFile } from '@jarkeep/disk'
import { toUtf8 } from '@jarkeep/formats'
import type { Contents, FileSettings } from './contents.ts'
import { isTornHeader, JournalCursor, linesOf } from './journal-format.ts'

/** A small jar is not rewritten until it has this many dead bytes, since each rewrite waits for the disk twice. */
const TOLERATED_DEAD_WEIGHT = 64 * 1024
/** A write of more changes than this becomes a rewrite if it outweighs the jar, so that lines stay readable. */
const LONGEST_BATCH = 64

/** The native format: a write appends a line, and the file is rewritten when dead lines outweigh live ones. */
export class Journal implements Contents {
  readonly index = new RecordIndex()
  readonly holdsState = true
  readonly keepsTimes = true
  readonly #file: TrackedFile
  readonly #keyring: Keyring
  readonly #settings: FileSettings
  /** Absent until there is a header. */
  #cursor: JournalCursor | undefined
  /** Not so after an editor has saved it as UTF-16, with a byte-order mark or without its last line break. */
  #isAppendable = false
  /** The weight of every change in the file, dead or live. */
  #weight = 0

  constructor(file: TrackedFile, bytes: Buffer, keyring: Keyring, settings: FileSettings) {
    this.#file = file
    this.#keyring = keyring
    this.#settings = settings
    const text = toUtf8(bytes)
    const taken = isTornHeader(text) ? 0 : this.#read(text)
    if (text !== bytes) this.#isAppendable = false
    file.accept(this.#isAppendable ? bytes.subarray(0, taken) : bytes)
  }

  takeIn(bytes: Buffer): boolean {
    if (!this.#isAppendable) return false
    try {
      this.#file.accept(bytes.subarray(0, this.#read(bytes)))
      return true
    } catch {
      // Reading it all again finds the line's number, or finds that we caught a writer clearing away a torn line.
      return false
    }
  }

  write(changes: readonly Change[]): void {
    // Expired cookies need no line: every reader can see that they are dead.
    const logged = changes.filter((change) => change.type !== 'expire')
    const weight = weightOfAll(logged)
    const rewrites =
      logged.some(({ type }) => type === 'clear') || (logged.length > LONGEST_BATCH && weight > this.#weight)
    const cursor = this.#isAppendable && this.#file.canAppend && !rewrites ? this.#cursor : undefined

    if (cursor) this.#file.append(Buffer.from(cursor.write(logged)), this.#settings.fsync)
    for (const change of changes) this.index.apply(change)
    this.#weight += weight
    if (!cursor) this.rewrite()
    else if (this.#weight - this.index.weight > Math.max(this.index.weight, TOLERATED_DEAD_WEIGHT)) this.#compact()
  }

  rewrite(cipher: Cipher = this.#cursor?.cipher ?? this.#keyring.cipherFor(undefined, this.#file.path)): void {
    const changes = changesFor(inOrder(this.index.readAll()), this.index.state)
    const { cursor, text } = JournalCursor.begin(cipher, changes, this.#file.keepsInode)
    this.#file.replace(Buffer.from(text))
    this.#cursor = cursor
    this.#isAppendable = true
    this.#weight = this.index.weight
  }

  /** The write that brought this on is already safe, so a failure is not its caller's. */
  #compact(): void {
    try {
      this.rewrite()
    } catch (error) {
      // Try again once as much has died again.
      this.#weight = this.index.weight
      this.#settings.onError(wrapError(error, this.#file.path))
    }
  }

  /** Gives the count of bytes that were taken in, which is all of them but a torn last line. */
  #read(bytes: Buffer): number {
    let taken = 0
    let lineNumber = 0
    for (const { text, end, isTerminated } of linesOf(bytes)) {
      lineNumber++
      if (text !== '' && !this.#readLine(text)) {
        // A write that was cut short was never acknowledged. The header is never written that way.
        if (!isTerminated && this.#cursor) break
        throw this.#damaged(lineNumber)
      }
      this.#isAppendable = isTerminated && this.#cursor !== undefined
      taken = end
    }
    return taken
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

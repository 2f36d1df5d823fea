import { corrupt, type Keyring, NO_SECRET, RecordIndex } from '@jarkeep/core'
import { toUtf8 } from '@jarkeep/formats'
import { JournalCursor, linesOf } from './journal-format.ts'

/** Reads every line of a journal that can still be read, and gives the numbers of the others. */
export function salvageJournal(
  bytes: Buffer,
  keyring: Keyring,
  location: string,
): { index: RecordIndex; lost: number[] } {
  const index = new RecordIndex()
  const lost: number[] = []
  let cursor: JournalCursor | undefined
  let lineNumber = 0
  for (const { text } of linesOf(toUtf8(bytes))) {
    lineNumber++
    if (text === '') continue
    if (!cursor) {
      cursor = JournalCursor.after(text, keyring, location)
      if (cursor) continue
      if (text.includes('"encryption"'))
        throw corrupt(location, 'its header, without which nothing decrypts, is unreadable')
      // A plain journal's lines do not depend on its header.
      cursor = JournalCursor.begin(NO_SECRET.cipherFor(null, location), []).cursor
    }
    const changes = cursor.read(text)
    for (const change of changes ?? []) index.apply(change)
    if (changes) continue
    lost.push(lineNumber)
    cursor.skip(text)
  }
  return { index, lost }
}

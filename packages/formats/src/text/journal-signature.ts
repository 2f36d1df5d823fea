/** How to tell a journal, for every package that has to. */

/** Enough of a journal's start to hold any header. */
const JOURNAL_HEAD_BYTES = 4096

/** Whether UTF-8 text starts as a journal does, even one whose header is damaged. */
export function isJournal(bytes: Buffer): boolean {
  const head = bytes.toString('latin1', 0, JOURNAL_HEAD_BYTES)
  return /^\s*\{[^\n[]*"format" *: *"jarkeep-journal"/.test(head) || /^\[?\{"type":"(put|remove|state)",/m.test(head)
}

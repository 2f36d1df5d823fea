import { JarkeepError } from './errors.ts'

const MIB = 1024 * 1024

/** The most bytes of text in one cookie or one state entry. */
const MAX_ENTRY_BYTES = MIB

/** The most bytes in another tool's file. */
export const MAX_INPUT_BYTES = 256 * MIB

export function checkSize(bytes: number, limit: number, what: string): void {
  if (bytes <= limit) return
  throw new JarkeepError('JARKEEP_TOO_LARGE', `${what} is over the limit of ${limit / MIB} MiB.`)
}

/** Whether the texts together fit in an entry. They are only measured in UTF-8 when that could tip the answer. */
export function fitsInEntry(texts: readonly string[]): boolean {
  const characters = texts.reduce((sum, text) => sum + text.length, 0)
  if (characters * 3 <= MAX_ENTRY_BYTES) return true
  return characters <= MAX_ENTRY_BYTES && Buffer.byteLength(texts.join('')) <= MAX_ENTRY_BYTES
}

export function entryTooLarge(what: string): JarkeepError {
  return new JarkeepError('JARKEEP_TOO_LARGE', `${what} is over the limit of 1 MiB, and was not stored.`)
}

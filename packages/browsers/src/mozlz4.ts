/** Firefox's `.jsonlz4` files: a mark, the length of the content, and one block of LZ4. */
import { checkSize, MAX_INPUT_BYTES } from '@jarkeep/core'

const MARK = 'mozLz40\0'
const HEADER_BYTES = MARK.length + 4
const MIN_MATCH = 4

/** Gives `undefined` for a file that is damaged. */
export function unpackMozLz4(file: Buffer): Buffer | undefined {
  if (file.length < HEADER_BYTES || file.toString('latin1', 0, MARK.length) !== MARK) return undefined
  const size = file.readUInt32LE(MARK.length)
  checkSize(size, MAX_INPUT_BYTES, 'The session store')
  const content = Buffer.alloc(size)
  let at = HEADER_BYTES
  let filled = 0

  // A length of 15 goes on in the bytes that follow, for as long as they are 255.
  const lengthFrom = (nibble: number): number => {
    let length = nibble
    for (let more = nibble === 15; more && at < file.length; more = file[at++] === 255) length += file[at] as number
    return length
  }

  // Each step has some bytes as they are and then, except in the last, a repeat of earlier ones.
  while (at < file.length) {
    const token = file[at++] as number
    const literals = lengthFrom(token >> 4)
    if (at + literals > file.length || filled + literals > size) return undefined
    filled += file.copy(content, filled, at, at + literals)
    at += literals
    if (at + 2 > file.length) break
    const distance = file.readUInt16LE(at)
    at += 2
    const end = filled + lengthFrom(token & 15) + MIN_MATCH
    if (distance === 0 || distance > filled || end > size) return undefined
    // A repeat may overlap what it writes, so it goes a byte at a time.
    for (; filled < end; filled++) content[filled] = content[filled - distance] as number
  }
  return filled === size ? content : undefined
}

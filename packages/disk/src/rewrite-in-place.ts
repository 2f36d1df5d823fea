/**
 * Rewriting a file that cannot be replaced by a rename. The new content is first added to the file's end, then copied
 * to its start, and then the end is cut off. All that a reader needs after a kill is so in the file itself, which
 * matters because a container's other files die with it. docs/storage-formats.md specifies the addition.
 */
import { fstatSync, fsyncSync, ftruncateSync } from 'node:fs'
import { shortHash } from '@jarkeep/core'
import { readAt, withOpen, writeAll } from './descriptor.ts'

/** Both start with the record separator, which no text file of cookies has. */
export const REWRITE_MARK = 0x1e
const BEGIN = '\x1ejarkeep-rewrite '
const END = '\x1ejarkeep-end '
const CHECKSUM_LENGTH = 16

/** The caller must hold the file's lock. */
export function rewriteInPlace(path: string, bytes: Uint8Array): void {
  withOpen(path, 'r+', (fd) => {
    const found = readAt(fd, 0, fstatSync(fd).size)
    const old = settled(found)
    if (old !== found) overwrite(fd, old)

    // The padding keeps the copy at the end clear of the bytes that are about to be overwritten.
    const copy = Buffer.from(bytes).toString('base64')
    const addition = `${BEGIN.padEnd(bytes.length - old.length + 1)}${copy}${END}${shortHash(copy)}`
    try {
      writeAll(fd, Buffer.from(addition, 'latin1'), old.length)
      fsyncSync(fd)
    } catch (error) {
      ftruncateSync(fd, old.length)
      throw error
    }
    overwrite(fd, bytes)
  })
}

function overwrite(fd: number, bytes: Uint8Array): void {
  writeAll(fd, bytes, 0)
  fsyncSync(fd)
  ftruncateSync(fd, bytes.length)
  fsyncSync(fd)
}

/** What a file holds: its bytes as they are, unless a rewrite is under way or was cut short. */
export function settled(bytes: Buffer): Buffer {
  const end = bytes.length - END.length - CHECKSUM_LENGTH
  if (end > 0 && bytes.toString('latin1', end, end + END.length) === END) {
    const copy = bytes.toString('latin1', bytes.lastIndexOf(' ', end) + 1, end)
    if (shortHash(copy) === bytes.toString('latin1', end + END.length)) return Buffer.from(copy, 'base64')
  }
  // Without a whole copy, the old content has not been touched.
  const begin = bytes.indexOf(BEGIN, 0, 'latin1')
  if (begin >= 0) return bytes.subarray(0, begin)
  const tail = bytes.toString('latin1', Math.max(bytes.length - BEGIN.length, 0))
  const cut = tail.slice(tail.lastIndexOf(BEGIN.charAt(0)))
  return cut !== '' && BEGIN.startsWith(cut) ? bytes.subarray(0, -cut.length) : bytes
}

/** Whether the file's start may not be what it holds. */
export function endsInRewrite(fd: number, size: number): boolean {
  const end = size - END.length - CHECKSUM_LENGTH
  return end > 0 && readAt(fd, end, END.length).toString('latin1') === END
}

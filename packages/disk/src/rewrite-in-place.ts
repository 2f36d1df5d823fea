/**
 * Rewriting a file that cannot be replaced by a rename. The new content is first added to the file's end, then copied
 * to its start, and then the end is cut off. So all that a reader needs after a kill is in the file itself, which
 * matters because a container's other files die with it. docs/internals/storage-formats.md specifies the addition.
 */
import { fstatSync, fsyncSync, ftruncateSync, type Stats } from 'node:fs'
import { shortHash } from '@jarkeep/core'
import { readAt, withOpen, writeAll } from './descriptor.ts'

/** ASCII's record separator, which starts both markers. No text file of cookies has one. */
export const REWRITE_MARK = 0x1e
const BEGIN = '\x1ejarkeep-rewrite '
const END = '\x1ejarkeep-end '
const CHECKSUM_LENGTH = 16

/** The caller must hold the file's lock. `assertLocked` is called before each step, since each sync can stall. */
export function rewriteInPlace(path: string, bytes: Uint8Array, assertLocked = () => {}): void {
  withOpen(path, 'r+', (fd) => {
    const found = readAt(fd, 0, fstatSync(fd).size)
    const old = contentOf(found)
    if (old !== found) overwrite(fd, old, assertLocked)

    // The padding keeps the copy at the end clear of the bytes that are about to be overwritten.
    const copy = Buffer.from(bytes).toString('base64')
    const addition = Buffer.from(
      `${BEGIN.padEnd(bytes.length - old.length + 1)}${copy}${END}${shortHash(copy)}`,
      'latin1',
    )
    assertLocked()
    try {
      writeAll(fd, addition, old.length)
      fsyncSync(fd)
    } catch (error) {
      assertLocked()
      ftruncateSync(fd, old.length)
      throw error
    }
    overwrite(fd, bytes, assertLocked)
  })
}

function overwrite(fd: number, bytes: Uint8Array, assertLocked: () => void): void {
  assertLocked()
  writeAll(fd, bytes, 0)
  fsyncSync(fd)
  assertLocked()
  ftruncateSync(fd, bytes.length)
  fsyncSync(fd)
}

/** A file's content. That is `bytes` itself, unless a rewrite is under way or was cut short. */
export function contentOf(bytes: Buffer): Buffer {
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

/** Whether the file ends in a rewrite's copy, in which case its start may be half overwritten. */
export function endsInRewrite(fd: number, size: number): boolean {
  const end = size - END.length - CHECKSUM_LENGTH
  return end > 0 && readAt(fd, end, END.length).toString('latin1') === END
}

/**
 * Reads a whole file that may be rewritten in place meanwhile. Such a read can mix both contents, so it is repeated
 * until two agree. `onStats` gets the file's stats from just before each repeat.
 */
export function readUntilStable(fd: number, onStats: (stats: Stats) => void): Buffer {
  for (let bytes = readAt(fd, 0, fstatSync(fd).size); ; ) {
    const stats = fstatSync(fd)
    onStats(stats)
    // Asking for one byte more shows whether the file has grown since `stats`. The two reads may differ by an append.
    const again = readAt(fd, 0, stats.size + 1)
    const extendsIt = again.subarray(0, bytes.length).equals(bytes) && !again.includes(REWRITE_MARK, bytes.length)
    if (extendsIt && again.length === stats.size) return again
    bytes = again
  }
}

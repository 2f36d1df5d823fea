import { readSync } from 'node:fs'
import type { StoredHeader } from '@jarkeep/core'
import { toUtf8 } from '@jarkeep/formats'
import { HEAD_BYTES, readHeader } from './journal-format.ts'
import { statFile } from './paths.ts'
import { withOpen } from './replace.ts'

/** The first bytes of a file, or none if there is no file. */
export function readStart(path: string, length: number): Buffer {
  const start = Buffer.alloc(length)
  return start.subarray(0, statFile(path) ? withOpen(path, 'r', (fd) => readSync(fd, start)) : 0)
}

/** Enough of a file, as UTF-8, to tell what it is. */
export function peek(path: string): Buffer {
  return toUtf8(readStart(path, HEAD_BYTES))
}

/** A journal's `Cipher.header`, or `undefined` if the file does not start with a journal's header. */
export function peekHeader(path: string): StoredHeader {
  return readHeader(peek(path).toString().trimStart().split('\n', 1)[0] ?? '', path)
}

import type { StoredHeader } from '@jarkeep/core'
import { readStart } from '@jarkeep/disk'
import { toUtf8 } from '@jarkeep/formats'
import { HEAD_BYTES, headerOf } from './journal-format.ts'

/** The start of a file, as UTF-8: enough to tell its format. */
export function peek(path: string): Buffer {
  return toUtf8(readStart(path, HEAD_BYTES))
}

/** A journal's `Cipher.header`, or `undefined` if the file does not start with a journal's header. */
export function peekHeader(path: string): StoredHeader {
  return headerOf(peek(path), path)
}

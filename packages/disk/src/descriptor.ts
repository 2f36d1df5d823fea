import { closeSync, openSync, readSync, writeSync } from 'node:fs'
import { patiently } from './platform.ts'

/** Programs drop stores without closing them, as they would a `MemoryCookieStore`. */
const abandoned = new FinalizationRegistry<number>((fd) => {
  try {
    closeSync(fd)
  } catch {
    // Nobody is left to tell.
  }
})

/** An open file, which is closed when it is garbage-collected if not before. */
export class Descriptor {
  readonly fd: number
  #isOpen = true

  constructor(path: string, flags: number | string) {
    this.fd = openFile(path, flags)
    abandoned.register(this, this.fd, this)
  }

  close(): void {
    if (!this.#isOpen) return
    this.#isOpen = false
    abandoned.unregister(this)
    closeSync(this.fd)
  }
}

/** A file that this creates is private. */
export function openFile(path: string, flags: number | string): number {
  return patiently(() => openSync(path, flags, 0o600))
}

export function withOpen<T>(path: string, flags: number | string, use: (fd: number) => T): T {
  const fd = openFile(path, flags)
  try {
    return use(fd)
  } finally {
    closeSync(fd)
  }
}

/** Gives fewer bytes only at the end of the file. They are in `buffer`, if that has room for them. */
export function readAt(fd: number, position: number, length: number, buffer?: Buffer): Buffer {
  const target = buffer && buffer.length >= length ? buffer : Buffer.allocUnsafe(length)
  return target.subarray(0, readSync(fd, target, 0, length, position))
}

/** Without a position, at the descriptor's own. */
export function writeAll(fd: number, bytes: Uint8Array, position?: number): void {
  for (let written = 0; written < bytes.length; ) {
    written += writeSync(fd, bytes, written, bytes.length - written, position === undefined ? null : position + written)
  }
}

import { readAt } from './descriptor.ts'

/** How much of the file's end is remembered by default, to tell an append from an edit. */
const TAIL_BYTES = 16 * 1024
/** Enough of a journal's start to include the id in its header. */
const HEAD_BYTES = 128

const EMPTY = Buffer.alloc(0)
let scratch: Buffer | undefined

export interface CheckpointOptions {
  /** Also remember the file's start. A file that was consumed in one piece is then remembered whole. */
  keepsHead?: boolean
  tailBytes?: number
}

/** How far a file has been read, with enough of those bytes to tell later whether the file still starts with them. */
export class ReadCheckpoint {
  /** How many bytes have been consumed. */
  length = 0
  readonly #keepsHead: boolean
  readonly #tailBytes: number
  #head: Buffer = EMPTY
  /** The latest bytes end at `#tailEnd`. The buffer has room after them, so most appends need not move them. */
  #tail = EMPTY
  #tailEnd = 0

  constructor({ keepsHead = false, tailBytes = TAIL_BYTES }: CheckpointOptions = {}) {
    this.#keepsHead = keepsHead
    this.#tailBytes = tailBytes
  }

  /** Whether `readPast` compares every consumed byte, and so cannot miss an edit. */
  get isComplete(): boolean {
    return this.length <= this.#tailBytes || this.length === this.#head.length
  }

  add(bytes: Buffer): void {
    if (bytes.length === 0) return
    if (this.#keepsHead && this.length === 0) this.#head = bytes
    else if (this.#head.length > HEAD_BYTES) this.#head = Buffer.from(this.#head.subarray(0, HEAD_BYTES))
    this.length += bytes.length

    const added = bytes.length > this.#tailBytes ? bytes.subarray(-this.#tailBytes) : bytes
    if (this.#tailEnd + added.length > this.#tail.length) {
      const kept = this.#lastBytes(this.#tailBytes - added.length)
      const size = 2 * (kept.length + added.length)
      if (size > this.#tail.length) this.#tail = Buffer.allocUnsafeSlow(size)
      this.#tailEnd = kept.copy(this.#tail)
    }
    this.#tail.set(added, this.#tailEnd)
    this.#tailEnd += added.length
  }

  /** The bytes after those consumed, in a file of about this size. `undefined` if the remembered bytes have changed. */
  readPast(fd: number, size: number): Buffer | undefined {
    const known = this.#lastBytes(this.#tailBytes)
    scratch ??= Buffer.allocUnsafeSlow(4 * TAIL_BYTES)
    // The file may have grown since its size was taken.
    const bytes = readAt(fd, this.length - known.length, known.length + size - this.length + 1024, scratch)
    if (!bytes.subarray(0, known.length).equals(known)) return undefined
    const checksHead = this.#keepsHead && known.length < this.length
    if (checksHead && !readAt(fd, 0, this.#head.length).equals(this.#head)) return undefined
    return bytes.length === known.length ? EMPTY : Buffer.from(bytes.subarray(known.length))
  }

  #lastBytes(count: number): Buffer {
    return this.#tail.subarray(Math.max(this.#tailEnd - count, 0), this.#tailEnd)
  }
}

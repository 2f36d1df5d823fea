import { readAt } from './descriptor.ts'

/** How much of the file's end is remembered, to tell an append from an edit. */
const WINDOW = 16 * 1024
/** Enough of a journal's start to have the id in its header. */
const HEAD = 128

const EMPTY = Buffer.alloc(0)
let scratch: Buffer | undefined

/** The bytes of a file that have been taken in, or as many of them as it takes to recognise that file again. */
export class Witness {
  /** How many bytes have been taken in. */
  length = 0
  readonly #keepsHead: boolean
  #head: Buffer = EMPTY
  #window = EMPTY
  #windowEnd = 0

  /** With `keepsHead`, a file that was written in one piece is remembered whole, and any other by both its ends. */
  constructor(keepsHead: boolean) {
    this.#keepsHead = keepsHead
  }

  add(bytes: Buffer): void {
    if (bytes.length === 0) return
    if (this.#keepsHead && this.length === 0) this.#head = bytes
    else if (this.#head.length > HEAD) this.#head = Buffer.from(this.#head.subarray(0, HEAD))
    this.length += bytes.length

    const tail = bytes.length > WINDOW ? bytes.subarray(-WINDOW) : bytes
    if (this.#window === EMPTY) this.#window = Buffer.allocUnsafeSlow(2 * WINDOW)
    if (this.#windowEnd + tail.length > 2 * WINDOW) {
      this.#window.copyWithin(0, this.#windowEnd - WINDOW, this.#windowEnd)
      this.#windowEnd = WINDOW
    }
    this.#window.set(tail, this.#windowEnd)
    this.#windowEnd += tail.length
  }

  /** What follows the remembered bytes in a file of about this size, or `undefined` if it no longer starts with them. */
  readPast(fd: number, size: number): Buffer | undefined {
    const known = Math.min(this.#windowEnd, WINDOW)
    scratch ??= Buffer.allocUnsafeSlow(4 * WINDOW)
    // Reading past the size catches an append whose time has been stamped, but whose size had not been yet.
    const bytes = readAt(fd, this.length - known, known + size - this.length + 1024, scratch)
    const isSame = bytes.subarray(0, known).equals(this.#window.subarray(this.#windowEnd - known, this.#windowEnd))
    if (!isSame || (this.#keepsHead && !readAt(fd, 0, this.#head.length).equals(this.#head))) return undefined
    return bytes.length === known ? EMPTY : Buffer.from(bytes.subarray(known))
  }
}

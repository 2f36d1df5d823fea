/** Node aborts when its heap is full, so an input that would fill it is refused, even one that is under the size limit. */
import { builtIn, JarkeepError } from '@jarkeep/core'

const MIB = 1024 * 1024
/** Any heap has room for this much, so a small input never loads `node:v8`. */
const ALWAYS_FITS = 16 * MIB
/** The rest is for new objects and for the collector's own work. */
const USABLE_SHARE = 0.85
/** The least that is left for them, since the space for new objects does not shrink with a small heap. */
const RESERVED = 72 * MIB
const ITEMS_BETWEEN_LOOKS = 16_384

const heapStatistics = () => builtIn('node:v8').getHeapStatistics()

/** What is in use is not counted, since much of it may be garbage. */
export function fitsInHeap(bytes: number): boolean {
  if (bytes <= ALWAYS_FITS) return true
  const limit = heapStatistics().heap_size_limit
  return bytes <= Math.min(limit * USABLE_SHARE, limit - RESERVED)
}

/** Call this before a step that allocates about this many bytes at once. */
export function checkHeap(bytes: number): void {
  if (fitsInHeap(bytes)) return
  throw new JarkeepError(
    'JARKEEP_TOO_LARGE',
    `The input is too large for Node's heap of ${Math.round(heapStatistics().heap_size_limit / MIB)} MiB. ` +
      'Keep only the part that has the cookies, or raise --max-old-space-size.',
  )
}

/** Call this in a loop that allocates for each item, with the count of items so far. */
export function watchHeap(count: number): void {
  if (count > 0 && count % ITEMS_BETWEEN_LOOKS === 0) checkHeap(heapStatistics().used_heap_size)
}

/** Call this before a step that allocates `bytesEach` for each match of a global pattern. */
export function checkHeapToSplit(text: string, separator: RegExp, bytesEach: number): void {
  if (fitsInHeap(text.length * bytesEach)) return
  let count = 0
  for (separator.lastIndex = 0; separator.test(text); ) count++
  checkHeap(2 * text.length + count * bytesEach)
}

/** At most what parsed JSON takes, with our notes on it, for each object or array and for each further item. */
const CONTAINER_BYTES = 128
const ITEM_BYTES = 24

/** Call this before JSON is parsed. The text is held twice: whole, and as the strings that are in it. */
export function checkHeapForJson(bytes: Buffer, textBytes: number): void {
  if (fitsInHeap(bytes.length * CONTAINER_BYTES)) return
  let needed = 2 * textBytes
  checkHeap(needed)
  let isInString = false
  for (let at = 0; at < bytes.length; at++) {
    const character = String.fromCharCode(bytes[at] as number)
    if (character === '"') isInString = !isInString
    else if (isInString) at += character === '\\' ? 1 : 0
    else if (character === ',') needed += ITEM_BYTES
    else if (character === '[' || character === '{') needed += CONTAINER_BYTES
  }
  checkHeap(needed)
}

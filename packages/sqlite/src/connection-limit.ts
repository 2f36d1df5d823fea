/**
 * Bounds the connections that stores hold by path. Each costs three descriptors, so thousands of stores would use up the
 * process's. Past the bound, the store that was used longest ago closes its connection, and reopens it when next used.
 */
import { readFileSync } from 'node:fs'

export interface Reopenable {
  /** A `performance.now()`. */
  readonly lastUsed: number
  close(): void
}

const LOWEST_BOUND = 16
/** Connections may take three in sixteen of the process's descriptors, which leaves room for other threads' too. */
const DESCRIPTORS_PER_CONNECTION = 16

/** Weak, so that a store which was dropped without `close` can still be collected. */
const connected = new Set<WeakRef<Reopenable>>()
let bound: number | undefined

/** Makes room for a connection. Gives a function to call when that connection closes. */
export function admit(owner: Reopenable): () => void {
  if (connected.size >= LOWEST_BOUND) {
    bound ??= Math.max(LOWEST_BOUND, descriptorLimit() / DESCRIPTORS_PER_CONNECTION)
    if (connected.size >= bound) closeLeastRecent()
  }
  const reference = new WeakRef(owner)
  connected.add(reference)
  return () => connected.delete(reference)
}

/** Every use of a connection is synchronous, so none of the others is in use now. */
function closeLeastRecent(): void {
  let oldest: Reopenable | undefined
  for (const reference of connected) {
    const owner = reference.deref()
    if (!owner) connected.delete(reference)
    else if (!oldest || owner.lastUsed < oldest.lastUsed) oldest = owner
  }
  oldest?.close()
}

/** The process's limit on descriptors. Only Linux gives it cheaply, so elsewhere it is taken as 4,096: macOS allows more. */
function descriptorLimit(): number {
  try {
    return Number(/^Max open files +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1] ?? 4096)
  } catch {
    return 4096
  }
}

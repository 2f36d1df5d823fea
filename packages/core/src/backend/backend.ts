import type { JarkeepError } from '../errors.ts'
import type { Json } from '../json.ts'
import { aFunction, checkArgument, type Secret } from '../options.ts'
import type { CookieRecord } from '../records/record.ts'
import type { Awaitable } from '../runtime/awaitable.ts'

/** One step of a write. */
export type Change =
  /** Store the cookie, in place of any with the same domain, path and key. */
  | { type: 'put'; cookie: CookieRecord }
  /** Delete the cookies of this domain; only those with this path, and this key, where they are given. */
  | { type: 'remove'; domain: string; path?: string; key?: string }
  /** Delete every cookie, and leave the state. */
  | { type: 'clear' }
  /** Housekeeping: delete cookies whose `expiresAt` is `now` or earlier. Some may be left for the next time. */
  | { type: 'expire'; now: number }
  /** Store a state entry, or delete it if there is no `value`. */
  | { type: 'state'; name: string; value?: Json }

/** Gives a lock back. */
export type Unlock = () => Awaitable<void>

/**
 * Where a `PersistentCookieStore` keeps its records. A backend stores and returns them, and knows nothing else about
 * cookies. Neither side ever changes a record, so a backend may keep and hand out the same objects.
 */
export interface CookieBackend {
  /** Whether the reads and `write` return their results, not promises. It becomes the store's `synchronous`. */
  readonly synchronous: boolean
  /** Names the jar in errors and diagnostics, so it must hold no secret. */
  readonly location: string

  /** The cookies whose `domain` is exactly one of these, expired or not, in any order. */
  read(domains: readonly string[]): Awaitable<readonly CookieRecord[]>
  /** Every cookie, expired or not, in any order. */
  readAll(): Awaitable<readonly CookieRecord[]>
  /** Every state entry, by name. */
  readState(): Awaitable<ReadonlyMap<string, Json>>
  /** Applies the changes in order, all or none. Once it has returned, they must be kept. */
  write(changes: readonly Change[]): Awaitable<void>
  /** Deletes every cookie whose `expiresAt` is `now` or earlier, wipes what was ever deleted, and gives the count. */
  prune(now: number): Awaitable<number>
  /** Takes the named lock if it is free, without waiting for it. It must free itself if this process dies. */
  tryLock(name: string): Awaitable<Unlock | undefined>
  close(): Awaitable<void>

  /** One cookie, for a backend that can find it faster than by reading its domain. */
  readOne?(domain: string, path: string, key: string): Awaitable<CookieRecord | undefined>
  /** For a backend that returns from `write` early: resolves when those writes are kept. */
  flush?(): Awaitable<void>
  /** Removes the jar itself, and wipes as `prune` does. Without it, the jar is emptied and pruned. */
  destroy?(): Awaitable<void>
  /** For a backend that encrypts: re-encrypts everything, atomically. */
  rekey?(secret: Secret): Awaitable<void>
}

/** What jarkeep's own backends may add. Users do not get this type, so none of it is promised. */
export interface OwnBackend extends CookieBackend {
  /** How many milliseconds `withLock` waits by default. */
  readonly lockTimeout?: number
  /** For a backend whose reads may lag: resolves when they show every earlier write. Its `tryLock` must do the same. */
  catchUp?(): Promise<void>
  /**
   * For an asynchronous backend that applies overlapping calls, and settles their promises, in the order in which it got
   * them. It runs `makeCalls`, and counts the timeout of the calls made there from `time`, a `performance.now()`.
   */
  withCallTime?<T>(time: number, makeCalls: () => T): T
  /** If the lock is lost while it is held, calls `onLost` in place of `onError`, perhaps more than once. */
  tryLock(name: string, onLost?: (error: JarkeepError) => void): Awaitable<Unlock | undefined>
  /** Whether the storage is in another tool's format, where jarkeep's marks must not be written. */
  isForeign?(): boolean
  /** For storage on another machine: its own time, which is the one clock that all who share the jar have in common. */
  now?(): Awaitable<number>
  /** These two are for a backend that can answer without reading all the state, or all the cookies. */
  readStateEntry?(name: string): Awaitable<Json | undefined>
  hasCookies?(now: number): Awaitable<boolean>
  /** Deletes each of these cookies unless it has been set again since it was read, atomically. */
  evict?(records: readonly CookieRecord[]): Awaitable<void>
  /** For a format that cannot hold every cookie: why `write` would refuse this one, if it would. */
  refusal?(record: CookieRecord): JarkeepError | undefined
  /** For storage that holds many jars. */
  listJars?(): Awaitable<string[]>
}

const REQUIRED_METHODS = ['read', 'readAll', 'readState', 'write', 'prune', 'tryLock', 'close'] as const

export function checkBackend(backend: CookieBackend): void {
  for (const method of REQUIRED_METHODS) checkArgument(backend?.[method], aFunction, `A backend's "${method}"`)
}

/** What `destroy` means for a backend that does not have it. */
export async function emptyBackend(backend: CookieBackend): Promise<void> {
  const names = [...(await backend.readState()).keys()]
  await backend.write([{ type: 'clear' }, ...names.map((name): Change => ({ type: 'state', name }))])
  await backend.prune(Date.now())
  await backend.flush?.()
}

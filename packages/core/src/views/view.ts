import type { Change, OwnBackend } from '../backend/backend.ts'
import type { Json } from '../json.ts'
import { type CookieRecord, isExpired } from '../records/record.ts'
import { type Awaitable, after } from '../runtime/awaitable.ts'

/** A jar's records as the engine sees them. Each option that changes what a store sees is a view of another view. */
export interface View {
  read(domains: readonly string[]): Awaitable<readonly CookieRecord[]>
  readOne(domain: string, path: string, key: string): Awaitable<CookieRecord | undefined>
  readAll(): Awaitable<readonly CookieRecord[]>
  /** Whether any cookie has not expired. */
  hasCookies(now: number): Awaitable<boolean>
  readState(): Awaitable<ReadonlyMap<string, Json>>
  readStateEntry(name: string): Awaitable<Json | undefined>
  write(changes: readonly Change[]): Awaitable<void>
  evict(records: readonly CookieRecord[]): Awaitable<void>
  prune(now: number): Awaitable<number>
  tryLock: OwnBackend['tryLock']
}

/** A backend as a view. Its optional methods, where it lacks them, are built from the required ones. */
export function viewOf(backend: OwnBackend): View {
  return {
    read: (domains) => backend.read(domains),
    readOne(domain, path, key) {
      if (backend.readOne) return backend.readOne(domain, path, key)
      return after(backend.read([domain]), (records) => records.find((each) => each.path === path && each.key === key))
    },
    readAll: () => backend.readAll(),
    hasCookies: (now) => backend.hasCookies?.(now) ?? anyIsLive(backend.readAll(), now),
    readState: () => backend.readState(),
    readStateEntry: (name) =>
      backend.readStateEntry ? backend.readStateEntry(name) : after(backend.readState(), (state) => state.get(name)),
    write: (changes) => backend.write(changes),
    evict: (records) => (backend.evict ? backend.evict(records) : backend.write(records.map(removalOf))),
    prune: (now) => backend.prune(now),
    tryLock: (name, onLost) => backend.tryLock(name, onLost),
  }
}

export function anyIsLive(records: Awaitable<readonly CookieRecord[]>, now: number): Awaitable<boolean> {
  return after(records, (all) => all.some((record) => !isExpired(record, now)))
}

export function removalOf({ domain, path, key }: CookieRecord): Change {
  return { type: 'remove', domain, path, key }
}

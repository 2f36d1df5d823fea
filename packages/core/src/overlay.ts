import { type Awaitable, after } from './awaitable.ts'
import { type Change, type CookieBackend, type OwnBackend, readOne, type Unlock } from './backend.ts'
import type { Json } from './json.ts'
import { LocalLocks } from './locks.ts'
import { type CookieRecord, isExpired } from './record.ts'
import { RecordIndex } from './record-index.ts'

/**
 * A backend with some cookies laid over it that live in memory only. A local change holds until someone stores that
 * cookie again: as everywhere, the later write wins.
 */
abstract class Overlay implements CookieBackend {
  readonly synchronous: boolean
  readonly location: string
  protected readonly backend: OwnBackend
  protected readonly local = new RecordIndex()
  /** Stored cookies that a local change has replaced or removed. */
  protected readonly hidden = new RecordIndex()

  constructor(backend: OwnBackend) {
    this.backend = backend
    this.synchronous = backend.synchronous
    this.location = backend.location
  }

  abstract write(changes: readonly Change[]): Awaitable<void>
  abstract prune(now: number): Awaitable<number>
  abstract readState(): Awaitable<ReadonlyMap<string, Json>>
  abstract tryLock(name: string): Awaitable<Unlock | undefined>

  read(domains: readonly string[]): Awaitable<CookieRecord[]> {
    return after(this.backend.read(domains), (stored) => this.visible(stored).concat(this.local.read(domains)))
  }

  readAll(): Awaitable<CookieRecord[]> {
    return after(this.backend.readAll(), (stored) => this.visible(stored).concat(this.local.readAll()))
  }

  readOne(domain: string, path: string, key: string): Awaitable<CookieRecord | undefined> {
    return after(
      readOne(this.backend, domain, path, key),
      (stored) => this.visible(stored ? [stored] : [])[0] ?? this.local.readOne(domain, path, key),
    )
  }

  close(): Awaitable<void> {
    return this.backend.close()
  }

  /** The stored cookies that no local change covers. Each is a later write, which ends that change. */
  protected visible(stored: readonly CookieRecord[]): CookieRecord[] {
    const visible = stored.filter((record) => {
      const { domain, path, key } = record
      const hidden = this.hidden.readOne(domain, path, key)
      if (hidden && isSameWrite(hidden, record)) return false
      // An expired cookie can linger in storage, unseen, and turn up again long after the local one was set.
      return !(this.local.readOne(domain, path, key) && isExpired(record, Date.now()))
    })
    for (const record of visible) {
      this.local.delete(record)
      this.hidden.delete(record)
    }
    return visible
  }
}

/** Files in other tools' formats have no times to go by, and renumber their cookies on every load. */
function isSameWrite(a: CookieRecord, b: CookieRecord): boolean {
  return a.value === b.value && a.expiresAt === b.expiresAt && a.lastAccessed === b.lastAccessed
}

/** The `persist` option: cookies that fail the test stay in memory. */
export class PersistOverlay extends Overlay {
  readonly #persists: (record: CookieRecord) => boolean

  constructor(backend: CookieBackend, persists: (record: CookieRecord) => boolean) {
    super(backend)
    this.#persists = persists
  }

  write(changes: readonly Change[]): Awaitable<void> {
    const stored: Change[] = []
    const local: Change[] = []
    for (const change of changes) {
      if (change.type === 'put') {
        const [keeps, drops] = this.#persists(change.cookie) ? [stored, local] : [local, stored]
        keeps.push(change)
        drops.push(removalOf(change.cookie))
      } else {
        stored.push(change)
        if (change.type !== 'state') local.push(change)
      }
    }
    return after(this.backend.write(stored), () => {
      for (const change of local) this.local.apply(change)
    })
  }

  prune(now: number): Awaitable<number> {
    return after(this.backend.prune(now), (count) => count + this.local.expire(now))
  }

  readState(): Awaitable<ReadonlyMap<string, Json>> {
    return this.backend.readState()
  }

  tryLock(name: string): Awaitable<Unlock | undefined> {
    return this.backend.tryLock(name)
  }
}

/** The `readOnly` option: every change stays in memory. */
export class ReadOnlyOverlay extends Overlay {
  readonly #state = new Map<string, Json | undefined>()
  readonly #locks = new LocalLocks()

  write(changes: readonly Change[]): Awaitable<void> {
    const clears = changes.some((change) => change.type === 'clear')
    const domains = [...new Set(changes.flatMap(domainOf))]
    return after(clears ? this.backend.readAll() : this.backend.read(domains), (records) => {
      // Whatever the changes would have displaced from storage is hidden instead.
      const remaining = new RecordIndex()
      for (const record of records) remaining.put(record)
      for (const change of changes) {
        if (change.type === 'state') this.#state.set(change.name, change.value)
        else this.local.apply(change)
        if (change.type !== 'expire') remaining.apply(change)
      }
      for (const record of records) {
        if (remaining.readOne(record.domain, record.path, record.key) !== record) this.hidden.put(record)
      }
    })
  }

  prune(now: number): Awaitable<number> {
    return after(this.backend.readAll(), (stored) => {
      const expired = this.visible(stored).filter((record) => isExpired(record, now))
      for (const record of expired) this.hidden.put(record)
      return expired.length + this.local.expire(now)
    })
  }

  readState(): Awaitable<ReadonlyMap<string, Json>> {
    return after(this.backend.readState(), (stored) => {
      const state = new Map(stored)
      for (const [name, value] of this.#state) {
        if (value === undefined) state.delete(name)
        else state.set(name, value)
      }
      return state
    })
  }

  async tryLock(name: string): Promise<Unlock | undefined> {
    await this.backend.catchUp?.()
    return this.#locks.tryLock(name)
  }
}

export function removalOf({ domain, path, key }: CookieRecord): Change {
  return { type: 'remove', domain, path, key }
}

function domainOf(change: Change): string[] {
  if (change.type === 'put') return [change.cookie.domain]
  return change.type === 'remove' ? [change.domain] : []
}

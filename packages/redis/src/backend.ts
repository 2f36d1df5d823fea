import {
  type Change,
  type CookieRecord,
  isExpired,
  type JarkeepError,
  type Json,
  type Keyring,
  type OwnBackend,
  type Secret,
  type Unlock,
} from '@jarkeep/core'
import type { Connection } from './connection.ts'
import { cookiesIn, type HashSettings, JarHash, type Snapshot } from './hash.ts'
import { type Layout, STATE_FIELD } from './layout.ts'
import { listJars } from './list-jars.ts'
import { Leases } from './locks.ts'
import { CallQueue } from './queue.ts'

export interface RedisSettings extends HashSettings {
  onError(error: JarkeepError): void
}

/** The plain Redis store, which keeps no copy: each call takes its turn in a queue, and goes to the jar's hash. */
export class RedisBackend implements OwnBackend {
  readonly synchronous = false
  readonly location: string
  readonly hash: JarHash
  readonly #prefix: string
  readonly #queue: CallQueue
  readonly #leases: Leases

  constructor(connection: Connection, keyring: Keyring, settings: RedisSettings) {
    this.location = connection.location
    this.hash = new JarHash(connection, keyring, settings)
    this.#prefix = settings.prefix
    this.#queue = new CallQueue(this.hash)
    this.#leases = new Leases(connection, this.hash.key, settings.onError)
  }

  open(): Promise<void> {
    return this.hash.open()
  }

  withCallTime<T>(time: number, makeCalls: () => T): T {
    return this.#queue.withCallTime(time, makeCalls)
  }

  read(domains: readonly string[]): Promise<CookieRecord[]> {
    return this.#queue.read({
      fields: (layout) => domains.map((domain) => layout.fieldOf(domain)),
      result(layout, fields, buckets) {
        const records: CookieRecord[] = []
        for (const [at, field] of fields.entries())
          for (const record of layout.cachedCookiesIn(field, buckets[at])) records.push(record)
        return records
      },
    })
  }

  readOne(domain: string, path: string, key: string): Promise<CookieRecord | undefined> {
    const cookie = { domain, path, key }
    return this.#queue.read({
      fields: (layout) => [layout.fieldOf(domain)],
      slot: (layout) => layout.slotOf(cookie),
      result: (layout, [field], [bucket]) => layout.cookieIn(field as string, bucket, layout.slotOf(cookie)),
    })
  }

  async readAll(): Promise<CookieRecord[]> {
    return cookiesIn(await this.#queue.inTurn((deadline) => this.hash.fetchAll(deadline)))
  }

  hasCookies(now: number): Promise<boolean> {
    const hasLive = (snapshot: Snapshot) => cookiesIn(snapshot).some((record) => !isExpired(record, now))
    return this.#queue.alone(
      async (deadline) => hasLive(await this.hash.fetchSome(deadline)) || hasLive(await this.hash.fetchAll()),
    )
  }

  readState(): Promise<ReadonlyMap<string, Json>> {
    return this.#queue.read({ fields: () => [STATE_FIELD], result: (layout, _, [bucket]) => layout.stateIn(bucket) })
  }

  readStateEntry(name: string): Promise<Json | undefined> {
    return this.#queue.read({
      fields: () => [STATE_FIELD],
      slot: (layout) => layout.stateSlotOf(name),
      prefersScript: true,
      result: (layout, _, [bucket]) => layout.stateEntryIn(bucket, name),
    })
  }

  write(changes: readonly Change[]): Promise<void> {
    return this.#queue.write(changes)
  }

  /** A sealed line cannot be worked out from its record, so the lines are read first, and go only if they still stand. */
  evict(records: readonly CookieRecord[]): Promise<void> {
    return this.#queue.alone(async (deadline) => {
      const fieldsOf = (layout: Layout) => [...new Set(records.map(({ domain }) => layout.fieldOf(domain)))]
      const { layout, fields } = await this.hash.fetch(fieldsOf, deadline)
      const steps = layout.encodeEviction(records, fields)
      await this.hash.run(() => steps, { revision: this.hash.newRevision() })
    })
  }

  now(): Promise<number> {
    return this.#queue.inTurn((deadline) => this.hash.now(deadline))
  }

  prune(now: number): Promise<number> {
    return this.#queue.alone(async (deadline) => {
      const request = { revision: this.hash.newRevision() }
      const { done } = await this.hash.run(() => [['prune', String(now), '']], request, deadline)
      return done?.expired ?? 0
    })
  }

  rekey(secret: Secret): Promise<void> {
    return this.#queue.alone(() => this.hash.rekey(secret))
  }

  /** Deletes the jar's key, unless it holds something else, or a jar that this store's secret does not fit. */
  destroy(): Promise<void> {
    return this.#queue.alone((deadline) => this.hash.destroy(deadline))
  }

  tryLock(name: string): Promise<Unlock | undefined> {
    return this.#queue.inTurn((deadline) => this.#leases.tryLock(name, deadline))
  }

  listJars(): Promise<string[]> {
    return listJars(this.hash.connection, this.#prefix)
  }

  /** Waits for writes that nobody awaited. */
  flush(): Promise<void> {
    return this.#queue.drained()
  }

  close(): void {
    this.#leases.whenIdle(() => this.hash.connection.close())
  }
}

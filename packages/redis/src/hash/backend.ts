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
import type { Connection } from '../client/connection.ts'
import { weightToSend } from './batches.ts'
import { cookiesIn, type HashSettings, JarHash, type Snapshot } from './hash.ts'
import { STATE_FIELD } from './layout.ts'
import { Leases } from './leases.ts'
import { listJars } from './list-jars.ts'
import { CallQueue } from './queue.ts'
import { rekey } from './rekey.ts'
import { DESTROY } from './scripts.ts'

/** The plain Redis store, which keeps no copy: each call goes through a queue to the jar's hash. */
export class RedisBackend implements OwnBackend {
  readonly synchronous = false
  readonly location: string
  readonly hash: JarHash
  readonly #prefix: string
  readonly #queue: CallQueue
  readonly #leases: Leases

  constructor(connection: Connection, keyring: Keyring, settings: HashSettings) {
    this.location = connection.location
    this.hash = new JarHash(connection, keyring, settings)
    this.#prefix = settings.prefix
    this.#queue = new CallQueue(this.hash)
    this.#leases = new Leases(connection, this.hash.key)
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
    // This is how `jar.setCookie` starts. Its write needs Redis's time, which is fetched now to save a round trip.
    if (!this.hash.clock.hasBeenRead) this.hash.clock.read().catch(() => {})
    return this.#queue.read({
      fields: (layout) => [layout.fieldOf(domain)],
      slot: (layout) => layout.slotOf(cookie),
      result: (layout, [field], [bucket]) => layout.cookieIn(field as string, bucket, layout.slotOf(cookie)),
    })
  }

  readAll(): Promise<CookieRecord[]> {
    return this.#queue.readAll(cookiesIn)
  }

  hasCookies(now: number): Promise<boolean> {
    const hasLive = (snapshot: Snapshot) => cookiesIn(snapshot).some((record) => !isExpired(record, now))
    return this.#queue.exclusive(
      async (since) => hasLive(await this.hash.fetchSome(since)) || hasLive(await this.hash.fetchAll()),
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
    return this.#queue.write((layout) => changes.map((change) => layout.encode(change)), weightToSend(changes))
  }

  /** An encrypted line cannot be rebuilt from its record. So this reads the lines, and has Redis delete those unchanged. */
  async evict(records: readonly CookieRecord[]): Promise<void> {
    const steps = await this.#queue.read({
      fields: (layout) => [...new Set(records.map(({ domain }) => layout.fieldOf(domain)))],
      result: (layout, fields, buckets) =>
        layout.encodeEviction(records, new Map(fields.map((field, at) => [field, buckets[at]]))),
    })
    const weight = steps.reduce((sum, [, first, second]) => sum + first.length + second.length, 0)
    if (steps.length > 0) await this.#queue.write(() => steps, weight)
  }

  async now(): Promise<number> {
    await this.hash.clock.read()
    return this.hash.clock.now()
  }

  prune(now: number): Promise<number> {
    return this.#queue.exclusive(async (since) => {
      const { expired } = await this.hash.run({ steps: () => [['prune', String(now), '']] }, since)
      return expired
    })
  }

  rekey(secret: Secret): Promise<void> {
    return this.#queue.exclusive(() => rekey(this.hash, secret))
  }

  /** Deletes the jar's key, unless it holds something else, or a jar that this store's secret does not open. */
  async destroy(): Promise<void> {
    await this.#queue.exclusive((since) => this.hash.run({ script: DESTROY, steps: () => [] }, since))
  }

  tryLock(name: string, onLost?: (error: JarkeepError) => void): Promise<Unlock | undefined> {
    return this.#leases.tryLock(name, onLost)
  }

  listJars(): Promise<string[]> {
    return listJars(this.hash.connection, this.#prefix)
  }

  close(): void {
    this.#leases.whenIdle(() => this.hash.connection.close())
  }
}

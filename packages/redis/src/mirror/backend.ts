import {
  type Change,
  type CookieRecord,
  errorHandler,
  type JarkeepError,
  type Json,
  type OwnBackend,
  type RecordIndex,
  removalOf,
  type Secret,
  type StoreOptions,
  type Unlock,
} from '@jarkeep/core'
import { unavailable } from '../client/failures.ts'
import type { RedisBackend } from '../hash/backend.ts'
import { LocalCopy } from './local-copy.ts'
import { Outbox } from './outbox.ts'
import { Rounds } from './rounds.ts'

/** A synchronous store on a Redis jar. Reads and writes go to a copy in memory. See docs/internals/mirror.md. */
export class MirrorBackend implements OwnBackend {
  readonly synchronous = true
  readonly location: string
  readonly #backend: RedisBackend
  readonly #outbox = new Outbox()
  readonly #copy: LocalCopy
  readonly #rounds: Rounds

  constructor(backend: RedisBackend, options: StoreOptions) {
    this.location = backend.location
    this.#backend = backend
    this.#copy = new LocalCopy(this.#outbox, options.sessionTtl)
    this.#rounds = new Rounds(backend.hash, this.#outbox, this.#copy, errorHandler(options))
  }

  open(): Promise<void> {
    return this.#rounds.open()
  }

  read(domains: readonly string[]): CookieRecord[] {
    return this.#view().read(domains)
  }

  readOne(domain: string, path: string, key: string): CookieRecord | undefined {
    return this.#view().readOne(domain, path, key)
  }

  readAll(): CookieRecord[] {
    return this.#view().readAll()
  }

  hasCookies(now: number): boolean {
    return this.#view().hasCookies(now)
  }

  readState(): ReadonlyMap<string, Json> {
    return this.#view().state
  }

  readStateEntry(name: string): Json | undefined {
    return this.#view().state.get(name)
  }

  write(changes: readonly Change[], evicted?: readonly CookieRecord[]): void {
    this.#rounds.throwIfStopped()
    if (!this.#outbox.add(changes, evicted)) {
      throw unavailable(
        this.location,
        "the mirror's queue of writes is full. Await flush(), and check that Redis is up",
      )
    }
    this.#copy.applyQueued(changes)
    this.#rounds.start()
  }

  evict(records: readonly CookieRecord[]): void {
    const unchanged = this.#view().unchangedAmong(records)
    if (unchanged.length > 0) this.write(unchanged.map(removalOf), unchanged)
  }

  /** From the last reading of Redis's clock, so that it needs no command and works in an outage. */
  now(): number {
    return this.#backend.hash.clock.now()
  }

  flush(): Promise<void> {
    return this.#rounds.flush()
  }

  catchUp(): Promise<void> {
    return this.#rounds.catchUp()
  }

  prune(now: number): Promise<number> {
    return this.#onServer(() => this.#backend.prune(now))
  }

  rekey(secret: Secret): Promise<void> {
    return this.#onServer(() => this.#backend.rekey(secret))
  }

  destroy(): Promise<void> {
    return this.#onServer(() => this.#backend.destroy())
  }

  /** The holder must see all that the last holder wrote. */
  async tryLock(name: string, onLost?: (error: JarkeepError) => void): Promise<Unlock | undefined> {
    const unlock = await this.#backend.tryLock(name, onLost)
    try {
      if (unlock) await this.catchUp()
      return unlock
    } catch (error) {
      // If this fails too, the lease runs out.
      Promise.resolve(unlock?.()).catch(() => {})
      throw error
    }
  }

  listJars(): Promise<string[]> {
    return this.#backend.listJars()
  }

  close(): void {
    this.#rounds.close()
    this.#backend.close()
  }

  /** Runs work on the whole jar after our queued writes, and then fetches its result into the copy. */
  async #onServer<T>(work: () => Promise<T>): Promise<T> {
    await this.flush()
    const result = await work()
    await this.catchUp()
    return result
  }

  #view(): RecordIndex {
    this.#rounds.throwIfStopped()
    return this.#copy.view
  }
}

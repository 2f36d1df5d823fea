import { randomBytes } from 'node:crypto'
import { performance } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import {
  type Change,
  type CookieRecord,
  changesFor,
  codeOf,
  corrupt,
  type JarkeepError,
  type Json,
  type Keyring,
  type OwnBackend,
  type Secret,
  type Unlock,
} from '@jarkeep/core'
import type { Connection } from './connection.ts'
import { foreignKey, unavailable } from './failures.ts'
import { headerIn, isCookieField, jarKey, Layout, META_FIELD, REVISION_FIELD, STATE_FIELD } from './layout.ts'
import { listJars } from './list-jars.ts'
import { Leases } from './locks.ts'
import { FREEZE } from './scripts.ts'
import { WRITE, type WriteReply, type WriteRequest } from './write-script.ts'

export interface RedisSettings {
  jar: string
  prefix: string
  ttl: number | undefined
  onError(error: JarkeepError): void
}

/** Some or all of a jar's fields, as they stood at one moment. */
export interface Snapshot {
  layout: Layout
  /** Names the latest write, and is empty if there is no jar. */
  revision: string
  fields: ReadonlyMap<string, string | null>
}

const REKEY_ATTEMPTS = 5

/** One jar in one hash. A lookup is one `HMGET`, and a write one script. */
export class RedisBackend implements OwnBackend {
  readonly synchronous = false
  readonly location: string
  readonly connection: Connection
  /** Where writes are announced. Channels know nothing of databases or of `keyPrefix`, so it spells both out. */
  readonly channel: string
  readonly #key: string
  readonly #settings: RedisSettings
  readonly #leases: Leases
  readonly #writing = new Set<Promise<unknown>>()
  readonly #id = randomBytes(8).toString('hex')
  #revisions = 0
  #keyring: Keyring
  #layout: Layout | undefined
  /** What our own `rekey` changes to. Another call's answer may bring the new meta field before that one's does. */
  #successor: { keyring: Keyring; layout: Layout } | undefined
  /** Why the jar last did not fit. If it then expires, a revoked key, or none, must not be the one to make it anew. */
  #refusal: unknown

  constructor(connection: Connection, keyring: Keyring, settings: RedisSettings) {
    this.location = connection.location
    this.connection = connection
    this.#key = jarKey(settings.prefix, settings.jar)
    this.channel = `${connection.keyPrefix}${this.#key}:changes:${connection.database}`
    this.#keyring = keyring
    this.#settings = settings
    this.#leases = new Leases(connection, this.#key, settings.onError)
  }

  /** Connects, and checks the key against the jar. */
  async open(): Promise<void> {
    await this.#adopt(await this.connection.send((client) => client.hget(this.#key, META_FIELD)))
  }

  async read(domains: readonly string[]): Promise<CookieRecord[]> {
    const { layout, fields } = await this.fetch((layout) => domains.map((domain) => layout.fieldOf(domain)))
    const records: CookieRecord[] = []
    for (const [field, bucket] of fields)
      for (const record of layout.cachedCookiesIn(field, bucket)) records.push(record)
    return records
  }

  async readOne(domain: string, path: string, key: string): Promise<CookieRecord | undefined> {
    const { layout, fields } = await this.fetch((layout) => [layout.fieldOf(domain)])
    const field = layout.fieldOf(domain)
    return layout.cookieIn(field, fields.get(field), layout.slotOf({ domain, path, key }))
  }

  async readAll(): Promise<CookieRecord[]> {
    return cookiesIn(await this.fetchAll())
  }

  async readState(): Promise<ReadonlyMap<string, Json>> {
    return stateIn(await this.fetch(() => [STATE_FIELD]))
  }

  async write(changes: readonly Change[]): Promise<void> {
    await this.#write((layout) => changes.flatMap((change) => layout.encode(change)))
  }

  /** A write that is safe to repeat under the same revision. Gives the revision that it followed. */
  async writeOnce(changes: readonly Change[], revision: string): Promise<string | undefined> {
    return (await this.#write((layout) => changes.flatMap((change) => layout.encode(change)), revision))?.previous
  }

  async prune(now: number): Promise<number> {
    return (await this.#write(() => ['prune', String(now), '']))?.expired ?? 0
  }

  /** Reads the jar, and writes all of it back if nobody has written meanwhile. */
  async rekey(secret: Secret): Promise<void> {
    const keyring = await this.#keyring.successor(secret, this.location)
    const layout = new Layout(await keyring.prepare(undefined, this.location), this.#settings.jar, this.location)
    this.#successor = { keyring, layout }
    for (let attempt = 1; ; attempt++) {
      const started = performance.now()
      const snapshot = await this.fetchAll()
      const steps = changesFor(cookiesIn(snapshot), stateIn(snapshot)).flatMap((change) => layout.encode(change))
      if (await this.#write(() => ['rekey', snapshot.revision, layout.meta].concat(steps))) break
      if (attempt === REKEY_ATTEMPTS) {
        throw unavailable(this.location, 'it kept changing while it was being rekeyed, and has its old key. Try again')
      }
      await this.connection.run(FREEZE, this.#key, [String(Math.ceil(250 + 3 * (performance.now() - started)))])
    }
    this.#keyring = keyring
    this.#layout = layout
  }

  tryLock(name: string): Promise<Unlock | undefined> {
    return this.#leases.tryLock(name)
  }

  listJars(): Promise<string[]> {
    return listJars(this.connection, this.#settings.prefix)
  }

  /** Waits for writes that nobody awaited. Their failures go to their own callers. */
  async flush(): Promise<void> {
    await Promise.allSettled(this.#writing)
  }

  close(): void {
    this.#leases.whenIdle(() => this.connection.close())
  }

  newRevision(): string {
    return `${this.#id}.${(++this.#revisions).toString(36)}`
  }

  get layout(): Layout {
    this.#layout ??= new Layout(this.#keyring.cipherFor(undefined, this.location), this.#settings.jar, this.location)
    return this.#layout
  }

  /** The meta field comes with every read, so a jar that has been rekeyed or replaced is never mistaken for empty. */
  async fetch(choose: (layout: Layout) => string[]): Promise<Snapshot> {
    const deadline = this.connection.deadline()
    for (;;) {
      const { layout } = this
      const names = choose(layout)
      const [meta = null, revision, ...values] = await this.connection.send(
        (client) => client.hmget(this.#key, META_FIELD, REVISION_FIELD, ...names),
        deadline,
      )
      if (meta === null && values.some((value) => value !== null)) throw foreignKey(this.location)
      if (!this.#refusal && (meta === null || meta === layout.meta)) {
        return {
          layout,
          revision: revision ?? '',
          fields: new Map(names.map((name, at) => [name, values[at] ?? null])),
        }
      }
      await this.#adopt(meta)
    }
  }

  async fetchAll(): Promise<Snapshot> {
    const fields = new Map(Object.entries(await this.connection.send((client) => client.hgetall(this.#key))))
    const meta = fields.get(META_FIELD) ?? null
    if (meta === null && fields.size > 0) throw foreignKey(this.location)
    return { layout: await this.#adopt(meta), revision: fields.get(REVISION_FIELD) ?? '', fields }
  }

  /** Takes up the layout that a meta field calls for, or throws if the key does not fit it. */
  async #adopt(meta: string | null): Promise<Layout> {
    if (meta === null && this.#refusal) throw this.#refusal
    this.#refusal = undefined
    if (this.#successor?.layout.meta === meta) ({ keyring: this.#keyring, layout: this.#layout } = this.#successor)
    if (this.#layout && (meta === null || meta === this.#layout.meta)) return this.#layout
    try {
      const cipher = await this.#keyring.prepare(
        meta === null ? undefined : headerIn(meta, this.location),
        this.location,
      )
      this.#layout = new Layout(cipher, this.#settings.jar, this.location, meta ?? undefined)
      return this.#layout
    } catch (error) {
      // Deleting a damaged jar is a fair way to mend it.
      if (codeOf(error) !== 'JARKEEP_CORRUPT') this.#refusal = error
      throw error
    }
  }

  #write(steps: (layout: Layout) => string[], revision?: string) {
    const write = this.#runScript(steps, revision)
    const forget = () => this.#writing.delete(write)
    this.#writing.add(write)
    write.then(forget, forget)
    return write
  }

  /** Gives `undefined` for a `rekey` that another write has overtaken. */
  async #runScript(steps: (layout: Layout) => string[], repeatable?: string) {
    const deadline = this.connection.deadline()
    if (this.#refusal) await this.fetch(() => [])
    const { ttl } = this.#settings
    const revision = repeatable ?? this.newRevision()
    for (;;) {
      const { layout } = this
      const request: WriteRequest = {
        meta: layout.meta,
        revision,
        channel: this.channel,
        ttl: ttl ? String(Math.ceil(ttl)) : undefined,
        mirror: repeatable && this.#id,
      }
      const args = [JSON.stringify(request)].concat(steps(layout))
      const reply = await this.connection.run<WriteReply>(WRITE, this.#key, args, deadline)
      if (reply[0] === 'done') return { expired: Number(reply[1]), previous: reply[2] }
      if (reply[0] === 'moved') return undefined
      if (reply[0] === 'foreign') throw foreignKey(this.location)
      if (reply[0] === 'damaged') throw corrupt(this.location, 'one of its fields is unreadable')
      if (reply[0] === 'meta') await this.#adopt(reply[1])
      else if (performance.now() < deadline) await sleep(10)
      else throw unavailable(this.location, 'it is being rekeyed. Try again')
    }
  }
}

export function cookiesIn({ layout, fields }: Snapshot): CookieRecord[] {
  const records: CookieRecord[] = []
  for (const [field, bucket] of fields) {
    if (isCookieField(field)) for (const record of layout.cookiesIn(field, bucket)) records.push(record)
  }
  return records
}

export function stateIn({ layout, fields }: Snapshot): Map<string, Json> {
  return layout.stateIn(fields.get(STATE_FIELD))
}

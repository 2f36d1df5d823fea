/**
 * The cache of one connection, and every decision on whether it is stale.
 *
 * - Our own writes drop the entries that they affect.
 * - Anyone else's write starts a new *generation*, and an entry of an earlier generation may be stale.
 * - Such an entry is good again if its domain's rows still have the same fingerprint.
 */
import { BoundedCache, type CookieRecord, type StoredHeader, weightOf } from '@jarkeep/core'
import type { Database, Statement } from './database.ts'
import { Fingerprints } from './fingerprints.ts'

/** Room for about 40,000 ordinary cookies. */
const CACHE_WEIGHT = 9 * 1024 * 1024

/** What the cache needs to know of a jar. */
export interface CachedJar {
  readonly name: string
  /** Its encryption header, or `null` if it is plain. */
  readonly header: string | null
  /** What stands for this domain in the `domain` column: the domain itself, or a keyed hash. */
  domainColumn(domain: string): string
}

/**
 * One domain of one jar, as it was last read. This is a class, and not an object literal, to save memory. Once many
 * objects from one literal have lived long, V8 allocates the rest in the old heap. Entries that a full cache refuses
 * would then pile up there until a major collection.
 */
class CacheEntry {
  readonly records: readonly CookieRecord[]
  readonly column: string
  readonly header: string | null
  fingerprint: string | undefined
  /** The last generation in which the entry was known to match the database. */
  generation: number

  constructor(records: readonly CookieRecord[], column: string, header: string | null, generation: number) {
    this.records = records
    this.column = column
    this.header = header
    this.generation = generation
  }
}

/** Even a domain without cookies costs something to remember. */
function weigh({ records, fingerprint = '' }: CacheEntry): number {
  return records.reduce((sum, record) => sum + weightOf(record), 100 + fingerprint.length / 2)
}

function keyOf(jar: string, domain: string): string {
  return `${jar.length},${jar}${domain}`
}

export class Cache {
  readonly #entries = new BoundedCache(CACHE_WEIGHT, weigh)
  /** The encryption headers that have been read in this generation, by jar. */
  readonly #headers = new Map<string, string | null>()
  readonly #fingerprints: Fingerprints
  readonly #dataVersion: Statement<number>
  /** `data_version` misses writes on our own connection. If the application shares it, `total_changes()` shows those. */
  readonly #totalChanges: Statement<number> | undefined
  readonly #onNewGeneration: () => void
  #generation = 0
  #seenVersion: number | undefined
  #seenChanges: number | undefined
  /** Fingerprints cost time and memory, so none is taken until someone else has been seen to write. */
  #hasOtherWriters = false

  /** If `onNewGeneration` throws, it is called again at the next `refresh`. */
  constructor(database: Database, isBorrowed: boolean, onNewGeneration: () => void) {
    this.#fingerprints = new Fingerprints(database)
    this.#dataVersion = database.column('PRAGMA data_version')
    this.#totalChanges = isBorrowed ? database.column('SELECT total_changes()') : undefined
    this.#onNewGeneration = onNewGeneration
  }

  /** Starts a new generation if anyone else has written, and says whether it did. Every transaction begins with this. */
  refresh(): boolean {
    const version = this.#dataVersion.get()
    const changes = this.#totalChanges?.get()
    if (version === this.#seenVersion && changes === this.#seenChanges) return false
    this.#hasOtherWriters ||= this.#seenVersion !== undefined
    this.#startGeneration()
    this.#onNewGeneration()
    this.#seenVersion = version
    this.#seenChanges = changes
    return true
  }

  /** A jar's encryption header, from `select` at most once in a generation. `undefined` if there is no such jar. */
  header(jar: string, select: Statement<string | null>): StoredHeader {
    let header = this.#headers.get(jar)
    if (header === undefined) header = select.get(jar)
    if (header !== undefined) this.#headers.set(jar, header)
    return header
  }

  /** A domain's cookies, from `load` unless they are cached. The caller is in a transaction. */
  domain(jar: CachedJar, domain: string, load: (column: string) => readonly CookieRecord[]): readonly CookieRecord[] {
    const key = keyOf(jar.name, domain)
    const cached = this.#entries.get(key)
    if (cached?.generation === this.#generation) return cached.records
    const column = jar.domainColumn(domain)
    const entry = new CacheEntry(load(column), column, jar.header, this.#generation)
    if (this.#hasOtherWriters) entry.fingerprint = this.#fingerprints.of(jar.name, jar.header !== null, [column])
    return this.#entries.set(key, entry).records
  }

  /**
   * The usual lookup, which takes one statement and no transaction. Gives `undefined` unless every domain is cached and
   * current. Stores with other keys share the cache, so `openJar` must throw if the caller's key does not fit.
   */
  lookUp(name: string, domains: readonly string[], openJar: () => CachedJar | undefined): CookieRecord[] | undefined {
    // A fingerprint needs at least one domain.
    if (domains.length === 0) return undefined
    const entries: CacheEntry[] = []
    for (const domain of domains) {
      const entry = this.#entries.get(keyOf(name, domain))
      if (!entry) return undefined
      entries.push(entry)
    }
    const isCurrent = entries.every(({ generation }) => generation === this.#generation) && !this.refresh()
    const jar = openJar()
    if (!jar || !(isCurrent || this.#revalidate(jar, entries))) return undefined
    const records: CookieRecord[] = []
    for (const entry of entries) for (const record of entry.records) records.push(record)
    return records
  }

  forgetDomain(jar: string, domain: string): void {
    this.#entries.delete(keyOf(jar, domain))
  }

  forgetAll(): void {
    this.#entries.clear()
    this.#startGeneration()
  }

  /** Call it after our own write commits, so that `refresh` does not take the changed rows for the application's write. */
  noteOwnWrite(): void {
    this.#seenChanges = this.#totalChanges?.get()
  }

  #startGeneration(): void {
    this.#generation++
    this.#headers.clear()
    this.#seenVersion = undefined
  }

  /** Moves the entries into this generation, if their rows are unchanged. */
  #revalidate({ name, header }: CachedJar, entries: readonly CacheEntry[]): boolean {
    if (entries.some((entry) => entry.fingerprint === undefined || entry.header !== header)) return false
    const columns = entries.map(({ column }) => column)
    const cached = entries.reduce((all, { fingerprint }) => all + fingerprint, '')
    if (this.#fingerprints.of(name, header !== null, columns) !== cached) return false
    // Another process may have changed the jar's key. That changes every row, so unchanged rows rule it out. If these
    // domains have no rows, we must ask whether anyone has written.
    if (entries.every(({ records }) => records.length === 0) && this.refresh()) return false
    for (const entry of entries) entry.generation = this.#generation
    return true
  }
}

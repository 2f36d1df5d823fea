import {
  type Change,
  type CookieName,
  type CookieRecord,
  corrupt,
  type Json,
  sortedByOrder,
  tagsOf,
} from '@jarkeep/core'
import type { Cache, CachedJar } from './cache.ts'
import type { RowCodec } from './row-codec.ts'
import type { CookieRow, Statements, StateRow } from './schema.ts'

/** Reads and writes one jar's rows. Use it only in a transaction in which the jar's header is `header`. */
export class JarTables implements CachedJar {
  readonly name: string
  readonly header: string | null
  readonly sql: Statements
  readonly #location: string
  readonly #cache: Cache
  readonly #codec: RowCodec

  constructor(name: string, location: string, cache: Cache, sql: Statements, codec: RowCodec) {
    this.name = name
    this.header = codec.cipher.header
    this.sql = sql
    this.#location = location
    this.#cache = cache
    this.#codec = codec
  }

  domainColumn(domain: string): string {
    return this.#codec.cipher.tag('domain', domain)
  }

  readDomain(domain: string): readonly CookieRecord[] {
    const load = (column: string) => sortedByOrder(this.#records(this.sql.selectDomain.all(this.name, column)))
    return this.#cache.domain(this, domain, load)
  }

  readOne(cookie: CookieName): CookieRecord | undefined {
    return this.#records(this.sql.selectCookie.all(this.name, ...tagsOf(this.#codec.cipher, cookie)))[0]
  }

  readAll(): CookieRecord[] {
    return this.#records(this.sql.selectJar.all(this.name))
  }

  hasCookies(now: number): boolean {
    return this.sql.selectAnyLive.get(this.name, now) !== undefined
  }

  readState(): Map<string, Json> {
    return this.#entries(this.sql.selectState.all(this.name))
  }

  readStateEntry(name: string): Json | undefined {
    return this.#entries(this.sql.selectStateEntry.all(this.name, this.#codec.cipher.tag('state', name))).get(name)
  }

  apply(change: Change): void {
    const [jar, sql, codec, cache] = [this.name, this.sql, this.#codec, this.#cache]
    switch (change.type) {
      case 'put':
        sql.put.run(jar, ...codec.fromCookie(change.cookie))
        cache.forgetDomain(jar, change.cookie.domain)
        break
      case 'remove': {
        const tags = tagsOf(codec.cipher, change)
        sql.remove[tags.length]?.run(jar, ...tags)
        cache.forgetDomain(jar, change.domain)
        break
      }
      case 'clear':
        sql.remove[0]?.run(jar)
        cache.forgetAll()
        break
      case 'expire':
        this.expire(change.now)
        break
      case 'state':
        if (change.value === undefined) sql.removeState.run(jar, codec.cipher.tag('state', change.name))
        else sql.putState.run(jar, ...codec.fromState(change.name, change.value))
    }
  }

  expire(now: number): number {
    const { changes } = this.sql.removeExpired.run(this.name, now)
    if (changes > 0) this.#cache.forgetAll()
    return changes
  }

  /** Adds the jar's row to `jarkeep_jars`. The jar must not exist. */
  create(): this {
    this.sql.putHeader.run(this.name, this.header)
    return this
  }

  #records(found: CookieRow[]): CookieRecord[] {
    return found.map((row) => this.#codec.toCookie(row) ?? this.#damaged('jarkeep_cookies'))
  }

  #entries(found: StateRow[]): Map<string, Json> {
    return new Map(found.map((row) => this.#codec.toState(row) ?? this.#damaged('jarkeep_state')))
  }

  #damaged(table: string): never {
    throw corrupt(
      this.#location,
      `a row of ${table} was altered, or is out of place`,
      'Delete it, or restore a backup.',
    )
  }
}

import { type Change, type CookieRecord, corrupt, inOrder, type Json, tagsOf } from '@jarkeep/core'
import type { Connection } from './connection.ts'
import { CachedDomain, cacheKey } from './domain-cache.ts'
import type { Rows } from './rows.ts'
import type { CookieRow, Statements, StateRow } from './schema.ts'

/** One jar's rows, for use inside a transaction in which its key has been found to fit. */
export class OpenJar {
  readonly #name: string
  readonly #location: string
  readonly #connection: Connection
  readonly #sql: Statements
  readonly #rows: Rows

  constructor(name: string, location: string, connection: Connection, sql: Statements, rows: Rows) {
    this.#name = name
    this.#location = location
    this.#connection = connection
    this.#sql = sql
    this.#rows = rows
  }

  get header(): string | null {
    return this.#rows.cipher.header
  }

  readDomain(domain: string): readonly CookieRecord[] {
    const { cache, generation, hasNeighbours } = this.#connection
    const key = cacheKey(this.#name, domain)
    const cached = cache.get(key)
    if (cached?.generation === generation) return cached.records
    const tag = this.#rows.cipher.tag('domain', domain)
    const records = inOrder(this.#records(this.#sql.selectDomain.all(this.#name, tag)))
    const entry = new CachedDomain(records, tag, this.header, generation)
    if (hasNeighbours) entry.print = this.printOf([tag])
    return cache.set(key, entry).records
  }

  /** This alone needs no transaction. */
  printOf(tags: readonly string[]): string | undefined {
    return this.#sql.prints.of(this.#name, this.header !== null, tags)
  }

  readOne(cookie: Pick<CookieRecord, 'domain' | 'path' | 'key'>): CookieRecord | undefined {
    return this.#records(this.#sql.selectCookie.all(this.#name, ...tagsOf(this.#rows.cipher, cookie)))[0]
  }

  readAll(): CookieRecord[] {
    return this.#records(this.#sql.selectJar.all(this.#name))
  }

  hasCookies(now: number): boolean {
    return this.#sql.selectAnyLive.get(this.#name, now) !== undefined
  }

  readState(): Map<string, Json> {
    return this.#entries(this.#sql.selectState.all(this.#name))
  }

  readStateEntry(name: string): Json | undefined {
    return this.#entries(this.#sql.selectStateEntry.all(this.#name, this.#rows.cipher.tag('state', name))).get(name)
  }

  apply(change: Change): void {
    const [jar, sql, rows] = [this.#name, this.#sql, this.#rows]
    const { cache } = this.#connection
    switch (change.type) {
      case 'put':
        sql.put.run(jar, ...rows.fromCookie(change.cookie))
        cache.delete(cacheKey(jar, change.cookie.domain))
        break
      case 'remove': {
        const tags = tagsOf(rows.cipher, change)
        sql.remove[tags.length]?.run(jar, ...tags)
        cache.delete(cacheKey(jar, change.domain))
        break
      }
      case 'clear':
        sql.remove[0]?.run(jar)
        cache.clear()
        break
      case 'expire':
        this.expire(change.now)
        break
      case 'state':
        if (change.value === undefined) sql.removeState.run(jar, rows.cipher.tag('state', change.name))
        else sql.putState.run(jar, ...rows.fromState(change.name, change.value))
    }
  }

  expire(now: number): number {
    const { changes } = this.#sql.removeExpired.run(this.#name, now)
    if (changes > 0) this.#connection.cache.clear()
    return changes
  }

  /** Deletes every row of the jar, the one with its name too. */
  drop(): void {
    for (const statement of [this.#sql.remove[0], this.#sql.removeAllState, this.#sql.removeHeader])
      statement?.run(this.#name)
    this.#connection.invalidate()
  }

  /** Makes the jar, which must not be there, with rows of this kind. */
  create(rows = this.#rows): OpenJar {
    this.#sql.putHeader.run(this.#name, rows.cipher.header)
    return new OpenJar(this.#name, this.#location, this.#connection, this.#sql, rows)
  }

  #records(found: CookieRow[]): CookieRecord[] {
    return found.map((row) => this.#rows.toCookie(row) ?? this.#damaged('jarkeep_cookies'))
  }

  #entries(found: StateRow[]): Map<string, Json> {
    return new Map(found.map((row) => this.#rows.toState(row) ?? this.#damaged('jarkeep_state')))
  }

  #damaged(table: string): never {
    throw corrupt(
      this.#location,
      `a row of ${table} was altered, or is out of place`,
      'Delete it, or restore a backup.',
    )
  }
}

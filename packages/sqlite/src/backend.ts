import { performance } from 'node:perf_hooks'
import {
  type Change,
  type CookieRecord,
  changesFor,
  corrupt,
  inOrder,
  isAddition,
  type JarkeepError,
  type Json,
  type Keyring,
  NO_SECRET,
  type OwnBackend,
  quote,
  type Secret,
  type StoredHeader,
  tagsOf,
  type Unlock,
  wrapError,
} from '@jarkeep/core'
import { isMountPoint, mountWarning, realPath, sleepSync, tryNamedLock } from '@jarkeep/disk'
import type { Connection } from './connection.ts'
import { isBusy, resultCodeOf, translate } from './failures.ts'
import { type Rows, rowsFor } from './rows.ts'
import type { CookieRow, Statements } from './schema.ts'
import type { Source } from './source.ts'

/** One jar, inside a transaction. */
interface OpenJar {
  connection: Connection
  sql: Statements
  rows: Rows
}

/** One named jar in a database. Nothing is loaded until it is asked for. */
export class SqliteBackend implements OwnBackend {
  readonly synchronous = true
  readonly location: string
  readonly lockTimeout: number
  /** `open` replaces it, once it has read the jar's header. */
  keyring: Keyring = NO_SECRET
  readonly #source: Source
  readonly #jar: string
  readonly #onError: (error: JarkeepError) => void
  /** How the jar's rows are read, and the generation in which the key was last found to fit it. */
  #checked: { rows: Rows; generation: number } | undefined
  #hasWritten = false

  constructor(source: Source, jar: string, lockTimeout: number, onError: (error: JarkeepError) => void) {
    this.location = jar === 'default' ? source.location : `${source.location} (jar ${quote(jar)})`
    this.#source = source
    this.#jar = jar
    this.lockTimeout = lockTimeout
    this.#onError = onError
  }

  read(domains: readonly string[]): readonly CookieRecord[] {
    const load = ({ connection: { cache }, sql, rows }: OpenJar, domain: string) => {
      const key = this.#cacheKey(domain)
      const select = () => sql.selectDomain.all(this.#jar, rows.cipher.tag('domain', domain))
      return cache.get(key) ?? cache.set(key, inOrder(this.#records(rows, select())))
    }
    return this.#cached(domains) ?? this.#reading((jar) => domains.flatMap((domain) => load(jar, domain))) ?? []
  }

  readOne(domain: string, path: string, key: string): CookieRecord | undefined {
    return this.#reading(({ sql, rows }) => {
      return this.#records(rows, sql.selectCookie.all(this.#jar, ...tagsOf(rows.cipher, { domain, path, key })))[0]
    })
  }

  readAll(): CookieRecord[] {
    return this.#reading((jar) => this.#allRecords(jar)) ?? []
  }

  readState(): ReadonlyMap<string, Json> {
    return this.#reading((jar) => this.#state(jar)) ?? new Map()
  }

  write(changes: readonly Change[]): void {
    if (!changes.some(isAddition) && !this.exists()) return
    this.#writing((jar) => {
      for (const change of changes) this.#apply(jar, change)
    })
  }

  prune(now: number): number {
    if (!this.exists()) return 0
    const count = this.#writing((jar) => this.#expire(jar, now))
    this.#patiently(() => this.#source.scrub())
    return count
  }

  async rekey(secret: Secret): Promise<void> {
    const keyring = await this.keyring.successor(secret, this.location)
    const rows = rowsFor(await keyring.prepare(undefined, this.location), this.#jar)
    this.#writing((jar) => {
      const changes = changesFor(this.#allRecords(jar), this.#state(jar))
      jar.sql.removeAllState.run(this.#jar)
      jar.sql.putHeader.run(this.#jar, rows.cipher.header)
      for (const change of [{ type: 'clear' } as const, ...changes]) this.#apply({ ...jar, rows }, change)
      jar.connection.invalidate()
    })
    this.keyring = keyring
    try {
      this.#patiently(() => this.#source.scrub())
    } catch (error) {
      // The new key is in force. A caller that saw a failure might throw it away.
      this.#onError(wrapError(error, this.location))
    }
  }

  /** A file lock, unlike a row, dies with its holder and leaves the database free for `fn` to use. */
  tryLock(name: string): Unlock | undefined {
    const { file } = this.#source
    if (file) return tryNamedLock(realPath(file), { names: [this.#jar, name] })
    return this.#source.forReading()?.locks.tryLock(JSON.stringify([this.#jar, name]))
  }

  close(): void {
    this.#source.close()
  }

  /** Also throws if the database is unusable, or the key does not fit. */
  exists(): boolean {
    return this.#reading(() => true) ?? false
  }

  header(): StoredHeader {
    return this.#snapshot((_, sql) => sql.selectHeader.get(this.#jar))
  }

  listJars(): string[] {
    return this.#snapshot((_, sql) => sql.selectJarNames.all()) ?? []
  }

  #cacheKey(domain: string): string {
    return `${this.#jar.length},${this.#jar}${domain}`
  }

  #cached(domains: readonly string[]): CookieRecord[] | undefined {
    return this.#patiently(() => {
      const connection = this.#source.forReading()
      if (!connection || connection.database.inTransaction) return undefined
      connection.refresh(this.location)
      if (connection.generation !== this.#checked?.generation) return undefined
      const records: CookieRecord[] = []
      for (const domain of domains) {
        const cached = connection.cache.get(this.#cacheKey(domain))
        if (!cached) return undefined
        for (const record of cached) records.push(record)
      }
      return records
    })
  }

  /** Gives `undefined` if there is no database, or none of our tables. */
  #snapshot<T>(work: (connection: Connection, sql: Statements) => T): T | undefined {
    return this.#patiently(() => {
      const connection = this.#source.forReading()
      return connection?.transaction(
        'deferred',
        this.location,
        () => connection.statements && work(connection, connection.statements),
      )
    })
  }

  /** Gives `undefined` if there is no such jar. */
  #reading<T>(work: (jar: OpenJar) => T): T | undefined {
    return this.#snapshot((connection, sql) => {
      const rows = this.#rows(connection, sql)
      return rows && work({ connection, sql, rows })
    })
  }

  #writing<T>(work: (jar: OpenJar) => T): T {
    if (!this.#hasWritten) this.#warnIfMounted()
    this.#hasWritten = true
    const inTransaction = (connection: Connection) => {
      const sql = connection.statements ?? connection.createTables(this.location)
      let rows = this.#rows(connection, sql)
      if (!rows) {
        rows = rowsFor(this.keyring.cipherFor(undefined, this.location), this.#jar)
        sql.putHeader.run(this.#jar, rows.cipher.header)
      }
      return work({ connection, sql, rows })
    }
    return this.#patiently(() =>
      this.#source.write((connection) =>
        connection.transaction('immediate', this.location, () => inTransaction(connection)),
      ),
    )
  }

  /** SQLite keeps its log and its journal beside the database, where they die with the container. */
  #warnIfMounted(): void {
    const { file } = this.#source
    if (!file || !isMountPoint(realPath(file))) return
    this.#onError(mountWarning(file, 'so containers cannot share it safely, and one that is killed may lose writes'))
  }

  #rows({ generation }: Connection, sql: Statements): Rows | undefined {
    if (this.#checked?.generation === generation) return this.#checked.rows
    const header = sql.selectHeader.get(this.#jar)
    if (header === undefined) return undefined
    this.#checked = { rows: rowsFor(this.keyring.cipherFor(header, this.location), this.#jar), generation }
    return this.#checked.rows
  }

  /** SQLite does not wait for every lock: not, for one, when several processes turn on the write-ahead log together. */
  #patiently<T>(work: () => T): T {
    const started = performance.now()
    for (;;) {
      try {
        return work()
      } catch (error) {
        // A snapshot that the application holds open stays stale however long we wait.
        const mayPass = isBusy(error) && resultCodeOf(error) !== 'SQLITE_BUSY_SNAPSHOT'
        if (!mayPass || performance.now() - started >= this.lockTimeout)
          throw translate(error, this.location, this.lockTimeout)
        sleepSync(1 + Math.random() * 4)
      }
    }
  }

  #apply(jar: OpenJar, change: Change): void {
    const { connection, sql, rows } = jar
    switch (change.type) {
      case 'put':
        sql.put.run(this.#jar, ...rows.fromCookie(change.cookie))
        connection.cache.delete(this.#cacheKey(change.cookie.domain))
        break
      case 'remove': {
        const tags = tagsOf(rows.cipher, change)
        sql.remove[tags.length]?.run(this.#jar, ...tags)
        connection.cache.delete(this.#cacheKey(change.domain))
        break
      }
      case 'clear':
        sql.remove[0]?.run(this.#jar)
        connection.cache.clear()
        break
      case 'expire':
        this.#expire(jar, change.now)
        break
      case 'state':
        if (change.value === undefined) sql.removeState.run(this.#jar, rows.cipher.tag('state', change.name))
        else sql.putState.run(this.#jar, ...rows.fromState(change.name, change.value))
    }
  }

  #expire({ connection, sql }: OpenJar, now: number): number {
    const { changes } = sql.removeExpired.run(this.#jar, now)
    if (changes > 0) connection.cache.clear()
    return changes
  }

  #allRecords({ sql, rows }: OpenJar): CookieRecord[] {
    return this.#records(rows, sql.selectJar.all(this.#jar))
  }

  #records(rows: Rows, found: CookieRow[]): CookieRecord[] {
    return found.map((row) => rows.toCookie(row) ?? this.#damaged('jarkeep_cookies'))
  }

  #state({ sql, rows }: OpenJar): Map<string, Json> {
    return new Map(sql.selectState.all(this.#jar).map((row) => rows.toState(row) ?? this.#damaged('jarkeep_state')))
  }

  #damaged(table: string): never {
    throw corrupt(this.location, `a row of ${table} was altered, or is out of place`, 'Delete it, or restore a backup.')
  }
}

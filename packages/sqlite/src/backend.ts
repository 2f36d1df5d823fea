import { performance } from 'node:perf_hooks'
import {
  type Change,
  type CookieRecord,
  changesFor,
  isAddition,
  isSameWrite,
  type JarkeepError,
  type Json,
  type Keyring,
  NO_SECRET,
  type OwnBackend,
  quote,
  removalOf,
  type Secret,
  type StoredHeader,
  type Unlock,
  wrapError,
} from '@jarkeep/core'
import { isMountPoint, mountWarning, realPath, sleepSync, tryNamedLock } from '@jarkeep/disk'
import type { Connection } from './connection.ts'
import { type CachedDomain, cacheKey } from './domain-cache.ts'
import { isBusy, resultCodeOf, translate } from './failures.ts'
import { OpenJar } from './open-jar.ts'
import { rowsFor } from './rows.ts'
import type { Statements } from './schema.ts'
import type { Source } from './source.ts'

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
  /** The jar, and the generation in which the key was last found to fit it. */
  #checked: { jar: OpenJar; generation: number } | undefined
  #hasWritten = false

  constructor(source: Source, jar: string, lockTimeout: number, onError: (error: JarkeepError) => void) {
    this.location = jar === 'default' ? source.location : `${source.location} (jar ${quote(jar)})`
    this.lockTimeout = lockTimeout
    this.#source = source
    this.#jar = jar
    this.#onError = onError
  }

  read(domains: readonly string[]): readonly CookieRecord[] {
    return this.#cached(domains) ?? this.#reading((jar) => domains.flatMap((domain) => jar.readDomain(domain))) ?? []
  }

  readOne(domain: string, path: string, key: string): CookieRecord | undefined {
    return this.#reading((jar) => jar.readOne({ domain, path, key }))
  }

  readAll(): CookieRecord[] {
    return this.#reading((jar) => jar.readAll()) ?? []
  }

  hasCookies(now: number): boolean {
    return this.#reading((jar) => jar.hasCookies(now)) ?? false
  }

  readState(): ReadonlyMap<string, Json> {
    return this.#reading((jar) => jar.readState()) ?? new Map()
  }

  readStateEntry(name: string): Json | undefined {
    return this.#reading((jar) => jar.readStateEntry(name))
  }

  write(changes: readonly Change[]): void {
    if (!changes.some(isAddition) && !this.exists()) return
    this.#writing((jar) => {
      for (const change of changes) jar.apply(change)
    })
  }

  evict(records: readonly CookieRecord[]): void {
    this.#writing((jar) => {
      for (const record of records) if (isSameWrite(record, jar.readOne(record))) jar.apply(removalOf(record))
    })
  }

  prune(now: number): number {
    if (!this.exists()) return 0
    const count = this.#writing((jar) => jar.expire(now))
    this.#patiently(() => this.#source.scrub())
    return count
  }

  /** A try that deleted the jar may have failed to wipe it, so the next wipes even if there is no jar. */
  destroy(): void {
    if (this.exists()) this.#writing((jar) => jar.drop())
    if (this.#snapshot(() => true)) this.#patiently(() => this.#source.scrub())
  }

  async rekey(secret: Secret): Promise<void> {
    const keyring = await this.keyring.successor(secret, this.location)
    const rows = rowsFor(await keyring.prepare(undefined, this.location), this.#jar)
    this.#writing((jar) => {
      const changes = changesFor(jar.readAll(), jar.readState())
      jar.drop()
      const rekeyed = jar.create(rows)
      for (const change of changes) rekeyed.apply(change)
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

  /** The usual lookup: one statement, and no transaction. */
  #cached(domains: readonly string[]): CookieRecord[] | undefined {
    return this.#patiently(() => {
      const connection = this.#source.forReading()
      if (!connection || connection.database.inTransaction) return undefined
      const entries: CachedDomain[] = []
      for (const domain of domains) {
        const entry = connection.cache.get(cacheKey(this.#jar, domain))
        if (!entry) return undefined
        entries.push(entry)
      }
      const isCurrent = () => entries.every(({ generation }) => generation === connection.generation)
      if (isCurrent()) connection.refresh(this.location)
      if (!this.#fits(connection) || !(isCurrent() || this.#areUnchanged(entries, connection))) return undefined
      const records: CookieRecord[] = []
      for (const entry of entries) for (const record of entry.records) records.push(record)
      return records
    })
  }

  /** Whether the jar is there and our key fits it. The cache is shared with stores that may have other keys. */
  #fits(connection: Connection): boolean {
    return connection.statements !== undefined && this.#existing(connection, connection.statements) !== undefined
  }

  #areUnchanged(entries: readonly CachedDomain[], connection: Connection): boolean {
    const jar = this.#checked?.jar
    if (entries.some(({ print, header }) => print === undefined || header !== jar?.header)) return false
    if (jar?.printOf(entries.map(({ tag }) => tag)) !== entries.reduce((all, { print }) => all + print, ''))
      return false
    // Rows that are the same show that the jar has not been rekeyed. Where there are none, only a refresh can.
    if (entries.every(({ records }) => records.length === 0)) {
      const { generation } = connection
      connection.refresh(this.location)
      if (connection.generation !== generation) return false
    }
    for (const entry of entries) entry.generation = connection.generation
    return true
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
      const jar = this.#existing(connection, sql)
      return jar && work(jar)
    })
  }

  #writing<T>(work: (jar: OpenJar) => T): T {
    if (!this.#hasWritten) this.#warnIfMounted()
    this.#hasWritten = true
    const inTransaction = (connection: Connection) => {
      const sql = connection.statements ?? connection.createTables(this.location)
      return work(this.#existing(connection, sql) ?? this.#withHeader(undefined, connection, sql).create())
    }
    return this.#patiently(() =>
      this.#source.write((connection) =>
        connection.transaction('immediate', this.location, () => inTransaction(connection)),
      ),
    )
  }

  #existing(connection: Connection, sql: Statements): OpenJar | undefined {
    const { generation } = connection
    if (this.#checked?.generation === generation) return this.#checked.jar
    const header = sql.selectHeader.get(this.#jar)
    if (header === undefined) return undefined
    this.#checked = { jar: this.#withHeader(header, connection, sql), generation }
    return this.#checked.jar
  }

  #withHeader(header: StoredHeader, connection: Connection, sql: Statements): OpenJar {
    const rows = rowsFor(this.keyring.cipherFor(header, this.location), this.#jar)
    return new OpenJar(this.#jar, this.location, connection, sql, rows)
  }

  /** SQLite keeps its log and its journal beside the database, where they die with the container. */
  #warnIfMounted(): void {
    const { file } = this.#source
    if (!file || !isMountPoint(realPath(file))) return
    this.#onError(mountWarning(file, 'so containers cannot share it safely, and one that is killed may lose writes'))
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
}

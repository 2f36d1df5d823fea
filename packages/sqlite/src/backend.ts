import { existsSync } from 'node:fs'
import { performance } from 'node:perf_hooks'
import {
  type Awaitable,
  type Change,
  type Cipher,
  type CookieRecord,
  changesFor,
  isAddition,
  isSameWrite,
  JarkeepError,
  type Json,
  type Keyring,
  NO_SECRET,
  type OwnBackend,
  quote,
  removalOf,
  type Secret,
  type StoredHeader,
  sleepSync,
  type Unlock,
  wrapError,
} from '@jarkeep/core'
import { isMountPoint, mountWarning, realPath, tryNamedLock } from '@jarkeep/disk'
import type { DatabaseConnection } from './connection.ts'
import { isBusy, isStaleSnapshot, translate } from './failures.ts'
import { JarTables } from './jar-tables.ts'
import { codecFor } from './row-codec.ts'
import type { Statements } from './schema.ts'
import type { Source } from './source.ts'

/** How many milliseconds we wait for another user's process to set the group of side files that it has just created. */
const SIDE_FILE_TIMEOUT = 1000

/** One named jar in a database. Nothing is loaded until it is asked for. */
export class SqliteBackend implements OwnBackend {
  readonly synchronous = true
  readonly location: string
  readonly lockTimeout: number
  /** `SqliteCookieStore.open` sets this, once it has derived the keys for the jar's header. */
  keyring: Keyring = NO_SECRET
  readonly #source: Source
  readonly #jar: string
  readonly #onError: (error: JarkeepError) => void
  /** Kept for as long as the connection and the jar's header stay the same. */
  #tables: JarTables | undefined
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
    this.#wipe()
    return count
  }

  /** An earlier call may have deleted the jar and then failed to wipe it, so this wipes even if there is no jar. */
  destroy(): void {
    if (this.exists()) this.#writing((_, connection) => this.#drop(connection))
    if (this.#snapshot(() => true)) this.#wipe()
  }

  destroyWithoutKey(): void {
    if (this.#snapshot(() => true)) {
      this.#writeTransaction((connection) => this.#drop(connection))
      this.#wipe()
    } else if (existsSync(this.#source.location)) {
      const problem = `${this.#source.location} is not a database of jarkeep's. Nothing was changed.`
      throw new JarkeepError('JARKEEP_UNKNOWN_FORMAT', problem)
    }
  }

  async rekey(secret: Secret): Promise<void> {
    const keyring = await this.keyring.successor(secret, this.location)
    const cipher = await keyring.prepare(undefined, this.location)
    if (!this.exists()) {
      this.keyring = keyring
      return
    }
    this.#writing((jar, connection) => {
      const changes = changesFor(jar.readAll(), jar.readState())
      this.#drop(connection)
      const rekeyed = this.#tablesWith(cipher, connection, jar.sql).create()
      for (const change of changes) rekeyed.apply(change)
    })
    this.#tables = undefined
    this.keyring = keyring
    try {
      this.#wipe()
    } catch (error) {
      // The new key is already in force. If `rekey` failed now, the caller might discard that key.
      this.#onError(wrapError(error, this.location))
    }
  }

  /** This is a file lock and not a row, so it is freed when its holder dies, and the holder can still write. */
  tryLock(name: string, onLost = this.#onError): Awaitable<Unlock | undefined> {
    const { file, hasExisted } = this.#source
    if (file) return tryNamedLock(realPath(file), { names: [this.#jar, name], makesFolder: !hasExisted, onLost })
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

  #cached(domains: readonly string[]): CookieRecord[] | undefined {
    return this.#retrying(() => {
      const connection = this.#source.forReading()
      if (!connection || connection.database.inTransaction) return undefined
      return connection.cache.lookUp(this.#jar, domains, () => this.#existing(connection))
    })
  }

  /** Gives `undefined` if there is no database, or none of our tables. */
  #snapshot<T>(work: (connection: DatabaseConnection, sql: Statements) => T): T | undefined {
    return this.#retrying(() => {
      const connection = this.#source.forReading()
      return connection?.transaction('deferred', () => connection.statements && work(connection, connection.statements))
    })
  }

  /** Gives `undefined` if there is no such jar. */
  #reading<T>(work: (jar: JarTables) => T): T | undefined {
    return this.#snapshot((connection) => {
      const jar = this.#existing(connection)
      return jar && work(jar)
    })
  }

  /** Creates the tables and the jar if they are missing. */
  #writing<T>(work: (jar: JarTables, connection: DatabaseConnection) => T): T {
    if (!this.#hasWritten) this.#warnIfMounted()
    this.#hasWritten = true
    return this.#writeTransaction((connection) => {
      const sql = connection.statements ?? connection.createTables()
      const jar =
        this.#existing(connection) ??
        this.#tablesWith(this.keyring.cipherFor(undefined, this.location), connection, sql).create()
      return work(jar, connection)
    })
  }

  #writeTransaction<T>(work: (connection: DatabaseConnection) => T): T {
    return this.#retrying(() =>
      this.#source.write((connection) => connection.transaction('immediate', () => work(connection))),
    )
  }

  /** Gives `undefined` if there is no such jar, and throws if our key does not fit it. */
  #existing(connection: DatabaseConnection): JarTables | undefined {
    const sql = connection.statements
    const header = sql && connection.cache.header(this.#jar, sql.selectHeader)
    if (!sql || header === undefined) return undefined
    if (this.#tables?.sql !== sql || this.#tables.header !== header)
      this.#tables = this.#tablesWith(this.keyring.cipherFor(header, this.location), connection, sql)
    return this.#tables
  }

  #tablesWith(cipher: Cipher, { cache }: DatabaseConnection, sql: Statements): JarTables {
    return new JarTables(this.#jar, this.location, cache, sql, codecFor(cipher, this.#jar))
  }

  #drop({ statements, cache }: DatabaseConnection): void {
    for (const statement of statements?.removeJar ?? []) statement.run(this.#jar)
    cache.forgetAll()
  }

  #wipe(): void {
    this.#retrying(() => this.#source.wipe())
  }

  /** SQLite keeps its log and its journal beside the database, where they are lost with the container. */
  #warnIfMounted(): void {
    const { file } = this.#source
    if (!file || !isMountPoint(realPath(file))) return
    this.#onError(mountWarning(file, 'so containers cannot share it safely, and one that is killed may lose writes'))
  }

  /** `busy_timeout` does not cover every lock. For example, processes that turn on the log together fail at once. */
  #retrying<T>(work: () => T): T {
    const started = performance.now()
    for (;;) {
      try {
        return work()
      } catch (error) {
        const waited = performance.now() - started
        const mayPass = isBusy(error)
          ? !isStaleSnapshot(error)
          : this.#source.recover(error) && waited < SIDE_FILE_TIMEOUT
        if (!mayPass || waited >= this.lockTimeout)
          throw translate(error, this.location, this.lockTimeout, this.#source.file)
        sleepSync(1 + Math.random() * 4)
      }
    }
  }
}

import { accessSync, constants, type Stats } from 'node:fs'
import { dirname } from 'node:path'
import { codeOf, JarkeepError } from '@jarkeep/core'
import {
  hasLiveLog,
  isMountPoint,
  makeFolderFor,
  readStart,
  readWhole,
  realPath,
  statFile,
  withOpen,
} from '@jarkeep/disk'
import { Connection } from './connection.ts'
import type { Database } from './database.ts'
import { type Driver, sqliteDriver } from './driver.ts'
import { tableNames } from './schema.ts'
import { busyTimeout, type Source } from './source.ts'

export interface OwnSettings {
  readOnly: boolean
  fsync: boolean
  lockTimeout: number
}

/** In SQLite's header, these two bytes are 2 for a database with a write-ahead log, and 1 for one without. */
const FORMAT_BYTES = [18, 20] as const

/** A database that the store opens by its path, and creates on the first write. */
export class OwnDatabase implements Source {
  readonly location: string
  readonly file: string | undefined
  readonly #settings: OwnSettings
  #connection: Connection | undefined
  /** Set while the connection is to a copy in memory, taken when the file looked like this. */
  #copied: Stats | undefined
  #isReadyToWrite = false

  constructor(location: string, settings: OwnSettings) {
    this.location = location
    this.file = location === ':memory:' ? undefined : location
    this.#settings = settings
    // A missing driver is better told of now than at the first write.
    const driver = this.#driver()
    if (!this.file) this.#connect(driver.open(location))
  }

  forReading(): Connection | undefined {
    if (this.#connection && !this.#copied) return this.#connection
    for (;;) {
      const stats = statFile(this.location)
      const hasLog = () => hasLiveLog(realPath(this.location))
      if (stats && isSameFile(stats, this.#copied) && !hasLog()) return this.#connection
      this.close()
      if (!stats) return undefined
      // To read a database that nobody has open, SQLite creates two side files. Where we may not, we read a copy.
      if (this.#mayCreateFiles() || hasLog() || !usesLog(this.location)) return this.#open()
      const bytes = readWhole(this.location)
      if (hasLog() || !isSameFile(stats, statFile(this.location))) continue
      this.#connect(this.#driver().openCopy(bytes.fill(1, ...FORMAT_BYTES)))
      this.#copied = stats
    }
  }

  write<T>(work: (connection: Connection) => T): T {
    if (this.#isReadyToWrite && this.#connection) return work(this.#connection)
    if (this.#copied) this.close()
    const connection = this.#connection ?? this.#create()
    const { database } = connection
    // The journal mode is stored in the file, so it is not ours to change in a database that has other tables.
    // Beside a mounted file, a log would hold the latest writes, and be lost with the container.
    const wantsLog = tableNames(database).length === 0 && !(this.file && isMountPoint(realPath(this.file)))
    if (wantsLog) database.exec('PRAGMA journal_mode = WAL')
    // With a write-ahead log, NORMAL can lose the latest writes to a power cut but cannot damage the file.
    const hasLog = database.value('PRAGMA journal_mode') === 'wal'
    database.exec(`PRAGMA synchronous = ${hasLog && !this.#settings.fsync ? 'NORMAL' : 'FULL'}`)
    database.exec('PRAGMA secure_delete = ON')
    this.#isReadyToWrite = true
    return work(connection)
  }

  scrub(): void {
    this.write(({ database }) => {
      // `secure_delete` misses the stale copies that moving a row leaves. VACUUM may renumber others' rows, though.
      if (tableNames(database).every((name) => name.startsWith('jarkeep_'))) database.exec('VACUUM')
      if (database.value('PRAGMA wal_checkpoint(TRUNCATE)') === 0) return
      // The pragma reports in its result what every other statement throws.
      throw Object.assign(new Error('the write-ahead log is in use'), { code: 'SQLITE_BUSY' })
    })
  }

  close(): void {
    this.#connection?.database.close()
    this.#connection = this.#copied = undefined
    this.#isReadyToWrite = false
  }

  #driver(): Driver {
    return sqliteDriver('The SQLite store', this.file)
  }

  #mayCreateFiles(): boolean {
    if (this.#settings.readOnly) return false
    try {
      accessSync(dirname(realPath(this.location)), constants.W_OK)
      accessSync(this.location, constants.W_OK)
      return true
    } catch {
      return false
    }
  }

  /** SQLite would make the file 0644. It gives its side files the mode of the database. */
  #create(): Connection {
    const target = realPath(this.location)
    makeFolderFor(target)
    try {
      withOpen(target, 'wx', () => {})
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error
    }
    return this.#open()
  }

  #open(): Connection {
    const { readOnly, lockTimeout } = this.#settings
    return this.#connect(this.#driver().open(this.location, { readOnly, timeout: busyTimeout(lockTimeout) }))
  }

  #connect(database: Database): Connection {
    try {
      refuseBrowserDatabase(database, this.location)
      // Our own cache holds what is read often. The driver's default for SQLite's is 16 MiB.
      database.exec('PRAGMA cache_size = -4096')
      this.#connection = new Connection(database, false)
      return this.#connection
    } catch (error) {
      database.close()
      throw error
    }
  }
}

function usesLog(path: string): boolean {
  return readStart(path, FORMAT_BYTES[1])[FORMAT_BYTES[0]] === 2
}

function isSameFile(a: Stats, b: Stats | undefined): boolean {
  return a.ino === b?.ino && a.size === b.size && a.ctimeMs === b.ctimeMs
}

/** Taken for an application's database, it would read as an empty jar and then be given our tables. */
function refuseBrowserDatabase(database: Database, location: string): void {
  const sql = "SELECT 1 FROM sqlite_schema WHERE name = 'moz_cookies' OR (name = 'cookies' AND sql GLOB '*host_key*')"
  if (!database.value(sql)) return
  const remedy = 'Use importCookies, or "jarkeep convert", to copy its cookies to a jar.'
  throw new JarkeepError('JARKEEP_UNKNOWN_FORMAT', `${location} is a browser's cookie database. ${remedy}`)
}

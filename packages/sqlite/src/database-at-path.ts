import { existsSync, type Stats, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { performance } from 'node:perf_hooks'
import { JarkeepError } from '@jarkeep/core'
import { hasLiveLog, isMountPoint, isWritable, makeFolderFor, readWhole, realPath, statFile } from '@jarkeep/disk'
import { DatabaseConnection } from './connection.ts'
import { admit } from './connection-limit.ts'
import type { Database } from './database.ts'
import { type Driver, sqliteDriver } from './driver.ts'
import { isRefusal, readOnlyError } from './failures.ts'
import {
  createPrivately,
  hasSameAccess,
  isSameFile,
  isUnchanged,
  logInodeOf,
  matchSideFiles,
  mayCreateSideFiles,
  usesLog,
  withoutLog,
} from './files.ts'
import { browserOfDatabase, isOurTable, tableNames } from './schema.ts'
import { busyTimeout, type Source } from './source.ts'

export interface PathSettings {
  readOnly: boolean
  fsync: boolean
  lockTimeout: number
}

/** The file that a connection was opened on. */
interface OpenedFile {
  realPath: string
  /** As they were when the path was last checked. */
  stats: Stats
  /** Of the write-ahead log that the connection uses. */
  logInode?: number
  /** The connection is to a private copy of the file. */
  isCopy: boolean
}

/** Reads within this many milliseconds of each other share one check of the path. Every write makes its own. */
const PATH_CHECK_INTERVAL = 0.1

/** A database that the store opens by its path, creates on the first write, and follows when the path leads elsewhere. */
export class DatabaseAtPath implements Source {
  readonly location: string
  readonly file: string | undefined
  /** When the path was last checked. */
  lastUsed = 0
  hasExisted = false
  readonly #settings: PathSettings
  #connection: DatabaseConnection | undefined
  #opened: OpenedFile | undefined
  #onClose: (() => void) | undefined
  #isReadyToWrite = false

  constructor(location: string, settings: PathSettings) {
    this.location = location
    this.file = location === ':memory:' ? undefined : location
    this.#settings = settings
    // Loaded now, so that a missing driver is reported when the store is made and not at its first write.
    const driver = this.#driver()
    if (!this.file) this.#connect(driver.open(location))
  }

  forReading(): DatabaseConnection | undefined {
    if (!this.#connection || performance.now() - this.lastUsed > PATH_CHECK_INTERVAL) this.#checkPath()
    if (!this.hasExisted && !statFile(this.location)) return undefined
    while (!this.#connection) {
      const target = this.#target()
      // A link may be re-pointed, and its old target deleted, at any step. Kubernetes does so with a mounted secret.
      const hasMoved = () => realPath(this.location) !== target
      try {
        const stats = statFile(target)
        if (stats) this.#openToRead(target, stats)
        else if (!hasMoved()) return undefined
      } catch (error) {
        if (!hasMoved()) throw error
      }
    }
    return this.#connection
  }

  write<T>(work: (connection: DatabaseConnection) => T): T {
    if (this.#opened?.isCopy) this.close()
    if (this.#checkPath() === 'replaced') {
      const remedy = 'Close its stores, and delete its -wal and -shm files too.'
      throw new JarkeepError('JARKEEP_IO', `${this.location} was deleted or replaced while it was open. ${remedy}`)
    }
    const connection = this.#connection ?? this.#openToWrite()
    if (this.#isReadyToWrite) return work(connection)
    this.#configure(connection.database)
    try {
      return work(connection)
    } finally {
      // A new database gets its side files in its first transaction.
      this.#noteSideFiles()
    }
  }

  wipe(): void {
    this.write(({ database }) => {
      // `secure_delete` misses the copies that moving a row leaves behind, and VACUUM removes them. VACUUM can also
      // change the rowids of the application's tables, so it runs only where all the tables are ours.
      if (tableNames(database).every(isOurTable)) database.exec('VACUUM')
      if (database.value('PRAGMA wal_checkpoint(TRUNCATE)') === 0) return
      // This pragma reports a busy database in its result, where other statements throw.
      throw Object.assign(new Error('the write-ahead log is in use'), { code: 'SQLITE_BUSY' })
    })
  }

  /** If SQLite cannot write to a file, it opens that file read-only for good. So after a refusal we connect again. */
  recover(error: unknown): boolean {
    if (!this.file || !isRefusal(error)) return false
    this.close()
    // Another user's process may just have created the side files, and be about to give them to the database's group.
    return mayCreateSideFiles(realPath(this.file))
  }

  /** The next read or write connects again. */
  close(): void {
    this.#connection?.database.close()
    this.#onClose?.()
    this.#connection = this.#opened = this.#onClose = undefined
    this.#isReadyToWrite = false
  }

  #driver(): Driver {
    return sqliteDriver('The SQLite store', this.file)
  }

  /**
   * Closes the connection if the path now leads to another database, or if its copy of the file is out of date. Gives
   * `'replaced'` if the file is gone but its log is still there: another database opened beside that log would be corrupted.
   */
  #checkPath(): 'replaced' | undefined {
    this.lastUsed = performance.now()
    const opened = this.#opened
    if (!opened) return undefined
    const stats = statFile(this.location)
    if (opened.isCopy) {
      if (!isUnchanged(opened.stats, stats) || hasLiveLog(realPath(this.location))) this.close()
      return undefined
    }
    const isSame = isSameFile(opened.stats, stats)
    if (isSame && (opened.realPath === this.location || isSameFile(stats, statFile(opened.realPath)))) {
      if (!hasSameAccess(opened.stats, stats)) matchSideFiles(opened.realPath, stats)
      opened.stats = stats
      return undefined
    }
    const target = realPath(this.location)
    // A deploy may have re-pointed the link since `stats` were taken, so the file is looked up again.
    const isGone = !isSameFile(opened.stats, statFile(target))
    if (isGone && opened.logInode !== undefined && opened.logInode === logInodeOf(target)) return 'replaced'
    // Between the renaming of a folder and the re-pointing of its link, only the open connection reaches the database.
    if (existsSync(dirname(target))) this.close()
    return undefined
  }

  #noteSideFiles(): void {
    const opened = this.#opened
    if (!opened) return
    opened.logInode = logInodeOf(opened.realPath)
    matchSideFiles(opened.realPath, opened.stats)
  }

  /** The real path. Throws if the database's folder has gone since we saw it: starting a new jar there would lose writes. */
  #target(): string {
    const target = realPath(this.location)
    if (!this.hasExisted || this.#settings.readOnly || existsSync(dirname(target))) return target
    throw new JarkeepError('JARKEEP_IO', `The folder of ${this.location} has been moved or deleted. Check the path.`)
  }

  /** Does not connect if the file changes while it is being copied. */
  #openToRead(target: string, stats: Stats): void {
    // Even to read a database that nobody has open, SQLite creates two side files. Where we may not, we read a copy.
    const mayCreate = !this.#settings.readOnly && mayCreateSideFiles(target)
    if (mayCreate || hasLiveLog(target) || !usesLog(target)) {
      this.#open(target, stats)
      return
    }
    const bytes = readWhole(target)
    if (hasLiveLog(target) || !isUnchanged(stats, statFile(target))) return
    this.#connect(this.#driver().openCopy(withoutLog(bytes)), { realPath: target, stats, isCopy: true })
  }

  #openToWrite(): DatabaseConnection {
    const target = this.#target()
    if (!this.hasExisted) makeFolderFor(target)
    if (!statFile(target)) createPrivately(target)
    // SQLite would create its side files before it refused the write, and they would then refuse the database's owner.
    // Deno's `access` may overlook root and groups, so there the refusal is left to SQLite.
    if (!process.versions.deno && !isWritable(target)) throw readOnlyError(this.location)
    return this.#open(target, statSync(target))
  }

  #open(target: string, before: Stats): DatabaseConnection {
    const { readOnly, lockTimeout } = this.#settings
    const database = this.#driver().open(target, { readOnly, timeout: busyTimeout(lockTimeout) })
    // Opening a file of a container's image copies it into the container, which can change its inode number.
    const stats = statFile(target) ?? before
    const connection = this.#connect(database, { realPath: target, stats, isCopy: false })
    this.#noteSideFiles()
    return connection
  }

  #connect(database: Database, opened?: OpenedFile): DatabaseConnection {
    try {
      refuseBrowserDatabase(database, this.location)
      // Our own cache holds what is read often. better-sqlite3's default for SQLite's page cache is 16 MiB.
      database.exec('PRAGMA cache_size = -4096')
      // On macOS a plain fsync does not flush the drive, and a checkpoint that is not flushed can damage the database.
      database.exec('PRAGMA checkpoint_fullfsync = ON')
      this.#connection = new DatabaseConnection(database, this.location, false)
    } catch (error) {
      database.close()
      throw error
    }
    this.#opened = opened
    this.hasExisted = true
    if (opened) this.#onClose = admit(this)
    return this.#connection
  }

  #configure(database: Database): void {
    const { fsync } = this.#settings
    // The journal mode is stored in the file, so it is not ours to change in a database that has other tables.
    // Beside a mounted file, a log would hold the latest writes, and be lost with the container.
    const wantsLog = tableNames(database).length === 0 && !(this.#opened && isMountPoint(this.#opened.realPath))
    if (wantsLog) database.exec('PRAGMA journal_mode = WAL')
    // With a write-ahead log, NORMAL can lose the latest writes to a power cut but cannot damage the file.
    const needsFullSync = fsync || database.value('PRAGMA journal_mode') !== 'wal'
    database.exec(`PRAGMA synchronous = ${needsFullSync ? 'FULL' : 'NORMAL'}`)
    if (fsync) database.exec('PRAGMA fullfsync = ON')
    database.exec('PRAGMA secure_delete = ON')
    this.#isReadyToWrite = true
  }
}

/** A browser's database would otherwise read as an empty jar, and be given our tables at the first write. */
function refuseBrowserDatabase(database: Database, location: string): void {
  if (!browserOfDatabase(database)) return
  const remedy = 'Use importCookies, or "jarkeep convert", to copy its cookies to a jar.'
  throw new JarkeepError('JARKEEP_UNKNOWN_FORMAT', `${location} is a browser's cookie database. ${remedy}`)
}

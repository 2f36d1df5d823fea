import { type DiskOptions, invalidOption } from '@jarkeep/core'
import { DatabaseConnection } from './connection.ts'
import { Database, type Handle, type Statement } from './database.ts'
import { register } from './drivers-in-use.ts'

/** Where a store gets its connection: a path of its own, or the application's `Database`. */
export interface Source {
  readonly location: string
  /** The database's path, unless it is in memory. */
  readonly file: string | undefined
  /** Whether the database has been seen. From then on a missing folder has been moved, and must not be made again. */
  readonly hasExisted: boolean
  /** `undefined` while there is no database. */
  forReading(): DatabaseConnection | undefined
  /** Runs a write, creating the database if need be. */
  write<T>(work: (connection: DatabaseConnection) => T): T
  /** Wipes deleted values from the database's files. */
  wipe(): void
  /** Called when an operation has failed. Says whether trying it again may succeed. */
  recover(error: unknown): boolean
  close(): void
}

/** Each of the application's databases is wrapped once, so that its stores share one connection and one cache. */
const borrowed = new WeakMap<Handle, Borrowed>()

interface Borrowed {
  database: Database
  file: string | undefined
  /** A statement that fails once the database has been closed, even if it was then opened again. */
  probe: Statement<unknown>
  connection?: DatabaseConnection
}

function borrow(handle: Handle): Borrowed {
  const known = borrowed.get(handle)
  try {
    if (known?.probe.get()) return known
  } catch {
    // The database was closed since, so all its statements have to be prepared again.
  }
  const database = new Database(handle)
  // We ask SQLite for the path, since the driver's may be relative to an earlier working folder. The database must not be
  // read before `register` has ruled out a second driver. A SELECT would read it, and this pragma does not.
  const file = database.rows<[number, string, string]>('PRAGMA database_list').get()?.[2] || undefined
  const entry = { database: file ? register(database, file) : database, file, probe: database.column('SELECT 1') }
  borrowed.set(handle, entry)
  return entry
}

/** The application's database. The application sets its pragmas, checkpoints it and closes it. */
export class BorrowedDatabase implements Source {
  readonly location: string
  readonly file: string | undefined
  readonly hasExisted = true
  readonly #shared: Borrowed
  readonly #lockTimeout: number | undefined

  constructor(handle: Handle, { fsync, lockTimeout }: DiskOptions) {
    this.#shared = borrow(handle)
    this.file = this.#shared.file
    this.location = this.file ?? ':memory:'
    this.#lockTimeout = lockTimeout
    if (fsync && Number(this.#shared.database.value('PRAGMA synchronous')) < 2) {
      throw invalidOption('The option "fsync" cannot change your own Database. Run "PRAGMA synchronous = FULL" on it.')
    }
  }

  forReading(): DatabaseConnection {
    this.#shared.connection ??= new DatabaseConnection(this.#shared.database, this.location, true)
    return this.#shared.connection
  }

  /** An explicit `lockTimeout` replaces the application's `busy_timeout` while our write lasts. */
  write<T>(work: (connection: DatabaseConnection) => T): T {
    if (this.#lockTimeout === undefined) return work(this.forReading())
    const { database } = this.#shared
    const theirs = database.value('PRAGMA busy_timeout')
    database.exec(`PRAGMA busy_timeout = ${busyTimeout(this.#lockTimeout)}`)
    try {
      return work(this.forReading())
    } finally {
      database.exec(`PRAGMA busy_timeout = ${theirs}`)
    }
  }

  wipe(): void {}

  recover(): boolean {
    return false
  }

  close(): void {}
}

/** `busy_timeout` takes a 32-bit integer. */
export function busyTimeout(milliseconds: number): number {
  return Math.min(Math.ceil(milliseconds), 0x7fffffff)
}

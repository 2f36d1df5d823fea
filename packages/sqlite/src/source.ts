import { type DiskOptions, invalidOption } from '@jarkeep/core'
import { Connection } from './connection.ts'
import type { Database } from './driver.ts'
import { prepare } from './schema.ts'

/** Where a store gets its connection: a path of its own, or the application's `Database`. */
export interface Source {
  readonly location: string
  /** The database's path, unless it is in memory. */
  readonly file: string | undefined
  /** `undefined` while there is no database. */
  forReading(): Connection | undefined
  /** Runs a write, creating the database if need be. */
  write<T>(work: (connection: Connection) => T): T
  /** Wipes deleted values from the database's files. */
  scrub(): void
  close(): void
}

const connections = new WeakMap<Database, Connection>()

/** The application's `Database`. Its pragmas, its checkpoints and its closing are the application's business. */
export class BorrowedDatabase implements Source {
  readonly location: string
  readonly file: string | undefined
  readonly #database: Database
  readonly #lockTimeout: number | undefined

  constructor(database: Database, { fsync, lockTimeout }: DiskOptions) {
    // The driver's `name` is the path as it was given, which may be relative to an earlier working folder.
    const file = prepare<string>(database, "SELECT file FROM pragma_database_list WHERE name = 'main'").pluck().get()
    this.file = file || undefined
    this.location = file || ':memory:'
    this.#database = database
    this.#lockTimeout = lockTimeout
    if (fsync && Number(database.pragma('synchronous', { simple: true })) < 2) {
      throw invalidOption('The option "fsync" cannot change your own Database. Run "PRAGMA synchronous = FULL" on it.')
    }
  }

  forReading(): Connection {
    let connection = connections.get(this.#database)
    if (!connection) {
      connection = new Connection(this.#database, true)
      connections.set(this.#database, connection)
    }
    return connection
  }

  /** An explicit `lockTimeout` stands in for the application's `busy_timeout`, for the length of our write. */
  write<T>(work: (connection: Connection) => T): T {
    if (this.#lockTimeout === undefined) return work(this.forReading())
    const theirs = this.#database.pragma('busy_timeout', { simple: true })
    this.#database.pragma(`busy_timeout = ${busyTimeout(this.#lockTimeout)}`)
    try {
      return work(this.forReading())
    } finally {
      this.#database.pragma(`busy_timeout = ${theirs}`)
    }
  }

  scrub(): void {}

  close(): void {}
}

/** SQLite takes a 32-bit integer. */
export function busyTimeout(milliseconds: number): number {
  return Math.min(Math.ceil(milliseconds), 0x7fffffff)
}

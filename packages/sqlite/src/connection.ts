import { LocalLocks } from '@jarkeep/core'
import type { Database } from './database.ts'
import { newDomainCache } from './domain-cache.ts'
import { createSchema, prepareStatements, prepareVersionCheck, type Statements, tableNames } from './schema.ts'
import { Transactions } from './transactions.ts'

let generations = 0

/** What all the stores on one `Database` share: its statements, its cache, and the knowledge of when that is stale. */
export class Connection {
  readonly database: Database
  /** The cookies of each jar's domains that have been looked up. */
  readonly cache = newDomainCache()
  /** For a database in memory, which no other process can reach. */
  readonly locks = new LocalLocks()
  /** Changes whenever anything may have changed behind our backs, a jar's key included. Unique among connections. */
  generation = 0
  /** Whether anyone else has been seen to write. Until then the cache does without prints, which cost time and room. */
  hasNeighbours = false
  /** Absent while our tables are. */
  statements: Statements | undefined

  readonly #dataVersion: () => number | undefined
  readonly #ownChanges: () => number | undefined
  readonly #transactions: Transactions
  #checkVersion: ((location: string) => void) | undefined
  #seenVersion: number | undefined
  #seenChanges: number | undefined

  /** `data_version` only moves for other connections, so on a shared one the count of changed rows is watched too. */
  constructor(database: Database, isShared: boolean) {
    const dataVersion = database.column<number>('PRAGMA data_version')
    const totalChanges = database.column<number>('SELECT total_changes()')
    this.database = database
    this.#dataVersion = () => dataVersion.get()
    this.#ownChanges = () => (isShared ? totalChanges.get() : 0)
    this.#transactions = new Transactions(database)
  }

  /** Starts a new generation if anyone else has written. */
  refresh(location: string): void {
    const version = this.#dataVersion()
    const changes = this.#ownChanges()
    if (version === this.#seenVersion && changes === this.#seenChanges) return
    this.hasNeighbours ||= this.#seenVersion !== undefined
    this.generation = ++generations
    this.#seenVersion = undefined
    if (this.statements) this.#checkVersion?.(location)
    else if (tableNames(this.database).some((name) => name.startsWith('jarkeep_'))) this.#prepare(location)
    this.#seenVersion = version
    this.#seenChanges = changes
  }

  invalidate(): void {
    this.generation = ++generations
    this.cache.clear()
    this.#seenVersion = undefined
  }

  /** Runs `work` on one snapshot, and for `immediate` with the write lock. */
  transaction<T>(kind: 'deferred' | 'immediate', location: string, work: () => T): T {
    // What is learned inside the application's own transaction may be rolled back without a trace.
    let isCertain = !this.database.inTransaction
    const hadTables = this.statements !== undefined
    try {
      const result = this.#transactions.run(kind, () => {
        this.refresh(location)
        return work()
      })
      if (kind === 'immediate') this.#seenChanges = this.#ownChanges()
      return result
    } catch (error) {
      isCertain = false
      throw error
    } finally {
      if (!isCertain) this.invalidate()
      if (!isCertain && !hadTables) this.statements = undefined
    }
  }

  createTables(location: string): Statements {
    createSchema(this.database)
    return this.#prepare(location)
  }

  #prepare(location: string): Statements {
    this.#checkVersion = prepareVersionCheck(this.database)
    this.#checkVersion(location)
    this.statements = prepareStatements(this.database)
    return this.statements
  }
}

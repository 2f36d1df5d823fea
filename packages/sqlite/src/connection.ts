import { LocalLocks } from '@jarkeep/core'
import { Cache } from './cache.ts'
import type { Database } from './database.ts'
import { createSchema, hasOurTables, prepareStatements, prepareVersionCheck, type Statements } from './schema.ts'
import { Transactions } from './transactions.ts'

/** What all the stores on one `Database` share: its prepared statements, its transactions and its cache. */
export class DatabaseConnection {
  readonly database: Database
  readonly cache: Cache
  /** The named locks of a database in memory, which no other process can reach. */
  readonly locks = new LocalLocks()
  /** Undefined until our tables exist. */
  statements: Statements | undefined

  readonly #location: string
  readonly #transactions: Transactions
  #checkVersion: ((location: string) => void) | undefined

  /** `isBorrowed` says that the application runs statements of its own on `database`. */
  constructor(database: Database, location: string, isBorrowed: boolean) {
    this.database = database
    this.cache = new Cache(database, isBorrowed, () => this.#checkSchema())
    this.#location = location
    this.#transactions = new Transactions(database)
  }

  /** Runs `work` on one snapshot, and for `immediate` with the write lock. */
  transaction<T>(kind: 'deferred' | 'immediate', work: () => T): T {
    // The application may roll its own transaction back without telling us, so nothing learned inside it is kept.
    let mayBeUndone = this.database.inTransaction
    const hadTables = this.statements !== undefined
    try {
      const result = this.#transactions.run(kind, () => {
        this.cache.refresh()
        return work()
      })
      if (kind === 'immediate') this.cache.noteOwnWrite()
      return result
    } catch (error) {
      mayBeUndone = true
      throw error
    } finally {
      if (mayBeUndone) this.cache.forgetAll()
      if (mayBeUndone && !hadTables) this.statements = undefined
    }
  }

  createTables(): Statements {
    createSchema(this.database)
    return this.#prepare()
  }

  /** Another writer may have created our tables, or upgraded them to a version that we cannot read. */
  #checkSchema(): void {
    if (this.statements) this.#checkVersion?.(this.#location)
    else if (hasOurTables(this.database)) this.#prepare()
  }

  #prepare(): Statements {
    this.#checkVersion = prepareVersionCheck(this.database)
    this.#checkVersion(this.#location)
    this.statements = prepareStatements(this.database)
    return this.statements
  }
}

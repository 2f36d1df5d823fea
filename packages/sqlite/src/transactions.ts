import { messageOf } from '@jarkeep/core'
import type { Database } from './database.ts'

type TransactionStep = () => unknown

/** Transactions on one database. Inside the application's own, ours are savepoints. */
export class Transactions {
  readonly #database: Database
  readonly #steps: Record<
    'deferred' | 'immediate' | 'nested',
    { begin: TransactionStep; commit: TransactionStep; rollBack: string }
  >

  constructor(database: Database) {
    const steps = (begin: string, commit: string, rollBack: string) => {
      const [first, last] = [database.command(begin), database.command(commit)]
      return { begin: () => first.run(), commit: () => last.run(), rollBack }
    }
    this.#database = database
    this.#steps = {
      deferred: steps('BEGIN', 'COMMIT', 'ROLLBACK'),
      immediate: steps('BEGIN IMMEDIATE', 'COMMIT', 'ROLLBACK'),
      nested: steps('SAVEPOINT jarkeep', 'RELEASE jarkeep', 'ROLLBACK TO jarkeep; RELEASE jarkeep'),
    }
  }

  run<T>(kind: 'deferred' | 'immediate', work: () => T): T {
    const { begin, commit, rollBack } = this.#steps[this.#database.inTransaction ? 'nested' : kind]
    try {
      begin()
    } catch (error) {
      // better-sqlite3 refuses BEGIN while the application iterates over a query, which holds a snapshot already.
      if (kind === 'deferred' && messageOf(error).includes('busy executing a query')) return work()
      throw error
    }
    try {
      const result = work()
      commit()
      return result
    } catch (error) {
      // After some failures, such as a full disk, SQLite has rolled back by itself.
      if (this.#database.inTransaction) this.#database.exec(rollBack)
      throw error
    }
  }
}

import type { Database, Statement } from './database.ts'

const FLAGS = 'ifnull(secure, 0) + 2 * ifnull(http_only, 0) + 4 * ifnull(host_only, 2)'
const PLAIN_ROW = `concat_ws('\t', path, name, value, expires_at, ${FLAGS}, same_site, details)`
/** The nonce, which is new at every write. A row that is damaged further on is refused when it is next opened. */
const SEALED_ROW = 'substr(value, 1, 32)'

/** A domain's print is a text that changes whenever any of its rows does, and is much cheaper to get than the rows. */
export class Prints {
  readonly #database: Database
  /** By the number of domains, which is negative for a sealed jar. */
  readonly #statements = new Map<number, Statement<string>>()
  #isAvailable: boolean | undefined

  constructor(database: Database) {
    this.#database = database
  }

  /** The prints of these domains, joined, and all of one moment. An application's own SQLite may be too old to tell. */
  of(jar: string, isSealed: boolean, tags: readonly string[]): string | undefined {
    const statement =
      this.#statements.get(isSealed ? -tags.length : tags.length) ?? this.#prepare(isSealed, tags.length)
    const parameters: string[] = []
    for (const tag of tags) parameters.push(jar, tag)
    return statement?.get(...parameters)
  }

  #prepare(isSealed: boolean, domains: number): Statement<string> | undefined {
    const database = this.#database
    this.#isAvailable ??= database.value("SELECT 1 FROM pragma_function_list WHERE name = 'concat_ws'") !== undefined
    if (!this.#isAvailable) return undefined
    const rows = `group_concat(${isSealed ? SEALED_ROW : PLAIN_ROW}, '\n')`
    const print = `(SELECT ifnull(${rows}, '') || '\f' FROM jarkeep_cookies WHERE jar = ? AND domain = ?)`
    const select = `SELECT ${Array(domains).fill(print).join(' || ')} AS prints`
    const statement = database.column<string>(`SELECT ${database.text('prints')} FROM (${select})`)
    this.#statements.set(isSealed ? -domains : domains, statement)
    return statement
  }
}

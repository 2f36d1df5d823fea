import type { Database, Statement } from './database.ts'

const FLAGS = 'ifnull(secure, 0) + 2 * ifnull(http_only, 0) + 4 * ifnull(host_only, 2)'
const PLAIN_ROW = `concat_ws('\t', path, name, value, expires_at, ${FLAGS}, same_site, details)`
/** A sealed value starts with its nonce, which is new at every write. Damage to the rest shows when it is decrypted. */
const SEALED_ROW = 'substr(value, 1, 32)'

/** A domain's fingerprint is a text that changes whenever any of its rows does. It is much cheaper to read than the rows. */
export class Fingerprints {
  readonly #database: Database
  /** By the number of domains, which is negative for a sealed jar. */
  readonly #statements = new Map<number, Statement<string>>()
  #isAvailable: boolean | undefined

  constructor(database: Database) {
    this.#database = database
  }

  /**
   * The fingerprints of these values of the `domain` column, joined, from one snapshot. `undefined` if the application's
   * SQLite is older than 3.44, and so has no `concat_ws`.
   */
  of(jar: string, isSealed: boolean, domains: readonly string[]): string | undefined {
    const statement =
      this.#statements.get(isSealed ? -domains.length : domains.length) ?? this.#prepare(isSealed, domains.length)
    const parameters: string[] = []
    for (const domain of domains) parameters.push(jar, domain)
    return statement?.get(...parameters)
  }

  #prepare(isSealed: boolean, domains: number): Statement<string> | undefined {
    const database = this.#database
    this.#isAvailable ??= database.value("SELECT 1 FROM pragma_function_list WHERE name = 'concat_ws'") !== undefined
    if (!this.#isAvailable) return undefined
    const rows = `group_concat(${isSealed ? SEALED_ROW : PLAIN_ROW}, '\n')`
    const fingerprint = `(SELECT ifnull(${rows}, '') || '\f' FROM jarkeep_cookies WHERE jar = ? AND domain = ?)`
    const select = `SELECT ${Array(domains).fill(fingerprint).join(' || ')} AS joined`
    const statement = database.column<string>(`SELECT ${database.text('joined')} FROM (${select})`)
    this.#statements.set(isSealed ? -domains : domains, statement)
    return statement
  }
}

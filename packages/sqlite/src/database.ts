/** The seam between jarkeep and its two drivers, better-sqlite3 and `node:sqlite`. Nothing else knows which it has. */

export type DriverName = 'better-sqlite3' | 'node:sqlite'

export interface Statement<Row> {
  get(...parameters: unknown[]): Row | undefined
  all(...parameters: unknown[]): Row[]
  run(...parameters: unknown[]): { changes: number }
}

/** A database of either driver. Each optional member exists in only one of the two. */
export interface Handle {
  prepare(sql: string): NativeStatement
  exec(sql: string): unknown
  close(): unknown
  pragma?: unknown
  readonly open?: unknown
  readonly inTransaction?: boolean
  readonly isOpen?: boolean
  readonly isTransaction?: boolean
}

interface NativeStatement extends Statement<unknown> {
  raw?(): this
  pluck?(): this
  safeIntegers?(isOn: boolean): this
  setReadBigInts?(isOn: boolean): void
}

export function driverOf(handle: unknown): DriverName | undefined {
  const { prepare, pragma, isOpen } = (handle ?? {}) as Partial<Handle>
  if (typeof prepare !== 'function' || isOpen === false) return undefined
  if (typeof pragma === 'function') return 'better-sqlite3'
  return typeof (handle as Handle).isTransaction === 'boolean' ? 'node:sqlite' : undefined
}

export class Database {
  readonly driver: DriverName
  readonly #handle: Handle
  readonly #onClose: (() => void) | undefined

  constructor(handle: Handle, onClose?: () => void) {
    this.driver = driverOf(handle) as DriverName
    this.#handle = handle
    this.#onClose = onClose
  }

  get isOpen(): boolean {
    return this.#handle.isOpen ?? this.#handle.open !== false
  }

  get inTransaction(): boolean {
    return this.#handle.inTransaction ?? this.#handle.isTransaction === true
  }

  exec(sql: string): void {
    this.#handle.exec(sql)
  }

  /** What to select for a column of text. Some versions of node:sqlite stop at a NUL, so such text goes as bytes. */
  text(column: string): string {
    if (this.driver === 'better-sqlite3') return column
    return `iif(instr(${column}, char(0)), CAST(${column} AS BLOB), ${column}) AS ${column}`
  }

  /** A statement that gives no rows. */
  command(sql: string): Pick<Statement<never>, 'run'> {
    return this.#prepare(sql)
  }

  /** A statement whose rows are arrays. */
  rows<Row extends unknown[]>(sql: string): Statement<Row> {
    const statement = this.#prepare(sql)
    return (statement.raw?.() ?? mapped(statement, (row) => Object.values(row).map(decoded))) as Statement<Row>
  }

  /** A statement whose rows are their first column. */
  column<Value>(sql: string): Statement<Value> {
    const statement = this.#prepare(sql)
    return (statement.pluck?.() ?? mapped(statement, (row) => decoded(Object.values(row)[0]))) as Statement<Value>
  }

  /** The first column of the first row, for a query that is run once. */
  value<Value>(sql: string): Value | undefined {
    return this.column<Value>(sql).get()
  }

  /** All the rows of another program's table, by column name. Blobs are Buffers, and large integers are rounded. */
  objects(sql: string): Record<string, unknown>[] {
    const statement = this.#prepare(sql)
    // node:sqlite throws rather than round.
    statement.setReadBigInts?.(true)
    const rows = statement.all() as Record<string, unknown>[]
    for (const row of rows) {
      for (const [name, value] of Object.entries(row)) {
        if (typeof value === 'bigint') row[name] = Number(value)
        else if (ArrayBuffer.isView(value)) row[name] = Buffer.from(value.buffer, value.byteOffset, value.byteLength)
      }
    }
    return rows
  }

  close(): void {
    if (this.isOpen) this.#handle.close()
    this.#onClose?.()
  }

  /** Integers are read as numbers, even if the application has made BigInt the default on its connection. */
  #prepare(sql: string): NativeStatement {
    const statement = this.#handle.prepare(sql)
    statement.safeIntegers?.(false)
    statement.setReadBigInts?.(false)
    return statement
  }
}

function decoded(value: unknown): unknown {
  return ArrayBuffer.isView(value) ? Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString() : value
}

function mapped<Row>(statement: Statement<unknown>, shape: (row: object) => Row): Statement<Row> {
  return {
    get: (...parameters) => (statement.all(...parameters) as object[]).map(shape)[0],
    all: (...parameters) => (statement.all(...parameters) as object[]).map(shape),
    run: (...parameters) => statement.run(...parameters),
  }
}

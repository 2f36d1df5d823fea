import type { Database } from '@jarkeep/sqlite'

export type Row = Record<string, unknown>

/** Every column there is, since they come and go with the browser's versions; oldest first, as it sends them. */
export function rowsOf(database: Database, table: 'cookies' | 'moz_cookies', created: string, columns = '*'): Row[] {
  const rows = database.objects(`SELECT ${columns} FROM ${table}`)
  return rows.sort((a, b) => Number(a[created] ?? 0) - Number(b[created] ?? 0))
}

export function textOf(column: unknown): string {
  return String(column ?? '')
}

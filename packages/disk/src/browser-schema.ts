export type BrowserName = 'firefox' | 'chromium'

/** Whose cookie database has this schema: its `CREATE` statements, or the raw pages that hold them. */
export function browserOfSchema(schema: string): BrowserName | undefined {
  if (/CREATE TABLE ["'`[]?moz_cookies\b/.test(schema)) return 'firefox'
  return /CREATE TABLE ["'`[]?cookies["'`\]]?\s*\([^)]*host_key/.test(schema) ? 'chromium' : undefined
}

import { checkVersion } from '@jarkeep/core'
import { type BrowserName, browserOfSchema } from '@jarkeep/disk'
import type { Database } from './database.ts'

const VERSION = 1

/** docs/sqlite.md explains the columns. The version is a row of ours, as `user_version` belongs to the application. */
const SCHEMA = `
CREATE TABLE jarkeep_meta (name TEXT PRIMARY KEY, value ANY) STRICT, WITHOUT ROWID;
INSERT INTO jarkeep_meta VALUES ('version', ${VERSION});

CREATE TABLE jarkeep_jars (name TEXT PRIMARY KEY, encryption TEXT) STRICT, WITHOUT ROWID;

CREATE TABLE jarkeep_cookies (
  jar TEXT NOT NULL,
  domain TEXT NOT NULL,
  path TEXT NOT NULL,
  name TEXT NOT NULL,
  value TEXT NOT NULL,
  expires_at INTEGER,
  secure INTEGER,
  http_only INTEGER,
  host_only INTEGER,
  same_site TEXT,
  details TEXT,
  PRIMARY KEY (jar, domain, path, name)
) STRICT, WITHOUT ROWID;
CREATE INDEX jarkeep_cookies_by_expiry ON jarkeep_cookies (jar, expires_at) WHERE expires_at IS NOT NULL;

CREATE TABLE jarkeep_state (
  jar TEXT NOT NULL,
  name TEXT NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (jar, name)
) STRICT, WITHOUT ROWID;
`

type Flag = 0 | 1 | null

export type CookieRow = [
  domain: string,
  path: string,
  name: string,
  value: string,
  expiresAt: number | null,
  secure: Flag,
  httpOnly: Flag,
  hostOnly: Flag,
  sameSite: string | null,
  details: string | null,
]

export type StateRow = [name: string, value: string]

export type Statements = ReturnType<typeof prepareStatements>

export function createSchema(database: Database): void {
  database.exec(SCHEMA)
}

export function tableNames(database: Database): string[] {
  const sql = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'"
  return database.column<string>(sql).all()
}

export function isOurTable(name: string): boolean {
  return name.startsWith('jarkeep_')
}

export function hasOurTables(database: Database): boolean {
  return tableNames(database).some(isOurTable)
}

/** Gives a function that throws unless the tables, which must exist, are of our version. */
export function prepareVersionCheck(database: Database): (location: string) => void {
  const version = database.column("SELECT value FROM jarkeep_meta WHERE name = 'version'")
  return (location) => checkVersion(version.get(), VERSION, location)
}

export function prepareStatements(database: Database) {
  const columns = 'domain, path, name, value, expires_at, secure, http_only, host_only, same_site, details'
  const selected = columns.replace(/\b(domain|path|name|value|same_site)\b/g, (column) => database.text(column))
  const name = database.text('name')
  const select = (where: string) => database.rows<CookieRow>(`SELECT ${selected} FROM jarkeep_cookies WHERE ${where}`)
  const remove = (where: string) => database.command(`DELETE FROM jarkeep_cookies WHERE ${where}`)
  const scopes = [
    'jar = ?',
    'jar = ? AND domain = ?',
    'jar = ? AND domain = ? AND path = ?',
    'jar = ? AND domain = ? AND path = ? AND name = ?',
  ] as const
  return {
    selectJar: select(scopes[0]),
    selectDomain: select(scopes[1]),
    selectCookie: select(scopes[3]),
    /** Indexed by how many of the domain, the path and the name are given. */
    remove: scopes.map(remove),
    removeExpired: remove('jar = ? AND expires_at <= ?'),
    put: database.command(`REPLACE INTO jarkeep_cookies (jar, ${columns}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`),
    selectState: database.rows<StateRow>(`SELECT ${name}, value FROM jarkeep_state WHERE jar = ?`),
    selectStateEntry: database.rows<StateRow>(`SELECT ${name}, value FROM jarkeep_state WHERE jar = ? AND name = ?`),
    selectAnyLive: database.column('SELECT 1 FROM jarkeep_cookies WHERE jar = ? AND ifnull(expires_at > ?, 1) LIMIT 1'),
    putState: database.command('REPLACE INTO jarkeep_state (jar, name, value) VALUES (?, ?, ?)'),
    removeState: database.command('DELETE FROM jarkeep_state WHERE jar = ? AND name = ?'),
    selectHeader: database.column<string | null>('SELECT encryption FROM jarkeep_jars WHERE name = ?'),
    putHeader: database.command('REPLACE INTO jarkeep_jars (name, encryption) VALUES (?, ?)'),
    /** Between them, these delete every row of a jar. */
    removeJar: [
      remove(scopes[0]),
      database.command('DELETE FROM jarkeep_state WHERE jar = ?'),
      database.command('DELETE FROM jarkeep_jars WHERE name = ?'),
    ],
    selectJarNames: database.column<string>(`SELECT ${name} FROM jarkeep_jars ORDER BY jarkeep_jars.name`),
  }
}

/** Whose cookie database this is, if it is a browser's. */
export function browserOfDatabase(database: Database): BrowserName | undefined {
  return browserOfSchema(String(database.value("SELECT group_concat(sql, ';') FROM sqlite_master")))
}

/** Choosing a driver, and opening databases with it. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { builtIn, type JarkeepError, loadPeer, type Peer, requireInstalled } from '@jarkeep/core'
import bundled from './better-sqlite3.cjs'
import { Database, type DriverName, driverOf, type Handle } from './database.ts'
import { driverInUse, register } from './drivers-in-use.ts'

export interface Driver {
  /** `timeout` is SQLite's `busy_timeout`. */
  open(path: string, options?: { readOnly?: boolean; timeout?: number }): Database
  /** A read-only database with these contents, which no other connection can see. */
  openCopy(bytes: Buffer): Database
}

type BetterSqlite3 = new (source: string | Buffer, options?: object) => Handle
type DatabaseSync = new (path: string, options?: object) => Handle & { deserialize?(bytes: Uint8Array): void }

/** better-sqlite3 13 crashes Node 20 as it loads. */
const NEWEST_MAJOR = Number.parseInt(process.versions.node, 10) < 22 ? 12 : Number.POSITIVE_INFINITY

const loaded = new Map<DriverName | undefined, Driver>()

/** Gives the driver with which this thread has `path` open, if any. Otherwise better-sqlite3, or else `node:sqlite`. */
export function sqliteDriver(neededFor: string, path?: string): Driver {
  const name = path === undefined ? undefined : driverInUse(path)
  const driver = loaded.get(name) ?? load(name, neededFor)
  loaded.set(name, driver)
  return driver
}

function load(name: DriverName | undefined, neededFor: string): Driver {
  // Bun and Deno cannot run better-sqlite3's addon, and may die of trying.
  const prefersNodeSqlite = name === 'node:sqlite' || (!name && (process.versions.bun || process.versions.deno))
  try {
    return (prefersNodeSqlite && nodeSqlite()) || betterSqlite3(neededFor)
  } catch (error) {
    // An error without a cause means a better-sqlite3 that is too old. The application may be using it on this very
    // file, so node:sqlite must not be used beside it.
    const fallback = !name && (error as JarkeepError).cause !== undefined && nodeSqlite()
    if (fallback) return fallback
    throw error
  }
}

function betterSqlite3(neededFor: string): Driver {
  const installed: Peer<unknown> = {
    version: () => requireInstalled<{ version: string }>('better-sqlite3/package.json').version,
    load: () => requireInstalled('better-sqlite3'),
  }
  const install = NEWEST_MAJOR === 12 ? 'better-sqlite3@12' : 'better-sqlite3@latest'
  const needs = { name: 'better-sqlite3', oldest: 12, install, neededFor }
  let Native: BetterSqlite3
  try {
    Native = loadPeer(withTrialOpen(bundled), needs)
  } catch {
    // Most bundlers include better-sqlite3's code but not its binary, which may still be in node_modules.
    Native = loadPeer(withTrialOpen(installed), needs)
  }
  return {
    open: (path, { readOnly = false, timeout = 0 } = {}) =>
      register(
        new Database(new Native(path, { readonly: readOnly, fileMustExist: path !== ':memory:', timeout })),
        path,
      ),
    openCopy: (bytes) => new Database(new Native(bytes, { readonly: true })),
  }
}

/** better-sqlite3 loads its binary only when a database is opened, so this opens one to show that it loads. */
function withTrialOpen(peer: Peer<unknown>): Peer<BetterSqlite3> {
  return {
    version: peer.version,
    load() {
      if (Number.parseInt(peer.version(), 10) > NEWEST_MAJOR) throw new Error(`${peer.version()} needs Node 22`)
      const Native = peer.load() as BetterSqlite3
      new Native(':memory:').close()
      return Native
    },
  }
}

function nodeSqlite(): Driver | undefined {
  const sqlite = process.getBuiltinModule?.('node:sqlite') as { DatabaseSync: DatabaseSync } | undefined
  if (!sqlite) return undefined
  const { DatabaseSync } = sqlite
  // Before Node 22.16, a DatabaseSync does not say whether a transaction is open.
  const probe = new DatabaseSync(':memory:')
  const isUsable = driverOf(probe) !== undefined
  probe.close()
  if (!isUsable) return undefined

  return {
    open(path, { readOnly = false, timeout = 0 } = {}) {
      const database = new Database(new DatabaseSync(path, { readOnly }))
      database.exec(`PRAGMA busy_timeout = ${timeout}`)
      return register(database, path)
    },
    openCopy(bytes) {
      if (probe.deserialize) {
        const handle = new DatabaseSync(':memory:')
        handle.deserialize?.(bytes)
        return new Database(handle)
      }
      const folder = mkdtempSync(join(builtIn('node:os').tmpdir(), 'jarkeep-'))
      const remove = () => rmSync(folder, { recursive: true, force: true })
      try {
        writeFileSync(join(folder, 'copy'), bytes)
        return new Database(new DatabaseSync(join(folder, 'copy'), { readOnly: true }), remove)
      } finally {
        // An open file can be deleted at once, except on Windows, where `close` deletes it.
        if (process.platform !== 'win32') remove()
      }
    },
  }
}

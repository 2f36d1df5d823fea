/** Choosing a driver, and opening databases with it. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { builtIn, type JarkeepError, loadPeer, type Peer, requireInstalled } from '@jarkeep/core'
import { realPath } from '@jarkeep/disk'
import bundled from './better-sqlite3.cjs'
import { Database, type DriverName, driverOf, type Handle } from './database.ts'
import { driverOn, register } from './open-files.ts'

export interface Driver {
  /** `timeout` is SQLite's `busy_timeout`. */
  open(path: string, options?: { readOnly?: boolean; timeout?: number }): Database
  /** A read-only database with these contents, which no other connection can see. */
  openCopy(bytes: Buffer): Database
}

type BetterSqlite3 = new (source: string | Buffer, options?: object) => Handle
type DatabaseSync = new (path: string, options?: object) => Handle & { deserialize?(bytes: Uint8Array): void }

/** better-sqlite3 13 crashes Node 20 as it loads. */
const NEWEST = Number.parseInt(process.versions.node, 10) < 22 ? 12 : Number.POSITIVE_INFINITY

const loaded = new Map<DriverName | undefined, Driver>()

/** better-sqlite3 if it loads, and else `node:sqlite`. A file that this process has open keeps the driver it has. */
export function sqliteDriver(neededFor: string, path?: string): Driver {
  const name = path === undefined ? undefined : driverOn(realPath(path))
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
    // One that is too old is there because the application uses it, perhaps on this very file.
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
  const install = NEWEST === 12 ? 'better-sqlite3@12' : 'better-sqlite3@latest'
  const needs = { name: 'better-sqlite3', oldest: 12, install, neededFor }
  let Native: BetterSqlite3
  try {
    Native = loadPeer(tried(bundled), needs)
  } catch {
    // Most bundlers take its code and leave its binary, which may still be in node_modules.
    Native = loadPeer(tried(installed), needs)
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

/** The binary is only looked for when the first database is opened. */
function tried(peer: Peer<unknown>): Peer<BetterSqlite3> {
  return {
    version: peer.version,
    load() {
      if (Number.parseInt(peer.version(), 10) > NEWEST) throw new Error(`${peer.version()} needs Node 22`)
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
  // Before Node 22.16 it does not say whether a transaction is open.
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
        // Only Windows needs a file to keep its name while it is open.
        if (process.platform !== 'win32') remove()
      }
    },
  }
}

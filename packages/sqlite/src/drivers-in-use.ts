/**
 * Which driver has each file open. Each driver contains its own copy of SQLite, and two copies in one process drop each
 * other's locks, which corrupts the file: sqlite.org/howtocorrupt.html, "Multiple copies of SQLite".
 */
import { statSync } from 'node:fs'
import { invalidOption } from '@jarkeep/core'
import type { Database, DriverName } from './database.ts'

type OpenDatabases = Map<string, Set<WeakRef<Pick<Database, 'driver' | 'isOpen'>>>>

/** Global, so that the ESM and CommonJS builds, and other installs of jarkeep, share it. Its shape must not change. */
const REGISTRY = Symbol.for('jarkeep.sqlite.openDatabases')
const globals = globalThis as { [REGISTRY]?: OpenDatabases }
globals[REGISTRY] ??= new Map()
const openDatabases = globals[REGISTRY]
const collected = new FinalizationRegistry<string>((id) => driverFor(id))

/** The driver with which this thread has the file open, if it has. */
export function driverInUse(path: string): DriverName | undefined {
  const id = fileId(path)
  return id === undefined ? undefined : driverFor(id)
}

/** Records a database that is open on this file. Throws if the file is also open through the other driver. */
export function register(database: Database, path: string): Database {
  const id = path === ':memory:' ? undefined : fileId(path)
  if (id === undefined) return database
  const other = driverFor(id)
  if (other && other !== database.driver) {
    throw invalidOption(
      `${path} is open through ${other} in this process, and ${database.driver} beside it could corrupt it. ` +
        'Give all its stores the same database.',
    )
  }
  openDatabases.set(id, (openDatabases.get(id) ?? new Set()).add(new WeakRef(database)))
  collected.register(database, id)
  return database
}

/** Locks belong to the inode, under whichever name it was opened. */
function fileId(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false })
  return stats && `${stats.dev}:${stats.ino}`
}

/** Also forgets the file's databases that have been closed or collected. */
function driverFor(id: string): DriverName | undefined {
  const references = openDatabases.get(id) ?? new Set()
  for (const reference of references) {
    const database = reference.deref()
    if (database?.isOpen) return database.driver
    references.delete(reference)
  }
  openDatabases.delete(id)
  return undefined
}

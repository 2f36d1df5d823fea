import { invalidOption } from '@jarkeep/core'
import { realPath } from '@jarkeep/disk'
import type { Database, DriverName } from './database.ts'

/**
 * The databases that this process has open, by real path. Each driver has a SQLite of its own, and two of those in one
 * process drop each other's locks, which corrupts a file: sqlite.org/howtocorrupt.html §2.3.
 */
const openFiles = new Map<string, Set<WeakRef<Database>>>()
const collected = new FinalizationRegistry<string>((path) => driverOn(path))

export function driverOn(path: string): DriverName | undefined {
  const databases = openFiles.get(path) ?? new Set()
  for (const reference of databases) {
    const database = reference.deref()
    if (database?.isOpen) return database.driver
    databases.delete(reference)
  }
  openFiles.delete(path)
  return undefined
}

/** Notes a database that is open on this file, and refuses one whose driver is not that of the others. */
export function register(database: Database, file: string): Database {
  if (file === ':memory:') return database
  const path = realPath(file)
  const other = driverOn(path)
  if (other && other !== database.driver) {
    throw invalidOption(
      `${file} is open through ${other} in this process, and ${database.driver} beside it could corrupt it. ` +
        'Give all its stores the same database.',
    )
  }
  openFiles.set(path, (openFiles.get(path) ?? new Set<WeakRef<Database>>()).add(new WeakRef(database)))
  collected.register(database, path)
  return database
}

import { DEFAULT_LOCK_TIMEOUT, errorHandler, wrapping } from '@jarkeep/core'
import { SqliteBackend } from './backend.ts'
import { DatabaseAtPath } from './database-at-path.ts'

/**
 * Removes and wipes a jar without its key. Throws `JARKEEP_UNKNOWN_FORMAT` for a database that has none of our tables,
 * and does nothing if there is no file.
 */
export async function destroySqliteJar(path: string, { jar = 'default' }: { jar?: string }): Promise<void> {
  const lockTimeout = DEFAULT_LOCK_TIMEOUT
  const source = wrapping(path, () => new DatabaseAtPath(path, { readOnly: false, fsync: false, lockTimeout }))
  const backend = new SqliteBackend(source, jar, lockTimeout, errorHandler({}))
  try {
    backend.destroyWithoutKey()
  } finally {
    backend.close()
  }
}

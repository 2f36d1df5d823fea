import { realpath, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { checkSize, codeOf, JarkeepError, MAX_INPUT_BYTES } from '@jarkeep/core'
import { readWhole, withPrivateFolder } from '@jarkeep/disk'

/** A running browser's latest cookies are in the log, and a half-made change can only be undone from the journal. */
const SUFFIXES = ['', '-wal', '-journal']
const ATTEMPTS = 10

/** Runs `use` on a copy of a database, so that the browser's own is never opened, locked or checkpointed. */
export async function withPrivateCopy<T>(path: string, use: (copy: string) => T): Promise<T> {
  const original = await realpath(path)
  // It is on disk, since a database may be too large for memory.
  return withPrivateFolder(async (folder) => {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const copy = join(folder, `cookies-${attempt}`)
      const before = await fingerprint(original)
      // `copyFile` would drop any lock that this process has on the database.
      for (const suffix of SUFFIXES) await writeFile(copy + suffix, readWhole(original + suffix), { mode: 0o600 })
      if (before === (await fingerprint(original))) return use(copy)
    }
    throw new JarkeepError(
      'JARKEEP_IO',
      'The database kept changing while it was copied. Close the browser and try again.',
    )
  })
}

async function fingerprint(path: string): Promise<string> {
  const files = await Promise.all(SUFFIXES.map((suffix) => stat(path + suffix).catch(unlessMissing)))
  for (const file of files) checkSize(file?.size ?? 0, MAX_INPUT_BYTES, 'The database')
  return files.map((file) => `${file?.size}@${file?.mtimeMs}`).join()
}

function unlessMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error
  return undefined
}

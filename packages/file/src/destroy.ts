import { JarkeepError, NO_SECRET, wrapping } from '@jarkeep/core'
import { FileBackend } from './backend.ts'
import { Journal } from './journal.ts'
import { headerOf, isTornHeader } from './journal-format.ts'
import type { JarLoader } from './loaded-jar.ts'
import { fileSettings } from './store.ts'

/**
 * Removes the journal at this absolute path as `destroy()` does, but reads only its header, and so needs no key.
 * A file that is missing or empty counts as an empty journal. Any other file without a journal's header is refused.
 */
export function destroyJournal(path: string): void {
  const settings = fileSettings({})
  const loadAsEmpty: JarLoader = (file, bytes) => {
    if (!isTornHeader(bytes) && headerOf(bytes, path) === undefined) {
      throw new JarkeepError('JARKEEP_UNKNOWN_FORMAT', `${path} is not a jarkeep journal, so it was not removed.`)
    }
    return new Journal(file, Buffer.alloc(0), NO_SECRET, settings)
  }
  const backend = new FileBackend(path, loadAsEmpty, settings)
  try {
    wrapping(path, () => backend.destroy())
  } finally {
    backend.close()
  }
}

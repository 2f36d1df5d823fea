import { existsSync } from 'node:fs'
import { hasTemporaryFile, isAccessDenied, needsChown, realPath } from '@jarkeep/disk'
import type { FileBackend } from './backend.ts'

/** The path of the journal that holds the state of a jar whose format has no place for it. */
export function sideFileOf(path: string): string {
  return `${realPath(path)}.state.jsonl`
}

/** That journal. It lies beside the jar's real path, and so changes when a symbolic link is re-pointed. */
export class StateFile {
  readonly #jar: string
  readonly #open: (path: string) => FileBackend
  #backend: FileBackend | undefined

  constructor(jar: string, open: (path: string) => FileBackend) {
    this.#jar = jar
    this.#open = open
  }

  use<T>(work: (backend: FileBackend) => T): T {
    const path = sideFileOf(this.#jar)
    if (this.#backend?.location !== path) {
      this.close()
      this.#backend = this.#open(path)
    }
    try {
      return work(this.#backend)
    } catch (error) {
      const isThisFile = isAccessDenied(error) && (error as NodeJS.ErrnoException).path === path
      throw isThisFile ? needsChown(path, this.#jar, error) : error
    }
  }

  destroy(): void {
    const path = sideFileOf(this.#jar)
    if (existsSync(path) || existsSync(`${path}.lock`) || hasTemporaryFile(path))
      this.use((backend) => backend.destroy())
  }

  close(): void {
    this.#backend?.close()
  }
}

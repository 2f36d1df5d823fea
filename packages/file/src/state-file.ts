import { existsSync } from 'node:fs'
import { type Change, isAddition } from '@jarkeep/core'
import { hasTemporaryFile, isAccessDenied, makeFolderFor, needsChown, realPath, type TrackedFile } from '@jarkeep/disk'
import type { FileBackend } from './backend.ts'

const SUFFIX = '.state.jsonl'

/** The path of the journal that holds the state of a jar whose format has no place for it. */
export function sideFileOf(path: string): string {
  return realPath(path) + SUFFIX
}

/** The journal at `sideFileOf`. It lies beside the jar's real path, which changes when a symbolic link is re-pointed. */
export class StateFile {
  readonly #jar: TrackedFile
  readonly #open: (path: string) => FileBackend
  #backend: FileBackend | undefined

  constructor(jar: TrackedFile, open: (path: string) => FileBackend) {
    this.#jar = jar
    this.#open = open
  }

  /** If the jar's folder moves meanwhile, `work` fails or finds no file, and is run again in the new folder. */
  use<T>(work: (backend: FileBackend) => T): T {
    const path = sideFileOf(this.#jar.path)
    const hasMoved = () => this.#jar.locate().target + SUFFIX !== path
    if (this.#backend?.location !== path) {
      this.close()
      this.#backend = this.#open(path)
    }
    try {
      const result = work(this.#backend)
      if (this.#backend.hasFile || !hasMoved()) return result
    } catch (error) {
      const isThisFile = isAccessDenied(error) && (error as NodeJS.ErrnoException).path === path
      if (!hasMoved()) throw isThisFile ? needsChown(path, this.#jar.path, error) : error
    }
    return this.use(work)
  }

  /** Only the jar's own path can tell a folder that has moved from one that is yet to be made. */
  write(changes: readonly Change[]): void {
    if (!this.#jar.exists && changes.some(isAddition)) makeFolderFor(this.#jar.locate().target)
    this.use((backend) => backend.write(changes))
  }

  destroy(): void {
    const path = sideFileOf(this.#jar.path)
    if (existsSync(path) || existsSync(`${path}.lock`) || hasTemporaryFile(path))
      this.use((backend) => backend.destroy())
  }

  close(): void {
    this.#backend?.close()
  }
}

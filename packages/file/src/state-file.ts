import { existsSync } from 'node:fs'
import { type Change, changesFor, codeOf, isAddition, type JarkeepError, type Json, RecordIndex } from '@jarkeep/core'
import {
  hasTemporaryFile,
  isAccessDenied,
  makeFolderFor,
  mountWarning,
  needsChown,
  realPath,
  type TrackedFile,
} from '@jarkeep/disk'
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
  readonly #onError: (error: JarkeepError) => void
  #backend: FileBackend | undefined
  /** Takes the journal's place when the jar is a mounted file in a folder that cannot be written to. */
  #inMemory: RecordIndex | undefined

  constructor(jar: TrackedFile, open: (path: string) => FileBackend, onError: (error: JarkeepError) => void) {
    this.#jar = jar
    this.#open = open
    this.#onError = onError
  }

  read(): ReadonlyMap<string, Json> {
    return this.#inMemory?.state ?? this.use((backend) => backend.readState())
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

  write(changes: readonly Change[]): void {
    if (this.#inMemory) {
      for (const change of changes) this.#inMemory.apply(change)
      return
    }
    // The folder is made here, since only the jar's own path can tell a folder that has moved from one yet to be made.
    if (!this.#jar.exists && changes.some(isAddition)) makeFolderFor(this.#jar.locate().target)
    try {
      this.use((backend) => backend.write(changes))
    } catch (error) {
      if (!this.#jar.isMounted || !(isAccessDenied(error) || codeOf(error) === 'EROFS')) throw error
      // State beside a mounted file would end with the container anyway, and failing here would stop every login.
      const stored = changesFor([], this.read())
      this.#inMemory = new RecordIndex()
      this.write([...stored, ...changes])
      this.#onError(
        mountWarning(this.#jar.path, 'in a folder that cannot be written to, so its state is kept in memory'),
      )
    }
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

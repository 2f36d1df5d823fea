import { codeOf } from '@jarkeep/core'
import { FileLock, LockLostError, realPath, type TrackedFile } from '@jarkeep/disk'

/** How often one write is tried. Each failure takes a lost lease, or a folder that moves, in the midst of it. */
const MAX_ATTEMPTS = 50

/** The write lock of whichever file a jar's path leads to, which a deploy can change at any moment. */
export class WriteLock {
  readonly #file: TrackedFile
  readonly #timeout: number
  readonly #permissionsFrom: string | undefined
  #lock: FileLock | undefined

  constructor(file: TrackedFile, timeout: number, permissionsFrom?: string) {
    this.#file = file
    this.#timeout = timeout
    this.#permissionsFrom = permissionsFrom
  }

  /**
   * Runs `write` under the lock, on what `refresh` gives, which must bring the file up to date. If the lock is lost or
   * the folder moves before the write is visible, it all starts again.
   */
  hold<Jar, T>(refresh: () => Jar, write: (jar: Jar) => T): T {
    for (let failures = 0; ; ) {
      const lock = this.#lock?.jar === this.#file.target ? this.#lock : this.#newLock(refresh)
      try {
        const outcome = lock.hold(this.#timeout, () => {
          const jar = refresh()
          this.#file.retarget()
          return this.#file.target === lock.jar ? { result: write(jar) } : undefined
        })
        if (outcome) return outcome.result
      } catch (error) {
        const hasMoved = codeOf(error) === 'ENOENT' || realPath(this.#file.path) !== lock.jar
        if (!(hasMoved || error instanceof LockLostError) || ++failures === MAX_ATTEMPTS) throw error
        this.close()
      }
    }
  }

  assertHeld(): void {
    this.#lock?.assertHeld()
  }

  close(): void {
    this.#lock?.close()
    this.#lock = undefined
  }

  #newLock(refresh: () => unknown): FileLock {
    this.close()
    refresh()
    this.#file.retarget()
    const { target, isMounted, exists } = this.#file
    // `StateFile` makes the folder for a state file, which is the only file with `permissionsFrom`.
    const makesFolder = !exists && this.#permissionsFrom === undefined
    this.#lock = new FileLock(target, { isMounted, makesFolder, permissionsFrom: this.#permissionsFrom })
    return this.#lock
  }
}

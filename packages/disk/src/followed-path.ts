import { existsSync, lstatSync, type Stats } from 'node:fs'
import { dirname } from 'node:path'
import { performance } from 'node:perf_hooks'
import { JarkeepError, sleepSync } from '@jarkeep/core'
import { realPath, statFile } from './paths.ts'

/** How many milliseconds a deploy may take between renaming a folder and re-pointing the link to it. */
const RELINK_WAIT = 1000

/** A jar's path, whose symbolic links may be re-pointed while the store is open. */
export class FollowedPath {
  readonly path: string
  /** The real path, as of the last `resolve`. */
  target: string
  readonly #wasDeleted: () => boolean
  /**
   * Whether the path has led to an existing folder. If it has, a dangling link means that a deploy is under way. If not,
   * the link's target has yet to be made, and the first write makes it.
   */
  #ledToFolder = false
  #brokenSince: number | undefined

  /** `wasDeleted` says whether the file that was last read is known to have been deleted, and not just moved. */
  constructor(path: string, wasDeleted: () => boolean) {
    this.path = path
    this.target = path
    this.#wasDeleted = wasDeleted
  }

  resolve(): string {
    this.target = realPath(this.path)
    return this.target
  }

  /**
   * `undefined` if there is no file. If a link dangles because its folder has moved, this waits for the link to be
   * re-pointed, and throws if it is not. Reporting "no file" would let the next write make the old folder again.
   */
  stat(): Stats | undefined {
    const stats = statFile(this.path)
    if (!stats) return this.#statAgain()
    this.#ledToFolder = true
    this.#brokenSince = undefined
    return stats
  }

  #statAgain(): Stats | undefined {
    let isBroken = this.#hasBrokenLink()
    for (; isBroken && this.#ledToFolder; isBroken = this.#hasBrokenLink()) {
      this.#brokenSince ??= performance.now()
      if (performance.now() - this.#brokenSince < RELINK_WAIT) sleepSync(2)
      else if (this.#wasDeleted()) break
      else throw this.#brokenLinkError()
    }
    this.#ledToFolder = !isBroken
    this.#brokenSince = undefined
    // A lookup that crosses the swap of a link can miss a file that is there both before and after.
    return statFile(this.path)
  }

  /** Whether the jar's folder is missing because a link dangles, or because a link has been removed. */
  #hasBrokenLink(): boolean {
    if (this.#ledToFolder && this.path === this.target) return false
    const target = realPath(this.path)
    if (existsSync(dirname(target))) return false
    let nearest = this.path
    while (nearest !== dirname(nearest) && !lstatSync(nearest, { throwIfNoEntry: false })) nearest = dirname(nearest)
    return target !== this.target || !existsSync(nearest)
  }

  #brokenLinkError(): JarkeepError {
    const problem = `a symbolic link in that path led to ${dirname(this.target)}, and now leads to no folder`
    return new JarkeepError('JARKEEP_IO', `Could not use ${this.path}: ${problem}. Point the link at the jar's folder.`)
  }
}

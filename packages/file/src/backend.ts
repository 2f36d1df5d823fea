import { existsSync } from 'node:fs'
import {
  type Change,
  type CookieRecord,
  checkSize,
  invalidOption,
  isAddition,
  type JarkeepError,
  type Json,
  MAX_INPUT_BYTES,
  NO_SECRET,
  type OwnBackend,
  type RecordIndex,
  removalOf,
  type StoreOptions,
  type Unlock,
  wrapping,
} from '@jarkeep/core'
import { FileLock, mountWarning, realPath, removeIdleLocks, statFile, TrackedFile, tryNamedLock } from '@jarkeep/disk'
import type { Contents, FileSettings, OpenContents } from './contents.ts'
import { Journal } from './journal.ts'
import { isJournal } from './journal-format.ts'
import { peek } from './peek.ts'

/** A jar in a file, held in memory and checked against the file on every use. Only writers take the lock. */
export class FileBackend implements OwnBackend {
  readonly synchronous = true
  readonly location: string
  readonly lockTimeout: number
  readonly #file: TrackedFile
  readonly #open: OpenContents
  readonly #settings: FileSettings
  #contents: Contents | undefined
  #lock: FileLock | undefined
  #stateFile: FileBackend | undefined
  #reportedMountProblem: string | undefined

  constructor(path: string, open: OpenContents, settings: FileSettings) {
    this.location = path
    this.lockTimeout = settings.lockTimeout
    this.#file = new TrackedFile(path)
    this.#open = open
    this.#settings = settings
  }

  /** Reads the file now, so that what is wrong with it, or with these options for it, is told of at once. */
  opened({ sessionTtl, maxPerDomain }: StoreOptions): this {
    const { keepsTimes } = wrapping(this.location, () => this.#current())
    if (keepsTimes || (sessionTtl ?? maxPerDomain) === undefined) return this
    this.close()
    throw invalidOption(
      `The option "${sessionTtl ? 'sessionTtl' : 'maxPerDomain'}" needs to know when each cookie was set, and the format ` +
        `of ${this.location} does not say. Convert it to a journal: npx jarkeep convert ${JSON.stringify(this.location)} cookies.jsonl`,
    )
  }

  read(domains: readonly string[]): CookieRecord[] {
    return this.#current().index.read(domains)
  }

  readOne(domain: string, path: string, key: string): CookieRecord | undefined {
    return this.#current().index.readOne(domain, path, key)
  }

  readAll(): CookieRecord[] {
    return this.#current().index.readAll()
  }

  hasCookies(now: number): boolean {
    return this.#current().index.hasCookies(now)
  }

  refusal(record: CookieRecord): JarkeepError | undefined {
    return (this.#contents ?? this.#current()).refusal?.(record)
  }

  isForeign(): boolean {
    return !(this.#contents ?? this.#current()).holdsState
  }

  readState(): ReadonlyMap<string, Json> {
    const { holdsState, index } = this.#current()
    return holdsState ? index.state : this.#sideFile().readState()
  }

  write(changes: readonly Change[]): void {
    if (changes.some(({ type }) => type === 'state') && !this.#current().holdsState) {
      this.write(changes.filter(({ type }) => type !== 'state'))
      this.#sideFile().write(changes.filter(({ type }) => type === 'state'))
    } else if (changes.some(isAddition) || this.#wouldChange(changes)) {
      this.locked((contents) => contents.write(changes))
    }
  }

  evict(records: readonly CookieRecord[]): void {
    this.locked((contents) => {
      const doomed = contents.index.unchangedAmong(records)
      if (doomed.length > 0) contents.write(doomed.map(removalOf))
    })
  }

  destroy(): void {
    this.#current()
    if (existsSync(sideFileOf(this.location))) this.#sideFile().destroy()
    if (this.#file.exists) this.locked(() => this.#file.remove())
    this.close()
    removeIdleLocks(this.#file.target)
  }

  prune(now: number): number {
    if (!this.#current().holdsState) this.#sideFile().prune(now)
    if (!this.#file.exists) return 0
    return this.locked((contents) => {
      const count = contents.index.expire(now)
      contents.rewrite()
      return count
    })
  }

  tryLock(name: string, onLost = this.#settings.onError): Unlock | undefined {
    this.#reportMount()
    return tryNamedLock(realPath(this.location), { names: [name], isMounted: this.#file.isMounted, onLost })
  }

  close(): void {
    this.#stateFile?.close()
    this.#lock?.close()
    this.#file.forget()
    this.#contents = undefined
  }

  /** Runs a change with the lock held, on contents that hold every earlier write. */
  protected locked<T>(change: (contents: Contents) => T): T {
    // Where there is no file, nothing shows that a symbolic link has appeared in its place.
    if (!this.#file.exists) this.#load()
    for (;;) {
      const { target } = this.#file
      if (this.#lock?.jar !== target) {
        this.#lock?.close()
        this.#lock = new FileLock(target, { isMounted: this.#file.isMounted })
      }
      const outcome = this.#lock.hold(this.lockTimeout, () => {
        const contents = this.#current()
        this.#file.retarget()
        this.#reportMount()
        return this.#file.target === target ? { result: this.#orForget(() => change(contents)) } : undefined
      })
      if (outcome) return outcome.result
    }
  }

  #current(): Contents {
    const news = this.#file.poll()
    const contents = this.#contents
    const isCurrent = news === 'unchanged' || (news !== 'replaced' && contents?.takeIn(news))
    return contents && isCurrent ? contents : this.#load()
  }

  #load(): Contents {
    this.#contents = this.#orForget(() => {
      // Only a journal may be this large, and anything else is refused before it is read.
      const size = statFile(this.location)?.size ?? 0
      if (size > MAX_INPUT_BYTES && !isJournal(peek(this.location))) checkSize(size, MAX_INPUT_BYTES, this.location)
      return this.#open(this.#file, this.#file.load())
    })
    return this.#contents
  }

  #reportMount(): void {
    const problem = this.#file.mountProblem
    if (problem === undefined || problem === this.#reportedMountProblem) return
    this.#reportedMountProblem = problem
    this.#settings.onError(mountWarning(this.location, problem))
  }

  /** After a failure memory may be ahead of the file, so it is dropped. */
  #orForget<T>(work: () => T): T {
    try {
      return work()
    } catch (error) {
      this.#contents = undefined
      this.#file.forget()
      throw error
    }
  }

  /** Removing what is not there needs no lock, and must not create a file. */
  #wouldChange(changes: readonly Change[]): boolean {
    const { index } = this.#current()
    return changes.some((change) => (change.type === 'clear' ? this.#file.exists : affects(change, index)))
  }

  #sideFile(): FileBackend {
    const open: OpenContents = (file, bytes) => new Journal(file, bytes, NO_SECRET, this.#settings)
    this.#stateFile ??= new FileBackend(sideFileOf(this.location), open, this.#settings)
    return this.#stateFile
  }
}

/** The journal that holds the state of a jar whose format has no place for it. */
export function sideFileOf(path: string): string {
  return `${realPath(path)}.state.jsonl`
}

function affects(change: Change, index: RecordIndex): boolean {
  if (change.type === 'state') return index.state.has(change.name)
  if (change.type !== 'remove') return false
  const { domain, path, key } = change
  if (path !== undefined && key !== undefined) return index.readOne(domain, path, key) !== undefined
  return index.has(domain)
}

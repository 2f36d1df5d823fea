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
import {
  hasTemporaryFile,
  missingReadOnlyJar,
  mountProblem,
  mountWarning,
  removeIdleLocks,
  statFile,
  TrackedFile,
  tryNamedLock,
} from '@jarkeep/disk'
import { Journal } from './journal.ts'
import { isJournal } from './journal-format.ts'
import type { FileSettings, JarLoader, LoadedJar } from './loaded-jar.ts'
import { peek } from './peek.ts'
import { StateFile } from './state-file.ts'
import { WriteLock } from './write-lock.ts'

/** A jar in a file, held in memory and checked against the file on every use. Only writers take the lock. */
export class FileBackend implements OwnBackend {
  readonly synchronous = true
  readonly location: string
  readonly lockTimeout: number
  readonly #file: TrackedFile
  readonly #loader: JarLoader
  readonly #settings: FileSettings
  readonly #lock: WriteLock
  readonly #stateFile: StateFile
  #jar: LoadedJar | undefined
  #reportedMountProblem: string | undefined

  /** `permissionsFrom` is for a state file: the path of the jar whose owner and mode it takes. */
  constructor(path: string, loader: JarLoader, settings: FileSettings, permissionsFrom?: string) {
    this.location = path
    this.lockTimeout = settings.lockTimeout
    this.#loader = loader
    this.#settings = settings
    this.#file = new TrackedFile(path, { assertLocked: () => this.#lock.assertHeld(), permissionsFrom })
    this.#lock = new WriteLock(this.#file, settings.lockTimeout, permissionsFrom)
    const loadState: JarLoader = (file, bytes) => new Journal(file, bytes, NO_SECRET, settings)
    this.#stateFile = new StateFile(this.#file, (statePath) => new FileBackend(statePath, loadState, settings, path))
  }

  /** Reads the file now, so that a fault in it, or in these options for it, is reported at once. */
  opened({ readOnly, sessionTtl, maxPerDomain }: StoreOptions): this {
    const { keepsTimes } = wrapping(this.location, () => this.#current())
    if (readOnly && !this.#file.exists) this.#settings.onError(missingReadOnlyJar(this.location))
    if (keepsTimes || (sessionTtl ?? maxPerDomain) === undefined) return this
    this.close()
    throw invalidOption(
      `The option "${sessionTtl ? 'sessionTtl' : 'maxPerDomain'}" needs to know when each cookie was set, and the format ` +
        `of ${this.location} does not say. Convert it to a journal: npx jarkeep convert ${JSON.stringify(this.location)} cookies.jsonl`,
    )
  }

  /** Whether the last call found a file, or made one. */
  get hasFile(): boolean {
    return this.#file.exists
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
    return (this.#jar ?? this.#current()).refusal?.(record)
  }

  isForeign(): boolean {
    return !(this.#jar ?? this.#current()).holdsState
  }

  readState(): ReadonlyMap<string, Json> {
    const { holdsState, index } = this.#current()
    return holdsState ? index.state : this.#stateFile.use((file) => file.readState())
  }

  write(changes: readonly Change[]): void {
    if (changes.some(({ type }) => type === 'state') && !this.#current().holdsState) {
      this.write(changes.filter(({ type }) => type !== 'state'))
      this.#stateFile.write(changes.filter(({ type }) => type === 'state'))
    } else if (changes.some(isAddition) || this.#wouldChange(changes)) {
      this.locked((jar) => jar.write(changes))
    }
  }

  evict(records: readonly CookieRecord[]): void {
    this.locked((jar) => {
      const unchanged = jar.index.unchangedAmong(records)
      if (unchanged.length > 0) jar.write(unchanged.map(removalOf))
    })
  }

  destroy(): void {
    // This refuses a file that is not a jar, before anything is removed.
    this.#current()
    this.#stateFile.destroy()
    this.#file.retarget()
    if (this.#file.exists || hasTemporaryFile(this.#file.target)) this.locked(() => this.#file.remove())
    this.close()
    removeIdleLocks(this.#file.target)
  }

  prune(now: number): number {
    if (!this.#current().holdsState) this.#stateFile.use((file) => file.prune(now))
    if (!this.#file.exists && !hasTemporaryFile(this.#file.target)) return 0
    return this.locked((jar) => {
      const count = jar.index.expire(now)
      // Without a file, there is only the temporary file of a killed first write to wipe.
      if (this.#file.exists) jar.rewrite()
      else this.#file.remove()
      return count
    })
  }

  async tryLock(name: string, onLost = this.#settings.onError): Promise<Unlock | undefined> {
    this.#reportMount()
    const { target, exists } = this.#file.locate()
    const options = { names: [name], isMounted: this.#file.isMounted, makesFolder: !exists, onLost }
    try {
      return await tryNamedLock(target, options)
    } catch (error) {
      // A deploy may have moved the folder since it was located.
      if (this.#file.locate().target === target) throw error
      return this.tryLock(name, onLost)
    }
  }

  close(): void {
    this.#stateFile.close()
    this.#lock.close()
    this.#file.forget()
    this.#jar = undefined
  }

  /** Runs a change with the lock held, on a jar that has every earlier write. It is run again if the lock is lost. */
  protected locked<T>(change: (jar: LoadedJar) => T): T {
    return this.#lock.hold(
      () => this.#current(),
      (jar) => {
        this.#reportMount()
        return this.#forgettingOnError(() => change(jar))
      },
    )
  }

  #current(): LoadedJar {
    const jar = this.#jar
    const change = this.#file.poll(jar?.isLog === true)
    const isCurrent = change === 'unchanged' || (change !== 'replaced' && jar?.applyAppended(change))
    return jar && isCurrent ? jar : this.#load()
  }

  #load(): LoadedJar {
    this.#jar = this.#forgettingOnError(() => {
      // Only a journal may be this large, and anything else is refused before it is read.
      const size = statFile(this.location)?.size ?? 0
      if (size > MAX_INPUT_BYTES && !isJournal(peek(this.location))) checkSize(size, MAX_INPUT_BYTES, this.location)
      return this.#loader(this.#file, this.#file.load())
    })
    return this.#jar
  }

  #reportMount(): void {
    const problem = this.#file.isMounted ? mountProblem(this.#file.stats) : undefined
    if (problem === undefined || problem === this.#reportedMountProblem) return
    this.#reportedMountProblem = problem
    this.#settings.onError(mountWarning(this.location, problem))
  }

  /** After a failure the jar in memory may have changes that the file lacks, so it is dropped. */
  #forgettingOnError<T>(work: () => T): T {
    try {
      return work()
    } catch (error) {
      this.#jar = undefined
      this.#file.forget()
      throw error
    }
  }

  /** Removing what is not there needs no lock, and must not create a file. */
  #wouldChange(changes: readonly Change[]): boolean {
    const { index } = this.#current()
    return changes.some((change) => (change.type === 'clear' ? this.#file.exists : affects(change, index)))
  }
}

function affects(change: Change, index: RecordIndex): boolean {
  if (change.type === 'state') return index.state.has(change.name)
  if (change.type !== 'remove') return false
  const { domain, path, key } = change
  if (path !== undefined && key !== undefined) return index.readOne(domain, path, key) !== undefined
  return index.has(domain)
}

import { performance } from 'node:perf_hooks'
import {
  type Awaitable,
  after,
  type Change,
  type Cipher,
  type CookieBackend,
  type CookieRecord,
  changesFor,
  DEFAULT_LOCK_TIMEOUT,
  emptyBackend,
  isAddition,
  isPending,
  type Json,
  type Keyring,
  lockTimedOut,
  notEncrypted,
  type Secret,
  shortHash,
  sleepSync,
  type Unlock,
  waitForLock,
} from '@jarkeep/core'
import { HEADER_DOMAIN, headerIn, openCookies, openState, putHeader, sealChange } from './sealed-records.ts'

/** Held while a header is made or replaced. Users' lock names are hashed, so none of theirs is this one. */
const HEADER_LOCK = 'jarkeep:header'

/** Encrypts any backend, which then stores ordinary records whose names are tags and whose values are sealed. */
export class SealedBackend implements CookieBackend {
  readonly synchronous: boolean
  readonly location: string
  readonly #base: CookieBackend
  #keyring: Keyring
  /** The cipher that the jar had when it was last read, or that it would be created with. */
  #cipher: Cipher

  private constructor(base: CookieBackend, keyring: Keyring, cipher: Cipher) {
    this.synchronous = base.synchronous === true
    this.location = base.location
    this.#base = base
    this.#keyring = keyring
    this.#cipher = cipher
  }

  /** Checks the secret against the jar, if there is one. */
  static async open(base: CookieBackend, keyring: Keyring, isReadOnly: boolean): Promise<SealedBackend> {
    const header = headerIn(await base.read([HEADER_DOMAIN]), base.location) ?? (await headerOrEmpty(base))
    const backend = new SealedBackend(base, keyring, await keyring.prepare(header, base.location))
    if (header !== undefined || isReadOnly || !backend.synchronous) return backend
    // A synchronous write cannot wait for a lock that comes as a promise. On such a backend, the jar is created now.
    const attempt = base.tryLock(HEADER_LOCK)
    await (await attempt)?.()
    if (isPending(attempt)) await backend.#whileLocked(() => backend.#create([]))
    return backend
  }

  read(domains: readonly string[]): Awaitable<CookieRecord[]> {
    const used = this.#cipher
    const tags = domains.map((domain) => used.tag('domain', domain))
    return after(this.#base.read([HEADER_DOMAIN, ...tags]), (stored) =>
      after(this.#cipherOf(stored), (cipher) => {
        if (!cipher) return []
        return cipher.header === used.header ? openCookies(stored, cipher, this.location) : this.read(domains)
      }),
    )
  }

  readAll(): Awaitable<CookieRecord[]> {
    return after(this.#base.readAll(), (stored) =>
      after(this.#cipherOf(stored), (cipher) => (cipher ? openCookies(stored, cipher, this.location) : [])),
    )
  }

  readState(): Awaitable<ReadonlyMap<string, Json>> {
    return after(this.#base.readState(), (stored) =>
      after(this.#storedCipher(), (cipher) => (cipher ? openState(stored, cipher, this.location) : new Map())),
    )
  }

  write(changes: readonly Change[]): Awaitable<void> {
    return after(this.#storedCipher(), (cipher) => {
      if (cipher) return this.#base.write(changes.flatMap((change) => sealChange(change, cipher)))
      if (!changes.some(isAddition)) return undefined
      const create = () => this.#create(changes)
      return this.synchronous ? this.#whileLockedSync(create) : this.#whileLocked(create)
    })
  }

  prune(now: number): Awaitable<number> {
    return after(this.#storedCipher(), (cipher) => (cipher ? this.#base.prune(now) : 0))
  }

  tryLock(name: string): Awaitable<Unlock | undefined> {
    return this.#base.tryLock(shortHash(name))
  }

  /** The contract has no compare-and-set, so a write that another process makes during this is lost. */
  async rekey(secret: Secret): Promise<void> {
    const keyring = await this.#keyring.successor(secret, this.location)
    const cipher = await keyring.prepare(undefined, this.location)
    const switchKeys = () => {
      this.#keyring = keyring
      this.#cipher = cipher
    }
    // On a synchronous backend this is one step, which no call of this store can come into.
    const replace = () =>
      after(this.readAll(), (cookies) =>
        after(this.readState(), (state) => {
          const removals = [...state.keys()].flatMap((name) => sealChange({ type: 'state', name }, this.#cipher))
          const contents: Change[] = [{ type: 'clear' }, ...changesFor(cookies, state)]
          return after(
            this.#base.write([...removals, ...contents.flatMap((change) => sealChange(change, cipher))]),
            switchKeys,
          )
        }),
      )
    if (!(await this.#storedCipher())) return switchKeys()
    await this.#whileLocked(replace)
    // Nothing expires by the time 0. This wipes what the old key could read.
    await this.#base.prune(0)
    await this.flush()
  }

  async destroy(): Promise<void> {
    if (await this.#storedCipher()) await (this.#base.destroy ? this.#base.destroy() : emptyBackend(this.#base))
  }

  flush(): Awaitable<void> {
    return this.#base.flush?.()
  }

  close(): Awaitable<void> {
    return this.#base.close()
  }

  /** The first write, under the lock. If another process has created the jar meanwhile, its header stands. */
  #create(changes: readonly Change[]): Awaitable<void> {
    return after(headerOrEmpty(this.#base), (header) =>
      after(this.#cipherFor(header), (cipher) => {
        const written = this.#base.write([
          putHeader(cipher),
          ...changes.flatMap((change) => sealChange(change, cipher)),
        ])
        return after(written, () => (this.synchronous ? undefined : this.flush()))
      }),
    )
  }

  #storedCipher(): Awaitable<Cipher | undefined> {
    return after(this.#base.read([HEADER_DOMAIN]), (stored) => this.#cipherOf(stored))
  }

  /** The cipher of the header among these records, or `undefined` if there is no jar. */
  #cipherOf(stored: readonly CookieRecord[]): Awaitable<Cipher | undefined> {
    const header = headerIn(stored, this.location)
    if (header === undefined && stored.length > 0) throw notEncrypted(this.location)
    return header === undefined ? undefined : this.#cipherFor(header)
  }

  #cipherFor(header: string | undefined): Awaitable<Cipher> {
    const { location } = this
    const cipher = this.synchronous
      ? this.#keyring.cipherFor(header, location)
      : this.#keyring.prepare(header, location)
    return after(cipher, (found) => {
      this.#cipher = found
      return found
    })
  }

  async #whileLocked(work: () => Awaitable<void>): Promise<void> {
    const unlock = await waitForLock(
      () => this.#base.tryLock(HEADER_LOCK),
      DEFAULT_LOCK_TIMEOUT,
      `the header of ${this.location}`,
    )
    try {
      await work()
    } finally {
      await unlock()
    }
  }

  #whileLockedSync(work: () => Awaitable<void>): Awaitable<void> {
    const deadline = performance.now() + DEFAULT_LOCK_TIMEOUT
    for (;;) {
      const unlock = this.#base.tryLock(HEADER_LOCK)
      if (unlock) {
        try {
          return work()
        } finally {
          // It is a promise only if the jar was destroyed since `open`, which took this lock in its stead.
          Promise.resolve(after(unlock, (release) => release?.())).catch(() => {})
        }
      }
      if (performance.now() > deadline) throw lockTimedOut(`the header of ${this.location}`, DEFAULT_LOCK_TIMEOUT)
      sleepSync(2)
    }
  }
}

/** The jar's header, or `undefined` if the backend is empty. A plain jar is refused. */
function headerOrEmpty(base: CookieBackend): Awaitable<string | undefined> {
  // The state is read first: if a sealed entry is there, the header was there before it.
  return after(base.readState(), (state) => {
    const hasState = state.size > 0
    return after(base.readAll(), (stored) => {
      const header = headerIn(stored, base.location)
      if (header === undefined && (hasState || stored.length > 0)) throw notEncrypted(base.location)
      return header
    })
  })
}

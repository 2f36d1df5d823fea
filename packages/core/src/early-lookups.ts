import type { Awaitable } from './awaitable.ts'
import type { Change } from './backend.ts'
import { type CookieName, type CookieRecord, identityOf } from './record.ts'

type Found = Awaitable<CookieRecord | undefined>

interface WatchedCookie {
  readonly name: CookieName
  /** How many lookups of this cookie are open, counting each until the write that follows it has been answered. */
  lookups: number
  /** What the latest write that this store has sent makes of the cookie. */
  written?: { record: CookieRecord | undefined }
}

export interface EarlyLookup {
  /** The cookie as it stands after every write that has been sent so far. */
  answer(): Found
  /** Tells that the lookup's callback has written the cookie. */
  ledToWrite(): void
  close(): void
}

/**
 * `jar.setCookie` looks the old cookie up before it writes. If each such lookup waited for its turn, a hundred calls
 * would take a hundred round trips. So it is sent at once, and corrected for the writes that were sent after it.
 *
 * The correction shows a write that may yet fail. That is harmless to `jar.setCookie`, which only copies the old cookie's
 * creation time, but any other caller of `findCookie` must not see it, and so reads again. The jar's callback is told
 * from others by its source text: it is the one that wrote the cookie last time.
 */
export class EarlyLookups {
  readonly #read: (name: CookieName) => Found
  readonly #watched = new Map<string, WatchedCookie>()
  #writerSource: string | undefined

  constructor(read: (name: CookieName) => Found) {
    this.#read = read
  }

  open(name: CookieName, callback: unknown): EarlyLookup {
    const identity = identityOf(name)
    const source = String(callback)
    const watched = this.#watched.get(identity) ?? { name, lookups: 0 }
    this.#watched.set(identity, watched)
    watched.lookups++

    const { written } = watched
    const early = written && source === this.#writerSource ? undefined : (async () => this.#read(name))()
    // Its failure goes to whoever asks for the answer, and is of no interest if the answer comes from a write.
    early?.catch(() => {})
    return {
      answer: () => {
        if (watched.written && source === this.#writerSource) return watched.written.record
        return early && watched.written === written ? early : this.#read(name)
      },
      ledToWrite: () => {
        this.#writerSource = source
      },
      close: () => {
        if (--watched.lookups === 0) this.#watched.delete(identity)
      },
    }
  }

  noteSent(changes: readonly Change[]): void {
    if (this.#watched.size === 0) return
    for (const change of changes) {
      const record = change.type === 'put' ? change.cookie : undefined
      for (const watched of this.#affectedBy(change)) watched.written = { record }
    }
  }

  #affectedBy(change: Change): Iterable<WatchedCookie> {
    if (change.type === 'state' || change.type === 'expire') return []
    if (change.type === 'clear') return this.#watched.values()
    const { domain, path, key } = change.type === 'put' ? change.cookie : change
    if (path === undefined || key === undefined) {
      return [...this.#watched.values()].filter(
        ({ name }) => name.domain === domain && name.path === (path ?? name.path),
      )
    }
    const watched = this.#watched.get(identityOf({ domain, path, key }))
    return watched ? [watched] : []
  }
}

import { performance } from 'node:perf_hooks'
import type { Change } from '../backend/backend.ts'
import { loginOf } from '../records/marks.ts'
import { type CookieName, type CookieRecord, identityOf } from '../records/record.ts'
import { type Awaitable, promiseOf } from '../runtime/awaitable.ts'

type Found = Awaitable<CookieRecord | undefined>

/** How many unanswered reads a lookup searches for a read of its domain. */
const READS_SEARCHED = 64
/** While `BUSY_READS` reads overlap, `setCookie` may reuse a read's answer for `ANSWER_LIFETIME` milliseconds. */
const BUSY_READS = 8
const ANSWER_LIFETIME = 100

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
 * would take a hundred round trips. So the lookup is sent at once, and its answer is corrected for writes sent later.
 *
 * A corrected answer shows a write that may yet fail. That is harmless to `jar.setCookie`, which stores nothing of the
 * old cookie but its creation time and order. Any other caller of `findCookie` reads again. The jar's callback is
 * recognised by its source text, which is that of the last callback that went on to write.
 *
 * Every later read of the domain waits for the lookup. So on a busy site, the jar's lookup may also take its answer
 * from a read that is already on its way, or that has only just been answered.
 */
export class EarlyLookups {
  readonly #read: (name: CookieName) => Found
  readonly #watched = new Map<string, WatchedCookie>()
  readonly #unansweredReads = new Set<{ domains: readonly string[]; answer: Promise<readonly CookieRecord[]> }>()
  /** By domain. A write drops these answers, unless `#watched` still holds that write to correct them with. */
  readonly #recentAnswers = new Map<string, { records: readonly CookieRecord[]; at: number }>()
  #writerSource: string | undefined

  constructor(read: (name: CookieName) => Found) {
    this.#read = read
  }

  open(name: CookieName, identity: string, callback: unknown): EarlyLookup {
    const source = String(callback)
    const watched = this.#watched.get(identity) ?? { name, lookups: 0 }
    this.#watched.set(identity, watched)
    watched.lookups++

    const { written } = watched
    const isWriter = source === this.#writerSource
    const early = written && isWriter ? undefined : this.#readEarly(name, isWriter)
    // Avoids an unhandled rejection when `answer()` does not use this read.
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
        if (--watched.lookups > 0) return
        this.#watched.delete(identity)
        if (watched.written) this.#recentAnswers.delete(name.domain)
      },
    }
  }

  noteRead(domains: readonly string[], answer: Promise<readonly CookieRecord[]>): void {
    const read = { domains, answer }
    const forget = () => this.#unansweredReads.delete(read)
    const keep = (records: readonly CookieRecord[]) => {
      if (!forget()) return
      if (this.#recentAnswers.size > READS_SEARCHED) this.#recentAnswers.clear()
      for (const domain of domains) this.#recentAnswers.set(domain, { records, at: performance.now() })
    }
    this.#unansweredReads.add(read)
    answer.then(this.#unansweredReads.size < BUSY_READS ? forget : keep, forget)
  }

  /** `followsLookup` is for the write of a `setCookie`, whose cookie stays watched until the write is answered. */
  noteSent(changes: readonly Change[], followsLookup: boolean): void {
    // Only the writes of `setCookie` are tracked. After any other write, earlier reads are too old to reuse.
    if (!followsLookup) for (const reads of [this.#unansweredReads, this.#recentAnswers]) reads.clear()
    if (this.#watched.size === 0) return
    for (const change of changes) {
      const record = change.type === 'put' ? change.cookie : undefined
      for (const watched of this.#affectedBy(change)) watched.written = { record }
    }
  }

  #readEarly(name: CookieName, mayShare: boolean): Promise<CookieRecord | undefined> {
    const isNamed = ({ domain, path, key }: CookieRecord) =>
      key === name.key && path === name.path && domain === name.domain
    const recent = mayShare ? this.#recentAnswers.get(name.domain) : undefined
    const known = recent && performance.now() - recent.at < ANSWER_LIFETIME ? recent.records.find(isNamed) : undefined
    // A login's cookie is always read anew: its mark shows whether another process has logged in since.
    if (known && loginOf(known) === undefined) return Promise.resolve(known)

    const own = promiseOf(() => this.#read(name))
    let left = mayShare ? READS_SEARCHED : 0
    for (const { domains, answer } of this.#unansweredReads) {
      if (left-- === 0) break
      if (!domains.includes(name.domain)) continue
      return Promise.race([
        own,
        answer.then(
          (records) => records.find(isNamed),
          () => own,
        ),
      ])
    }
    return own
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

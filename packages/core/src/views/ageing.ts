/** The options `sessionTtl` and `maxPerDomain`, with which a jar that lives for months can drop old cookies. */

import type { Change, OwnBackend } from '../backend/backend.ts'
import type { StoreOptions } from '../options.ts'
import { type CookieRecord, identityOf, isExpired, setTimeOf } from '../records/record.ts'
import { type Awaitable, after, reportingFailure } from '../runtime/awaitable.ts'
import { anyIsLive, type View } from './view.ts'

/** Times are whole milliseconds and often tie, so the order in which this many cookies were written is remembered. */
const REMEMBERED_WRITES = 1000

/** Neither option is stored with the jar: a store without them sees every cookie that has not been evicted. */
export function ageing(
  base: View,
  backend: OwnBackend,
  { sessionTtl = Number.POSITIVE_INFINITY, maxPerDomain = Number.POSITIVE_INFINITY }: StoreOptions,
  report: (error: unknown) => void,
): View {
  const latestWrites = new Map<string, number>()
  let writes = 0

  const hasAged = (record: CookieRecord, now: number) =>
    record.expiresAt === undefined && setTimeOf(record) + sessionTtl <= now
  const dated = (record: CookieRecord, now: number) =>
    hasAged(record, now)
      ? { ...record, expiresAt: Math.floor(setTimeOf(record) + sessionTtl), maxAge: undefined }
      : record
  const allDated = (records: readonly CookieRecord[]) => {
    const now = Date.now()
    return records.map((record) => dated(record, now))
  }

  /** A machine whose clock is ahead must not delete what is still live for the others. */
  function agedOf(records: readonly CookieRecord[], now: number): Awaitable<CookieRecord[]> {
    const aged = records.filter((record) => hasAged(record, now))
    if (aged.length === 0 || !backend.now) return aged
    return after(backend.now(), (shared) => aged.filter((record) => hasAged(record, shared)))
  }

  function surplusOf(records: readonly CookieRecord[], now: number): CookieRecord[] {
    const live = records.filter((record) => !isExpired(record, now) && !hasAged(record, now))
    if (live.length <= maxPerDomain) return []
    const rank = (record: CookieRecord) => latestWrites.get(identityOf(record)) ?? 0
    // What has just been written stays, even if its time is earlier than another machine's.
    const isNew = (record: CookieRecord) => Number(rank(record) === writes)
    live.sort((a, b) => isNew(a) - isNew(b) || setTimeOf(a) - setTimeOf(b) || rank(a) - rank(b) || a.order - b.order)
    return live.slice(0, -maxPerDomain)
  }

  /** This runs after the write, so of several processes that write together, the last sees every other's cookies. */
  function evictFrom(domains: readonly string[]): Awaitable<void> {
    return after(base.read(domains), (records) => {
      const now = Date.now()
      const byDomain = new Map(domains.map((domain) => [domain, [] as CookieRecord[]]))
      for (const record of records) byDomain.get(record.domain)?.push(record)
      return after(agedOf(records, now), (aged) => {
        const evicted = aged.concat([...byDomain.values()].flatMap((ofDomain) => surplusOf(ofDomain, now)))
        return evicted.length > 0 ? base.evict(evicted) : undefined
      })
    })
  }

  function note(changes: readonly Change[]): string[] {
    const cookies = changes.flatMap((change) => (change.type === 'put' ? change.cookie : []))
    if (latestWrites.size > REMEMBERED_WRITES) latestWrites.clear()
    writes++
    for (const cookie of cookies) latestWrites.set(identityOf(cookie), writes)
    return [...new Set(cookies.map(({ domain }) => domain))]
  }

  const readAll = () => after(base.readAll(), allDated)
  return {
    ...base,
    read: (domains) => after(base.read(domains), allDated),
    readOne: (domain, path, key) =>
      after(base.readOne(domain, path, key), (record) => record && dated(record, Date.now())),
    readAll,
    hasCookies: (now) => (Number.isFinite(sessionTtl) ? anyIsLive(readAll(), now) : base.hasCookies(now)),
    write: (changes) =>
      after(base.write(changes), () => {
        const domains = note(changes)
        const evicting = domains.length > 0 ? reportingFailure(() => evictFrom(domains), report) : undefined
        return backend.synchronous ? undefined : evicting
      }),
    prune(now) {
      const records = Number.isFinite(sessionTtl) ? base.readAll() : []
      return after(
        after(records, (all) => agedOf(all, now)),
        (aged) => {
          const evicted = aged.length > 0 ? base.evict(aged) : undefined
          return after(
            after(evicted, () => base.prune(now)),
            (count) => count + aged.length,
          )
        },
      )
    },
  }
}

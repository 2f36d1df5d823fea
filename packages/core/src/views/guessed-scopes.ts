/**
 * A pasted Cookie header does not say which hosts and paths its cookies are for, so an import guesses. When the site later
 * sets one of them with its true scope, a jar would send both. Here the later of two such cookies replaces the other.
 */
import { domainMatch, pathMatch } from 'tough-cookie'
import type { Change, OwnBackend } from '../backend/backend.ts'
import { hasGuessedScope } from '../records/marks.ts'
import { type CookieRecord, identityOf, isExpired, setTimeOf } from '../records/record.ts'
import { type Awaitable, after, reportingFailure } from '../runtime/awaitable.ts'
import { domainsFor } from '../store/lookup.ts'
import { INTERNAL_STATE } from '../store/state.ts'
import { removalOf, type View } from './view.ts'

/** Lists the name and domain of each guessed cookie, because a backend cannot search the subdomains of a domain. */
const INDEX = `${INTERNAL_STATE}guessed-scopes`
/** A guessed cookie that does not fit in the index is known only to the stores that have read or written it. */
const LONGEST_INDEX = 1000

type IndexEntry = [key: string, domain: string]

const expiredCookies = new WeakMap<Change, CookieRecord>()

/** The removal that a server asks for by setting an expired cookie. Unlike `removeCookie`, it ends guessed cookies too. */
export function removalByExpiry(record: CookieRecord): Change {
  const change = removalOf(record)
  expiredCookies.set(change, record)
  return change
}

export function guessedScopes(base: View, backend: OwnBackend, report: (error: unknown) => void): View {
  /** The domains that are known to have a guessed cookie, by its name. */
  const known = new Map<string, Set<string>>()
  let hasReadIndex = false
  const learn = (key: string, domain: string) => known.get(key)?.add(domain) ?? known.set(key, new Set([domain]))

  /** Reads hide a replaced cookie too, since an earlier release or a kill may have left it in storage. */
  function visible(records: readonly CookieRecord[]): readonly CookieRecord[] {
    if (!records.some(hasGuessedScope)) return records
    for (const { key, domain } of records.filter(hasGuessedScope)) learn(key, domain)
    const [first] = records
    // After a paste, all of a host's cookies usually have one scope, and so no two have the same name.
    if (records.every(({ domain, path }) => domain === first?.domain && path === first.path)) return records
    const replaced = replacedAmong(records, new Set())
    return replaced.size === 0 ? records : records.filter((record) => !replaced.has(record))
  }

  function evictReplaced(written: readonly CookieRecord[], index: IndexEntry[] | undefined): Awaitable<void> {
    for (const [key, domain] of index ?? []) learn(key, domain)
    const affected = new Map<string, IndexEntry>()
    for (const record of written) {
      const { key, domain } = record
      const hosts = hasGuessedScope(record) ? [domain] : [...(known.get(key) ?? [])]
      for (const host of hosts) if (domainMatch(host, domain, false)) affected.set(`${host};${key}`, [key, host])
    }
    if (affected.size === 0) return undefined

    const domains = new Set([...affected.values()].flatMap(([, host]) => domainsFor(host, true)))
    return after(base.read([...domains]), (stored) => {
      const now = Date.now()
      const deleted = written.filter((record) => isExpired(record, now))
      const replaced = replacedAmong([...stored, ...deleted], new Set(written.map(identityOf)))
      for (const [key, host] of affected.values()) known.get(key)?.delete(host)
      for (const record of stored)
        if (hasGuessedScope(record) && !replaced.has(record)) learn(record.key, record.domain)
      const evicted = stored.filter((record) => replaced.has(record))
      return after(evicted.length > 0 ? base.evict(evicted) : undefined, () => index && saveIndex(index))
    })
  }

  function readIndex(): Awaitable<IndexEntry[]> {
    return after(base.readStateEntry(INDEX), (value) =>
      Array.isArray(value) ? (value.filter(Array.isArray) as IndexEntry[]) : [],
    )
  }

  function saveIndex(stored: IndexEntry[]): Awaitable<void> {
    const entries = [...known].flatMap(([key, hosts]) => Array.from(hosts, (host) => [key, host])).slice(-LONGEST_INDEX)
    if (JSON.stringify(entries) === JSON.stringify(stored)) return undefined
    return base.write([{ type: 'state', name: INDEX, value: entries.length > 0 ? entries : undefined }])
  }

  return {
    ...base,
    read: (domains) => after(base.read(domains), visible),
    readAll: () => after(base.readAll(), visible),
    write(changes) {
      if (backend.isForeign?.()) return base.write(changes)
      const written: CookieRecord[] = []
      let clears = false
      for (const change of changes) {
        const record = change.type === 'put' ? change.cookie : expiredCookies.get(change)
        if (record) written.push(record)
        clears ||= change.type === 'clear'
      }
      if (clears) known.clear()
      const writing = base.write(clears ? [...changes, { type: 'state', name: INDEX }] : changes)
      if (written.length === 0) return writing

      // Another process may have added to the index. So a deletion or an import reads it again, to miss no entry.
      const needsIndex = !hasReadIndex || written.some((each) => hasGuessedScope(each) || isExpired(each, Date.now()))
      if (!needsIndex && known.size === 0) return writing
      hasReadIndex = true
      // A backend that batches calls is asked for the index before the write is answered, which saves a round trip.
      const early = needsIndex && backend.withCallTime ? Promise.resolve(readIndex()) : undefined
      early?.catch(() => {})
      const evict = () =>
        after(needsIndex ? (early ?? readIndex()) : undefined, (index) => evictReplaced(written, index))
      return after(writing, () => reportingFailure(evict, report))
    },
  }
}

/**
 * The older of each pair that would be sent together. A cookie in `justWritten` is the newer, whatever the clocks say.
 */
function replacedAmong(records: readonly CookieRecord[], justWritten: ReadonlySet<string>): Set<CookieRecord> {
  const byNameAndDomain = new Map<string, CookieRecord[]>()
  for (const record of records) {
    const name = `${record.domain};${record.key}`
    byNameAndDomain.set(name, [...(byNameAndDomain.get(name) ?? []), record])
  }
  const isNew = (record: CookieRecord) => Number(justWritten.has(identityOf(record)))
  const replaced = new Set<CookieRecord>()
  for (const guessed of records.filter(hasGuessedScope)) {
    for (const domain of domainsFor(guessed.domain, true)) {
      for (const other of byNameAndDomain.get(`${domain};${guessed.key}`) ?? []) {
        if (!areSentTogether(guessed, other)) continue
        const lead =
          isNew(guessed) - isNew(other) || setTimeOf(guessed) - setTimeOf(other) || guessed.order - other.order
        replaced.add(lead > 0 ? other : guessed)
      }
    }
  }
  return replaced
}

/**
 * Whether a request for the guessed cookie's host could carry both. `other` has the same name, and the same domain or a
 * parent.
 */
function areSentTogether(guessed: CookieRecord, other: CookieRecord): boolean {
  if (guessed.domain === other.domain ? guessed.path === other.path : other.hostOnly) return false
  return pathMatch(guessed.path, other.path) || pathMatch(other.path, guessed.path)
}

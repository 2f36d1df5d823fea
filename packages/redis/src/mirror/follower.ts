import { performance } from 'node:perf_hooks'
import type { Change, CookieRecord, RecordIndex } from '@jarkeep/core'
import { type JarHash, type ScriptOutcome, type Snapshot, stateIn } from '../hash/hash.ts'
import {
  EVICTED_FIELD,
  FIRST_REVISION_FIELD,
  isCookieField,
  type Layout,
  MIRRORS_FIELD,
  STATE_FIELD,
} from '../hash/layout.ts'
import { MAX_FIELDS_NAMED } from '../hash/write-script.ts'
import type { LocalCopy } from './local-copy.ts'

/** What a follower needs to know of the mirror's own writes. */
export interface OwnWrites {
  areWaiting(): boolean
  /**
   * Gives whether the snapshot shows a batch of ours whose answer was lost, and if so passes it to `applyDelivered`. It is
   * asked before the snapshot is compared with the copy, or the batch would be taken for another client's change.
   */
  confirmBy(snapshot: Snapshot): boolean
}

/** What the write script publishes: which revision followed which, and the fields that changed, or `*` for many. */
interface Notice {
  previous: string
  revision: string
  fields: string[]
}

/** Past this many, notices are dropped: reading the whole jar is cheaper than following them. */
const MAX_NOTICES = 10_000
/** A notice that has not come this many milliseconds after its write was seen is taken for lost. */
const NOTICE_DUE = 200

const WHOLE_JAR = '*'

/**
 * Keeps a jar's copy in step with Redis. Notices only say what to fetch. Each names the revision before its own, so a
 * missed one shows as a gap, whether a lost connection, a failover or an expiry caused it.
 */
export class Follower {
  /** The revision that the copy matches, except in the stale fields. */
  revision = ''
  /** Since when Redis has been known to be at a later revision, for which no notice has come. */
  behindSince: number | undefined
  readonly #hash: JarHash
  readonly #copy: LocalCopy
  readonly #ownWrites: OwnWrites
  /** The domain of each field in the copy. In an encrypted jar, a deleted field's name does not tell its domain. */
  readonly #domains = new Map<string, string>()
  readonly #stale = new Set([WHOLE_JAR])
  #notices: Notice[] = []
  /** The meta field that the names in `#domains` belong to. A rekey changes it, and all those names. */
  #meta: string | undefined
  /** The revision that created the jar, which tells it from a later jar of that name. `null` if it is not stored. */
  #firstRevision: string | null | undefined

  constructor(hash: JarHash, copy: LocalCopy, ownWrites: OwnWrites) {
    this.#hash = hash
    this.#copy = copy
    this.#ownWrites = ownWrites
  }

  get stored(): RecordIndex {
    return this.#copy.stored
  }

  addNotice(message: string): void {
    const [previous = '', revision = '', ...fields] = message.split('\n')
    if (this.#notices.length < MAX_NOTICES) this.#notices.push({ previous, revision, fields })
  }

  /** Records changes of ours that Redis has applied. */
  applyDelivered(changes: readonly Change[], layout: Layout): void {
    this.#copy.applyDelivered(changes)
    if (changes.some(({ type }) => type === 'clear')) this.#domains.clear()
    for (const domain of domainsOf(changes)) {
      if (this.stored.has(domain)) this.#domains.set(layout.fieldOf(domain), domain)
      else this.#domains.delete(layout.fieldOf(domain))
    }
  }

  /** If our batch came straight after the copy's revision, only the fields that its reply calls stale need fetching. */
  followOwnWrite({ status, previous, revision, stale }: ScriptOutcome): void {
    // On `repeat`, the reply that named the stale fields was lost, so the whole jar is fetched.
    for (const field of status === 'repeat' ? [WHOLE_JAR] : stale) this.#stale.add(field)
    if (status === 'repeat' || previous !== this.revision) return
    if (previous === '' && revision !== '') this.#firstRevision = revision
    this.#advance(revision, [])
  }

  /** Brings the buckets of these changes up to date, and gives them as Redis has them. */
  refetch(changes: readonly Change[]): Promise<Snapshot> {
    const { layout } = this.#hash.keyState
    for (const domain of domainsOf(changes)) this.#stale.add(layout.fieldOf(domain))
    if (changes.some(({ type }) => type === 'state')) this.#stale.add(STATE_FIELD)
    if (changes.some(({ type }) => type === 'clear')) this.#stale.add(WHOLE_JAR)
    return this.#refresh()
  }

  /**
   * `notices` fetches what the notices name. `poll` asks Redis for its revision even if no notice has come. If Redis is
   * ahead, both wait a little for the notice before they read the whole jar, and `exact` reads it at once.
   */
  async catchUp(how: 'notices' | 'poll' | 'exact'): Promise<void> {
    const hasOthersNotices = this.#notices.some(({ revision }) => !revision.startsWith(this.#hash.id))
    this.#followNotices()
    if (how === 'notices' && !hasOthersNotices && this.#stale.size === 0) return

    const askedAt = performance.now()
    const { revision: latest } = await this.#refresh()
    if (latest !== this.revision) {
      this.behindSince ??= askedAt
      if (how !== 'exact' && askedAt - this.behindSince < NOTICE_DUE) return
      if (!this.#followNotices().includes(latest)) this.#stale.add(WHOLE_JAR)
      await this.#refresh()
    }
    this.behindSince = undefined
  }

  /** Consumes the notices, and gives the revisions reached. A notice that does not follow on is old, or is after a gap. */
  #followNotices(): string[] {
    const passed: string[] = []
    for (const { previous, revision, fields } of this.#notices.splice(0)) {
      if (previous !== this.revision) continue
      passed.push(revision)
      this.#advance(revision, fields)
    }
    return passed
  }

  #advance(revision: string, staleFields: string[]): void {
    this.revision = revision
    this.behindSince = undefined
    for (const field of staleFields) this.#stale.add(field)
  }

  /** Fetches the stale fields. The snapshot's revision is Redis's, which may be ahead of the copy's. */
  async #refresh(): Promise<Snapshot> {
    if (this.#stale.has(WHOLE_JAR) || this.#stale.size > MAX_FIELDS_NAMED) return this.#reload()
    const names = [...this.#stale, FIRST_REVISION_FIELD]
    if (this.#stale.size > 0) names.push(EVICTED_FIELD)
    if (this.#ownWrites.areWaiting()) names.push(MIRRORS_FIELD)
    const snapshot = await this.#hash.fetch(() => names)
    const isGone = snapshot.revision === '' && this.revision !== ''
    const isReplaced = isGone || this.#isAnotherJar(snapshot) || snapshot.layout.meta !== this.#meta
    if (isReplaced || this.#ownWrites.confirmBy(snapshot)) return this.#reload()
    this.#take(snapshot, [...this.#stale])
    return snapshot
  }

  async #reload(): Promise<Snapshot> {
    this.#stale.add(WHOLE_JAR)
    const snapshot = await this.#hash.fetchAll()
    this.#ownWrites.confirmBy(snapshot)
    this.#take(snapshot)
    this.#meta = snapshot.layout.meta
    this.revision = snapshot.revision
    return snapshot
  }

  /** Puts these fields, or else the whole jar, into the copy. It parses them all first, so damage changes nothing. */
  #take(snapshot: Snapshot, fields?: string[]): void {
    const { layout } = snapshot
    const cookieFields = (fields ?? [...snapshot.fields.keys()]).filter(isCookieField)
    const buckets = cookieFields.map((field) => [field, layout.cookiesIn(field, snapshot.fields.get(field))] as const)
    const state = !fields || fields.includes(STATE_FIELD) ? stateIn(snapshot) : undefined

    const recordsByDomain = new Map<string, readonly CookieRecord[]>()
    for (const field of fields ?? [...this.#domains.keys()]) {
      const domain = this.#domains.get(field)
      if (domain !== undefined) recordsByDomain.set(domain, [])
      this.#domains.delete(field)
    }
    for (const [field, records] of buckets) {
      if (!records[0]) continue
      recordsByDomain.set(records[0].domain, records)
      this.#domains.set(field, records[0].domain)
    }

    const isJarLost = snapshot.revision === '' || this.#isAnotherJar(snapshot)
    this.#firstRevision = firstRevisionIn(snapshot)
    const evicted = snapshot.fields.get(EVICTED_FIELD)
    const wasLostOrEvicted = (record: CookieRecord) => isJarLost || !!evicted?.includes(layout.evictionMarkOf(record))
    for (const [domain, records] of recordsByDomain) this.#copy.applyFetchedDomain(domain, records, wasLostOrEvicted)
    if (state) this.#copy.applyFetchedState(state, isJarLost)
    this.#stale.clear()
  }

  #isAnotherJar(snapshot: Snapshot): boolean {
    return this.#firstRevision !== undefined && this.#firstRevision !== firstRevisionIn(snapshot)
  }
}

function domainsOf(changes: readonly Change[]): Set<string> {
  const domains = new Set<string>()
  for (const change of changes) {
    if (change.type === 'put') domains.add(change.cookie.domain)
    else if (change.type === 'remove') domains.add(change.domain)
  }
  return domains
}

function firstRevisionIn({ revision, fields }: Snapshot): string | null | undefined {
  return revision === '' ? undefined : (fields.get(FIRST_REVISION_FIELD) ?? null)
}

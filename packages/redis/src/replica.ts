import { performance } from 'node:perf_hooks'
import type { CookieRecord } from '@jarkeep/core'
import type { Copy } from './copy.ts'
import { type JarHash, type Outcome, type Snapshot, stateIn } from './hash.ts'
import { BORN_FIELD, isCookieField, type Layout, MIRRORS_FIELD, STATE_FIELD } from './layout.ts'
import { MAX_FIELDS_NAMED } from './write-script.ts'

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

/**
 * Keeps a jar's copy in step with Redis. Notices only say what to fetch. Each names the revision before its own, so a
 * missed one shows as a gap, whether a lost connection, a failover or an expiry caused it.
 */
export class Replica {
  /** The copy is of this revision, but for the stale fields. */
  revision = ''
  /** The copy has every write that Redis had at this time. */
  checkedAt = 0
  /** Since when Redis has been known to be ahead, with no notice to lead there. */
  behindSince: number | undefined
  readonly #hash: JarHash
  readonly #copy: Copy
  /** The domain of each field in the copy. In an encrypted jar nothing else tells whose a deleted field was. */
  readonly #domains = new Map<string, string>()
  readonly #stale = new Set(['*'])
  #notices: Notice[] = []
  /** The meta field that the names of those fields go with. */
  #meta: string | undefined
  /** The revision that created the jar, which tells it from one made since. It is `null` if the jar does not say. */
  #born: string | null | undefined

  constructor(hash: JarHash, copy: Copy) {
    this.#hash = hash
    this.#copy = copy
  }

  hear(message: string): void {
    const [previous = '', revision = '', ...fields] = message.split('\n')
    if (this.#notices.length < MAX_NOTICES) this.#notices.push({ previous, revision, fields })
  }

  /** Our own batch needs no fetching, but for what its sweep deleted, if it followed on from what we have. */
  wrote(layout: Layout, { previous, revision, swept }: NonNullable<Outcome['done']>): void {
    this.#batchDelivered(layout)
    if (previous !== this.revision) return
    if (previous === '' && revision !== '') this.#born = revision
    this.#advance(revision, swept)
  }

  /**
   * `notices` follows those that have come. `poll` asks Redis for its revision even if none has. Both read the whole
   * jar if a notice is overdue, and `exact` does not wait for one.
   */
  async catchUp(how: 'notices' | 'poll' | 'exact'): Promise<void> {
    const hasNews = this.#notices.some(({ revision }) => !revision.startsWith(this.#hash.id))
    this.#followNotices()
    if (how === 'notices' && !hasNews && this.#stale.size === 0) return

    const askedAt = performance.now()
    const latest = await this.#refresh()
    if (latest !== this.revision) {
      this.behindSince ??= askedAt
      if (how !== 'exact' && askedAt - this.behindSince < NOTICE_DUE) return
      if (!this.#followNotices().includes(latest)) this.#stale.add('*')
      await this.#refresh()
    }
    this.checkedAt = askedAt
    this.behindSince = undefined
  }

  /** Uses up the notices, and gives the revisions passed. Those that do not follow on are old, or from after a gap. */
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

  /** Fetches the stale fields, and gives the revision that Redis is at. */
  async #refresh(): Promise<string> {
    if (this.#stale.has('*') || this.#stale.size > MAX_FIELDS_NAMED) return this.#reload()
    const housekeeping = this.#copy.outbox.batch ? [BORN_FIELD, MIRRORS_FIELD] : [BORN_FIELD]
    const snapshot = await this.#hash.fetch(() => [...this.#stale, ...housekeeping])
    const isGone = snapshot.revision === '' && this.revision !== ''
    if (isGone || this.#isAnotherJar(snapshot) || snapshot.layout.meta !== this.#meta) return this.#reload()
    this.#take(snapshot, [...this.#stale])
    return snapshot.revision
  }

  async #reload(): Promise<string> {
    const snapshot = await this.#hash.fetchAll()
    this.#take(snapshot)
    this.#meta = snapshot.layout.meta
    this.revision = snapshot.revision
    return snapshot.revision
  }

  /** Takes in these fields, or else the whole jar. All is opened first, so that a damaged entry changes nothing. */
  #take(snapshot: Snapshot, fields?: string[]): void {
    const { layout } = snapshot
    const cookieFields = (fields ?? [...snapshot.fields.keys()]).filter(isCookieField)
    const buckets = cookieFields.map((field) => [field, layout.cookiesIn(field, snapshot.fields.get(field))] as const)
    const state = !fields || fields.includes(STATE_FIELD) ? stateIn(snapshot) : undefined

    // A batch whose answer was lost must not be taken for the work of others, or our later writes would yield to it.
    const { batch } = this.#copy.outbox
    if (batch && snapshot.fields.get(MIRRORS_FIELD)?.includes(`${batch.revision} `)) this.#batchDelivered(layout)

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
    this.#born = bornIn(snapshot)
    for (const [domain, records] of recordsByDomain) this.#copy.learnDomain(domain, records, isJarLost)
    if (state) this.#copy.learnState(state, isJarLost)
    this.#stale.clear()
  }

  #isAnotherJar(snapshot: Snapshot): boolean {
    return this.#born !== undefined && this.#born !== bornIn(snapshot)
  }

  #batchDelivered(layout: Layout): void {
    const touched = new Set<string>()
    for (const change of this.#copy.outbox.batch?.changes ?? []) {
      if (change.type === 'clear') this.#domains.clear()
      else if (change.type === 'put') touched.add(change.cookie.domain)
      else if (change.type === 'remove') touched.add(change.domain)
    }
    this.#copy.batchDelivered()
    for (const domain of touched) {
      if (this.#copy.stored.has(domain)) this.#domains.set(layout.fieldOf(domain), domain)
      else this.#domains.delete(layout.fieldOf(domain))
    }
  }
}

function bornIn({ revision, fields }: Snapshot): string | null | undefined {
  return revision === '' ? undefined : (fields.get(BORN_FIELD) ?? null)
}

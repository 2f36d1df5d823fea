import { type Change, RecordIndex } from '@jarkeep/core'
import { type RedisBackend, type Snapshot, stateIn } from './backend.ts'
import { isCookieField, STATE_FIELD } from './layout.ts'

/** What the write script publishes: which revision followed which, and the fields that changed, or `*` for many. */
interface Notice {
  previous: string
  revision: string
  fields: string[]
}

/** Past this many, notices are dropped: reading the whole jar is cheaper than following them. */
const MAX_NOTICES = 10_000

/**
 * A jar's copy in memory, kept in step with Redis. Notices only say what to fetch. Each names the revision before its
 * own, so a missed one shows as a gap, whether a lost connection, a failover or an expiry caused it.
 */
export class Replica {
  index = new RecordIndex()
  readonly #backend: RedisBackend
  /** The mirror's writes that Redis has not had yet, which are laid over whatever is fetched. */
  readonly #unsent: () => Iterable<Change>
  /** The field of each domain in the index. In an encrypted jar nothing else tells whose a deleted field was. */
  #domains = new Map<string, string>()
  #notices: Notice[] = []
  #revision: string | undefined
  /** The revision at which the last poll found us behind, if it did. */
  #stuckAt: string | undefined

  constructor(backend: RedisBackend, unsent: () => Iterable<Change>) {
    this.#backend = backend
    this.#unsent = unsent
  }

  hear(message: string): void {
    const [previous = '', revision = '', ...fields] = message.split('\n')
    if (this.#notices.length < MAX_NOTICES) this.#notices.push({ previous, revision, fields })
  }

  /** Cookies that we have put ourselves need no fetching, if the write followed on from what we have. */
  wrote(changes: readonly Change[], previous: string | undefined, revision: string): void {
    for (const change of changes) {
      if (change.type === 'put')
        this.#domains.set(this.#backend.layout.fieldOf(change.cookie.domain), change.cookie.domain)
    }
    // Other steps are fetched like anyone's: a sweep, for one, deletes what only the server knows of.
    if (previous === this.#revision && changes.every(({ type }) => type === 'put')) this.#revision = revision
  }

  /**
   * `notices` follows those that have come. `poll` also asks Redis for its revision, and reads the whole jar if we are
   * behind and no notice has come since the last poll. `exact` does so whenever we are behind.
   */
  async catchUp(how: 'notices' | 'poll' | 'exact'): Promise<void> {
    const { fields, revision } = this.#followNotices()
    if (revision === undefined || fields.has('*') || fields.size > 1000) return this.#reload()
    if (how === 'notices' && revision === this.#revision) return

    const layout = this.#backend.layout
    const snapshot = await this.#backend.fetch(() => [...fields])
    if (snapshot.layout.meta !== layout.meta) return this.#reload()
    if (fields.size > 0) this.#take(snapshot)
    this.#revision = revision
    const isBehind = snapshot.revision !== revision
    if (isBehind && (how === 'exact' || snapshot.revision === '' || (how === 'poll' && this.#stuckAt === revision))) {
      return this.#reload()
    }
    if (how === 'poll') this.#stuckAt = isBehind ? revision : undefined
  }

  /** Uses up the notices. Those that do not follow on are from before our revision, or from after a gap. */
  #followNotices(): { fields: Set<string>; revision: string | undefined } {
    const fields = new Set<string>()
    let revision = this.#revision
    for (const notice of this.#notices.splice(0)) {
      if (notice.previous !== revision) continue
      revision = notice.revision
      for (const field of notice.fields) fields.add(field)
    }
    return { fields, revision }
  }

  async #reload(): Promise<void> {
    // If this fails, notices have been used up without effect, so the next try must read everything too.
    this.#revision = undefined
    const snapshot = await this.#backend.fetchAll()
    this.#take(snapshot, new RecordIndex(), new Map())
    this.#revision = snapshot.revision
    this.#stuckAt = undefined
  }

  #take(snapshot: Snapshot, index = this.index, domains = this.#domains): void {
    for (const [field, bucket] of snapshot.fields) {
      if (!isCookieField(field)) continue
      const records = snapshot.layout.cookiesIn(field, bucket)
      const domain = records[0]?.domain ?? domains.get(field)
      if (domain === undefined) continue
      index.apply({ type: 'remove', domain })
      for (const record of records) index.put(record)
      if (records.length > 0) domains.set(field, domain)
      else domains.delete(field)
    }
    if (snapshot.fields.has(STATE_FIELD)) {
      const state = stateIn(snapshot)
      for (const name of new Set([...index.state.keys(), ...state.keys()]))
        index.apply({ type: 'state', name, value: state.get(name) })
    }
    for (const change of this.#unsent()) index.apply(change)
    this.index = index
    this.#domains = domains
  }
}

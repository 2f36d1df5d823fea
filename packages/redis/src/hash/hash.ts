import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { type CookieRecord, corrupt, type Json, type Keyring } from '@jarkeep/core'
import type { Connection, Script } from '../client/connection.ts'
import { notAJar, unavailable } from '../client/failures.ts'
import { RedisClock } from './clock.ts'
import { JarKeyState } from './key-state.ts'
import { isCookieField, jarKey, type Layout, META_FIELD, REVISION_FIELD, STATE_FIELD } from './layout.ts'
import type { CheckReply, JarRequest } from './scripts.ts'
import { type MirrorCondition, type Step, WRITE, type WriteReply, type WriteRequest } from './write-script.ts'

export interface HashSettings {
  jar: string
  prefix: string
  ttl: number | undefined
}

/** Some or all of a jar's fields, as they stood at one moment. */
export interface Snapshot {
  layout: Layout
  /** Names the latest write, and is empty if there is no jar. */
  revision: string
  fields: ReadonlyMap<string, string | null>
}

/** One run of a script on the jar. */
export interface ScriptCall extends Pick<JarRequest, 'sequence' | 'after'> {
  steps(layout: Layout): Step[]
  /** By default, the write script and the layout that the jar was last seen to have. */
  script?: Script
  layout?: Layout
  mirror?: MirrorCondition
}

export interface ScriptOutcome {
  /**
   * `repeat`: an earlier copy of this request was applied. `conflict`: another write came first. The other fields mean
   * something only for `done`.
   */
  status: 'done' | 'repeat' | 'conflict'
  layout: Layout
  /** For a mirror, the jar's revisions before and after, which are the same if nothing changed. */
  previous: string
  revision: string
  /** How many expired cookies were removed. */
  expired: number
  /** The fields in which a sweep removed something, or a step was skipped. */
  stale: string[]
  /** A bucket for each step that read. */
  read: (string | null)[]
}

/** A write waits for a rekey for this many milliseconds, even if `timeout` is less: Redis is answering all along. */
const LONGEST_FREEZE = 60_000
const PAUSE_WHILE_FROZEN = 20

/**
 * One jar in one hash. `tryFetch` and `tryRun` give `undefined` if nothing was done and the call should be made again,
 * as after a rekey. `fetch` and `run` do that themselves, so they keep no order among calls that overlap.
 */
export class JarHash {
  readonly connection: Connection
  readonly key: string
  /** Where writes are announced. A channel belongs to no database and gets no `keyPrefix`, so its name has both. */
  readonly channel: string
  /** Starts each revision that this store makes. */
  readonly id = randomBytes(8).toString('hex')
  readonly clock: RedisClock
  readonly keyState: JarKeyState
  readonly #location: string
  readonly #ttl: string | undefined
  #sequence = 0
  /** Since when every write has found the jar frozen. */
  #frozenSince: number | undefined

  constructor(connection: Connection, keyring: Keyring, { jar, prefix, ttl }: HashSettings) {
    const { client, location } = connection
    this.connection = connection
    this.key = jarKey(prefix, jar)
    this.channel = `${client.keyPrefix}${this.key}:changes:${client.database}`
    this.clock = new RedisClock(connection, this.key)
    this.keyState = new JarKeyState(keyring, jar, location)
    this.#location = location
    this.#ttl = ttl ? String(Math.ceil(ttl)) : undefined
  }

  /** Connects, reads Redis's clock, and checks the key against the jar. */
  async open(): Promise<void> {
    const meta = this.connection.call<string | null>('hget', [this.key, META_FIELD])
    await Promise.all([meta.then((text) => this.keyState.adopt(text)), this.clock.read()])
  }

  /** The number for a new write. */
  nextSequence(): number {
    return ++this.#sequence
  }

  /** Whether the snapshot's `writers` or `mirrors` field shows this store's write of that number, or a later write. */
  hasApplied({ fields }: Snapshot, logField: string, sequence: number): boolean {
    const logged = new RegExp(`${this.id}\\.(\\w+)[: ]`).exec(fields.get(logField) ?? '')?.[1]
    return logged !== undefined && Number.parseInt(logged, 36) >= sequence
  }

  /** The meta field comes with every read, so a jar that has been rekeyed or replaced is never mistaken for empty. */
  async tryFetch(choose: (layout: Layout) => readonly string[], since?: number): Promise<Snapshot | undefined> {
    const { layout } = this.keyState
    const names = choose(layout)
    const args = [this.key, META_FIELD, REVISION_FIELD].concat(names)
    const reply = await this.connection.call<(string | null)[]>('hmget', args, since)
    const [meta = null, revision] = reply
    if (meta === null && reply.some((value) => value !== null)) throw notAJar(this.#location)
    if (this.keyState.isRefused || (meta !== null && meta !== layout.meta)) return this.#switchLayout(meta)
    const fields = new Map<string, string | null>()
    for (let at = 0; at < names.length; at++) fields.set(names[at] as string, reply[at + 2] ?? null)
    return { layout, revision: revision ?? '', fields }
  }

  async fetch(choose: (layout: Layout) => readonly string[], since?: number): Promise<Snapshot> {
    return (await this.tryFetch(choose, since)) ?? this.fetch(choose)
  }

  async fetchAll(since?: number): Promise<Snapshot> {
    const all = await this.connection.call<Record<string, string>>('hgetall', [this.key], since)
    const fields = new Map(Object.entries(all))
    const meta = fields.get(META_FIELD) ?? null
    if (meta === null && fields.size > 0) throw notAJar(this.#location)
    return { layout: await this.keyState.adopt(meta), revision: fields.get(REVISION_FIELD) ?? '', fields }
  }

  /** Any few of the jar's buckets. A scan does not bring the meta field, so it is used only to choose their names. */
  async fetchSome(since?: number): Promise<Snapshot> {
    const args = [this.key, '0', 'COUNT', '8', 'MATCH', 'cookies:*']
    const [, page] = await this.connection.call<[string, string[]]>('hscan', args, since)
    return this.fetch(() => page.filter((_, at) => at % 2 === 0))
  }

  /** Runs a script, all or none. Redis applies a write only once, and only before the timeout runs out. */
  async tryRun(call: ScriptCall, since = this.connection.timeouts.now()): Promise<ScriptOutcome | undefined> {
    const { connection, clock } = this
    if (this.keyState.isRefused) return this.fetch(() => [], since).then(() => undefined)
    if (call.sequence && !clock.hasBeenRead) return clock.read(since).then(() => undefined)

    const { script = WRITE, layout = this.keyState.layout } = call
    const args = ['']
    for (const [name, first, second] of call.steps(layout)) args.push(name, first, second)
    args[0] = JSON.stringify(this.#requestFor(call, layout, since))
    const sentAt = connection.timeouts.now()
    const reply = await connection.tryScript<CheckReply | WriteReply>(script, this.key, args, since)
    if (!reply) return undefined
    if (call.sequence) clock.note(Number(reply[1]), sentAt)

    const [status] = reply
    if (status === 'early' || status === 'late') return undefined
    if (status === 'meta') return this.#switchLayout(reply[2])
    if (status === 'frozen') return this.#waitForRekey()
    if (status === 'notAJar') throw notAJar(this.#location)
    if (status === 'damaged') throw corrupt(this.#location, 'one of its fields is unreadable')
    if (call.sequence) this.#frozenSince = undefined
    const [, , previous = '', revision = '', expired = 0, stale = [], read = []] = reply
    return { status, layout, previous, revision, expired: Number(expired), stale, read }
  }

  /** Makes one write, trying again until it is answered or its time has run out. */
  async run(call: ScriptCall, since = this.connection.timeouts.now()): Promise<ScriptOutcome> {
    const write = { ...call, sequence: this.nextSequence() }
    for (;;) {
      const outcome = await this.tryRun(write, since)
      if (outcome) return outcome
    }
  }

  #requestFor({ sequence, after, mirror }: ScriptCall, layout: Layout, since: number): JarRequest & WriteRequest {
    const { timeouts } = this.connection
    const deadline = this.clock.timeAt(timeouts.deadlineOf(since))
    const revision = sequence === undefined ? undefined : `${this.id}.${sequence.toString(36)}`
    // By this time every write that we have sent is past its deadline, so our entry in the log may be dropped.
    const keptUntil = Math.ceil(deadline + timeouts.length)
    return {
      meta: layout.meta,
      mustExist: this.keyState.mayCreate ? undefined : true,
      channel: this.channel,
      writer: this.id,
      logEntry: revision && (mirror ? `${revision} ` : `${revision}:${keptUntil} `),
      sequence,
      after,
      deadline,
      revision,
      ttl: this.#ttl,
      mirror,
    }
  }

  /** Deriving a key from a passphrase is slow, and does not count towards a timeout. */
  async #switchLayout(meta: string | null): Promise<undefined> {
    await this.keyState.adopt(meta)
    this.connection.timeouts.restart()
  }

  async #waitForRekey(): Promise<undefined> {
    const { timeouts } = this.connection
    const now = timeouts.now()
    this.#frozenSince ??= now
    if (now - this.#frozenSince > Math.max(LONGEST_FREEZE, timeouts.length)) {
      this.#frozenSince = undefined
      throw unavailable(this.#location, 'it is being rekeyed. Try again')
    }
    await sleep(PAUSE_WHILE_FROZEN)
    timeouts.restart()
  }
}

export function cookiesIn({ layout, fields }: Snapshot): CookieRecord[] {
  const records: CookieRecord[] = []
  for (const [field, bucket] of fields) {
    if (isCookieField(field)) for (const record of layout.cookiesIn(field, bucket)) records.push(record)
  }
  return records
}

export function stateIn({ layout, fields }: Snapshot): Map<string, Json> {
  return layout.stateIn(fields.get(STATE_FIELD))
}

import { randomBytes } from 'node:crypto'
import { performance } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { type CookieRecord, changesFor, corrupt, type Json, type Keyring, type Secret } from '@jarkeep/core'
import type { Connection, Script } from './connection.ts'
import { foreignKey, isErrorReply, unavailable } from './failures.ts'
import { Fitting } from './fitting.ts'
import { isCookieField, jarKey, type Layout, META_FIELD, REVISION_FIELD, STATE_FIELD } from './layout.ts'
import { type Count, DESTROY, FREEZE, type JarRequest, type Misfit, NOW } from './scripts.ts'
import { type Step, WRITE, type WriteReply, type WriteRequest } from './write-script.ts'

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

/** What came of some steps. */
export interface Outcome {
  layout: Layout
  /** Redis's time, if a mirror asked. */
  time: number
  /** It is missing if another write has overtaken a rekey or a mirror's late batch, and so nothing was written. */
  done?: {
    /** For a mirror, the jar's revisions before and after, which are the same if nothing changed. */
    previous: string
    revision: string
    /** How many cookies expired, and from which fields. */
    expired: number
    swept: string[]
    /** A bucket for each step that read. */
    read: (string | null)[]
  }
}

const REKEY_ATTEMPTS = 5
/** A write waits for a rekey for this many milliseconds, even if `timeout` is less: Redis is answering all along. */
const LONGEST_FREEZE = 60_000

/** One jar in one hash. Each method tries again by itself if the jar is rekeyed, so overlapping ones keep no order. */
export class JarHash {
  readonly connection: Connection
  readonly key: string
  /** Where writes are announced. Channels know nothing of databases or of `keyPrefix`, so it spells both out. */
  readonly channel: string
  /** Starts each revision that this store makes. */
  readonly id = randomBytes(8).toString('hex')
  readonly #location: string
  readonly #ttl: string | undefined
  readonly #fitting: Fitting
  #revisions = 0

  constructor(connection: Connection, keyring: Keyring, { jar, prefix, ttl }: HashSettings) {
    this.connection = connection
    this.key = jarKey(prefix, jar)
    this.channel = `${connection.keyPrefix}${this.key}:changes:${connection.database}`
    this.#location = connection.location
    this.#ttl = ttl ? String(Math.ceil(ttl)) : undefined
    this.#fitting = new Fitting(keyring, jar, connection.location)
  }

  /** Connects, and checks the key against the jar. */
  async open(): Promise<void> {
    await this.#fitting.adopt(await this.connection.call('hget', [this.key, META_FIELD]))
  }

  newRevision(): string {
    return `${this.id}.${(++this.#revisions).toString(36)}`
  }

  /** The meta field comes with every read, so a jar that has been rekeyed or replaced is never mistaken for empty. */
  async fetch(choose: (layout: Layout) => readonly string[], deadline?: number): Promise<Snapshot> {
    const { layout } = this.#fitting
    const names = choose(layout)
    const args = [this.key, META_FIELD, REVISION_FIELD].concat(names)
    const reply = await this.connection.call<(string | null)[]>('hmget', args, deadline)
    const [meta = null, revision] = reply
    if (meta === null && reply.some((value) => value !== null)) throw foreignKey(this.#location)
    if (this.#fitting.isRefused || (meta !== null && meta !== layout.meta)) {
      await this.#fitting.adopt(meta)
      return this.fetch(choose)
    }
    const fields = new Map<string, string | null>()
    for (let at = 0; at < names.length; at++) fields.set(names[at] as string, reply[at + 2] ?? null)
    return { layout, revision: revision ?? '', fields }
  }

  async fetchAll(deadline?: number): Promise<Snapshot> {
    const all = await this.connection.call<Record<string, string>>('hgetall', [this.key], deadline)
    const fields = new Map(Object.entries(all))
    const meta = fields.get(META_FIELD) ?? null
    if (meta === null && fields.size > 0) throw foreignKey(this.#location)
    return { layout: await this.#fitting.adopt(meta), revision: fields.get(REVISION_FIELD) ?? '', fields }
  }

  /** A few of the jar's fields, whichever come first. A scan does not bring the meta field, so it only picks names. */
  async fetchSome(deadline?: number): Promise<Snapshot> {
    const [, page] = await this.connection.call<[string, string[]]>(
      'hscan',
      [this.key, 0, 'COUNT', 8, 'MATCH', 'cookies:*'],
      deadline,
    )
    return this.fetch(() => page.filter((_, at) => at % 2 === 0))
  }

  /** Runs the write script, all or none. */
  async run(steps: (layout: Layout) => Step[], request: WriteRequest, deadline?: number): Promise<Outcome> {
    const patience = performance.now() + Math.max(LONGEST_FREEZE, this.connection.timeout)
    for (let pause = 5; ; pause = Math.min(2 * pause, 50), deadline = undefined) {
      const { layout, reply } = await this.#runOnJar<WriteReply>(WRITE, request, steps, deadline)
      if (reply[0] === 'done') {
        const [, time = 0, previous = '', revision = '', expired = 0, swept = [], read = []] = reply
        return { layout, time: Number(time), done: { previous, revision, expired: Number(expired), swept, read } }
      }
      if (reply[0] === 'damaged') throw corrupt(this.#location, 'one of its fields is unreadable')
      if (reply[0] !== 'frozen') return { layout, time: Number(reply[1] ?? 0) }
      if (performance.now() > patience) throw unavailable(this.#location, 'it is being rekeyed. Try again')
      await sleep(pause)
    }
  }

  /** Reads the jar, and writes all of it back if nobody has written meanwhile. If someone has, it holds them off. */
  async rekey(secret: Secret): Promise<void> {
    const layout = await this.#fitting.prepareSuccessor(secret)
    for (let attempt = 1; ; attempt++) {
      const started = performance.now()
      const snapshot = await this.fetchAll()
      const puts = changesFor(cookiesIn(snapshot), stateIn(snapshot)).map((change) => layout.encode(change))
      const steps: Step[] = [['rekey', snapshot.revision, layout.meta], ...puts]
      if ((await this.run(() => steps, { revision: this.newRevision() })).done) break
      if (attempt === REKEY_ATTEMPTS) {
        throw unavailable(this.#location, 'it kept changing while it was being rekeyed, and has its old key. Try again')
      }
      const freeze = attempt * (250 + 3 * (performance.now() - started))
      await this.connection.run(FREEZE, this.key, [String(Math.ceil(freeze))])
    }
    await this.#fitting.adopt(layout.meta)
  }

  /** Redis's time. A user who may not ask for it has only this machine's. */
  async now(deadline?: number): Promise<number> {
    try {
      return Number(await this.connection.run<Count>(NOW, this.key, [], deadline))
    } catch (error) {
      if (isErrorReply(error)) return Date.now()
      throw error
    }
  }

  async destroy(deadline?: number): Promise<void> {
    await this.#runOnJar<['done']>(DESTROY, {}, () => [], deadline)
  }

  /** Runs a script that starts with `OPEN_JAR`, with the layout that the jar turns out to have. */
  async #runOnJar<Reply extends [string, ...unknown[]]>(
    script: Script,
    request: WriteRequest,
    steps: (layout: Layout) => Step[],
    deadline?: number,
  ): Promise<{ layout: Layout; reply: Reply }> {
    if (this.#fitting.isRefused) await this.fetch(() => [], deadline)
    const { layout, mayCreate } = this.#fitting
    const { revision, mirror } = request
    const whole: JarRequest & WriteRequest = {
      meta: layout.meta,
      mayCreate,
      channel: this.channel,
      ttl: this.#ttl,
      revision,
      mirror,
    }
    const args = [JSON.stringify(whole)]
    for (const [name, first, second] of steps(layout)) args.push(name, first, second)
    const reply = await this.connection.run<Reply | Misfit>(script, this.key, args, deadline)
    if (reply[0] === 'foreign') throw foreignKey(this.#location)
    if (reply[0] !== 'meta') return { layout, reply: reply as Reply }
    await this.#fitting.adopt(reply[1] as string | null)
    return this.#runOnJar(script, request, steps)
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

/** How a jar is laid out in its hash, as docs/internals/storage-formats.md specifies it. */
import { createHash } from 'node:crypto'
import {
  asRecord,
  BoundedCache,
  type Change,
  type Cipher,
  type CookieRecord,
  checkVersion,
  corrupt,
  embeddedHeader,
  identityOf,
  isObject,
  isSameWrite,
  type Json,
  parseJson,
  setTimeOf,
  sortedByOrder,
  tagsOf,
} from '@jarkeep/core'
import type { Step } from './write-script.ts'

const VERSION = 1
/** Room for about 35,000 ordinary cookies, even sealed. */
const MAX_CACHED_LENGTH = 16 * 1024 * 1024

/** The cache is not told when a bucket is deleted, so it is emptied after this many milliseconds. */
const REMEMBER_FOR = 60_000

export const META_FIELD = 'jar'
export const REVISION_FIELD = 'revision'
export const FIRST_REVISION_FIELD = 'born'
export const STATE_FIELD = 'state'
export const MIRRORS_FIELD = 'mirrors'
export const WRITERS_FIELD = 'writers'
export const EVICTED_FIELD = 'evicted'

export const isCookieField = (field: string): boolean => field.startsWith('cookies:')

/** The braces make the name a hash tag: a jar's keys share a slot, and jars spread over a cluster. */
export function jarKey(prefix: string, jar: string): string {
  return `${prefix}{${jar.replace(/[%{}]/g, encodeURIComponent)}}`
}

/** The name of the jar that a key holds, if it is a jar's. */
export function jarName(prefix: string, key: string): string | undefined {
  const name = /^\{([^{}]+)\}$/.exec(key.slice(prefix.length))?.[1]
  return name?.replace(/%(25|7B|7D)/g, (code) => decodeURIComponent(code))
}

/** The `Cipher.header` in a jar's meta field. */
export function headerIn(meta: string, location: string): string | null {
  const json = parseJson(meta)
  if (!isObject(json)) throw corrupt(location, `its field "${META_FIELD}" is unreadable`)
  checkVersion(json.version, VERSION, location)
  return embeddedHeader(json)
}

/**
 * Records to and from buckets. A bucket is the value of one field: its earliest expiry, then a line for each entry, of
 * slot, expiry and payload. Names are written as JSON strings, so they hold no tab or line break.
 */
export class Layout {
  /** What the meta field must be for this layout to apply. */
  readonly meta: string
  readonly #cipher: Cipher
  readonly #jar: string
  readonly #location: string
  readonly #parsedBuckets = new BoundedCache<{ bucket: string; records: readonly CookieRecord[] }>(
    MAX_CACHED_LENGTH,
    ({ bucket }) => bucket.length,
  )

  #forgetAt = 0

  constructor(cipher: Cipher, jar: string, location: string, meta?: string) {
    this.meta =
      meta ?? JSON.stringify({ version: VERSION, encryption: cipher.header ? JSON.parse(cipher.header) : undefined })
    this.#cipher = cipher
    this.#jar = JSON.stringify(jar)
    this.#location = location
  }

  fieldOf(domain: string): string {
    return `cookies:${JSON.stringify(this.#cipher.tag('domain', domain))}`
  }

  /** The slot of a cookie; or, without a key, the start that all the slots of a path share. */
  slotOf(cookie: { domain: string; path?: string; key?: string }): string {
    const [, path, key] = tagsOf(this.#cipher, cookie)
    return (path === undefined ? '' : JSON.stringify(path)) + (key === undefined ? '' : JSON.stringify(key))
  }

  stateSlotOf(name: string): string {
    return JSON.stringify(this.#cipher.tag('state', name))
  }

  /** The step of the write script that makes a change. */
  encode(change: Change): Step {
    switch (change.type) {
      case 'put': {
        const { cookie } = change
        return this.#put(this.fieldOf(cookie.domain), this.slotOf(cookie), cookie.expiresAt, cookie)
      }
      case 'remove': {
        const field = this.fieldOf(change.domain)
        if (change.path === undefined) return ['removeDomain', field, '']
        return [change.key === undefined ? 'removePath' : 'remove', field, this.slotOf(change)]
      }
      case 'clear':
        return ['clear', '', '']
      case 'expire':
        return ['sweep', String(change.now), '']
      case 'state': {
        const slot = this.stateSlotOf(change.name)
        if (change.value === undefined) return ['remove', STATE_FIELD, slot]
        return this.#put(STATE_FIELD, slot, undefined, [change.name, change.value])
      }
    }
  }

  /** An `ifUnchanged` step, which lets the next step run only if this change's entry is still as `linesIn` has it. */
  encodeGuard(change: Change, linesIn: (field: string) => ReadonlyMap<string, string>): Step[] {
    if (change.type === 'clear' || change.type === 'expire') return []
    const name = change.type === 'put' ? change.cookie : change
    const [field, slot] =
      'domain' in name ? [this.fieldOf(name.domain), this.slotOf(name)] : [STATE_FIELD, this.stateSlotOf(name.name)]
    const line = linesIn(field).get(slot)
    return [['ifUnchanged', field, `${slot}\t${line === undefined ? '' : sha1(line).toString('hex')}`]]
  }

  /** The steps that delete each of these cookies, unless it has been set again since the record was read. */
  encodeEviction(records: readonly CookieRecord[], buckets: ReadonlyMap<string, string | null | undefined>): Step[] {
    const linesIn = lineFinder(buckets)
    const steps: Step[] = []
    for (const record of records) {
      const field = this.fieldOf(record.domain)
      const line = linesIn(field).get(this.slotOf(record))
      if (line && isSameWrite(record, asRecord(this.#open(field, line)))) {
        steps.push(['evict', field, line], ['markEvicted', this.evictionMarkOf(record), ''])
      }
    }
    return steps
  }

  /** Names one version of a cookie in the `evicted` field. In an encrypted jar, it takes the key to work it out. */
  evictionMarkOf(record: CookieRecord): string {
    const tag = this.#cipher.tag('evicted', `${setTimeOf(record)} ${identityOf(record)}`)
    return `${sha1(tag).toString('base64url', 0, 6)} `
  }

  cookiesIn(field: string, bucket: string | null | undefined): readonly CookieRecord[] {
    return entriesOf(bucket).map((line) => asRecord(this.#open(field, line)) ?? this.#damaged())
  }

  /** `cookiesIn` for a lookup. The bucket is usually unchanged since the last lookup, and is then not parsed again. */
  cachedCookiesIn(field: string, bucket: string | null | undefined): readonly CookieRecord[] {
    if (bucket == null) return []
    if (Date.now() >= this.#forgetAt) {
      this.#parsedBuckets.clear()
      this.#forgetAt = Date.now() + REMEMBER_FOR
    }
    const known = this.#parsedBuckets.get(field)
    if (known?.bucket === bucket) return known.records
    return this.#parsedBuckets.set(field, { bucket, records: sortedByOrder(this.cookiesIn(field, bucket)) }).records
  }

  /** Parses only the entry in that slot. */
  cookieIn(field: string, bucket: string | null | undefined, slot: string): CookieRecord | undefined {
    const line = lineIn(bucket, slot)
    return line === undefined ? undefined : (asRecord(this.#open(field, line)) ?? this.#damaged())
  }

  stateIn(bucket: string | null | undefined): Map<string, Json> {
    return new Map(entriesOf(bucket).map((line) => this.#openState(line)))
  }

  stateEntryIn(bucket: string | null | undefined, name: string): Json | undefined {
    const line = lineIn(bucket, this.stateSlotOf(name))
    return line === undefined ? undefined : this.#openState(line)[1]
  }

  #openState(line: string): [name: string, value: Json] {
    const entry = this.#open(STATE_FIELD, line)
    return Array.isArray(entry) ? (entry as [string, Json]) : this.#damaged()
  }

  #put(field: string, slot: string, expiresAt: number | undefined, json: unknown): Step {
    const head = `${slot}\t${expiresAt ?? ''}`
    return ['put', field, `${head}\t${this.#cipher.seal(JSON.stringify(json), this.#contextOf(field, head))}`]
  }

  #open(field: string, line: string): unknown {
    const tab = line.indexOf('\t', line.indexOf('\t') + 1)
    return tab < 0
      ? undefined
      : parseJson(this.#cipher.open(line.slice(tab + 1), this.#contextOf(field, line.slice(0, tab))) ?? '')
  }

  #contextOf(field: string, head: string): string {
    return `${this.#jar}\t${field}\t${head}`
  }

  #damaged(): never {
    throw corrupt(this.#location, 'an entry was altered, or is out of place')
  }
}

const sha1 = (text: string) => createHash('sha1').update(text).digest()

/** Gives a function from a field to its lines by slot, which splits each bucket only once. */
export function lineFinder(
  buckets: ReadonlyMap<string, string | null | undefined>,
): (field: string) => ReadonlyMap<string, string> {
  const split = new Map<string, Map<string, string>>()
  return (field) => {
    const lines =
      split.get(field) ??
      new Map(entriesOf(buckets.get(field)).map((line) => [line.slice(0, line.indexOf('\t')), line]))
    split.set(field, lines)
    return lines
  }
}

/** The line of one entry. A bucket with no line feed is damaged, and is returned whole so that parsing it fails. */
function lineIn(bucket: string | null | undefined, slot: string): string | undefined {
  if (bucket == null) return undefined
  const start = bucket.indexOf(`\n${slot}\t`)
  if (start < 0) return bucket.includes('\n') ? undefined : bucket
  const end = bucket.indexOf('\n', start + 1)
  return bucket.slice(start + 1, end < 0 ? undefined : end)
}

/** The lines after the first. A first line that is not a number or empty is damage, and is kept so that parsing fails. */
function entriesOf(bucket: string | null | undefined): string[] {
  if (bucket == null) return []
  const lines = bucket.split('\n')
  return lines.length > 1 && /^-?\d*$/.test(lines[0] as string) ? lines.slice(1) : lines
}

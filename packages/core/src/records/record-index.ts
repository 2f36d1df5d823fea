import type { Change } from '../backend/backend.ts'
import type { Json } from '../json.ts'
import { type CookieName, type CookieRecord, isExpired, isSameWrite, weightOf } from './record.ts'

type Paths = Map<string, Map<string, CookieRecord>>

/** A whole jar in memory, by domain, path and key, for the backends that hold one. */
export class RecordIndex {
  readonly state = new Map<string, Json>()
  readonly #domains = new Map<string, Paths>()
  #cookieWeight = 0
  #stateWeight = 0
  /** No cookie expires before this, so there is no need to look for any. */
  #firstExpiry = Number.POSITIVE_INFINITY

  /** About how many bytes the cookies and the state take. */
  get weight(): number {
    return this.#cookieWeight + this.#stateWeight
  }

  read(domains: Iterable<string>): CookieRecord[] {
    const records: CookieRecord[] = []
    for (const domain of domains) {
      const paths = this.#domains.get(domain)
      if (!paths) continue
      for (const keys of paths.values()) {
        for (const record of keys.values()) records.push(record)
      }
    }
    return records
  }

  /** Those of these cookies that have not been set again, or removed, since they were read. */
  unchangedAmong(records: readonly CookieRecord[]): CookieRecord[] {
    return records.filter((each) => isSameWrite(each, this.readOne(each.domain, each.path, each.key)))
  }

  has(domain: string): boolean {
    return this.#domains.has(domain)
  }

  readAll(): CookieRecord[] {
    return this.read(this.#domains.keys())
  }

  readOne(domain: string, path: string, key: string): CookieRecord | undefined {
    return this.#domains.get(domain)?.get(path)?.get(key)
  }

  /** Whether any cookie has not expired. */
  hasCookies(now: number): boolean {
    for (const domain of this.#domains.keys()) {
      if (this.read([domain]).some((record) => !isExpired(record, now))) return true
    }
    return false
  }

  apply(change: Change): void {
    if (change.type === 'put') this.put(change.cookie)
    else if (change.type === 'remove') this.#remove(change.domain, change.path, change.key)
    else if (change.type === 'expire') this.expire(change.now)
    else if (change.type === 'state') this.#setState(change.name, change.value)
    else {
      this.#domains.clear()
      this.#cookieWeight = 0
    }
  }

  put(record: CookieRecord): void {
    const keys = childOf(childOf(this.#domains, record.domain), record.path)
    const replaced = keys.get(record.key)
    keys.set(record.key, record)
    this.#cookieWeight += weightOf(record) - (replaced ? weightOf(replaced) : 0)
    this.#noteExpiry(record)
  }

  /** Deletes the cookies that have expired, and gives their count. */
  expire(now: number): number {
    if (now < this.#firstExpiry) return 0
    this.#firstExpiry = Number.POSITIVE_INFINITY
    let count = 0
    for (const record of this.readAll()) {
      if (isExpired(record, now)) {
        this.delete(record)
        count++
      } else this.#noteExpiry(record)
    }
    return count
  }

  /** Deletes the cookie with this domain, path and key. */
  delete({ domain, path, key }: CookieName): void {
    const paths = this.#domains.get(domain)
    const keys = paths?.get(path)
    const record = keys?.get(key)
    if (!paths || !keys || !record) return
    this.#cookieWeight -= weightOf(record)
    keys.delete(key)
    if (keys.size === 0) paths.delete(path)
    if (paths.size === 0) this.#domains.delete(domain)
  }

  #remove(domain: string, path?: string, key?: string): void {
    if (path === undefined) for (const record of this.read([domain])) this.delete(record)
    else if (key !== undefined) this.delete({ domain, path, key })
    else for (const record of this.#domains.get(domain)?.get(path)?.values() ?? []) this.delete(record)
  }

  #setState(name: string, value: Json | undefined): void {
    this.#stateWeight += stateWeight(name, value) - stateWeight(name, this.state.get(name))
    if (value === undefined) this.state.delete(name)
    else this.state.set(name, value)
  }

  #noteExpiry({ expiresAt }: CookieRecord): void {
    if (expiresAt !== undefined && expiresAt < this.#firstExpiry) this.#firstExpiry = expiresAt
  }
}

/** About how many bytes changes take, on the same scale as `RecordIndex.weight`. */
export function weightOfAll(changes: readonly Change[]): number {
  return changes.reduce((sum, change) => sum + changeWeight(change), 0)
}

function changeWeight(change: Change): number {
  if (change.type === 'put') return weightOf(change.cookie)
  return change.type === 'state' && change.value !== undefined ? stateWeight(change.name, change.value) : 80
}

/** Whether a change stores anything. A write that only deletes must not create a jar. */
export function isAddition(change: Change): boolean {
  return change.type === 'put' || (change.type === 'state' && change.value !== undefined)
}

/** The changes that give an empty jar these contents. */
export function changesFor(records: readonly CookieRecord[], state: ReadonlyMap<string, Json> = new Map()): Change[] {
  return [
    ...Array.from(state, ([name, value]): Change => ({ type: 'state', name, value })),
    ...records.map((cookie): Change => ({ type: 'put', cookie })),
  ]
}

function stateWeight(name: string, value: Json | undefined): number {
  return value === undefined ? 0 : 40 + name.length + JSON.stringify(value).length
}

function childOf<T>(parent: Map<string, Map<string, T>>, name: string): Map<string, T> {
  let child = parent.get(name)
  if (!child) {
    child = new Map()
    parent.set(name, child)
  }
  return child
}

import { type Change, type CookieRecord, identityOf, isExpired } from '@jarkeep/core'
import { deletes, isCarriedBy, type Lookup } from './scopes.ts'
import type { StoredLogin } from './stored-login.ts'

/**
 * Knows, with no round trip, whether the cookies that a login needs are still in the jar. A synchronous store is simply
 * asked. For any other, this goes by the cookies' expiry and by the lookups and writes that pass through the store.
 */
export class CookieWatch {
  readonly #engine: StoredLogin['engine']
  /** By identity. An expired record stands for a cookie that has gone. */
  readonly #cookies = new Map<string, CookieRecord>()

  constructor({ engine }: StoredLogin) {
    this.#engine = engine
  }

  /** Watches these cookies, and stops watching any others that have the given names. */
  start(names: readonly string[], records: readonly CookieRecord[]): void {
    for (const [identity, { key }] of this.#cookies) if (names.includes(key)) this.#cookies.delete(identity)
    for (const record of records) this.#cookies.set(identityOf(record), record)
  }

  hasLostAny(names: readonly string[]): boolean {
    const engine = this.#engine
    const now = Date.now()
    for (const known of this.#cookies.values()) {
      if (!names.includes(known.key)) continue
      const record = engine?.backend.synchronous
        ? (engine.contents.view.readOne(known.domain, known.path, known.key) as CookieRecord | undefined)
        : known
      if (!record || isExpired(record, now) || (engine?.contents.expiryOf(record) ?? now + 1) <= now) return true
    }
    return false
  }

  noteLookup(lookup: Lookup, found: readonly CookieRecord[]): void {
    for (const [identity, known] of this.#cookies) {
      if (!isCarriedBy(lookup, known)) continue
      const record = found.find(
        ({ domain, path, key }) => key === known.key && domain === known.domain && path === known.path,
      )
      this.#cookies.set(identity, record ?? { ...known, expiresAt: 0 })
    }
  }

  noteChange(change: Change): void {
    for (const [identity, known] of this.#cookies) {
      if (change.type === 'put' && identityOf(change.cookie) === identity) this.#cookies.set(identity, change.cookie)
      else if (deletes(change, known)) this.#cookies.set(identity, { ...known, expiresAt: 0 })
    }
  }
}

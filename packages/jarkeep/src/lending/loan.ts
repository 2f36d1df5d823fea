/** The one rule behind every way of lending a jar: lend a copy, and take back only what the borrower changed. */

import { unescape as percentDecoded } from 'node:querystring'
import { type CookieRecord, isExpired } from '@jarkeep/core'
import { wireToText } from '@jarkeep/formats'
import { type Cookies, type Holdings, holdingsOf } from './holdings.ts'
import type { LentJar } from './lent-jar.ts'

/** One cookie as the borrower had it before, and has it now. */
export interface BorrowerChange {
  identity: string
  before: CookieRecord | undefined
  after: CookieRecord | undefined
}

/** What the borrower has to do to match the jar. */
export interface Update {
  identities: string[]
  set: CookieRecord[]
  /** As the borrower has them. */
  remove: CookieRecord[]
}

export class Loan {
  readonly #jar: LentJar
  /** Each cookie as the jar had it when it was last lent or taken back. A difference from this is the jar's change. */
  readonly #lent = new Map<string, CookieRecord>()
  /** Each cookie as the borrower showed it then, with whatever its format lost. A difference from this is its change. */
  readonly #held = new Map<string, readonly CookieRecord[]>()
  /** The cookies that must be lent again, whether or not the jar has changed them. */
  readonly #stale = new Set<string>()

  constructor(jar: LentJar) {
    this.#jar = jar
  }

  /** The live cookies that the borrower shows, of those that this loan covers. */
  holdingsOf(shown: readonly CookieRecord[], stored: Cookies): Holdings {
    // Of several cookies that fit a name, the first is taken. So those that the borrower is known to have come first.
    const held = [...this.#lent].filter(([identity]) => this.#held.has(identity))
    return holdingsOf(this.#liveAndCovered(shown), new Map([...held, ...stored, ...this.#lent]))
  }

  /** The same, for a borrower that has just been given the stored cookies in place of those that were lent before. */
  holdingsOnceGiven(shown: readonly CookieRecord[], stored: Cookies): Holdings {
    return holdingsOf(this.#liveAndCovered(shown), stored)
  }

  /** The cookies that the borrower has set or altered. */
  setIn(holdings: Holdings): BorrowerChange[] {
    const changes: BorrowerChange[] = []
    for (const [identity, records] of holdings) {
      const held = this.#held.get(identity) ?? []
      const isNew = (record: CookieRecord) => !held.some((before) => isSame(before, record))
      // Where it had two for one of the jar's and has deleted one, the jar takes the other.
      const after = records.findLast(isNew) ?? (records.length < held.length ? records.at(-1) : undefined)
      if (!after) continue
      const lent = this.#lent.get(identity)
      changes.push({ identity, before: held.find((record) => lent && hasSameScope(record, lent)) ?? held[0], after })
    }
    return changes
  }

  /** The cookies that the borrower had, and has no more, though they have not run out. */
  goneFrom(holdings: Holdings): BorrowerChange[] {
    const soon = Date.now() + 1000
    const changes: BorrowerChange[] = []
    for (const [identity, [before]] of this.#held) {
      if (!before || holdings.has(identity) || this.#stale.has(identity) || isExpired(before, soon)) continue
      changes.push({ identity, before, after: undefined })
    }
    return changes
  }

  /** Stores the borrower's changes, but for those to cookies that the jar has changed meanwhile. */
  async takeBack(changes: readonly BorrowerChange[], holdings: Holdings): Promise<void> {
    if (changes.length === 0) return
    const taken = new Map<string, CookieRecord | undefined>()
    await this.#jar.locked(async () => {
      const stored = await this.#jar.read()
      const [put, remove]: [CookieRecord[], CookieRecord[]] = [[], []]
      for (const change of changes) {
        const { identity, before, after } = change
        const [lent, current] = [this.#lent.get(identity), stored.get(identity)]
        // A cookie that has only run out was not deleted by the jar, and the borrower may have had it renewed.
        const hasRunOut = lent !== undefined && !current && isExpired(lent, Date.now())
        if (!hasRunOut && hasJarChanged(lent, current, change)) continue
        const record = after && merged(hasRunOut ? { ...lent, expiresAt: after.expiresAt } : current, before, after)
        taken.set(identity, record)
        if (record && !(current && isSame(current, record))) put.push(record)
        else if (!record && current) remove.push(current)
      }
      await this.#jar.write(put, remove)
    })
    for (const { identity } of changes) {
      if (taken.has(identity)) setOrDelete(this.#lent, identity, taken.get(identity))
      else this.#stale.add(identity)
    }
    this.noteHeld(
      changes.map(({ identity }) => identity),
      holdings,
    )
  }

  /** What the jar has changed since the borrower last matched it. */
  updateFor(stored: Cookies): Update {
    const identities = new Set(this.#stale)
    for (const [identity, record] of stored) {
      const lent = this.#lent.get(identity)
      if (!lent || !isSame(lent, record)) identities.add(identity)
    }
    for (const identity of this.#lent.keys()) if (!stored.has(identity)) identities.add(identity)

    const update: Update = { identities: [...identities], set: [], remove: [] }
    for (const identity of identities) {
      const record = stored.get(identity)
      if (record) update.set.push(record)
      // A browser's second cookie of that name, with the other scope, is left alone if only the lent one has changed.
      const lent = this.#lent.get(identity)
      if (record && lent && hasSameScope(record, lent) && !this.#stale.has(identity)) continue
      // A cookie that has run out needs no deletion, which could hit a renewal that the browser has just been sent.
      const live = this.#liveAndCovered(this.#held.get(identity) ?? [])
      update.remove.push(...live.filter((held) => !record || !hasSameScope(record, held)))
    }
    return update
  }

  /** The borrower has been given these cookies. What it shows of them now is its copy, even if it has refused some. */
  noteLent(identities: readonly string[], stored: Cookies, holdings: Holdings): void {
    for (const identity of identities) {
      const lent = stored.get(identity)
      const earlier = [...(lent ? [lent] : []), ...(this.#held.get(identity) ?? [])]
      // A value that it neither had nor was given is a change that it has made already, which the next round takes.
      const copyOf = (shown: CookieRecord) =>
        !lent || earlier.some(({ value }) => mayBeCopyOf(value, shown.value)) ? shown : { ...shown, value: lent.value }
      setOrDelete(this.#held, identity, holdings.get(identity)?.map(copyOf))
      setOrDelete(this.#lent, identity, lent)
      this.#stale.delete(identity)
    }
  }

  /** Takes what the borrower shows of these cookies for its copy, and not for a change. */
  noteHeld(identities: readonly string[], holdings: Holdings): void {
    for (const identity of identities) setOrDelete(this.#held, identity, holdings.get(identity))
  }

  /** Lending has failed part of the way, so a cookie that the borrower now lacks says nothing. */
  noteFailure(): void {
    for (const identity of this.#held.keys()) this.#stale.add(identity)
  }

  #liveAndCovered(shown: readonly CookieRecord[]): CookieRecord[] {
    const now = Date.now()
    return shown.filter((record) => !isExpired(record, now) && this.#jar.covers(record.domain))
  }
}

/** A site that repeats a cookie has not changed it, so that does not outweigh the borrower's new value or its logout. */
function hasJarChanged(
  lent: CookieRecord | undefined,
  current: CookieRecord | undefined,
  { before, after }: BorrowerChange,
): boolean {
  if (!lent || !current) return lent !== current
  return before && after && hasSameValue(before, after) ? !isSame(lent, current) : lent.value !== current.value
}

/** The jar's cookie with those fields altered that the borrower altered. It loses a flag only along with its value. */
function merged(
  current: CookieRecord | undefined,
  before: CookieRecord | undefined,
  after: CookieRecord,
): CookieRecord {
  const lastAccessed = Date.now()
  if (!current) return { ...after, lastAccessed }
  const isNewValue = !before || !hasSameValue(before, after)
  if (!before || !hasSameScope(before, after)) {
    return { ...after, creation: current.creation, order: current.order, lastAccessed }
  }
  const pick = <Field extends 'secure' | 'httpOnly' | 'sameSite'>(field: Field) =>
    before[field] !== after[field] && (isNewValue || after[field]) ? after[field] : current[field]
  return {
    ...current,
    value: isNewValue ? after.value : current.value,
    expiresAt: isSameExpiry(before, after) ? current.expiresAt : after.expiresAt,
    // `Max-Age` would start again from `lastAccessed`.
    maxAge: undefined,
    expires: undefined,
    secure: pick('secure'),
    httpOnly: pick('httpOnly'),
    sameSite: pick('sameSite'),
    lastAccessed,
  }
}

/** Most formats have whole seconds. */
function isSameExpiry(a: CookieRecord, b: CookieRecord): boolean {
  return a.expiresAt === b.expiresAt || Math.abs(Number(a.expiresAt) - Number(b.expiresAt)) < 1000
}

/** Python saves text that is not ASCII in another spelling than curl does, even where it has not touched the cookie. */
function hasSameValue(a: CookieRecord, b: CookieRecord): boolean {
  return a.value === b.value || wireToText(a.value) === wireToText(b.value)
}

const hasSameScope = (a: CookieRecord, b: CookieRecord) => !a.hostOnly === !b.hostOnly

function isSame(a: CookieRecord, b: CookieRecord): boolean {
  const hasSameFlags = !a.secure === !b.secure && !a.httpOnly === !b.httpOnly && a.sameSite === b.sameSite
  return a === b || (hasSameValue(a, b) && isSameExpiry(a, b) && hasSameFlags && hasSameScope(a, b))
}

/** Libraries take quotes off a value or put them on, percent-code it, or cut it short. */
function mayBeCopyOf(given: string, shown: string): boolean {
  const plain = (value: string) => percentDecoded(wireToText(value)).replaceAll(/["\\]/g, '').trim()
  return plain(given).startsWith(plain(shown))
}

function setOrDelete<T>(map: Map<string, T>, key: string, value: T | undefined): void {
  if (value === undefined) map.delete(key)
  else map.set(key, value)
}

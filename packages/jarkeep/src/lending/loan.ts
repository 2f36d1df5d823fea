/** The one rule behind every way of lending a jar: lend a copy, and take back only what the borrower changed. */
import { type CookieRecord, hasGuessedScope, identityOf, isExpired, withoutMarks } from '@jarkeep/core'
import type { LentJar } from './lent-jar.ts'

/** Cookies by identity. */
export type Cookies = ReadonlyMap<string, CookieRecord>

/** What a borrower has, by identity. A browser, or Wget, may keep apart two cookies that are one to a jar. */
export type Holdings = ReadonlyMap<string, readonly CookieRecord[]>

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

  /** Sorts what the borrower shows. A cookie that it knows only by name, as in a header, is the lent one of that name. */
  holdingsOf(shown: readonly CookieRecord[], stored: Cookies): Holdings {
    const now = Date.now()
    const lent = shown.some(hasGuessedScope) ? [...this.#lent.values(), ...stored.values()] : []
    const holdings = new Map<string, CookieRecord[]>()
    for (let record of shown) {
      const named = hasGuessedScope(record) ? lent.filter(({ key }) => key === record.key) : []
      const known = named.find(({ value }) => value === record.value) ?? named[0]
      if (known) record = { ...withoutMarks(record), domain: known.domain, path: known.path, hostOnly: known.hostOnly }
      if (isExpired(record, now) || !this.#jar.covers(record.domain)) continue
      const identity = identityOf(record)
      holdings.set(identity, [...(holdings.get(identity) ?? []), record])
    }
    return holdings
  }

  /** The cookies that the borrower has set or altered. */
  setIn(holdings: Holdings): BorrowerChange[] {
    const changes: BorrowerChange[] = []
    for (const [identity, records] of holdings) {
      const held = this.#held.get(identity) ?? []
      const after = records.findLast((record) => !held.some((before) => isAlike(before, record)))
      if (after)
        changes.push({ identity, before: held.find(({ hostOnly }) => hostOnly === after.hostOnly) ?? held[0], after })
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
        const current = stored.get(change.identity)
        if (hasJarChanged(this.#lent.get(change.identity), current, change)) continue
        const record = change.after && merged(current, change.before, change.after)
        taken.set(change.identity, record)
        if (record && !(current && isSame(current, record))) put.push(record)
        else if (!record && current) remove.push(current)
      }
      await this.#jar.write(put, remove)
    })
    for (const { identity } of changes) {
      if (taken.has(identity)) setOrDelete(this.#lent, identity, taken.get(identity))
      if (!taken.has(identity) || (holdings.get(identity)?.length ?? 0) > 1) this.#stale.add(identity)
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
      const isReplaced = (held: CookieRecord) => record !== undefined && !held.hostOnly === !record.hostOnly
      update.remove.push(...(this.#held.get(identity) ?? []).filter((held) => !isReplaced(held)))
    }
    return update
  }

  /** The borrower has been given these cookies. What it shows of them now is its copy, even if it has refused some. */
  noteLent(identities: readonly string[], stored: Cookies, holdings: Holdings): void {
    for (const identity of identities) {
      setOrDelete(this.#lent, identity, stored.get(identity))
      this.#stale.delete(identity)
    }
    this.noteHeld(identities, holdings)
  }

  /** Takes what the borrower shows of these cookies for its copy, and not for a change. */
  noteHeld(identities: readonly string[], holdings: Holdings): void {
    for (const identity of identities) setOrDelete(this.#held, identity, holdings.get(identity))
  }

  /** Lending has failed part of the way, so a cookie that the borrower now lacks says nothing. */
  noteFailure(): void {
    for (const identity of this.#held.keys()) this.#stale.add(identity)
  }
}

/** A site that repeats a cookie has not changed it, so that does not outweigh the borrower's new value or its logout. */
function hasJarChanged(
  lent: CookieRecord | undefined,
  current: CookieRecord | undefined,
  { before, after }: BorrowerChange,
): boolean {
  if (!lent || !current) return lent !== current
  return before?.value === after?.value ? !isSame(lent, current) : lent.value !== current.value
}

/** The jar's cookie with those fields altered that the borrower altered. It loses a flag only along with its value. */
function merged(
  current: CookieRecord | undefined,
  before: CookieRecord | undefined,
  after: CookieRecord,
): CookieRecord {
  const lastAccessed = Date.now()
  if (!current) return { ...after, lastAccessed }
  const isNewValue = before?.value !== after.value
  if (!before || (isNewValue && before.hostOnly !== after.hostOnly)) {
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

function isAlike(a: CookieRecord, b: CookieRecord): boolean {
  const hasSameFlags = !a.secure === !b.secure && !a.httpOnly === !b.httpOnly && a.sameSite === b.sameSite
  return a.value === b.value && isSameExpiry(a, b) && hasSameFlags
}

const isSame = (a: CookieRecord, b: CookieRecord) => a === b || (isAlike(a, b) && !a.hostOnly === !b.hostOnly)

function setOrDelete<T>(map: Map<string, T>, key: string, value: T | undefined): void {
  if (value === undefined) map.delete(key)
  else map.set(key, value)
}

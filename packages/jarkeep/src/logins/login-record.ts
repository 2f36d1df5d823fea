/** A login as the jar's state holds it, and the steps from one record to the next. Nothing here does any I/O. */

/** When something happened. */
export interface Stamp {
  /** By the clock of the machine where it happened. */
  at?: number
  /** By the storage's clock, if it has its own, as Redis does. */
  storedAt?: number
}

export type CookieAddress = [domain: string, path: string, key: string]

/** The stamp is that of the last good login. docs/internals/storage-formats.md says which releases know which field. */
export interface LoginRecord extends Stamp {
  id: string
  /** `false` from when an attempt begins until it has succeeded, so one that throws or is killed is not trusted. */
  good: boolean
  began?: Stamp
  failed?: Stamp

  /** Whether it left cookies in the jar. If they have all gone, so has the login. */
  cookies?: boolean
  /** Where the cookies are that the option `cookie` named. */
  set?: CookieAddress[]
  /** Names in the option `cookie` that were not in the jar when the login succeeded, and so are not required. */
  without?: string[]
  /** Whether its cookies carry its id as a mark. */
  marked?: boolean
  /** Set if only a request can show whether it works: it set no cookie, or its cookies were imported. */
  unproven?: 'no-cookie' | 'imported'
  /** The `order` of the latest imported cookie that has already been tried. */
  imported?: number

  /** How many attempts have ever failed, counting one that is under way. */
  failures?: number
  /** What `failures` was when the callers that are now waiting began to wait. */
  from?: number

  /**
   * How many logins in a row were *fruitless*: they failed, or their first request was refused. This login is among
   * them only if `counted` is set.
   */
  fruitless?: number
  counted?: boolean
  /** How often the cooldown has been doubled since a request last succeeded. */
  doublings?: number
  pause?: Stamp & { length: number }
}

export type LoginState = 'none' | 'pending' | 'good' | 'failed'

/**
 * A record, and whether a request has succeeded with it. `hasWorked` is a separate entry, so that setting it needs no
 * lock.
 */
export interface Login {
  record: LoginRecord | undefined
  hasWorked: boolean
}

/** The most attempts that callers who wait together share, and the most fruitless logins before a cooldown. */
export const MOST_ATTEMPTS = 3
const LONGEST_COOLDOWN = 3_600_000
const PAUSE_WHILE_DOWN = 2000

export function stateOf({ record, hasWorked }: Login): LoginState {
  if (!record) return 'none'
  if (!record.good) return record.failed ? 'failed' : 'pending'
  return record.unproven && record.counted && !hasWorked ? 'failed' : 'good'
}

type Streak = Pick<LoginRecord, 'fruitless' | 'doublings' | 'pause'>

/** The run of fruitless logins. A request that succeeds ends it, unless that login's first request was refused. */
export function streakOf({ record, hasWorked }: Login): Streak {
  if (!record || (hasWorked && !record.counted)) return {}
  return { fruitless: record.fruitless, doublings: hasWorked ? undefined : record.doublings, pause: record.pause }
}

/** The record of an attempt that begins now. For `from`, see `LoginRecord.from`. */
export function beginAttempt(last: Login, id: string, now: Stamp, from: number): LoginRecord {
  const { at, storedAt, imported, failures = 0 } = last.record ?? {}
  const { fruitless = 0, doublings } = streakOf(last)
  // Whoever holds the lock and finds an attempt under way knows that its process was killed.
  const killed = stateOf(last) === 'pending' ? 1 : 0
  return {
    id,
    good: false,
    began: now,
    at,
    storedAt,
    imported,
    failures: failures + 1,
    from,
    fruitless: fruitless + killed,
    doublings,
  }
}

/** Counts a login as fruitless. From the third in a row on, that starts a pause. */
export function countFruitless(record: LoginRecord, now: Stamp, cooldown: number, isSiteDown = false): LoginRecord {
  const { fruitless = 0, doublings = 0 } = record
  const counted = { ...record, fruitless: fruitless + 1, counted: true }
  if (counted.fruitless < MOST_ATTEMPTS || cooldown === 0) return counted
  if (isSiteDown) return { ...counted, pause: { ...now, length: Math.min(cooldown, PAUSE_WHILE_DOWN) } }
  const length = Math.max(cooldown, Math.min(cooldown * 2 ** doublings, LONGEST_COOLDOWN))
  return { ...counted, pause: { ...now, length }, doublings: doublings + 1 }
}

/** The record of a good login once the first request made with it has been refused. */
export function afterRefusal(record: LoginRecord, now: Stamp, cooldown: number): LoginRecord {
  // A refused import was no attempt on the account, so it does not count towards a cooldown.
  return record.unproven === 'imported' ? { ...record, counted: true } : countFruitless(record, now, cooldown)
}

/** From records back to `Cookie` objects. Each is a new one: the jar overwrites `lastAccessed` on what it is given. */
import { Cookie } from 'tough-cookie'
import { keepMarks, ownExtensions } from './marks.ts'
import type { CookieRecord } from './record.ts'

export interface CookieMaker {
  /** With the record's order as its `creationIndex`. */
  copy(record: CookieRecord): Cookie
  /** `copy` for a lookup, where speed matters most. It does not keep the record's marks. */
  found(record: CookieRecord): Cookie
  /** Without the record's order, so that it goes after the cookies of whatever jar takes it. */
  fresh(record: CookieRecord): Cookie
}

const makers = new WeakMap<typeof Cookie, CookieMaker>()

/** For the `Cookie` class of any copy of tough-cookie, from 2.5 on. */
export function makerOf(Class: typeof Cookie = Cookie): CookieMaker {
  const maker = makers.get(Class) ?? newMaker(Class)
  makers.set(Class, maker)
  return maker
}

export const toCookie = (record: CookieRecord): Cookie => makerOf().copy(record)
export const toNewCookie = (record: CookieRecord): Cookie => makerOf().fresh(record)

function newMaker(Class: typeof Cookie): CookieMaker {
  // Before version 5, tough-cookie counts `Max-Age` from `creation`, which an update keeps. It is given `expires` instead.
  const sample = new Class({ maxAge: 1, creation: new Date(0), lastAccessed: new Date(5000) })
  const countsFromCreation = sample.expiryTime() === 1000

  function fill(this: Cookie, record: CookieRecord): void {
    const keepsMaxAge = record.maxAge !== undefined && !(countsFromCreation && record.expiresAt !== undefined)
    const expires = keepsMaxAge ? record.expires : record.expiresAt
    this.key = record.key
    this.value = record.value
    this.expires = expires === undefined ? 'Infinity' : new Date(expires)
    this.maxAge = keepsMaxAge ? record.maxAge : null
    this.domain = record.domain
    this.path = record.path
    this.secure = record.secure ?? false
    this.httpOnly = record.httpOnly ?? false
    this.extensions = record.extensions ? ownExtensions(record.extensions) : null
    this.creation = new Date(record.creation)
    this.hostOnly = record.hostOnly ?? null
    this.pathIsDefault = record.pathIsDefault ?? null
    this.lastAccessed = record.lastAccessed === undefined ? null : new Date(record.lastAccessed)
    this.sameSite = record.sameSite
  }

  // The class's own constructor is slow, and makes `creationIndex` permanent. A jar of another copy of tough-cookie
  // deletes that property as it serializes.
  const Filled = Object.assign(fill, { prototype: Class.prototype }) as unknown as new (record: CookieRecord) => Cookie
  const copy = (record: CookieRecord) =>
    Object.defineProperty(new Filled(record), 'creationIndex', {
      value: record.order,
      writable: true,
      configurable: true,
    })

  // tough-cookie's `expiryTime` compares `expires` with a string, which formats the date and takes half of a lookup's time.
  // The cookies that a lookup finds get a faster method with the same result.
  const quickExpiry: PropertyDescriptor = {
    writable: true,
    configurable: true,
    value(this: Cookie, now?: Date) {
      const { maxAge, expires } = this
      return maxAge === null && expires instanceof Date ? expires.getTime() : Class.prototype.expiryTime.call(this, now)
    },
  }

  return {
    copy: (record) => keepMarks(copy(record), record),
    found(record) {
      const cookie = copy(record)
      const hasDate = cookie.maxAge === null && cookie.expires !== 'Infinity'
      return hasDate ? Object.defineProperty(cookie, 'expiryTime', quickExpiry) : cookie
    },
    fresh(record) {
      const cookie = new Class()
      fill.call(cookie, record)
      return keepMarks(cookie, record)
    },
  }
}

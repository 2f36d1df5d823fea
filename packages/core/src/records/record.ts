import type { Cookie } from 'tough-cookie'
import { invalidOption, quote } from '../errors.ts'
import { isObject } from '../json.ts'
import { entryTooLarge, fitsInEntry } from '../limits.ts'
import { isMark } from './marks.ts'
import { FIRST_ORDER, orderOf } from './order.ts'

/**
 * A cookie as it is stored: plain JSON, with times in milliseconds since 1970. `domain`, `path` and `key` identify it.
 * The other fields are tough-cookie's, unless they say otherwise.
 */
export interface CookieRecord {
  readonly domain: string
  readonly path: string
  readonly key: string
  readonly value: string
  /** When it expires, whether `Max-Age` or `Expires` said so. Absent if it never does. */
  readonly expiresAt?: number
  readonly maxAge?: number | 'Infinity' | '-Infinity'
  /** An `Expires` that `maxAge` overrides. */
  readonly expires?: number
  readonly secure?: boolean
  readonly httpOnly?: boolean
  readonly hostOnly?: boolean
  readonly pathIsDefault?: boolean
  readonly sameSite?: string
  readonly extensions?: readonly string[]
  readonly creation: number
  readonly lastAccessed?: number
  /** Its place among the jar's cookies, which stands in for `creationIndex`. */
  readonly order: number
}

/** What identifies a cookie in a jar. */
export type CookieName = Pick<CookieRecord, 'domain' | 'path' | 'key'>

/** The last time that a `Date` can hold. */
const END_OF_TIME = 8.64e15

/** A map key that is equal for cookies or records with the same domain, path and key. */
export function identityOf({ domain, path, key }: Pick<Cookie, 'domain' | 'path' | 'key'>): string {
  return `${domain?.length},${path?.length},${domain}${path}${key}`
}

export function isExpired(record: CookieRecord, now: number): boolean {
  return record.expiresAt !== undefined && record.expiresAt <= now
}

export function setTimeOf(record: CookieRecord): number {
  return record.lastAccessed ?? record.creation
}

/** Whether two records come from one write. `creation` and `order` are left out: another tool's file makes them up at each load. */
export function isSameWrite(a: CookieRecord, b: CookieRecord | undefined): boolean {
  return a.value === b?.value && a.expiresAt === b.expiresAt && a.lastAccessed === b.lastAccessed
}

/** About how many bytes a record takes, in memory or on disk. */
export function weightOf(record: CookieRecord): number {
  const extensions = record.extensions?.join('').length ?? 0
  return 160 + record.domain.length + record.path.length + record.key.length + record.value.length + extensions
}

/** Copies a cookie, so that changing the object later does not change what is stored. */
export function toRecord(cookie: Cookie, order?: number): CookieRecord {
  const { domain, path, key } = cookie ?? {}
  if (typeof domain !== 'string' || typeof path !== 'string' || typeof key !== 'string') {
    throw invalidOption('Only a Cookie with a domain, a path and a key can be stored. jar.setCookie fills them in.')
  }
  const value = String(cookie.value ?? '')
  const extensions = Array.isArray(cookie.extensions) ? cookie.extensions.map(String).filter(isNoMark) : undefined
  if (!fitsInEntry([domain, path, key, value, extensions?.join('') ?? ''])) {
    throw entryTooLarge(`The cookie ${quote(key)} of ${quote(domain)}`)
  }

  const creation = timeOf(cookie.creation) ?? Date.now()
  const lastAccessed = timeOf(cookie.lastAccessed)
  const expires = timeOf(cookie.expires)
  const maxAge = maxAgeOf(cookie.maxAge)
  return {
    domain,
    path,
    key,
    value,
    // RFC 6265 §5.3 step 3. The jar sets `lastAccessed` each time that it sets the cookie.
    expiresAt: maxAge === undefined ? expires : addMaxAge(lastAccessed ?? creation, Number(maxAge)),
    maxAge,
    expires: maxAge === undefined ? undefined : expires,
    secure: cookie.secure ? true : undefined,
    httpOnly: cookie.httpOnly ? true : undefined,
    hostOnly: cookie.hostOnly == null ? undefined : Boolean(cookie.hostOnly),
    pathIsDefault: cookie.pathIsDefault == null ? undefined : Boolean(cookie.pathIsDefault),
    sameSite: typeof cookie.sameSite === 'string' ? cookie.sameSite : undefined,
    extensions,
    creation,
    lastAccessed,
    order: order ?? orderOf(cookie),
  }
}

/** A server must not be able to forge one of our marks by sending it as an attribute. */
const isNoMark = (extension: string) => !isMark(extension)

function timeOf(date: Date | string | number | null | undefined): number | undefined {
  if (date == null || date === 'Infinity') return undefined
  const time = typeof date === 'object' ? date.getTime() : new Date(date).getTime()
  return Number.isNaN(time) ? undefined : time
}

function maxAgeOf(maxAge: Cookie['maxAge']): CookieRecord['maxAge'] {
  const seconds = Number(maxAge ?? Number.NaN)
  if (Number.isNaN(seconds)) return undefined
  if (Number.isFinite(seconds)) return seconds
  return seconds > 0 ? 'Infinity' : '-Infinity'
}

function addMaxAge(setAt: number, seconds: number): number | undefined {
  if (seconds <= 0) return 0
  return seconds === Number.POSITIVE_INFINITY ? undefined : Math.min(setAt + Math.round(seconds * 1000), END_OF_TIME)
}

const isText = (value: unknown) => typeof value === 'string'
const isFlag = (value: unknown) => typeof value === 'boolean'
const isTime = (value: unknown) => typeof value === 'number' && Math.abs(value) <= END_OF_TIME

const FIELDS = new Map<string, (value: unknown) => boolean>(
  Object.entries({
    domain: isText,
    path: isText,
    key: isText,
    value: isText,
    expiresAt: isTime,
    maxAge: (value) => typeof value === 'number' || value === 'Infinity' || value === '-Infinity',
    expires: isTime,
    secure: isFlag,
    httpOnly: isFlag,
    hostOnly: isFlag,
    pathIsDefault: isFlag,
    sameSite: isText,
    extensions: (value) => Array.isArray(value) && value.every(isText),
    creation: isTime,
    lastAccessed: isTime,
    order: isTime,
  } satisfies Record<keyof CookieRecord, (value: unknown) => boolean>),
)

/**
 * Checks parsed JSON, and gives `undefined` unless it is a record. An unknown field counts as damage: it may be a
 * mangled `secure`. `creation` and `order` are optional, so that a record can be written by hand.
 */
export function asRecord(json: unknown): CookieRecord | undefined {
  if (!isObject(json)) return undefined
  for (const field in json) {
    if (!FIELDS.get(field)?.(json[field])) return undefined
  }
  if (!(isText(json.domain) && isText(json.path) && isText(json.key) && isText(json.value))) return undefined
  json.creation ??= 0
  json.order ??= FIRST_ORDER
  return json as unknown as CookieRecord
}

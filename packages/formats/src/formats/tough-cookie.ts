/** tough-cookie's own JSON: `jar.serialize()`, and the same cookies nested as tough-cookie-file-store keeps them. */

import { type CookieRecord, FIRST_ORDER, isObject, toCookie, toRecord } from '@jarkeep/core'
import { Cookie } from 'tough-cookie'
import { flagOf, warnOfMentions, warnOfUnread } from '../json/cookie-fields.ts'
import { siteOfList } from '../json/site-fields.ts'
import { isNumeric } from '../pipeline/expiry.ts'
import { type Entry, type ReadContext, Skip, type WritableFormat } from '../pipeline/format.ts'
import { watchHeap } from '../text/heap.ts'
import { jsonBytes } from '../text/input.ts'

type Serialized = Record<string, unknown>

/** The fields of a serialized cookie that bear on its scope, expiry or flags. */
const READ_FIELDS = /^(domain|path|pathIsDefault|hostOnly|secure|httpOnly|sameSite|expires|maxAge)$/

export function isSerialized(item: unknown): item is Serialized {
  return isObject(item) && !('name' in item) && (typeof item.key === 'string' || typeof item.value === 'string')
}

/** tough-cookie 4 and older count `Max-Age` from `creation`, and later ones from `lastAccessed`. */
export function isOldJar(jar: unknown): boolean {
  return isObject(jar) && typeof jar.version === 'string' && /^tough-cookie@[0-4]\./.test(jar.version)
}

export function readSerialized(item: unknown, countsFromCreation: boolean, context: ReadContext): Entry {
  const { warn, inPlace } = context
  const isText = (field: unknown) => field === undefined || typeof field === 'string'
  const cookie = isSerialized(item) && [item.key, item.value].every(isText) ? fromJson(coerced(item)) : undefined
  if (!cookie) throw new Skip('it is not a serialized Cookie')
  if (!inPlace) warnOfUnread(item as Serialized, (name) => READ_FIELDS.test(name), Boolean(cookie.domain), warn)
  if (!inPlace && !cookie.domain) warnOfMentions(item as Serialized, context)
  if (cookie.expires instanceof Date && Number.isNaN(cookie.expires.getTime())) {
    warn('expiry', 'An expiry is not a date. As in tough-cookie, that cookie never expires.')
  }
  if (typeof cookie.domain !== 'string') cookie.domain = ''
  if (typeof cookie.path !== 'string') cookie.path = '/'
  const record = toRecord(cookie, FIRST_ORDER)
  const { creation, lastAccessed = creation, expiresAt, maxAge } = record
  const isRelative = countsFromCreation && maxAge !== undefined && expiresAt && lastAccessed !== creation
  return {
    ...record,
    ...(isRelative && { expiresAt: expiresAt - (lastAccessed - creation), maxAge: undefined, expires: undefined }),
    // Without `hostOnly`, tough-cookie sends a cookie to subdomains, dot or no dot.
    hostOnly: record.hostOnly ?? false,
    secure: record.secure ?? false,
  }
}

/** tough-cookie ignores `"secure": "true"` and the like, which would widen the cookie. */
function coerced(item: Serialized): Serialized {
  const copy = { ...item }
  for (const name of ['secure', 'httpOnly', 'hostOnly']) if (name in item) copy[name] = flagOf(item[name], name)
  if (typeof item.maxAge === 'string' && isNumeric(item.maxAge)) copy.maxAge = Number(item.maxAge)
  return copy
}

function fromJson(item: Serialized): Cookie | undefined {
  try {
    return Cookie.fromJSON(item) ?? undefined
  } catch {
    // tough-cookie 4 throws for some types of field, where later ones ignore them.
    return undefined
  }
}

function write(record: CookieRecord, countsFromCreation: boolean): Serialized {
  return toCookie(countsFromCreation ? { ...record, maxAge: undefined } : record).toJSON()
}

export const toughCookie: WritableFormat = {
  description: 'jar.serialize()',
  blank: '{"version":"tough-cookie@6.0.0","storeType":"MemoryCookieStore","rejectPublicSuffixes":true,"cookies":[]}',
  lacks: [],
  verbatim: true,
  detect({ json }) {
    const cookies = isObject(json) ? json.cookies : json
    if (!Array.isArray(cookies)) return false
    const isSigned = isObject(json) && typeof json.version === 'string' && json.version.startsWith('tough-cookie')
    const isNamed = (item: unknown) => isObject(item) && 'name' in item
    // A cookie from `Cookie.parse` has no domain yet.
    const isCookie = (item: unknown) => isSerialized(item) && ('domain' in item || 'creation' in item)
    return isSigned || (cookies.some(isCookie) && !cookies.some(isNamed))
  },
  open(input) {
    if (!toughCookie.detect(input)) throw input.mismatch('a serialized tough-cookie jar')
    const jar = isObject(input.json) ? input.json : undefined
    const isOld = isOldJar(jar)
    const items = (jar?.cookies ?? input.json) as unknown[]
    const site = siteOfList(items, jar)
    return {
      items,
      read: (item, context) => site.complete(readSerialized(item, isOld, context), context),
      write: (record) => write(record, isOld),
      join: (cookies) => jsonBytes(jar ? { ...jar, cookies } : cookies, 0),
    }
  },
}

/** A cookie, or whatever stands in the place of one, under its domain, path and name. */
interface Leaf {
  keys: string[]
  json: unknown
}

function leavesOf(json: unknown, keys: string[] = []): Leaf[] {
  if (keys.length === 3 || !isObject(json)) return [{ keys, json }]
  return Object.keys(json).flatMap((name, index) => {
    watchHeap(index)
    return leavesOf(json[name], [...keys, name])
  })
}

/** That package files a cookie that has no path under "null", "undefined" or "". */
function isPathKey(key: string | undefined, cookie?: unknown): boolean {
  if (key?.startsWith('/')) return true
  return /^(null|undefined|)$/.test(key ?? '?') && (cookie === undefined || (isObject(cookie) && !cookie.path))
}

/** Nesting loses the order, so we add `creationIndex`, which tough-cookie ignores. Its own files go by `creation`. */
function inCreationOrder(leaves: Leaf[]): Leaf[] {
  const ranked = leaves.map((leaf) => {
    const { creation, creationIndex } = isObject(leaf.json) ? leaf.json : ({} as Serialized)
    const time = (typeof creation === 'string' && Date.parse(creation)) || 0
    return { leaf, time, index: typeof creationIndex === 'number' ? creationIndex : leaves.length }
  })
  return ranked.sort((a, b) => a.index - b.index || a.time - b.time).map(({ leaf }) => leaf)
}

function nest(leaves: readonly Leaf[]): Serialized {
  const root: Serialized = Object.create(null)
  leaves.forEach(({ keys, json }, creationIndex) => {
    let parent = root
    for (const name of keys.slice(0, -1)) {
      if (!isObject(parent[name])) parent[name] = Object.create(null)
      parent = parent[name] as Serialized
    }
    parent[keys.at(-1) as string] = isSerialized(json) ? { ...json, creationIndex } : json
  })
  return root
}

export const toughCookieFileStore: WritableFormat = {
  description: "that package's nested JSON",
  blank: '{}',
  lacks: [],
  verbatim: true,
  detect({ json }) {
    if (!isObject(json)) return false
    const leaves = leavesOf(json)
    if (leaves.length > 0) return leaves.some(({ keys, json }) => isPathKey(keys[1], json) && isSerialized(json))
    // It leaves empty domains and paths behind when it deletes.
    return Object.values(json).every((paths) => Object.keys(paths as object).every((path) => isPathKey(path)))
  },
  open(input) {
    if (!toughCookieFileStore.detect(input)) throw input.mismatch("tough-cookie-file-store's JSON")
    return {
      items: inCreationOrder(leavesOf(input.json)),
      read: ({ keys: [domain, path], json }: Leaf, context) =>
        readSerialized(isObject(json) ? { domain, path, ...json } : json, false, context),
      write: (record): Leaf => ({ keys: [record.domain, record.path, record.key], json: write(record, false) }),
      join: (leaves: readonly Leaf[]) => jsonBytes(nest(leaves), 0),
    }
  },
}

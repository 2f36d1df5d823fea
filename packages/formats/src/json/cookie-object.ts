/** Cookies as JSON objects with a `name` and a `value`. The tools differ in little else, so one reader serves all. */
import { isObject } from '@jarkeep/core'
import { siteOf } from '../http/site.ts'
import { sameSiteOf } from '../pipeline/entry.ts'
import { clampTime, fromSeconds, fromText, isNumeric } from '../pipeline/expiry.ts'
import { type Entry, type Format, type ReadContext, Skip, type WritableCookieFile } from '../pipeline/format.ts'
import type { Warn } from '../pipeline/warnings.ts'
import { fromPythonDomain, pythonPair } from '../quirks/python.ts'
import { type Input, jsonBytes } from '../text/input.ts'
import { textToWire } from '../text/spelling.ts'
import {
  type FieldName,
  type Fields,
  fieldOf,
  fieldsOf,
  flagOf,
  isKnownField,
  type Quirks,
  quirksOf,
  warnOfMentions,
  warnOfUnread,
} from './cookie-fields.ts'
import { isListOfHeaders } from './named-values.ts'
import { siteOfList } from './site-fields.ts'

/** How many of a list's cookies are enough to tell what kind of list it is. */
const SAMPLE = 1000

export function isCookie(fields: Fields): boolean {
  return typeof fields.get(fields.has('codedvalue') ? 'key' : 'name') === 'string' && fields.has('value')
}

/** With only a name and a value, an object could as well be a map of two cookies that are called that. */
export function isLoneCookie(fields: Fields): boolean {
  if (!isCookie(fields)) return false
  const path = fields.get('path')
  const attributes = ['domain', 'host', 'secure', 'httponly', 'samesite', 'expires', 'expiry', 'maxage']
  return (typeof path === 'string' && path.startsWith('/')) || attributes.some((name) => fields.has(name))
}

/** The list in a file that is a list, an object with `cookies`, or a single cookie. */
export function listIn(json: unknown): unknown[] | undefined {
  if (Array.isArray(json)) return isListOfHeaders(json.slice(0, SAMPLE)) ? undefined : json
  if (isObject(json) && Array.isArray(json.cookies)) return json.cookies
  return isLoneCookie(fieldsOf(json)) ? [json] : undefined
}

/** Detects and opens such a list for a tool whose cookies have a shape of their own. `expected` names it in errors. */
export function listOfShape(
  hasShape: (item: unknown) => boolean,
  expected: string,
  read: (item: unknown, context: ReadContext) => Entry,
): Pick<Format, 'detect' | 'open'> {
  const itemsIn = ({ json }: Input) => {
    const list = hasShape(json) ? [json] : listIn(json)
    return list?.some(hasShape) ? list : undefined
  }
  return {
    detect: (input) => itemsIn(input) !== undefined,
    open(input) {
      const items = itemsIn(input)
      if (!items) throw input.mismatch(expected)
      return { items, read }
    },
  }
}

const sampleOf = (items: readonly unknown[] = []) => items.slice(0, SAMPLE).map(fieldsOf).filter(isCookie)

/** Whether the file is a list of cookie objects, of which one has any of these fields. */
export function hasField({ json }: Input, ...names: string[]): boolean {
  return sampleOf(listIn(json)).some((fields) => names.some((name) => fields.has(name)))
}

export function openList(
  input: Input,
  warn: Warn,
  readItem: (item: unknown, context: ReadContext) => Entry,
): Omit<WritableCookieFile, 'write'> {
  const { json } = input
  const items = listIn(json)
  if (!items || (items.length > 0 && !items.some((item) => isCookie(fieldsOf(item))))) {
    throw input.mismatch('a JSON list of cookies')
  }
  warnOfBareDomains(items, warn)
  const wrapper = isObject(json) && Array.isArray(json.cookies) ? json : undefined
  const site = siteOfList(items, wrapper)
  if (isObject(wrapper?.__meta__) && 'xh' in wrapper.__meta__) {
    warn(
      'scope',
      'xh sends a cookie to subdomains too, but it was read as host-only. Put a dot before its domain if need be.',
    )
  }
  const isRespelled = (fields: Fields) =>
    quirksOf(fields) !== undefined ||
    isObject(fields.get('value')) ||
    ['issecure', 'rest'].some((name) => fields.has(name))
  return {
    items,
    holdsMore: wrapper !== undefined || sampleOf(items).some(isRespelled),
    read: (item, context) => site.complete(readItem(item, context), context),
    join: (cookies) => jsonBytes(wrapper ? { ...wrapper, cookies } : cookies),
  }
}

/**
 * To set-cookie-parser and Postman a domain is the attribute, and covers subdomains without a dot. The only sign of them
 * is that other cookies in the list are host-only in another way, which is too little to widen a cookie by.
 */
export function warnOfBareDomains(items: readonly unknown[], warn: Warn): void {
  const sample = sampleOf(items).filter((fields) => !quirksOf(fields))
  const isBare = (fields: Fields) => {
    const domain = fields.get('domain')
    return typeof domain === 'string' && /^[^.]/.test(domain) && !fields.has('hostonly')
  }
  const isMarked = (fields: Fields) => fields.get('hostonly') === true || !(fields.has('domain') || fields.has('url'))
  if (!sample.some(isBare) || !sample.some(isMarked)) return
  warn(
    'scope',
    'Domains without a leading dot were read as host-only, but in this list they may cover subdomains, as they do for ' +
      'Postman and set-cookie-parser. If so, put a dot before each.',
  )
}

/** `toWire` says how the tool spells what is not ASCII. */
export function readCookieObject(item: unknown, toWire: (text: string) => string, context: ReadContext): Entry {
  const fields = fieldsOf(item)
  if (!isCookie(fields)) throw new Skip('it has no name and value')
  const { warn } = context
  const quirks = quirksOf(fields)
  const flag = (name: FieldName) => flagOf(fieldOf(fields, name), name.toLowerCase())
  const origin = originOf(fields)
  if (origin === 'container') throw new Skip('it is in a container', 'container')

  // Playwright's addCookies takes a `url` in place of a domain and a path.
  const address = textOf(fields, 'url')?.trim() ?? ''
  const site = siteOf(address, 'url')
  const url = site?.kind === 'page' ? site.url : undefined
  const domain = fromPythonDomain(textOf(fields, 'domain')?.trim() || (site?.url.hostname ?? ''))
  warnOfUnread(item as object, isKnownField, domain !== '', warn)
  if (!domain) warnOfMentions(item as object, context)
  const rest = restOf(fields)
  return {
    ...pythonPair(toWire(textOf(fields, 'name') ?? ''), wireValueOf(fields, toWire), context),
    domain,
    path: textOf(fields, 'path')?.trim() ?? url?.pathname.replace(/[^/]*$/, ''),
    hostOnly: flag('hostOnly') ?? hostOnlyByQuirk(fields, domain, quirks, warn),
    secure: flag('secure') ?? (url && url.protocol === 'https:'),
    // A flag in Python's `rest` has the value None, so only presence counts. `{'HttpOnly': False}` is the exception.
    httpOnly: flag('httpOnly') ?? (rest?.has('httponly') && rest.get('httponly') !== false),
    sameSite: sameSiteIn(fieldOf(fields, 'sameSite') ?? rest?.get('samesite'), quirks, warn),
    expiresAt: flag('session') ? undefined : flag('expired') ? 0 : expiryOf(fields, quirks, warn),
    partitioned: origin === 'partition' || rest?.has('partitioned') === true,
  }
}

/** Browsers hold readable text. */
export function readBrowserCookie(item: unknown, context: ReadContext): Entry {
  return readCookieObject(item, textToWire, context)
}

function textOf(fields: Fields, name: FieldName): string | undefined {
  const value = fieldOf(fields, name)
  if (value === undefined || typeof value === 'string') return value
  // A longer number has already lost digits in the parser.
  if (Number.isSafeInteger(value)) return String(value)
  throw new Skip(`its ${name} is not text`)
}

function wireValueOf(fields: Fields, toWire: (text: string) => string): string | undefined {
  const typed = fields.get('value')
  // WebDriver BiDi says how the value is spelled.
  if (isObject(typed) && typeof typed.value === 'string') {
    if (typed.type === 'string') return toWire(typed.value)
    if (typed.type === 'base64') return Buffer.from(typed.value, 'base64').toString('latin1')
  }
  const value = textOf(fields, 'value')
  if (value === undefined) return undefined
  // Go takes the quotes off a value, and notes that it did.
  return toWire(fields.get('quoted') === true ? `"${value}"` : value)
}

/** A pickle can share one huge `rest` among all its cookies, so each is gone through only once. */
const RESTS = new WeakMap<object, Fields>()

function restOf(fields: Fields): Fields | undefined {
  const rest = fieldOf(fields, 'rest')
  if (!isObject(rest)) return undefined
  if (!RESTS.has(rest)) RESTS.set(rest, fieldsOf(rest))
  return RESTS.get(rest)
}

function hostOnlyByQuirk(fields: Fields, domain: string, quirks: Quirks | undefined, warn: Warn): boolean | undefined {
  const subdomains = flagOf(fieldOf(fields, 'subdomains'), 'subdomains')
  if (subdomains !== undefined) return !subdomains
  // The prefix proves what the tool did not save.
  if (!/^[^.]/.test(domain) || (quirks?.bareDomain === 'unsaved' && /^__host-/i.test(textOf(fields, 'name') ?? '')))
    return undefined
  if (fields.get('domainspecified') === true) {
    warn('scope', 'A cookie has a specified domain but no leading dot, and was read as host-only.')
  }
  if (quirks?.bareDomain === 'unsaved') {
    warn('scope', 'This tool does not save which cookies are host-only. As in the tool, each goes to subdomains too.')
  }
  return quirks?.bareDomain ? false : undefined
}

function sameSiteIn(written: unknown, quirks: Quirks | undefined, warn: Warn): string | undefined {
  if (typeof written === 'number' && quirks?.sameSites) return quirks.sameSites[written]
  const sameSite = sameSiteOf(written)
  if (!sameSite && written && !(typeof written === 'string' && /^(unspecified|unset|default)$/i.test(written))) {
    warn('field-lost', "A cookie's SameSite is not Strict, Lax or None, and was dropped.")
  }
  return sameSite
}

/** Whether the cookie is kept apart from ordinary ones, and how. */
function originOf(fields: Fields): 'container' | 'partition' | undefined {
  const origin = fieldOf(fields, 'origin')
  const written = typeof origin === 'string' ? Object.fromEntries(new URLSearchParams(origin.slice(1))) : origin
  const attributes = isObject(written) ? written : {}
  if (/^firefox-container-/.test(textOf(fields, 'store') ?? '') || attributes.userContextId) return 'container'
  const key = fieldOf(fields, 'partition') ?? attributes.partitionKey
  return (isObject(key) ? (key.topLevelSite ?? key.sourceOrigin) : key) ? 'partition' : undefined
}

/** Go and .NET write the year 1 for "no expiry", and Chrome the second before 1970. */
const NO_EXPIRY = /^((-1(\.0*)?|session|infinity|)$|0001-01-01|1969-12-31T23:59:59|(\/Date\()?-6213\d{7})/i

function expiryOf(fields: Fields, quirks: Quirks | undefined, warn: Warn): number | undefined {
  const written = fieldOf(fields, 'maxAge')
  const maxAge = typeof written === 'string' && isNumeric(written) ? Number(written) : written
  const hasMaxAge = typeof maxAge === 'number' && Number.isFinite(maxAge) && !(maxAge === 0 && quirks?.zeroIsNone)
  // To Java -1 is a session cookie, and there is no date beside it. To Go and in a header, it deletes the cookie.
  if (maxAge === -1 && !quirks && fieldOf(fields, 'expiry') === undefined) {
    warn('expiry', 'A Max-Age of -1 was taken for a session cookie, as in Java.')
    return undefined
  }
  if (hasMaxAge && maxAge <= 0) return 0
  const date = dateOf(fields, quirks, warn)
  if (date !== undefined || !hasMaxAge) return date
  warn('expiry', 'A cookie has a Max-Age but no time that it was set at, so its age was counted from now.')
  return clampTime(Date.now() + maxAge * 1000)
}

function dateOf(fields: Fields, quirks: Quirks | undefined, warn: Warn): number | undefined {
  const expiry = fieldOf(fields, 'expiry') ?? ''
  if (typeof expiry !== 'string' && (typeof expiry !== 'number' || Number.isNaN(expiry))) {
    throw new Skip('its expiry is neither a number of seconds nor a date')
  }
  const text = String(expiry).trim()
  if (NO_EXPIRY.test(text) || (text === '0' && quirks?.zeroIsNone)) return undefined
  if (text === '0') {
    // To a browser 0 is a date. Python takes it over from a cookies.txt, where it marks a session cookie.
    const isBrowsers = fields.has('samesite') || fields.has('session')
    warn(
      'expiry',
      `An expiry of 0 was taken for ${isBrowsers ? '1970. Remove it for a session cookie' : 'a session cookie'}.`,
    )
    return isBrowsers ? 0 : undefined
  }
  if (typeof expiry === 'number') return quirks?.countsMilliseconds ? clampTime(expiry) : fromSeconds(expiry, warn)
  // This is how Windows PowerShell writes a date.
  const milliseconds = /^\/Date\((-?\d+)([+-]\d{4})?\)\/$/.exec(text)?.[1]
  return milliseconds ? clampTime(Number(milliseconds)) : fromText(text, warn)
}

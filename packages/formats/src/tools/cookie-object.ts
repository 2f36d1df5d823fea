/** Cookies as JSON objects with a `name` and a `value`. The tools differ in little else, so one reader serves all. */
import { isObject } from '@jarkeep/core'
import { sameSiteOf } from '../machinery/entry.ts'
import { fromSeconds, fromText } from '../machinery/expiry.ts'
import { type Entry, type ReadContext, Skip } from '../machinery/format.ts'
import type { Warn } from '../machinery/warnings.ts'
import { type Input, jsonBytes } from '../text/input.ts'
import { fromPythonDomain, pythonPair } from './python.ts'

/** An object's fields by lower-case name without underscores, so that `httpOnly`, `HttpOnly` and `http_only` agree. */
export type Fields = ReadonlyMap<string, unknown>

export function fieldsOf(item: unknown): Fields {
  const entries = isObject(item) ? Object.entries(item) : []
  return new Map(entries.map(([name, value]) => [name.trim().toLowerCase().replaceAll('_', ''), value]))
}

function isCookieObject(item: unknown): boolean {
  const fields = fieldsOf(item)
  return typeof fields.get('name') === 'string' && fields.has('value')
}

/** The list in a file that is a list, an object with `cookies`, or a single cookie. */
export function listIn(json: unknown): unknown[] | undefined {
  if (Array.isArray(json)) return json
  if (isObject(json) && Array.isArray(json.cookies)) return json.cookies
  return isCookieObject(json) && fieldsOf(json).has('domain') ? [json] : undefined
}

/** Whether the file is a list of cookie objects, of which one has any of these fields. */
export function hasField({ json }: Input, ...names: string[]): boolean {
  const sample = listIn(json)?.slice(0, 1000).filter(isCookieObject).map(fieldsOf) ?? []
  return sample.some((fields) => names.some((name) => fields.has(name)))
}

export function openList(input: Input): { items: unknown[]; join(items: readonly unknown[]): Buffer } {
  const { json } = input
  const items = listIn(json)
  if (!items || (items.length > 0 && !items.some(isCookieObject))) throw input.mismatch('a JSON list of cookies')
  const wrapper = isObject(json) && Array.isArray(json.cookies) ? json : undefined
  return { items, join: (cookies) => jsonBytes(wrapper ? { ...wrapper, cookies } : cookies) }
}

/** `toWire` says how the tool spells what is not ASCII. */
export function readCookieObject(item: unknown, toWire: (text: string) => string, context: ReadContext): Entry {
  if (!isCookieObject(item)) throw new Skip('it has no name and value')
  const fields = fieldsOf(item)
  // Firefox's extension API names a container here.
  if (/^firefox-container-/.test(textOf(fields, 'storeid') ?? '')) throw new Skip('it is in a container', 'container')
  const value = textOf(fields, 'value')
  const flag = (name: string) => flagOf(fields.get(name), name)
  const written = fields.get('samesite')
  const sameSite = sameSiteOf(written)
  if (!sameSite && written && !(typeof written === 'string' && /^(unspecified|unset)$/i.test(written))) {
    context.warn('field-lost', "A cookie's SameSite is not Strict, Lax or None, and was dropped.")
  }
  // Playwright's addCookies takes a `url` in place of a domain and a path.
  const address = textOf(fields, 'url') ?? ''
  const url = URL.canParse(address) ? new URL(address) : undefined
  return {
    ...pythonPair(toWire(fields.get('name') as string), value === undefined ? undefined : toWire(value), context),
    domain: fromPythonDomain(textOf(fields, 'domain')?.trim() || (url?.hostname ?? '')),
    path: textOf(fields, 'path')?.trim() ?? url?.pathname.replace(/[^/]*$/, ''),
    hostOnly: flag('hostonly'),
    secure: flag('secure') ?? (url && url.protocol === 'https:'),
    httpOnly: flag('httponly'),
    sameSite,
    expiresAt: flag('session') ? undefined : expiryOf(fields, context.warn),
    partitioned: isPartition(fields.get('partitionkey')),
  }
}

function textOf(fields: Fields, name: string): string | undefined {
  const value = fields.get(name)
  if (value == null) return undefined
  if (typeof value === 'string') return value
  // A longer number has already lost digits in the parser.
  if (Number.isSafeInteger(value)) return String(value)
  throw new Skip(`its ${name} is not text`)
}

export function flagOf(value: unknown, name: string): boolean | undefined {
  if (value == null) return undefined
  const word = typeof value === 'object' ? undefined : String(value).trim().toLowerCase()
  if (word === 'true' || word === '1') return true
  if (word === 'false' || word === '0' || word === '') return false
  throw new Skip(`its ${name} flag is neither true nor false`)
}

function expiryOf(fields: Fields, warn: Warn): number | undefined {
  const expiry = fields.get('expires') ?? fields.get('expiry') ?? fields.get('expirationdate')
  if (expiry == null || expiry === -1) return undefined
  if (typeof expiry === 'number' && !Number.isNaN(expiry)) return fromSeconds(expiry, warn)
  if (typeof expiry !== 'string') throw new Skip('its expiry is neither a number of seconds nor a date')
  return /^(-1|session|infinity|)$/i.test(expiry.trim()) ? undefined : fromText(expiry.trim(), warn)
}

function isPartition(key: unknown): boolean {
  return Boolean(isObject(key) ? (key.topLevelSite ?? key.sourceOrigin) : key)
}

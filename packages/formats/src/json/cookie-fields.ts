/** The one table of how tools spell the fields of a cookie object, and of what some of them mean by them. */
import { isObject, quote } from '@jarkeep/core'
import { Mentions } from '../http/site.ts'
import { type ReadContext, Skip } from '../pipeline/format.ts'
import type { Warn } from '../pipeline/warnings.ts'
import { addMentions } from './site-fields.ts'

/** An object's fields by `plainName`, so that `httpOnly`, `HttpOnly` and `http_only` agree. */
export type Fields = ReadonlyMap<string, unknown>

/** No tool has a longer name for a field, and a longer key may be a secret. */
const MAX_FIELD_NAME = 40

function plainName(name: string): string {
  if (name.length > MAX_FIELD_NAME) return ''
  return /[\s_-]/.test(name) ? name.replace(/[\s_-]/g, '').toLowerCase() : name.toLowerCase()
}

export function fieldsOf(item: unknown): Fields {
  const fields = new Map<string, unknown>()
  if (isObject(item)) for (const name of Object.keys(item)) fields.set(plainName(name), item[name])
  return fields
}

/** The first spelling that has a value counts. */
const SPELLINGS = {
  // A Morsel of Python's has `key`, and keeps the quotes of its value only in `coded_value`.
  name: ['name', 'key'],
  value: ['codedvalue', 'value'],
  domain: ['domain', 'host', 'hostkey'],
  url: ['url'],
  path: ['path'],
  hostOnly: ['hostonly', 'ishostonly'],
  subdomains: ['explicitdomain', 'includesubdomains'],
  secure: ['secure', 'issecure'],
  httpOnly: ['httponly', 'ishttponly', 'noscript'],
  sameSite: ['samesite'],
  session: ['session', 'issession'],
  expiry: ['expirestimestamp', 'expires', 'expiry', 'expirationdate', 'expiresutc'],
  maxAge: ['maxage'],
  expired: ['expired'],
  partition: ['partitionkey', 'partitioned', 'topframesitekey', 'firstpartydomain'],
  // Firefox's rows and its extension API name a container in these.
  origin: ['originattributes'],
  store: ['storeid'],
  // Python keeps here the attributes that it does not know.
  rest: ['rest'],
} as const

export type FieldName = keyof typeof SPELLINGS

export function fieldOf(fields: Fields, name: FieldName): unknown {
  for (const spelling of SPELLINGS[name]) {
    const value = fields.get(spelling)
    if (value != null) return value
  }
  return undefined
}

/** What a writer means that its fields do not say. */
export interface Quirks {
  /** It is known by having all of these fields. Each object is judged alone, as a store may add others beside it. */
  readonly knownBy: readonly string[]
  /** A domain covers subdomains without a dot: as the `Domain` attribute does, or because host-only is never saved. */
  readonly bareDomain?: 'attribute' | 'unsaved'
  readonly countsMilliseconds?: boolean
  /** 0 is the writer's way to say that there is no expiry or no Max-Age. */
  readonly zeroIsNone?: boolean
  /** SameSite by its number. */
  readonly sameSites?: readonly (string | undefined)[]
}

const QUIRKS: Record<string, Quirks> = {
  go: {
    knownBy: ['rawexpires'],
    bareDomain: 'attribute',
    zeroIsNone: true,
    sameSites: [undefined, undefined, 'lax', 'strict', 'none'],
  },
  guzzle: { knownBy: ['maxage', 'discard'], bareDomain: 'unsaved', zeroIsNone: true },
  // aiohttp's JSON has `host_only` where it is true. Its pickles have every attribute of a Morsel, and never that.
  aiohttpPickle: { knownBy: ['codedvalue', 'comment', 'version'], bareDomain: 'unsaved' },
  aiohttp: { knownBy: ['codedvalue'], bareDomain: 'attribute' },
  superagent: { knownBy: ['explicitpath'], countsMilliseconds: true },
  // Firefox has used 0 both for None and for no SameSite.
  firefoxRow: { knownBy: ['host'], sameSites: [undefined, 'lax', 'strict'] },
  chromiumRow: { knownBy: ['hostkey'], zeroIsNone: true, sameSites: ['none', 'lax', 'strict'] },
}

export function quirksOf(fields: Fields): Quirks | undefined {
  return Object.values(QUIRKS).find(({ knownBy }) => knownBy.every((name) => fields.has(name)))
}

/** Fields that sound as if they mattered, but only repeat others or say how the cookie was set. */
const HARMLESS =
  /^((domain|path)specified|domaininitialdot|basedomain|explicitpath|pathisdefault|raw(expires|samesite)|hasexpires|ispersistent|(cr)?hascrosssiteancestor|partitionkeyopaque|ispartitionedattributeset)$/
const NAMES_A_SITE = /domain|host|(?<!same)site|origin/
const MATTERS =
  /domain|host|site|origin|scope|path|secur|http|script|expir|maxage|ttl|valid|until|persist|session|partition|encrypt|ssl|tls|lifetime|timeout|deadline|^(exp|ends?)(at|on|date|time|ts)?$|^(age|sec|uri)$/

const KNOWN = new Set<string>(Object.values(SPELLINGS).flat())

export const isKnownField = (name: string): boolean => KNOWN.has(name) || KNOWN.has(plainName(name))

/**
 * Warns of each field that was not read but sounds as if it bore on the cookie's scope, expiry or flags. Such fields may
 * also be one level down, as in `options`.
 */
export function warnOfUnread(item: object, isRead: (name: string) => boolean, hasDomain: boolean, warn: Warn): void {
  const check = (name: string, value: unknown, label: string) => {
    const plain = plainName(name)
    if (value == null || value === '' || !MATTERS.test(plain) || HARMLESS.test(plain)) return
    if (!hasDomain && typeof value === 'string' && NAMES_A_SITE.test(plain)) {
      throw new Skip('its site is in a field that is not known. Give it a "domain" beside its name', 'scope')
    }
    warn(
      'field-lost',
      `The field ${quote(label)} is not known and was ignored, though it may bear on scope, expiry or flags.`,
    )
  }
  for (const [name, value] of Object.entries(item)) {
    if (isRead(name)) continue
    check(name, value, name)
    if (isObject(value) && plainName(name)) for (const inner of Object.keys(value)) check(inner, value[inner], name)
  }
}

/** For a cookie that has no domain: warns if any of its other fields may name another site than `url`. */
export function warnOfMentions(item: object, context: ReadContext): void {
  const mentions = new Mentions()
  for (const [name, value] of Object.entries(item)) {
    if (!isKnownField(name) || plainName(name) === 'url') addMentions(mentions, [name, value], 1)
  }
  mentions.check(context.url, context)
}

export function flagOf(value: unknown, name: string): boolean | undefined {
  if (value == null) return undefined
  const word = typeof value === 'object' ? undefined : String(value).trim().toLowerCase()
  if (word === 'true' || word === '1') return true
  if (word === 'false' || word === '0' || word === '') return false
  throw new Skip(`its ${name} flag is neither true nor false`)
}

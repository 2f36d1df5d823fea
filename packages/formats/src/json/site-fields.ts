/** The site of cookies that have no domain, as the data around them names it. */
import { isObject } from '@jarkeep/core'
import { Mentions, pageAt, type Site, type SiteField, siteOf } from '../http/site.ts'
import type { Entry, ReadContext } from '../pipeline/format.ts'
import { areHeaders, namedValuesIn, saysCookie } from './named-values.ts'

/** A value, and the way to it. */
export interface JsonNode {
  readonly value: unknown
  readonly key: string
  readonly parent?: JsonNode
}

/** The surest first. `Origin` and `Referer` are not here, as they name the page that a request came from. */
const SITE_KEYS: readonly [RegExp, SiteField][] = [
  [/^(host|hostname|:?authority)$/i, 'host'],
  [/^((request|base)[ _-]?)?ur[li]$/i, 'url'],
  [/^(domain|site)$/i, 'domain'],
]
/** Any text under such a key may be a site. Under other keys, only a whole URL is. */
const MAY_BE_SITE = /(domain|host(name)?|authority|(?<!same[_-]?|fetch-)site|origin|ur[li]|endpoint)s?$/i
const MENTION_DEPTH = 3

/** The site that is named in an object, or in a list of headers. */
function siteIn(container: unknown): Site | undefined {
  const pairs = namedValuesIn(container)
  for (const [key, field] of SITE_KEYS) {
    for (const [name, value] of pairs) {
      if (typeof value !== 'string' || !key.test(name)) continue
      const site = siteOf(value.trim(), field) ?? (field === 'host' && areHeaders(pairs) && siteOf(value, 'header'))
      if (site) return site
    }
  }
  return undefined
}

/** A site counts if it is named right beside the cookies, or beside the headers that they are among. */
function siteAround({ parent }: JsonNode): Site | undefined {
  if (!parent) return undefined
  return siteIn(parent.value) ?? (/headers$|^_store$/i.test(parent.key) ? siteAround(parent) : undefined)
}

/** Notes each text in a value that may be a site. The values of cookies are opaque, and are passed over. */
export function addMentions(mentions: Mentions, key: string, value: unknown, depth = MENTION_DEPTH): void {
  if (typeof value === 'string') {
    const isPath = /^(\/(?!\/)|$)/.test(value)
    if (/^(https?|wss?):\/\//i.test(value) || (MAY_BE_SITE.test(key.slice(-40)) && !isPath)) mentions.add(value)
  } else if (depth > 0 && !saysCookie(key)) {
    if (isObject(value))
      for (const [name, child] of Object.entries(value)) addMentions(mentions, name, child, depth - 1)
    else if (Array.isArray(value)) {
      const pairs = namedValuesIn(value)
      for (const [name, child] of pairs) addMentions(mentions, name, child, depth - 1)
      if (pairs.length === 0) for (const item of value) addMentions(mentions, key, item, depth - 1)
    }
  }
}

function mentionsAround(cookies: JsonNode): Mentions {
  const mentions = new Mentions()
  for (let node = cookies; node.parent; node = node.parent) {
    if (node.key.includes('.') && siteOf(node.key, 'url')) mentions.add(node.key)
    for (const [name, value] of namedValuesIn(node.parent.value)) {
      if (value !== node.value) addMentions(mentions, name, value)
    }
  }
  return mentions
}

/** Says where the cookies in one part of the data belong, if they do not say so themselves. */
export class SiteOfCookies {
  readonly #node: JsonNode
  readonly #site: Site | undefined
  #mentions: Mentions | undefined

  constructor(cookies: JsonNode) {
    this.#node = cookies
    this.#site = siteAround(cookies)
  }

  page(context: ReadContext): URL | undefined {
    if (this.#site) return pageAt(this.#site, context)
    this.#mentions ??= mentionsAround(this.#node)
    this.#mentions.check(context.url, context)
    return context.url
  }

  /** Gives the site to a cookie that has no domain of its own. */
  complete(entry: Entry, context: ReadContext): Entry {
    if (entry.domain || context.inPlace) return entry
    const page = this.page(context)
    if (!page || !this.#site) return entry
    const hostOnly = this.#site.kind !== 'dotted' || page !== this.#site.url
    return { ...entry, domain: page.hostname, hostOnly, isScopeGuessed: hostOnly }
  }
}

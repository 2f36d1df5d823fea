/** The site of cookies that have no domain, as the data around them names it. */
import { Mentions, pageAt, type Site, type SiteField, siteOf } from '../http/site.ts'
import type { Entry, ReadContext } from '../pipeline/format.ts'
import { areHeaders, type NamedValue, namedValuesIn, saysCookie } from './named-values.ts'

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

/**
 * Notes each text in a value that may be a site. The values of cookies are opaque, and are passed over. Each container
 * is `seen` once, as a pickle may refer to one from many places.
 */
export function addMentions(
  mentions: Mentions,
  [key, value]: NamedValue,
  depth: number,
  seen = new Set<unknown>(),
): void {
  if (typeof value === 'string') {
    const isPath = /^(\/(?!\/)|$)/.test(value)
    if (/^(https?|wss?):\/\//i.test(value) || (MAY_BE_SITE.test(key.slice(-40)) && !isPath)) mentions.add(value)
  }
  if (typeof value !== 'object' || depth === 0 || saysCookie(key) || seen.has(value)) return
  seen.add(value)
  const pairs = namedValuesIn(value)
  for (const pair of pairs) addMentions(mentions, pair, depth - 1, seen)
  if (pairs.length > 0 || !Array.isArray(value)) return
  for (const item of value) addMentions(mentions, [key, item], depth - 1, seen)
}

/** The fields beside the cookies may disagree, as a proxy's `host` does with a request's `url`. */
function sitesBeside({ parent }: JsonNode): Mentions {
  const mentions = new Mentions()
  for (const [name, value] of namedValuesIn(parent?.value)) {
    const isSite = typeof value === 'string' && SITE_KEYS.some(([key, field]) => key.test(name) && siteOf(value, field))
    if (isSite) mentions.add(value)
  }
  return mentions
}

function mentionsAround(cookies: JsonNode): Mentions {
  const mentions = new Mentions()
  const seen = new Set<unknown>()
  for (let node = cookies; node.parent; node = node.parent) {
    if (node.key.includes('.') && siteOf(node.key, 'url')) mentions.add(node.key)
    seen.add(node.value)
    for (const pair of namedValuesIn(node.parent.value)) addMentions(mentions, pair, MENTION_DEPTH, seen)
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
    const page = this.#site ? pageAt(this.#site, context) : context.url
    this.#mentions ??= this.#site ? sitesBeside(this.#node) : mentionsAround(this.#node)
    this.#mentions.check(page, context)
    return page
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

/** For a file that is a list of cookies, or an object with such a list under `cookies`. */
export function siteOfList(items: unknown, wrapper: object | undefined): SiteOfCookies {
  return new SiteOfCookies({ value: items, key: 'cookies', parent: wrapper && { value: wrapper, key: '' } })
}

/** The site that an input names beside its cookies. It outranks `url`, which must not move a login to another site. */
import { quote } from '@jarkeep/core'
import { namedValuesIn } from '../json/named-values.ts'
import type { Entry, ReadContext } from '../pipeline/format.ts'

export interface Site {
  readonly url: URL
  /** A host stands for itself alone. A domain has hosts within it, and with a dot its cookies go to all of them. */
  readonly kind: 'page' | 'host' | 'domain' | 'dotted'
}

/** A single word could be anything, so it only counts as a host if it is localhost. */
const HOST_NAME = /^(?:localhost|[\w-]+\.[\w.-]+|\[[\da-f:]+\])(?::\d+)?$/i
const MAX_URL = 2000
/** The surest first. `Origin` and `Referer` are not here, as they name the page that a request came from. */
const SITE_KEYS = [/^(host|hostname|:?authority)$/i, /^((request|base)[ _-]?)?ur[li]$/i, /^(domain|site)$/i]

export function siteOf(written: string, isDomain = false): Site | undefined {
  const isPage = /^(https?|wss?):\/\//i.test(written)
  const host = written.replace(/^\./, '')
  if (!isPage && (host.length > MAX_URL || !HOST_NAME.test(host))) return undefined
  const address = isPage ? written : `https://${host}`
  if (!URL.canParse(address)) return undefined
  const { origin, pathname } = new URL(address)
  // The URL is gone through again for each cookie, so its length is bounded.
  if (origin.length > MAX_URL) return undefined
  const url = new URL(origin + pathname.slice(0, MAX_URL))
  return { url, kind: isPage ? 'page' : host !== written ? 'dotted' : isDomain ? 'domain' : 'host' }
}

/** The site that is named in an object, or in a list of headers. */
export function siteIn(container: unknown): Site | undefined {
  const pairs = namedValuesIn(container)
  for (const key of SITE_KEYS) {
    for (const [name, value] of pairs) {
      const site = typeof value === 'string' && key.test(name) && siteOf(value, key.test('domain'))
      if (site) return site
    }
  }
  return undefined
}

/** The page that the site's cookies belong to. `url` may only say more exactly where in the site that is. */
export function pageAt(site: Site, { url, warn }: ReadContext): URL {
  if (!url) return site.url
  const { hostname } = site.url
  if (url.hostname === hostname) return site.kind === 'page' ? site.url : url
  if ((site.kind === 'domain' || site.kind === 'dotted') && url.hostname.endsWith(`.${hostname}`)) return url
  warn('scope', `The input names the host ${quote(hostname)}, which was used in place of the "url".`)
  return site.url
}

/** Gives the site to a cookie that has no domain of its own. */
export function atSite(entry: Entry, site: Site | undefined, context: ReadContext): Entry {
  if (!site || entry.domain || context.inPlace) return entry
  const page = pageAt(site, context)
  const hostOnly = site.kind !== 'dotted' || page !== site.url
  return { ...entry, domain: page.hostname, hostOnly, isScopeGuessed: hostOnly }
}

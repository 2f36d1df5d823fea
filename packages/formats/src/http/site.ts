/**
 * The site that an input names beside its cookies. It outranks `url`, which must not move a login to another site. A
 * site is only taken from what is certainly one. Anything less is a mention, which is warned of if `url` differs.
 */
import { quote } from '@jarkeep/core'
import { registrableDomain } from '../pipeline/acceptance.ts'
import type { ReadContext } from '../pipeline/format.ts'

export interface Site {
  readonly url: URL
  /** A host stands for itself alone. A domain has hosts within it, and with a dot its cookies go to all of them. */
  readonly kind: 'page' | 'host' | 'domain' | 'dotted'
}

/** Where a site is written. A single word could be anything, except in a `Host` header or before a port. */
export type SiteField = 'header' | 'host' | 'url' | 'domain'

const HOST_NAME = /^(?:localhost|[\w-]+\.[\w.\xa1-\uffff-]+|\[[\da-f:]+\]|[a-z][\w-]*(?=:\d))(?::\d+)?$/i
const MAX_URL = 2000

export function siteOf(written: string, field: SiteField): Site | undefined {
  const isPage = /^(https?|wss?):\/\//i.test(written)
  const host = written.replace(/^\.(?![./])/, '').replace(field === 'url' ? /[/?#].*/s : /^$/, '')
  const isHost = host.length <= MAX_URL && (HOST_NAME.test(host) || (field === 'header' && /^[\w-]+$/.test(host)))
  const address = isPage ? written : `https://${host}`
  if (!(isPage || isHost) || !URL.canParse(address)) return undefined
  const { origin, hostname, pathname } = new URL(address)
  // A URL's host may hold what no name does, as a template's `{{host}}` or a shell's `$HOST`.
  if (/[^\w.:[\]-]/.test(hostname)) return undefined
  // The URL is gone through again for each cookie, so its length is bounded.
  if (origin.length > MAX_URL) return undefined
  const url = new URL(origin + pathname.slice(0, MAX_URL))
  return { url, kind: isPage ? 'page' : written.startsWith('.') ? 'dotted' : field === 'domain' ? 'domain' : 'host' }
}

/** The page that the site's cookies belong to. `url` may only say more exactly where in the site that is. */
export function pageAt(site: Site, { url, warn }: ReadContext): URL {
  if (!url) return site.url
  const { hostname } = site.url
  if (url.hostname === hostname) return site.kind === 'page' ? site.url : url
  if ((site.kind === 'domain' || site.kind === 'dotted') && url.hostname.endsWith(`.${hostname}`)) return url
  warn('scope', `The input names the host ${quote(hostname)}, which was used in place of ${quote(url.hostname)}.`)
  return site.url
}

const ownerOf = (host: string) => registrableDomain(host) ?? host

/** The registrable domains that an input may name, as in a `Referer`. */
export class Mentions {
  readonly #domains = new Set<string>()

  /** Text that cannot be read as a site, such as `$HOST`, counts as another site than any. */
  add(written: string): this {
    // Of two domains one differs from any host, so more add nothing.
    if (this.#domains.size > 1) return this
    const host = siteOf(written.replace(/^\/\//, ''), 'url') ?? siteOf(written, 'header')
    this.#domains.add(host ? ownerOf(host.url.hostname) : '')
    return this
  }

  /** Warns if cookies go to this page though another site is mentioned. */
  check(page: URL | undefined, { warn }: ReadContext): void {
    if (!page || this.#domains.size === 0) return
    if (this.#domains.size === 1 && this.#domains.has(ownerOf(page.hostname))) return
    warn(
      'scope',
      `Cookies were given to ${quote(page.hostname)}, but the input may name another site. Check whose they are.`,
    )
  }
}

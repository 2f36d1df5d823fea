import { domainToASCII } from 'node:url'
import { builtIn, type CookieRecord, invalidOption, JarkeepError, optionNeeded, quote } from '@jarkeep/core'
import { isAscii } from '../text/spelling.ts'
import { type Entry, Skip } from './format.ts'

/** Fills in what an entry leaves out, and brings its domain into the one form that tough-cookie looks for. */
export function completeEntry(entry: Entry, url: URL | undefined, creation: number, order: number): CookieRecord {
  const path = entry.path || '/'
  checkPath(path)
  if (!entry.domain && !url) throw urlRequired()
  // Field by field: a spread makes objects that are several times slower and larger.
  return {
    domain: canonicalHost(entry.domain || (url as URL).hostname),
    path,
    key: entry.key,
    value: entry.value,
    expiresAt: entry.expiresAt,
    maxAge: entry.maxAge,
    expires: entry.expires,
    // Where the input has no such flag, or only a default one, the prefix still proves that the cookie was Secure.
    secure:
      entry.secure || ((entry.secure === undefined || isScopeGuessed(entry)) && /^__(secure|host)-/i.test(entry.key)),
    httpOnly: entry.httpOnly,
    hostOnly: !entry.domain || (entry.hostOnly ?? !entry.domain.startsWith('.')),
    pathIsDefault: entry.pathIsDefault,
    sameSite: entry.sameSite,
    extensions: entry.extensions,
    creation: entry.creation ?? creation,
    lastAccessed: entry.lastAccessed,
    order,
  }
}

export const isScopeGuessed = (entry: Entry): boolean => entry.isScopeGuessed === true || !entry.domain

export function checkPath(path: string): void {
  if (!path.startsWith('/')) throw new Skip('its path does not start with a slash')
}

export function urlRequired(problem = 'A cookie has no domain'): JarkeepError {
  return optionNeeded('JARKEEP_URL_REQUIRED', `${problem}.`, 'url', 'Give the "url" of the site.')
}

export function parseUrl(url: string | URL | undefined): URL | undefined {
  if (url === undefined) return undefined
  const parsed = URL.canParse(String(url)) ? new URL(url) : undefined
  if (!parsed?.hostname) throw invalidOption('The "url" must be a whole URL, such as https://example.com/.')
  return parsed
}

/** Lower case and punycode, without a leading dot, a port or the brackets of IPv6. */
export function canonicalHost(written: string): string {
  let host = written.trim().replace(/^\./, '').toLowerCase()
  if (host.includes(':')) host = /^\[(.+)\](:\d+)?$/.exec(host)?.[1] ?? host.replace(/^([^:]+):\d+$/, '$1')
  if (!isAscii(host)) host = domainToASCII(host)
  if (!/^[^\s\p{Cc}/;.#][^\s\p{Cc}/;]*$/u.test(host)) throw new Skip('its domain is not a host name')
  return host
}

/** 4 or 6 for an address, and 0 for a name. Node's own test is only loaded for what could be one. */
export function isIP(host: string): number {
  return /^[\d.]+$|:/.test(host) ? builtIn('node:net').isIP(host) : 0
}

/** The domain for formats where a leading dot means "and its subdomains". An address has none. */
export function dottedDomain({ domain, hostOnly }: CookieRecord): string {
  const family = isIP(domain)
  if (family === 6) return `[${domain}]`
  return hostOnly || family ? domain : `.${domain}`
}

/** Refuses what would break out of its place in a `Cookie` header, or in a line of a file. */
export function checkSendable({ key, value, path }: Entry): void {
  // The bytes 0x80 to 0x9F are not controls here, but parts of UTF-8 characters.
  const hasControl = (text = '') => /[^ -~\u0080-\uffff]/.test(text)
  if (hasControl(key) || /[;=]/.test(key)) throw new Skip('its name has a control character, ";" or "="')
  if (hasControl(value) || value.includes(';')) throw new Skip('its value has a tab, a control character or ";"')
  if (hasControl(path)) throw new Skip('its path has a control character')
  if (key === '' && value === '') throw new Skip('it has neither a name nor a value')
}

/** To tough-cookie, `Partitioned` is just an attribute that it does not know. */
export function isPartitioned(extensions: readonly string[] | null | undefined): boolean {
  return extensions?.some((extension) => extension.toLowerCase() === 'partitioned') ?? false
}

export function sameSiteOf(written: unknown): string | undefined {
  const sameSite = typeof written === 'string' ? written.trim().toLowerCase() : undefined
  if (sameSite === 'no_restriction') return 'none'
  return sameSite === 'strict' || sameSite === 'lax' || sameSite === 'none' ? sameSite : undefined
}

/** `Strict`, `Lax` or `None`. */
export function titledSameSite({ sameSite }: CookieRecord): string | undefined {
  return sameSiteOf(sameSite)?.replace(/^./, (letter) => letter.toUpperCase())
}

export function nameOf({ key, domain }: Pick<CookieRecord, 'key' | 'domain'>): string {
  return domain ? `${quote(key)} of ${quote(domain)}` : quote(key)
}

/** For a request that was copied as code, and that carries no cookies. */
export function noCookiesIn(request: string, remedy = 'Copy a request that was made after logging in.'): JarkeepError {
  return new JarkeepError('JARKEEP_UNKNOWN_FORMAT', `${request} has no cookies. ${remedy}`)
}

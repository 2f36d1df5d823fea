import { aBoolean, checkOptions, findEngine, identityOf, invalidOption, oneOf } from '@jarkeep/core'
import { decodedPath, parseUrl } from '@jarkeep/formats'
import {
  type Cookie,
  type CookieJar,
  canonicalDomain,
  cookieCompare,
  domainMatch,
  getPublicSuffix,
  pathMatch,
} from 'tough-cookie'
import { calledBack, everyCookie, hasExpired, storeOf } from './any-store.ts'

/** The options of `jar.getCookies` that bear on what is sent. */
export interface ExplainOptions {
  sameSiteContext?: 'strict' | 'lax' | 'none'
  /** `false` stands for a script on a page, which gets no HttpOnly cookie. */
  http?: boolean
}

export interface Explanation {
  cookie: Cookie
  sent: boolean
  /** A short sentence for people. It holds no value. */
  reason: string
}

/**
 * Says for each cookie of a URL's site whether a request would carry it, and why. The sent ones come first, in the
 * order of the header. It works on any jar, and changes nothing in it.
 */
export async function explain(jar: CookieJar, url: string | URL, options: ExplainOptions = {}): Promise<Explanation[]> {
  const store = storeOf(jar, 'explain')
  checkOptions(options, { sameSiteContext: oneOf(['strict', 'lax', 'none']), http: aBoolean }, 'explain')
  const target = parseUrl(url)
  if (!target) throw invalidOption('explain needs a URL.')
  const host = canonicalDomain(target.hostname) ?? ''
  const site = getPublicSuffix(host, { allowSpecialUseDomain: true, ignoreError: true }) ?? host

  const sent = (await dryRun(jar, target, options)).sort(cookieCompare)
  const sentIds = new Set(sent.map(identityOf))
  // A store need not have `getAllCookies`. Without it, only the cookies of this host and its parents can be found.
  const nearby = () => calledBack<Cookie[]>((callback) => store.findCookies(host, null, true, callback))
  const others = (await (findEngine(store) ? everyCookie(store) : everyCookie(store).catch(nearby))).filter(
    (cookie) =>
      !sentIds.has(identityOf(cookie)) &&
      (domainMatch(cookie.domain, site, false) || domainMatch(host, cookie.domain, false)),
  )
  const isSentTwice = (cookie: Cookie) => sent.some((other) => other !== cookie && other.key === cookie.key)
  const whySent = (cookie: Cookie) =>
    `matches the request${isSentTwice(cookie) ? ', but this name is sent twice, and the server may take the other' : ''}`
  return [
    ...sent.map((cookie) => ({ cookie, sent: true, reason: whySent(cookie) })),
    ...others.map((cookie) => ({ cookie, sent: false, reason: whyNot(cookie, host, target, options) })),
  ]
}

/**
 * The jar's own verdict, since the rules differ between versions and settings. Its real `getCookies` deletes expired
 * cookies and stamps the others, so it runs on a view of the jar whose store hands out copies and ignores deletions.
 */
async function dryRun(jar: CookieJar, url: URL, options: ExplainOptions): Promise<Cookie[]> {
  const originals = new Map<Cookie, Cookie>()
  const copyOf = (cookie: Cookie) => {
    const copy = Object.create(Object.getPrototypeOf(cookie), Object.getOwnPropertyDescriptors(cookie))
    originals.set(copy, cookie)
    return copy
  }
  const store = {
    removeCookie() {},
    findCookies(
      domain: string,
      path: string,
      allowSpecial: boolean,
      callback: (error: Error | null, found?: Cookie[]) => void,
    ) {
      // This lookup is not for a request, so `ensureLogin` must not take it for one.
      const contents = findEngine(jar.store)?.contents
      const lastLookup = contents?.lastLookup
      jar.store.findCookies(domain, path, allowSpecial, (error, found) => callback(error, found?.map(copyOf)))
      if (contents) contents.lastLookup = lastLookup
    },
  }
  const view: CookieJar = Object.create(jar, { store: { value: store } })
  const copies = await calledBack<Cookie[]>((callback) => view.getCookies(url.href, options, callback))
  return copies.map((copy) => originals.get(copy) ?? copy)
}

function whyNot(cookie: Cookie, host: string, url: URL, { sameSiteContext, http }: ExplainOptions): string {
  const { domain, path, sameSite } = cookie
  if (hasExpired(cookie)) return 'expired'
  if (cookie.hostOnly && domain !== host) return 'host-only, for another host'
  if (!domainMatch(host, domain, false)) return 'for another domain'
  if (!pathMatch(decodedPath(url), path ?? '/')) return 'for another path'
  if (cookie.httpOnly && http === false) return 'HttpOnly, and a script is asking'
  if (
    (sameSite === 'strict' && sameSiteContext === 'lax') ||
    (sameSiteContext === 'none' && /^(strict|lax)$/.test(sameSite ?? ''))
  ) {
    return `SameSite=${sameSite}, cross-site`
  }
  if (cookie.secure && !/^(https|wss):$/.test(url.protocol)) return 'Secure, and not over https'
  return 'its domain is a public suffix'
}

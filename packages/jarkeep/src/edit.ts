/** Changing and asking a jar in people's terms: readable text, and domains that cover their subdomains. */
import { engineOf, invalidOption, type PersistentCookieStore, quote, toRecord } from '@jarkeep/core'
import { attempt, canonicalHost, checkPrefix, Skip, textToWire, wireToText } from '@jarkeep/formats'
import { Cookie, CookieJar, domainMatch, MemoryCookieStore, type Store } from 'tough-cookie'
import { calledBack, hasExpired } from './any-store.ts'
import { storeContents } from './copy-jar.ts'
import { type ExplainOptions, type Explanation, explain } from './explain.ts'
import { type LoginStatus, loginStatus } from './logins/login-status.ts'

export type CookieFilter = (cookie: Cookie) => boolean

/** Passes the cookies of a domain and its subdomains. It is `undefined` if that is not a host name. */
export function withinDomain(written: string): CookieFilter | undefined {
  const domain = attempt(() => canonicalHost(written))
  return domain instanceof Skip ? undefined : (cookie) => domainMatch(cookie.domain, domain, false) === true
}

/** What `Set-Cookie` may have after its first pair, besides those that tough-cookie has a field for. */
const OTHER_ATTRIBUTE = /^(priority|version|comment|commenturl|port)=|^[^=]*$/i

/** The cookie of a `Set-Cookie` header that someone has typed, and the names of any pairs that were not attributes. */
export function typedCookie(header: string): { cookie: Cookie; extraNames: string[]; wasRequestHeader: boolean } {
  const cookie = Cookie.parse(header.replace(/^\s*(Set-)?Cookie:/i, ''))
  if (!cookie) throw invalidOption("That is not a valid Set-Cookie header. It should look like 'name=value; Path=/'.")
  const pairs = cookie.extensions?.filter((extension) => !OTHER_ATTRIBUTE.test(extension)) ?? []
  // They were meant as cookies, so their values are secrets, and no attribute of this one.
  const attributes = cookie.extensions?.filter((extension) => !pairs.includes(extension))
  cookie.extensions = attributes?.length ? attributes : null
  // A server would have sent these as UTF-8.
  cookie.key = textToWire(cookie.key)
  cookie.value = textToWire(cookie.value)
  return {
    cookie,
    extraNames: pairs.map((pair) => pair.split('=', 1).join()),
    wasRequestHeader: /^\s*Cookie:/i.test(header),
  }
}

export async function setAsFrom(store: PersistentCookieStore, cookie: Cookie, url: string): Promise<void> {
  // By default tough-cookie drops a cookie that breaks the rules of its prefix without a word.
  const options = { prefixSecurity: 'strict', rejectPublicSuffixes: true } as const
  const setIn = (target: Store, given: Cookie) =>
    calledBack<Cookie | undefined>((callback) => new CookieJar(target, options).setCookie(given, url, {}, callback))
  // A store would keep in memory what its format cannot hold, which is no use to a process that is about to end.
  const completed = await setIn(new MemoryCookieStore(), cookie.clone() as Cookie)
  // Before version 4, it does not know those rules.
  const broken = completed && attempt(() => checkPrefix(toRecord(completed)))
  if (broken instanceof Skip) throw invalidOption(`The cookie ${quote(cookie.key)} was not stored: ${broken.reason}.`)
  const refusal = completed && !hasExpired(completed) && engineOf(store).backend.refusal?.(toRecord(completed))
  if (refusal) throw refusal
  await setIn(store, cookie)
}

/** Deletes the cookies of some domains, or only those of this name, or with no filter all. Gives their count. */
export async function deleteCookies(
  store: PersistentCookieStore,
  isInDomain?: CookieFilter,
  name?: string,
): Promise<number> {
  const isNamed = ({ key }: Cookie) => name === undefined || wireToText(key) === name
  const matching = (await store.getAllCookies()).filter(
    (cookie) => !isInDomain || (isInDomain(cookie) && isNamed(cookie)),
  )
  if (!isInDomain) await store.removeAllCookies()
  else if (name !== undefined) for (const { domain, path, key } of matching) await store.removeCookie(domain, path, key)
  else for (const each of new Set(matching.map(({ domain }) => String(domain)))) await store.removeCookies(each, null)
  return matching.length
}

/** `explain` for a store, or for the cookies of a file that no store can live in. */
export async function explainIn(
  source: Store | Cookie[],
  url: string,
  options?: ExplainOptions,
): Promise<Explanation[]> {
  if (!Array.isArray(source)) return explain(new CookieJar(source), url, options)
  const store = new MemoryCookieStore()
  await storeContents(store, { cookies: source, state: new Map() })
  return explainIn(store, url, options)
}

/** How many cookies of a jar have not expired, and what it knows of its login. */
export async function summaryOf(store: PersistentCookieStore): Promise<{ count: number; login: LoginStatus }> {
  const live = (await store.getAllCookies()).filter((cookie) => !hasExpired(cookie))
  return { count: live.length, login: await loginStatus(new CookieJar(store)) }
}

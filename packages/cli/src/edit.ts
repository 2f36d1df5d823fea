/** The commands that change a jar. */
import { countOf, textToWire, wireToText } from '@jarkeep/formats'
import { hasExpired } from '@jarkeep/jarkeep'
import { Cookie, CookieJar } from 'tough-cookie'
import { domainFilter } from './domain-filter.ts'
import { UsageError } from './failure.ts'
import { closing, type JarFlags, nameOf, openJar, withExistingJar } from './jars.ts'
import { chooseSecret } from './secrets.ts'
import { progress, say } from './terminal.ts'

export async function set(location: string, url: string, header: string, flags: JarFlags): Promise<void> {
  const cookie = Cookie.parse(header.replace(/^\s*Set-Cookie:/i, ''))
  if (!cookie) throw new Error("That is not a valid Set-Cookie header. It should look like 'name=value; Path=/'.")
  // A server would have sent these as UTF-8.
  cookie.key = textToWire(cookie.key)
  cookie.value = textToWire(cookie.value)
  await closing(await openJar(location, flags), async ({ store }) => {
    // By default tough-cookie drops a cookie that breaks the rules of its prefix without a word.
    await new CookieJar(store, { prefixSecurity: 'strict', rejectPublicSuffixes: true }).setCookie(cookie, url)
  })
  say(`${hasExpired(cookie) ? 'Deleted' : 'Set'} ${wireToText(cookie.key)} for ${cookie.domain}${cookie.path}.`)
}

export async function remove(
  location: string,
  flags: JarFlags & { domain?: string; name?: string; all?: boolean },
): Promise<void> {
  const { domain, name, all } = flags
  if (all ? domain !== undefined || name !== undefined : domain === undefined) {
    throw new UsageError('Say what to delete: either --domain, with or without --name, or --all.')
  }
  const isInDomain = domainFilter(domain)
  const count = await withExistingJar(location, flags, {}, async ({ store }) => {
    const isNamed = ({ key }: Cookie) => name === undefined || wireToText(key) === name
    const doomed = (await store.getAllCookies()).filter((cookie) => isInDomain(cookie) && isNamed(cookie))
    if (all) await store.removeAllCookies()
    else if (name !== undefined) for (const { domain, path, key } of doomed) await store.removeCookie(domain, path, key)
    else for (const each of new Set(doomed.map(({ domain }) => String(domain)))) await store.removeCookies(each, null)
    return doomed.length
  })
  say(`Deleted ${countOf(count, 'cookie')}.`)
}

export async function prune(location: string, flags: JarFlags): Promise<void> {
  const count = await withExistingJar(location, flags, {}, ({ store }) => {
    progress(`Pruning ${nameOf(location)}`)
    return store.prune()
  })
  say(`Pruned ${countOf(count, 'expired cookie')}.`)
}

export async function rekey(location: string, flags: JarFlags): Promise<void> {
  await withExistingJar(location, flags, {}, async ({ store, isEncrypted }) => {
    if (!isEncrypted)
      throw new Error(`${nameOf(location)} is not encrypted. "jarkeep convert --encrypt" makes a copy that is.`)
    const secret = await chooseSecret('JARKEEP_NEW')
    progress(`Rekeying ${nameOf(location)}`)
    await store.rekey(secret)
  })
  say(`Rekeyed ${nameOf(location)}. Programs that have the old secret can no longer use it.`)
}

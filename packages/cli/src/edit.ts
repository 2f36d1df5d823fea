/** The commands that change a jar. */
import { countOf, deleteCookies, hasExpired, setAsFrom, typedCookie, wireToText } from '@jarkeep/jarkeep'
import { domainFilter } from './domain-filter.ts'
import { UsageError } from './failure.ts'
import { closing, type JarFlags, openJar, placeOf, withExistingJar } from './jars.ts'
import { chooseSecret } from './secrets.ts'
import { progress, say } from './terminal.ts'

export async function set(argument: string, url: string, header: string, flags: JarFlags): Promise<void> {
  const cookie = typedCookie(header)
  await closing(await openJar(placeOf(argument), flags), ({ store }) => setAsFrom(store, cookie, url))
  say(`${hasExpired(cookie) ? 'Deleted' : 'Set'} ${wireToText(cookie.key)} for ${cookie.domain}${cookie.path}.`)
}

export async function remove(
  argument: string,
  flags: JarFlags & { domain?: string; name?: string; all?: boolean },
): Promise<void> {
  const { domain, name, all } = flags
  if (all ? domain !== undefined || name !== undefined : domain === undefined) {
    throw new UsageError('Say what to delete: either --domain, with or without --name, or --all.')
  }
  const isInDomain = all ? undefined : domainFilter(domain)
  const count = await withExistingJar(placeOf(argument), flags, {}, ({ store }) =>
    deleteCookies(store, isInDomain, name),
  )
  say(`Deleted ${countOf(count, 'cookie')}.`)
}

export async function prune(argument: string, flags: JarFlags): Promise<void> {
  const place = placeOf(argument)
  const count = await withExistingJar(place, flags, {}, ({ store }) => {
    progress(`Pruning ${place.name}`)
    return store.prune()
  })
  say(`Pruned ${countOf(count, 'expired cookie')}.`)
}

export async function rekey(argument: string, flags: JarFlags): Promise<void> {
  const place = placeOf(argument)
  await withExistingJar(place, flags, {}, async ({ store, isEncrypted }) => {
    if (!isEncrypted)
      throw new Error(`${place.name} is not encrypted. "jarkeep convert --encrypt" makes a copy that is.`)
    const secret = await chooseSecret('JARKEEP_NEW')
    progress(`Rekeying ${place.name}`)
    await store.rekey(secret)
  })
  say(`Rekeyed ${place.name}. Programs that have the old secret can no longer use it.`)
}

/** The commands that change a jar. */
import {
  countOf,
  deleteCookies,
  hasExpired,
  hasNamedJars,
  quote,
  setAsFrom,
  typedCookie,
  wireToText,
} from '@jarkeep/jarkeep'
import { domainFilter } from './domain-filter.ts'
import { UsageError } from './failure.ts'
import { closing, type JarFlags, placeOf, requireExisting, withExistingJar } from './jars.ts'
import { isNew, type NewJarFlags, openOrCreate, warnOfMisleadingName, warnOfPlainText } from './new-jar.ts'
import { chooseSecret } from './secrets.ts'
import { canPrompt, confirmed, progress, say } from './terminal.ts'

export async function set(argument: string, url: string, header: string, flags: NewJarFlags): Promise<void> {
  const { cookie, strays, wasRequestHeader } = typedCookie(header)
  const place = placeOf(argument)
  const wasNew = await isNew(place, flags)
  const jar = await openOrCreate(place, flags)
  await closing(jar, ({ store }) => setAsFrom(store, cookie, url))

  const forMany = `To store a whole Cookie header, pipe it to: jarkeep convert - ${place.name} --url URL`
  if (wasRequestHeader)
    say('"Cookie:" starts a request\'s header, and was left out. set takes a Set-Cookie header.', 'warning')
  if (strays.length > 0)
    say(`Not stored: ${strays.map(quote).join(', ')}. set takes one cookie and its attributes. ${forMany}`, 'warning')
  if (wasNew && !jar.isEncrypted) warnOfPlainText(place, flags)
  if (wasNew) warnOfMisleadingName(place)
  say(`${hasExpired(cookie) ? 'Deleted' : 'Set'} ${wireToText(cookie.key)} for ${cookie.domain}${cookie.path}.`)
}

export async function destroy(argument: string, flags: JarFlags & { yes?: boolean }): Promise<void> {
  const place = placeOf(argument)
  const name = hasNamedJars(place) ? `the jar ${quote(flags.jar ?? 'default')} of ${place.name}` : place.name
  requireExisting(place)
  if (!flags.yes && !canPrompt()) throw new UsageError(`This would destroy ${name} for good. Give --yes to go ahead.`)
  await withExistingJar(place, flags, {}, async ({ store }) => {
    if (!flags.yes && !(await confirmed(`Destroy ${name}, with all its cookies and state? [y/N] `))) {
      throw new Error('Nothing was destroyed.')
    }
    await store.destroy()
  })
  say(`Destroyed ${name}.`)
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
  say(`Rekeyed ${place.name}. Programs that lack the new secret can no longer use it.`)
}

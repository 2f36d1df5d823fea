/** The commands that change a jar. */

import {
  codeOf,
  countOf,
  deleteCookies,
  destroyAt,
  formatByName,
  hasExpired,
  hasNamedJars,
  quote,
  setAsFrom,
  typedCookie,
  wireToText,
} from '@jarkeep/jarkeep'
import { domainFilter } from './domain-filter.ts'
import { UsageError } from './failure.ts'
import { isBlankFile, isNew, jarOption, requireExisting, resolveJar } from './jar-argument.ts'
import { closing, type JarFlags, withExistingJar } from './jars.ts'
import { type NewJarFlags, openOrCreate, warnOfCurlSpelling, warnOfMisleadingName, warnOfPlainText } from './new-jar.ts'
import { chooseSecret } from './secrets.ts'
import { canPrompt, confirmed, progress, say } from './terminal.ts'

export async function set(argument: string, url: string, header: string, flags: NewJarFlags): Promise<void> {
  const { cookie, extraNames, wasRequestHeader } = typedCookie(header)
  const location = resolveJar(argument)
  const wasNew = await isNew(location, flags.jar)
  const jar = await openOrCreate(location, flags)
  await closing(jar, ({ store }) => setAsFrom(store, cookie, url))

  const forMany = `To store a whole Cookie header, pipe it to: jarkeep convert - ${location.name} --url URL`
  if (wasRequestHeader)
    say('"Cookie:" starts a request\'s header, and was left out. set takes a Set-Cookie header.', 'warning')
  if (extraNames.length > 0)
    say(
      `Not stored: ${extraNames.map(quote).join(', ')}. set takes one cookie and its attributes. ${forMany}`,
      'warning',
    )
  if (wasNew && !jar.isEncrypted) warnOfPlainText(location, flags)
  if (wasNew) warnOfMisleadingName(location)
  if (isBlankFile(location) && !jar.isEncrypted && formatByName(location.address) === 'netscape')
    warnOfCurlSpelling(location, [cookie])
  say(`${hasExpired(cookie) ? 'Deleted' : 'Set'} ${wireToText(cookie.key)} for ${cookie.domain}${cookie.path}.`)
}

export async function destroy(argument: string, flags: JarFlags & { yes?: boolean }): Promise<void> {
  const location = resolveJar(argument)
  const name = hasNamedJars(location) ? `the jar ${quote(flags.jar ?? 'default')} of ${location.name}` : location.name
  requireExisting(location)
  if (!flags.yes && !canPrompt()) throw new UsageError(`This would destroy ${name} for good. Give --yes to go ahead.`)
  const confirm = async () => {
    if (flags.yes || (await confirmed(`Destroy ${name}, with all its cookies and state? [y/N] `))) return
    throw new Error('Nothing was destroyed.')
  }
  // Opening the jar refuses what is not one. A key is only tried if it was named, as a check that this is the right jar.
  await withExistingJar(location, { ...flags, withoutSecret: flags.keyFile === undefined }, {}, async ({ store }) => {
    await confirm()
    await store.destroy()
  }).catch(async (error) => {
    if (codeOf(error) !== 'JARKEEP_KEY_REQUIRED') throw error
    await confirm()
    await destroyAt(location, jarOption(location, flags.jar))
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
  const count = await withExistingJar(resolveJar(argument), flags, {}, ({ store }) =>
    deleteCookies(store, isInDomain, name),
  )
  say(`Deleted ${countOf(count, 'cookie')}.`)
}

export async function prune(argument: string, flags: JarFlags): Promise<void> {
  const location = resolveJar(argument)
  const count = await withExistingJar(location, flags, {}, ({ store }) => {
    progress(`Pruning ${location.name}`)
    return store.prune()
  })
  say(`Pruned ${countOf(count, 'expired cookie')}.`)
}

export async function rekey(argument: string, flags: JarFlags): Promise<void> {
  const location = resolveJar(argument)
  await withExistingJar(location, flags, {}, async ({ store, isEncrypted }) => {
    if (!isEncrypted)
      throw new Error(`${location.name} is not encrypted. "jarkeep convert --encrypt" makes a copy that is.`)
    const secret = await chooseSecret('JARKEEP_NEW')
    progress(`Rekeying ${location.name}`)
    await store.rekey(secret)
  })
  say(`Rekeyed ${location.name}. Programs that lack the new secret can no longer use it.`)
}

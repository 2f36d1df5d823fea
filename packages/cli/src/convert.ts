import {
  type Cookie,
  type CookieWarning,
  countOf,
  formatFor,
  hasNamedJars,
  type JarContents,
  markImported,
  renderJar,
  storeContents,
  takesOnlyOurs,
  type WritableFormatName,
  withoutExpired,
  writeForeign,
} from '@jarkeep/jarkeep'
import { domainFilter } from './domain-filter.ts'
import { UsageError } from './failure.ts'
import {
  isNew,
  isStream,
  type JarArgument,
  jarOption,
  OWN_FORMAT,
  ownFormatOptions,
  resolveJar,
} from './jar-argument.ts'
import { closing, readJar } from './jars.ts'
import { openOrCreate, warnOfCurlSpelling, warnOfMisleadingName, warnOfPlainText } from './new-jar.ts'
import type { SecretFlags } from './secrets.ts'
import { printed, progress, say, showError, showWarnings } from './terminal.ts'

export interface ConvertFlags extends SecretFlags {
  from?: string
  to?: WritableFormatName | typeof OWN_FORMAT
  url?: string
  domain?: string
  encrypt?: boolean
  replace?: boolean
  jar?: string
  fromJar?: string
  toJar?: string
}

interface WriteResult {
  count: number
  warnings: CookieWarning[]
  isEncrypted?: boolean
}

export async function convert(fromArgument: string, toArgument: string, flags: ConvertFlags): Promise<void> {
  const isWanted = domainFilter(flags.domain)
  const [from, to] = [resolveJar(fromArgument), resolveJar(toArgument, 'output')]
  // `--jar` stands for both ends, or for the one that has named jars.
  const fromJar = flags.fromJar ?? (hasNamedJars(from) || !hasNamedJars(to) ? flags.jar : undefined)
  const toJar = flags.toJar ?? (hasNamedJars(to) ? flags.jar : undefined)
  jarOption(to, toJar)
  checkTo(to, flags.to)
  const format = await formatFor(to, flags.to, flags)
  if (!format && isStream(to))
    throw new UsageError('Standard output, a pipe or a device needs --to, such as --to netscape.')
  if (format && flags.encrypt)
    throw new UsageError(`The format ${format} cannot be encrypted. Only jarkeep's own jars can.`)

  const source = await readJar(from, { ...flags, jar: fromJar })
  const contents = { ...source, cookies: withoutExpired(source.cookies.filter(isWanted), source.warnings) }
  showWarnings(source.warnings)
  if (contents.cookies.length + source.state.size === 0 && (flags.replace || source.hasUnread)) {
    throw new Error(`No cookies could be taken from ${from.name}, so nothing was written.`)
  }
  if (source.cookies.length > 0 && !source.cookies.some(isWanted)) {
    say(
      `--domain matches none of the ${countOf(source.cookies.length, 'cookie')}. It covers subdomains, but not parents.`,
      'warning',
    )
  }
  progress(`Writing ${countOf(contents.cookies.length, 'cookie')} to ${to.name}`)
  const wasNew = await isNew(to, toJar)
  const outcome = format
    ? await writeInFormat(contents.cookies, to, format, flags)
    : await writeOurs(contents, to, { ...flags, jar: toJar })

  if (wasNew && format === 'netscape' && flags.to === undefined) warnOfCurlSpelling(to, contents.cookies)
  showWarnings(outcome.warnings)
  const state = `${source.state.size} state ${source.state.size === 1 ? 'entry' : 'entries'}`
  if (source.state.size > 0 && format) say(`Lost ${state}: the format ${format} cannot hold state.`, 'warning')
  if (source.isEncrypted && !outcome.isEncrypted) {
    const remedy = format ? '' : ' To encrypt a new jar, give --encrypt.'
    say(`${from.name} is encrypted, but ${to.name} is not: the cookies are in plain text there.${remedy}`, 'warning')
  } else if (wasNew && !format && !outcome.isEncrypted) warnOfPlainText(to, flags)
  if (wasNew && !format && flags.to === undefined) warnOfMisleadingName(to)
  const withState = source.state.size > 0 && !format ? ` and ${state}` : ''
  const inFormat = hasNamedJars(to) ? '' : ` (${format ?? OWN_FORMAT})`
  say(`Copied ${countOf(outcome.count, 'cookie')}${withState} to ${to.name}${inFormat}.`)
}

function checkTo(to: JarArgument, asked: ConvertFlags['to']): void {
  if (takesOnlyOurs(to) && asked !== undefined && (asked !== OWN_FORMAT || hasNamedJars(to))) {
    throw new UsageError(
      `${to.name} is a jarkeep store or a database, and cannot take --to ${asked}. Give another path.`,
    )
  }
}

async function writeOurs(contents: JarContents, to: JarArgument, flags: ConvertFlags): Promise<WriteResult> {
  return closing(await openOrCreate(to, flags, ownFormatOptions(to)), async ({ store, isEncrypted }) => {
    await storeContents(store, { ...contents, cookies: contents.cookies.map(markImported) }, flags)
    return { count: contents.cookies.length, warnings: [], isEncrypted }
  })
}

async function writeInFormat(
  cookies: Cookie[],
  to: JarArgument,
  format: WritableFormatName,
  { url, replace }: ConvertFlags,
): Promise<WriteResult> {
  if (!to.isStandard) return writeForeign(cookies, to, format, { url, replace, onError: showError })
  const { bytes, kept, warnings } = renderJar(cookies, format, { url })
  await printed(bytes)
  return { count: kept.length, warnings }
}

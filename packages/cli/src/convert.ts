import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { codeOf, identityOf, internals, toNewCookie } from '@jarkeep/core'
import { FILE_FORMATS, type FileFormat, formatByName } from '@jarkeep/file'
import {
  type CookieWarning,
  countOf,
  isSameFamily,
  isWritable,
  renderJar,
  type WritableFormatName,
} from '@jarkeep/formats'
import { readCookies, withoutExpired, writeExport } from '@jarkeep/jarkeep'
import type { Cookie } from 'tough-cookie'
import { domainFilter } from './domain-filter.ts'
import { UsageError } from './failure.ts'
import {
  closing,
  hasNamedJars,
  isOurs,
  type JarContents,
  jarOption,
  nameOf,
  type OpenJar,
  openJar,
  readJar,
} from './jars.ts'
import { chooseSecret, type SecretFlags } from './secrets.ts'
import { printed, progress, say, showWarnings } from './terminal.ts'

export interface ConvertFlags extends SecretFlags {
  from?: string
  to?: WritableFormatName | 'journal'
  url?: string
  domain?: string
  encrypt?: boolean
  replace?: boolean
  jar?: string
  fromJar?: string
  toJar?: string
}

interface Outcome {
  count: number
  warnings: CookieWarning[]
  keptState: boolean
  isEncrypted: boolean
}

export async function convert(from: string, to: string, flags: ConvertFlags): Promise<void> {
  const isWanted = domainFilter(flags.domain)
  // `--jar` stands for both ends, or for the one that has named jars.
  const fromJar = flags.fromJar ?? (hasNamedJars(from) || !hasNamedJars(to) ? flags.jar : undefined)
  const toJar = flags.toJar ?? (hasNamedJars(to) ? flags.jar : undefined)
  jarOption(to, toJar)
  const format = await foreignFormatOf(to, flags)
  if (format && flags.encrypt)
    throw new UsageError(`The format ${format} cannot be encrypted. A journal, SQLite and Redis can.`)

  const source = await readJar(from, { ...flags, jar: fromJar })
  const contents = { ...source, cookies: withoutExpired(source.cookies.filter(isWanted), source.warnings) }
  showWarnings(source.warnings)
  const hasUnread = source.warnings.some(({ code }) => code === 'skipped' || code === 'undecryptable')
  if (contents.cookies.length + source.state.size === 0 && (flags.replace || hasUnread)) {
    throw new Error(`No cookies could be taken from ${nameOf(from)}, so nothing was written.`)
  }
  const target = to === '-' ? 'standard output' : nameOf(to)
  progress(`Writing ${countOf(contents.cookies.length, 'cookie')} to ${target}`)
  const outcome = format
    ? await writeForeign(contents.cookies, to, format, flags)
    : await writeOurs(contents, to, { ...flags, jar: toJar })

  showWarnings(outcome.warnings)
  const state = `${source.state.size} state ${source.state.size === 1 ? 'entry' : 'entries'}`
  if (source.state.size > 0 && !outcome.keptState)
    say(`Lost ${state}: the format ${format} cannot hold state.`, 'warning')
  if (source.isEncrypted && !outcome.isEncrypted)
    say(`${nameOf(from)} is encrypted, but ${target} is not: the cookies are in plain text there.`, 'warning')
  const withState = source.state.size > 0 && outcome.keptState ? ` and ${state}` : ''
  say(
    `Copied ${countOf(outcome.count, 'cookie')}${withState} to ${target}${hasNamedJars(to) ? '' : ` (${format ?? 'journal'})`}.`,
  )
}

/** The format to write, or `undefined` if TO is to be one of our own stores. */
async function foreignFormatOf(
  to: string,
  { to: asked, encrypt, url, replace }: ConvertFlags,
): Promise<WritableFormatName | undefined> {
  if (to === '-') {
    if (asked === undefined || asked === 'journal')
      throw new UsageError('Standard output needs --to, such as --to netscape.')
    return asked
  }
  const isNew = !hasContent(to)
  if (hasNamedJars(to) || (!isNew && isOurs(to))) {
    if (asked === undefined || (asked === 'journal' && !hasNamedJars(to))) return undefined
    throw new UsageError(
      `${nameOf(to)} is a jarkeep store or a database, and cannot take --to ${asked}. Give another path.`,
    )
  }
  if (isNew) {
    const format = asked ?? (encrypt ? 'journal' : formatByName(to))
    return format === 'journal' ? undefined : format
  }
  if (replace && asked !== undefined && asked !== 'journal') return asked

  // Only the format is wanted here, so any URL will do for cookies that have no domain.
  const { format: found } = await readCookies(to, { url: url ?? 'http://localhost/' })
  const format = asked ?? found
  if (isWritable(format) && isSameFamily(format, found)) return format
  throw new Error(
    `${to} is in the format ${found}, and cannot take ${asked ?? 'more cookies'}. Give another path, or --to and --replace.`,
  )
}

function hasContent(path: string): boolean {
  return existsSync(path) && statSync(path).size > 0
}

async function writeOurs({ cookies, state }: JarContents, to: string, flags: ConvertFlags): Promise<Outcome> {
  return closing(await openTarget(to, flags), async ({ store, isEncrypted }) => {
    await internals.load(store, cookies, state, flags.replace === true)
    return { count: cookies.length, warnings: [], keptState: true, isEncrypted }
  })
}

async function openTarget(to: string, flags: ConvertFlags): Promise<OpenJar> {
  const options = hasNamedJars(to) ? {} : { format: 'journal' as const }
  const jar = await openJar(to, flags, options)
  if (!flags.encrypt || jar.isEncrypted) return jar
  await jar.store.close()
  return openJar(to, flags, { ...options, ...(await chooseSecret('JARKEEP', flags.keyFile)) }).catch((error) => {
    if (codeOf(error) !== 'JARKEEP_NOT_ENCRYPTED') throw error
    throw new Error(`${nameOf(to)} exists and is not encrypted. --encrypt needs a new jar as TO.`)
  })
}

async function writeForeign(
  cookies: Cookie[],
  to: string,
  format: WritableFormatName,
  flags: ConvertFlags,
): Promise<Outcome> {
  const { url } = flags
  const plain = { keptState: false, isEncrypted: false }
  if (to !== '-' && (flags.replace || !hasContent(to)))
    return { ...writeExport(cookies, resolve(to), { format, url }), ...plain }

  const { bytes, kept, warnings } = renderJar(cookies, format, { url })
  if (to === '-') await printed(bytes)
  else if (FILE_FORMATS.includes(format as FileFormat)) {
    // A store keeps the lines of TO that it cannot read.
    await closing(await openJar(to, {}, { format: format as FileFormat }), ({ store }) =>
      store.putCookies(kept.map(toNewCookie)),
    )
  } else await rewriteMerged(kept.map(toNewCookie), to, format, url)
  return { count: kept.length, warnings, ...plain }
}

async function rewriteMerged(
  added: Cookie[],
  to: string,
  format: WritableFormatName,
  url: string | undefined,
): Promise<void> {
  const existing = await readCookies(to, { format, url, values: 'wire' })
  const merged = [...new Map([...existing.cookies, ...added].map((cookie) => [identityOf(cookie), cookie])).values()]
  const losesExisting = renderJar(existing.cookies, format, { url }).kept.length < existing.cookies.length
  if (
    losesExisting ||
    existing.warnings.some(({ code }) => ['skipped', 'duplicate', 'partition', 'container'].includes(code))
  ) {
    throw new Error(`${to} has entries that a merge would lose or alter. Give another path, or --replace.`)
  }
  writeExport(merged, resolve(to), { format, url })
}

/** Other tools' files as the two ends of a conversion: reading one whole, and choosing a format and merging into one. */
import { existsSync } from 'node:fs'
import {
  codeOf,
  identityOf,
  invalidOption,
  type JarkeepError,
  optionNeeded,
  type StoreOptions,
  toNewCookie,
} from '@jarkeep/core'
import { readWhole } from '@jarkeep/disk'
import { FILE_FORMATS, FileCookieStore, type FileFormat, formatByName, sideFileOf } from '@jarkeep/file'
import {
  type CookieWarning,
  isRewritable,
  isSameFamily,
  isWritable,
  renderJar,
  type WritableFormatName,
} from '@jarkeep/formats'
import type { Cookie } from 'tough-cookie'
import { contentsOf, type JarContents } from '../copy-jar.ts'
import { hasNamedJars, type Location } from '../location.ts'
import { writeExport } from './export-cookies.ts'
import { type ReadOptions, readAt } from './read-cookies.ts'

/** For a file whose cookies may have no domain, when only its format or its state is wanted. */
export const ANY_URL = 'http://localhost/'

export interface WriteOptions extends Pick<StoreOptions, 'onError'> {
  url?: string
  replace?: boolean
}

/** The file's cookies, and the state that a store has kept beside it. */
export async function readForeign(
  location: Location,
  options: ReadOptions,
): Promise<JarContents & { warnings: CookieWarning[]; hasUnread: boolean }> {
  const parsed = await readAt(location, options)
  const sideFile = sideFileOf(location.address)
  if (!existsSync(sideFile)) return { ...parsed, state: new Map() }
  const store = new FileCookieStore(sideFile, { readOnly: true })
  const { state } = await contentsOf(store).finally(() => store.close())
  return { ...parsed, state }
}

/** Whether a conversion to this place can only go into one of jarkeep's own stores. */
export function takesOnlyOurs(target: Location): boolean {
  return hasNamedJars(target) || target.kind === 'journal'
}

/** The format to write: the one that was asked for, or that of the file, or that of its name. `undefined` for our own. */
export async function formatFor(
  target: Location,
  asked: WritableFormatName | 'journal' | undefined,
  { url, replace, encrypt }: WriteOptions & { encrypt?: boolean },
): Promise<WritableFormatName | undefined> {
  if (takesOnlyOurs(target)) return undefined
  if (target.kind === 'folder') throw invalidOption(`${target.address} is a folder. Give the path of a file.`)
  if (!target.size || target.kind === 'stream') {
    const format = asked ?? (encrypt ? 'journal' : formatByName(target.address))
    return format === 'journal' ? undefined : format
  }
  if (replace && asked !== undefined && asked !== 'journal') return asked

  const { format: found } = await readAt(target, { url: url ?? ANY_URL }).catch((error) => {
    // The reader's advice is for getting cookies out of a file, and not for putting them in.
    const isOfOtherKind = codeOf(error) === 'JARKEEP_UNKNOWN_FORMAT'
    throw isOfOtherKind ? cannotMerge(`${target.address} exists, and is not a file of cookies.`) : error
  })
  const format = asked ?? found
  if (isWritable(format) && isSameFamily(format, found)) return format
  throw cannotMerge(`${target.address} is in the format ${found}, and cannot take ${asked ?? 'more cookies'}.`)
}

function cannotMerge(problem: string): JarkeepError {
  return optionNeeded('JARKEEP_INVALID_OPTION', problem, 'replace', 'Give another path, or a "format" and "replace".')
}

/** Adds cookies to a file, or with `replace` puts them in place of its own. */
export async function writeForeign(
  cookies: readonly Cookie[],
  target: Location,
  format: WritableFormatName,
  { url, replace, onError }: WriteOptions,
): Promise<{ count: number; warnings: CookieWarning[] }> {
  if (replace || !target.size || target.kind === 'stream') return writeExport(cookies, target, { format, url })
  const { kept, warnings } = renderJar(cookies, format, { url })
  const added = kept.map(toNewCookie)
  if (FILE_FORMATS.includes(format as FileFormat)) {
    // A store keeps the lines of the file that it cannot read.
    const store = new FileCookieStore(target.address, { format: format as FileFormat, onError })
    await store.putCookies(added).finally(() => store.close())
  } else await rewriteMerged(added, target, format, url)
  return { count: kept.length, warnings }
}

async function rewriteMerged(
  added: Cookie[],
  target: Location,
  format: WritableFormatName,
  url?: string,
): Promise<void> {
  const existing = await readAt(target, { format, url, values: 'wire' })
  const merged = new Map([...existing.cookies, ...added].map((cookie) => [identityOf(cookie), cookie]))
  const losesSome =
    !isRewritable(readWhole(target.address)) ||
    renderJar(existing.cookies, format, { url }).kept.length < existing.cookies.length ||
    existing.warnings.some(({ code }) =>
      ['skipped', 'duplicate', 'partition', 'container', 'scope', 'field-lost'].includes(code),
    )
  if (losesSome) throw cannotMerge(`${target.address} has entries that a merge would lose or alter.`)
  writeExport([...merged.values()], target, { format, url })
}

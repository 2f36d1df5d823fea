import { writeFileSync } from 'node:fs'
import { extname } from 'node:path'
import {
  checkOptions,
  DEFAULT_LOCK_TIMEOUT,
  invalidOption,
  MAX_INPUT_BYTES,
  optionNeeded,
  wrapping,
} from '@jarkeep/core'
import { absolutePath, FileLock, isMountPoint, readWhole, realPath, replaceFile } from '@jarkeep/disk'
import { formatByName } from '@jarkeep/file'
import {
  aFormat,
  aUrl,
  type CookieWarning,
  detectFormat,
  Input,
  isWritable,
  renderJar,
  type StringifyOptions,
  type WritableFormatName,
} from '@jarkeep/formats'
import type { Cookie, Store } from 'tough-cookie'
import { checkStore, everyCookie } from '../any-store.ts'
import { isDatabase, type Location, lookAtPath } from '../location.ts'
import { type TransferResult, withoutExpired } from './import-cookies.ts'

export interface ExportOptions extends StringifyOptions {
  /** By default that of the file that is there, or else by name: `.txt` is `netscape` and `.json` is `tough-cookie`. */
  format?: WritableFormatName
}

/** Writes a store's cookies for another tool. The file is replaced atomically, and has mode 0600. */
export async function exportCookies(
  store: Store,
  path: string | URL,
  options: ExportOptions = {},
): Promise<TransferResult> {
  checkStore(store, 'exportCookies')
  checkOptions(options, { format: aFormat, url: aUrl }, 'exportCookies')
  const file = absolutePath(path, 'exportCookies')
  return writeExport(await everyCookie(store), lookAtPath(file), options)
}

export function writeExport(cookies: readonly Cookie[], target: Location, options: ExportOptions): TransferResult {
  const { address: file, size } = target
  return wrapping(file, () => {
    if (isDatabase(target) || target.kind === 'journal') {
      throw invalidOption(`${file} is a jarkeep jar or a database, which an export would destroy. Give another path.`)
    }
    const previous = size && size <= MAX_INPUT_BYTES ? readWhole(file) : undefined
    const format = options.format ?? defaultFormat(file, previous)
    const warnings: CookieWarning[] = []
    const rendered = renderJar(withoutExpired(cookies, warnings), format, { url: options.url, previous })
    // A pipe or a device can be neither locked nor replaced.
    if (target.kind === 'stream') writeFileSync(file, rendered.bytes)
    else replaceLocked(file, rendered.bytes)
    return { format, count: rendered.kept.length, warnings: warnings.concat(rendered.warnings) }
  })
}

/** A store may be living in the file. */
function replaceLocked(file: string, bytes: Buffer): void {
  const real = realPath(file)
  const isMounted = isMountPoint(real)
  const lock = new FileLock(real, { isMounted })
  try {
    lock.hold(DEFAULT_LOCK_TIMEOUT, () =>
      replaceFile(real, bytes, { mode: 0o600, isMounted, assertLocked: () => lock.assertHeld() }),
    )
  } finally {
    lock.close()
  }
}

function defaultFormat(file: string, previous: Buffer | undefined): WritableFormatName {
  const format = (previous && detectFormat(new Input(previous))) ?? formatByName(file)
  if (isWritable(format)) return format
  const clue =
    format === 'journal' ? `The name "${extname(file)}" does not tell one` : `It has ${format}, which cannot be written`
  throw optionNeeded(
    'JARKEEP_INVALID_OPTION',
    `The format for ${file} is not known. ${clue}.`,
    'format',
    'Give a "format".',
  )
}

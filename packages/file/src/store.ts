import { extname } from 'node:path'
import {
  checkOptions,
  DEFAULT_LOCK_TIMEOUT,
  DISK_RULES,
  type DiskOptions,
  errorHandler,
  JarkeepError,
  NO_SECRET,
  oneOf,
  PersistentCookieStore,
  refuseSecret,
  STORE_RULES,
  type StoreOptions,
  storeOptions,
} from '@jarkeep/core'
import { absolutePath } from '@jarkeep/disk'
import { type CookieWarning, DOCUMENT_FORMATS, type DocumentFormat, Input } from '@jarkeep/formats'
import { FileBackend } from './backend.ts'
import { ForeignFile, foreignFormatOf } from './foreign-file.ts'
import { Journal } from './journal.ts'
import { isJournal, isTornHeader } from './journal-format.ts'
import type { FileSettings, JarLoader } from './loaded-jar.ts'

/** The formats that a `FileCookieStore` can live in. */
export type FileFormat = 'journal' | DocumentFormat

export interface FileCookieStoreOptions extends StoreOptions, DiskOptions {
  /**
   * The format of a new or empty file; one that has content keeps its own. By default `.txt` is `netscape`, `.json` is
   * `tough-cookie` and any other name is `journal`.
   */
  format?: FileFormat
}

export const FILE_FORMATS: readonly FileFormat[] = ['journal', ...DOCUMENT_FORMATS]

/**
 * A synchronous store in one file, which any number of processes can share. The file is jarkeep's journal, or a
 * cookies.txt or other tool's file that is used in place.
 *
 * @example
 * const jar = new CookieJar(new FileCookieStore('cookies.jsonl'))
 */
export class FileCookieStore extends PersistentCookieStore {
  /** Reads the file, if there is one. Nothing is created until the first write. */
  constructor(path: string | URL, options: FileCookieStoreOptions = {}) {
    refuseSecret(options, 'FileCookieStore', 'EncryptedFileCookieStore')
    checkOptions(options, { ...STORE_RULES, ...DISK_RULES, format: oneOf(FILE_FORMATS) }, 'FileCookieStore')
    const location = absolutePath(path, 'FileCookieStore', options)
    const settings = fileSettings(options)
    super(
      new FileBackend(location, loaderFor(location, options.format, settings), settings).opened(options),
      storeOptions(options),
    )
  }

  /** The constructor, in the form that every store has. */
  static async open(path: string | URL, options?: FileCookieStoreOptions): Promise<FileCookieStore> {
    return new FileCookieStore(path, options)
  }
}

export function fileSettings(options: StoreOptions & DiskOptions): FileSettings {
  const { fsync = false, lockTimeout = DEFAULT_LOCK_TIMEOUT } = options
  return { fsync, lockTimeout, onError: errorHandler(options) }
}

export function formatByName(path: string): FileFormat {
  const extension = extname(path).toLowerCase()
  if (extension === '.txt') return 'netscape'
  return extension === '.json' ? 'tough-cookie' : 'journal'
}

function loaderFor(path: string, asked: FileFormat | undefined, settings: FileSettings): JarLoader {
  const fallback = asked ?? formatByName(path)
  const report = reporter(path, settings)
  return (file, bytes) => {
    const journal = () => new Journal(file, bytes, NO_SECRET, settings)
    if (isJournal(bytes) || (fallback === 'journal' && isTornHeader(bytes))) return journal()

    const input = new Input(bytes)
    const format = input.isBlank ? fallback : foreignFormatOf(input, path, asked)
    if (format === 'journal') return journal()
    const jar = new ForeignFile(file, bytes, input, format)
    report(jar.document.warnings)
    return jar
  }
}

/** Tells `onError`, once for each kind, of entries that stay in the file but that the store cannot use. */
function reporter(path: string, { onError }: FileSettings): (warnings: readonly CookieWarning[]) => void {
  const unreported = new Set<CookieWarning['code']>(['skipped', 'dialect'])
  return (warnings) => {
    for (const { code, message } of warnings) {
      if (unreported.delete(code)) onError(new JarkeepError('JARKEEP_UNKNOWN_FORMAT', `${path}: ${message}`))
    }
  }
}

/** The two layouts of tough-cookie-file-store, chosen and checked as it does. Programs match on its words for errors. */
import { corrupt, JarkeepError } from '@jarkeep/core'
import type { TrackedFile } from '@jarkeep/disk'
import { ForeignFile } from '@jarkeep/file'
import { FORMATS, fileStoreTxt, hasFileStoreHeader, Input, wireToText } from '@jarkeep/formats'

export const FileFormat = { json: 'json', txt: 'txt' } as const
export type FileFormat = keyof typeof FileFormat

/** The format of a file that does not exist yet, whatever its name. */
export const DefaultFileFormat: FileFormat = FileFormat.json

export interface LayoutOptions {
  /** By default a file that is JSON is `json`, and any other is `txt`. A new one is `json`, as is an empty one named `.json`. */
  fileFormat?: FileFormat
  /** Read a `txt` file that lacks its header, or has lines that are not cookies. They stay in the file. */
  forceParse?: boolean
  /** Mark HttpOnly cookies in a `txt` file with `#HttpOnly_`. Without it, such lines are comments. Default: true. */
  httpOnlyExtension?: boolean
  /** With `forceParse`, takes each line that is not a cookie, as the file is first read. */
  onLoadLineError?: (line: string, lineNumber: number) => void
}

export class Layouts {
  /** Once it is known it stays, even if the file is later emptied or deleted. */
  format: FileFormat | undefined
  readonly #options: LayoutOptions
  #hasLoaded = false

  constructor(options: LayoutOptions) {
    this.format = options.fileFormat || undefined
    this.#options = options
  }

  open(file: TrackedFile, bytes: Buffer): ForeignFile {
    const input = new Input(bytes)
    // Versions 1 and 2 of that package write JSON to an empty file, and their dependents often create one first.
    const isEmptyJson = input.isBlank && /\.json$/i.test(file.path)
    // Damaged JSON must not be taken for a cookies.txt, where `forceParse` would go on to write to it.
    const format = this.format ?? (!file.exists || isEmptyJson || input.looksLikeJson ? 'json' : 'txt')
    const contents = format === 'json' ? openJson(file, bytes, input) : this.#openTxt(file, bytes, input)
    this.format = format
    this.#hasLoaded = true
    return contents
  }

  #openTxt(file: TrackedFile, bytes: Buffer, input: Input): ForeignFile {
    const { forceParse, httpOnlyExtension, onLoadLineError } = this.#options
    if (input.head.includes('\0') || (!forceParse && !input.isBlank && !hasFileStoreHeader(input))) {
      const remedy = 'Check the path, or give it the first line "# Netscape HTTP Cookie File".'
      throw new JarkeepError('JARKEEP_CORRUPT', `${file.path} does not look like a netscape cookies file. ${remedy}`)
    }
    const contents = new ForeignFile(file, bytes, input, fileStoreTxt(httpOnlyExtension ?? true))
    const bad = contents.document.warnings.flatMap(({ code, line }) => (code === 'skipped' && line) || [])
    if (bad.length > 0 && !forceParse) {
      const remedy = 'Mend it, or give the option "forceParse".'
      throw new JarkeepError('JARKEEP_CORRUPT', `Line ${bad[0]} is not valid in cookies file ${file.path}. ${remedy}`)
    }
    const lines = bad.length > 0 && !this.#hasLoaded ? input.lines() : undefined
    if (lines) for (const number of bad) onLoadLineError?.(wireToText(lines[number - 1] ?? ''), number)
    return contents
  }
}

function openJson(file: TrackedFile, bytes: Buffer, input: Input): ForeignFile {
  if (input.isBlank || FORMATS['tough-cookie-file-store'].detect(input)) {
    return new ForeignFile(file, bytes, input, 'tough-cookie-file-store')
  }
  if (input.json !== undefined) {
    throw corrupt(
      file.path,
      'its JSON is not cookies by domain, path and name',
      'Invalid cookies file: check the path.',
    )
  }
  const problem = `Could not parse cookie file ${file.path}. Please ensure it is not corrupted. Nothing was changed.`
  throw new JarkeepError('JARKEEP_CORRUPT', problem)
}

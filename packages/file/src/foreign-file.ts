import { type Change, type CookieRecord, corrupt, JarkeepError, RecordIndex } from '@jarkeep/core'
import type { TrackedFile } from '@jarkeep/disk'
import {
  CookieDocument,
  DOCUMENT_FORMATS,
  type DocumentDialect,
  type DocumentFormat,
  detectFormat,
  type Input,
  isSameFamily,
  wrappingOf,
} from '@jarkeep/formats'
import type { LoadedJar } from './loaded-jar.ts'

/** A jar that lives in another tool's file, which has to be rewritten for every change. */
export class ForeignFile implements LoadedJar {
  readonly index = new RecordIndex()
  readonly holdsState = false
  readonly isLog = false
  readonly keepsTimes: boolean
  readonly document: CookieDocument
  readonly #file: TrackedFile
  /** What the file holds. */
  #bytes: Buffer

  constructor(file: TrackedFile, bytes: Buffer, input: Input, format: DocumentFormat | DocumentDialect) {
    // Cookies that the format gives no creation time must still sort before any that is set from now on.
    const creation = Math.floor(Math.min(file.stats?.mtimeMs ?? 0, Date.now()))
    this.#file = file
    this.#bytes = bytes
    this.document = new CookieDocument(input, format, creation)
    this.keepsTimes = format === 'tough-cookie' || format === 'tough-cookie-file-store'
    for (const record of this.document.records) this.index.put(record)
    file.consume(bytes)
  }

  refusal(record: CookieRecord): JarkeepError | undefined {
    return this.document.refusal(record)
  }

  applyAppended(): boolean {
    return false
  }

  write(changes: readonly Change[]): void {
    for (const change of changes) this.index.apply(change)
    const bytes = this.#render()
    // Servers repeat their cookies all the time.
    if (!this.#file.isIntact || !bytes.equals(this.#bytes)) this.#replace(bytes)
  }

  rewrite(): void {
    this.#replace(this.#render())
  }

  #render(): Buffer {
    return this.document.render(this.index.readAll())
  }

  #replace(bytes: Buffer): void {
    this.#file.replace(bytes)
    this.#bytes = bytes
  }
}

/** The format of a file that is not a journal. `asked` chooses among the dialects of cookies.txt, which look alike. */
export function foreignFormatOf(input: Input, path: string, asked: string | undefined): DocumentFormat {
  const wrapping = wrappingOf(input)
  if (wrapping) throw onlyForImport(path, `holds cookies in ${wrapping}`)
  const found = detectFormat(input)
  if (!found) {
    const { message } = input.mismatch('a cookie jar')
    throw corrupt(path, message.replace(/^E/, 'e').replace(/\.$/, ''), 'Check the path, or move the file aside.')
  }
  const wanted = isSameFamily(found, asked) ? asked : found
  const format = DOCUMENT_FORMATS.find((each) => each === wanted)
  if (format) return format
  throw onlyForImport(path, `is in the format ${found}`)
}

function onlyForImport(path: string, kind: string): JarkeepError {
  return new JarkeepError(
    'JARKEEP_UNKNOWN_FORMAT',
    `${path} ${kind}, which can be imported but not used as a store. ` +
      `Convert it first: npx jarkeep convert ${JSON.stringify(path)} cookies.jsonl`,
  )
}

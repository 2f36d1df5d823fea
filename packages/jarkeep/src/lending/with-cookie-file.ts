import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  aFunction,
  aString,
  type CookieRecord,
  checkArgument,
  checkOptions,
  inFile,
  optionNeeded,
  toCookie,
  wrapError,
} from '@jarkeep/core'
import { readWhole, withPrivateFolder } from '@jarkeep/disk'
import {
  aFormat,
  checkFormat,
  FORMATS,
  parseEvery,
  renderJar,
  textToWire,
  WRITABLE_FORMAT_NAMES,
  type WritableFormatName,
  wireToText,
} from '@jarkeep/formats'
import type { Store } from 'tough-cookie'
import { LentJar } from './lent-jar.ts'
import { Loan } from './loan.ts'

export interface CookieFileOptions {
  /** Lend, and take back, only the cookies of this domain and its subdomains. */
  domain?: string
  /** By default, a cookies.txt that curl, Wget, aria2, yt-dlp and Python all read whole. */
  format?: WritableFormatName
}

const PYTHON_LOCALHOST = 'localhost.local'
/** Under the 400 days at which some tools cap an expiry. */
const STAND_IN_LIFETIME = 365 * 24 * 60 * 60 * 1000

/**
 * Writes the jar's cookies to a private file, runs `fn` with its path, and takes back the cookies that were set in it,
 * even if `fn` throws. Nothing is deleted from the jar, and where the jar has changed a cookie meanwhile, its value stays.
 *
 * @example
 * await withCookieFile(store, (path) => promisify(execFile)('curl', ['-b', path, '-c', path, url]))
 */
export async function withCookieFile<T>(
  store: Store,
  fn: (path: string) => T,
  options: CookieFileOptions = {},
): Promise<Awaited<T>> {
  checkArgument(fn, aFunction, 'The second argument of withCookieFile')
  checkOptions(options, { domain: aString, format: aFormat }, 'withCookieFile')
  const jar = new LentJar(store, options.domain, 'withCookieFile')
  const { format = 'netscape' } = options
  checkFormat(format, WRITABLE_FORMAT_NAMES, 'write')
  if (needsSite(format) && !jar.url) {
    throw optionNeeded(
      'JARKEEP_URL_REQUIRED',
      `The format ${format} has no domains.`,
      'domain',
      'Give the option "domain".',
    )
  }
  const loan = new Loan(jar)
  await jar.catchUp()
  const stored = await jar.read()
  const lent = [...stored.values()].flatMap((record) => (options.format ? record : forAnyTool(record)))
  const { bytes } = renderJar(lent.map(toCookie), format, { url: needsSite(format) ? jar.url : undefined })
  const holdingsIn = (content: Buffer) =>
    loan.holdingsOf(parseEvery(content, { format, url: jar.url }).records.map(fromPython), stored)
  loan.noteLent([...stored.keys()], stored, holdingsIn(bytes))

  async function takeBack(path: string, hasFailed: boolean): Promise<void> {
    let holdings: ReturnType<typeof holdingsIn>
    try {
      const content = existsSync(path) ? readWhole(path) : bytes
      // A program that was cut off may have left half a line, with half a value.
      holdings = holdingsIn(hasFailed && !isJson(bytes) ? content.subarray(0, content.lastIndexOf('\n') + 1) : content)
    } catch (error) {
      return jar.report(inFile('Nothing was taken back from the lent file', wrapError(error, path)))
    }
    // A tool may save a cookie that it has not touched with another scope, so a scope counts only with a new value.
    const changes = loan
      .setIn(holdings)
      .filter(({ before, after }) => before?.value !== after?.value || before?.hostOnly === after?.hostOnly)
    await loan.takeBack(changes, holdings)
  }

  const lend = async (folder: string): Promise<Awaited<T>> => {
    const path = join(folder, isJson(bytes) ? 'cookies.json' : 'cookies.txt')
    writeFileSync(path, bytes, { mode: 0o600, flag: 'wx' })
    let result: Awaited<T>
    try {
      result = await fn(path)
    } catch (error) {
      await takeBack(path, true).catch((failure) => jar.report(failure))
      throw error
    }
    await takeBack(path, false)
    return result
  }
  return await withPrivateFolder(lend, { inMemory: true })
}

/**
 * Wget and aria2 take a line with `#HttpOnly_` for a comment. Python drops a cookie that has no expiry, refuses a file
 * that is not UTF-8, and has a name of its own for localhost. curl takes the value of a cookie with no name for its name.
 */
function forAnyTool(record: CookieRecord): CookieRecord[] {
  if (record.key === '') return []
  const expiresAt = record.expiresAt ?? Date.now() + STAND_IN_LIFETIME
  const value = textToWire(wireToText(record.value))
  const line = { ...record, value, httpOnly: false, expiresAt, maxAge: undefined }
  return record.domain === 'localhost' ? [line, { ...line, domain: PYTHON_LOCALHOST }] : [line]
}

const fromPython = (record: CookieRecord) =>
  record.domain === PYTHON_LOCALHOST ? { ...record, domain: 'localhost' } : record

const needsSite = (format: WritableFormatName) => FORMATS[format].lacks.includes('scope')
const isJson = (bytes: Buffer) => /^[[{]/.test(bytes.toString('latin1', 0, 1))

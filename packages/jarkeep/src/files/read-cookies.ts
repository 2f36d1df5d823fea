import { createReadStream } from 'node:fs'
import { aString, checkOptions, checkSize, inFile, MAX_INPUT_BYTES, type Rules, wrapError } from '@jarkeep/core'
import { absolutePath, type BrowserName, readWhole } from '@jarkeep/disk'
import {
  aFormat,
  checkFormat,
  FORMAT_NAMES,
  type FormatName,
  PARSE_RULES,
  type ParseOptions,
  type ParseReport,
  type ParseResult,
  parseWithReport,
} from '@jarkeep/formats'
import { isDatabase, type Location, lookAtPath } from '../location.ts'

export interface ReadOptions extends Omit<ParseOptions, 'format'> {
  /** By default it is found from the content. */
  format?: FormatName | BrowserName
  /** For a Chromium database: the browser's "Safe Storage" secret, from the keyring or the macOS Keychain. */
  password?: string
}

export type ReadResult = ParseResult<FormatName | BrowserName>

export const BROWSERS: Record<BrowserName, string> = {
  firefox: "a profile's folder, or its cookies.sqlite",
  chromium: "a profile's folder, or its Cookies",
}

/** Loaded when it is needed, since it brings SQLite with it. */
const browsers = () => import('@jarkeep/browsers')

export const READ_RULES: Rules = { ...PARSE_RULES, format: aFormat, password: aString }

/** `parseCookies` for a file, which may also be the cookie database of Firefox or Chromium, or a profile's folder. */
export async function readCookies(path: string | URL, options: ReadOptions = {}): Promise<ReadResult> {
  checkOptions(options, READ_RULES, 'readCookies')
  const { format, cookies, warnings } = await readAt(lookAtPath(absolutePath(path, 'readCookies')), options)
  return { format, cookies, warnings }
}

export async function readAt(location: Location, options: ReadOptions): Promise<ParseReport<FormatName | BrowserName>> {
  const file = location.address
  const { format, url, values } = options
  if (format !== undefined) checkFormat(format, [...FORMAT_NAMES, ...Object.keys(BROWSERS)], 'read')
  try {
    if (location.kind === 'folder') return await (await browsers()).readProfile(file, options)
    checkSize(location.size ?? 0, MAX_INPUT_BYTES, 'The file')
    if (format === 'firefox' || format === 'chromium' || isDatabase(location)) {
      return await (await browsers()).readBrowserDatabase(file, options)
    }
    // A pipe, or a file of /proc, has no size to go by. An empty database must not be opened, which would drop its locks.
    const isRegular =
      location.kind === 'database' ? location.size === 0 : Boolean(location.size) && location.kind !== 'stream'
    return parseWithReport(isRegular ? readWhole(file) : await readBounded(createReadStream(file)), {
      format,
      url,
      values,
    })
  } catch (thrown) {
    const error = wrapError(thrown, file)
    throw error.message.includes(file) ? error : inFile(file, error)
  }
}

/** A pipe has no size to check beforehand. */
export async function readBounded(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stream) {
    size += chunk.length
    checkSize(size, MAX_INPUT_BYTES, 'The input')
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

import { cookieQuickManager } from './formats/cookie-quick-manager.ts'
import { cookieStore } from './formats/cookie-store.ts'
import { curl } from './formats/curl.ts'
import { devtools } from './formats/devtools.ts'
import { extension } from './formats/extension.ts'
import { fetchCall } from './formats/fetch.ts'
import { fileStoreTxtImport } from './formats/file-store-txt.ts'
import { har } from './formats/har.ts'
import { header } from './formats/header.ts'
import { httpie } from './formats/httpie.ts'
import { jsonList } from './formats/json-list.ts'
import { lwp } from './formats/lwp.ts'
import { nameValue } from './formats/name-value.ts'
import { nested } from './formats/nested.ts'
import { netscape, netscapePython, netscapeWget } from './formats/netscape.ts'
import { pickle } from './formats/pickle.ts'
import { playwright } from './formats/playwright.ts'
import { powershell } from './formats/powershell.ts'
import { puppeteer } from './formats/puppeteer.ts'
import { safari } from './formats/safari.ts'
import { selenium } from './formats/selenium.ts'
import { setCookie } from './formats/set-cookie.ts'
import { toughCookie, toughCookieFileStore } from './formats/tough-cookie.ts'
import type { Format, WritableFormat } from './pipeline/format.ts'
import type { Input } from './text/input.ts'

/** The formats that can be written as well as read. */
export type WritableFormatName =
  | 'netscape'
  | 'netscape-python'
  | 'netscape-wget'
  | 'lwp'
  | 'tough-cookie'
  | 'tough-cookie-file-store'
  | 'playwright'
  | 'puppeteer'
  | 'selenium'
  | 'extension'
  | 'json'
  | 'name-value'
  | 'header'
  | 'set-cookie'

/** The formats that `parseCookies` reads. */
export type FormatName =
  | WritableFormatName
  | 'pickle'
  | 'httpie'
  | 'har'
  | 'tough-cookie-file-store-txt'
  | 'curl'
  | 'fetch'
  | 'powershell'
  | 'devtools'
  | 'cookie-quick-manager'
  | 'cookie-store'
  | 'safari'
  | 'nested'

/** In the order of detection: a format comes before any looser one that would also take its files. */
export const FORMATS: Record<WritableFormatName, WritableFormat> & Record<FormatName, Format> = {
  pickle,
  safari,
  har,
  httpie,
  'tough-cookie': toughCookie,
  'tough-cookie-file-store': toughCookieFileStore,
  'tough-cookie-file-store-txt': fileStoreTxtImport,
  extension,
  puppeteer,
  selenium,
  playwright,
  json: jsonList,
  'cookie-quick-manager': cookieQuickManager,
  'cookie-store': cookieStore,
  'name-value': nameValue,
  nested,
  curl,
  fetch: fetchCall,
  powershell,
  lwp,
  netscape,
  'netscape-python': netscapePython,
  'netscape-wget': netscapeWget,
  devtools,
  'set-cookie': setCookie,
  header,
}

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[]

export function isWritable(name: string): name is WritableFormatName {
  return Object.hasOwn(FORMATS, name) && 'blank' in FORMATS[name as FormatName]
}

export const WRITABLE_FORMAT_NAMES = FORMAT_NAMES.filter(isWritable)

/** The spellings of cookies.txt share one reader, so a file of one can be given lines of another. */
export function isSameFamily(a: string | undefined, b: string | undefined): boolean {
  return a === b || [a, b].every((name) => name?.startsWith('netscape'))
}

export function detectFormat(input: Input): FormatName | undefined {
  return FORMAT_NAMES.find((name) => FORMATS[name].detect(input))
}

const WAY_OUT = 'To get a login out of a browser, use "Copy as cURL" in its Network panel.'

export function requireFormat(input: Input): FormatName {
  const name = detectFormat(input)
  if (!name) throw input.mismatch('cookies in a known format', WAY_OUT)
  return name
}

/** Headers, settings and a cookie's own fields are names with values too. This tells them from cookies. */
import { isObject } from '@jarkeep/core'
import { startsWithPair } from '../http/cookie-pairs.ts'
import type { Warn } from '../pipeline/warnings.ts'

export type NamedValue = readonly [name: string, value: unknown]

const COMMON_HEADER = /^(host|:authority|accept(-encoding|-language)?|content-(type|length)|referer|connection)$/i
const SITE_NAME = /^(https?:\/\/|\.?(localhost|[a-z\d-]+\.[a-z\d.-]+)(:\d+)?$)/
const SETTING = /(^|_)(KEY|SECRET|PASSWORD|URL|HOST|PORT|ENV|DEBUG)$|^(api_key|db_\w+)$/

export const isValue = (value: unknown) => typeof value === 'string' || value === null
export const isPair = (item: unknown): item is [string, string | null] =>
  Array.isArray(item) && item.length === 2 && typeof item[0] === 'string' && isValue(item[1])
export const isHeader = (item: unknown): item is string =>
  typeof item === 'string' && startsWithPair(item) && !/^[^=]*=+$/.test(item)

/** The entries of an object, or the items of a list that are pairs or have a `name` and a `value`. */
export function namedValuesIn(container: unknown): NamedValue[] {
  // requests keeps each header as its name and value.
  if (isObject(container))
    return Object.entries(container).map(([name, value]) => [name, isPair(value) ? value[1] : value])
  if (!Array.isArray(container)) return []
  return container.flatMap((item): NamedValue[] => {
    if (isPair(item)) return [item]
    return isObject(item) && typeof item.name === 'string' ? [[item.name, item.value]] : []
  })
}

/** `cookies`, `Set-Cookie`, `cookie_jar` or "Cookies de la requête", but not `cookie_consent` or `cookieFile`. */
export function saysCookie(key: string): boolean {
  return key.length <= 64 && /cookies?([_-]?(jar|str|string|header|dict|data|list))?$|cookies? /i.test(key)
}

/** Whether a pair is a header that holds cookies, and not a cookie that happens to have "cookie" in its name. */
export function holdsCookies([name, value]: NamedValue): boolean {
  if (typeof value !== 'string' || !saysCookie(name)) return false
  return /^((set-)?cookie|cookies)$/i.test(name)
    ? isHeader(value) || /^[[{]/.test(value)
    : isHeader(value) && value.includes(';')
}

/** A cookie may be called `host` or `referer`, so it takes two such names, of which one is about content. */
export function areHeaders(pairs: readonly NamedValue[]): boolean {
  if (pairs.some((pair) => holdsCookies(pair) || /^user-agent$/i.test(pair[0]))) return true
  const common = pairs.filter(([name]) => COMMON_HEADER.test(name))
  return common.length > 1 && common.some(([name]) => /^(accept|content)/i.test(name))
}

/** Headers in a list have the `name` and `value` of cookie objects, but none of their other fields. */
export function isListOfHeaders(items: readonly unknown[]): boolean {
  const isBare = (item: unknown) =>
    isObject(item) && Object.keys(item).every((key) => /^(name|value|comment)$/.test(key))
  if (!items.every(isBare)) return false
  // A cookie that is called `cookies` may hold JSON.
  return areHeaders(namedValuesIn(items).filter(([, value]) => typeof value === 'string' && !/^[[{]/.test(value)))
}

/** Warns of a map that could be cookies, and is read as that, but is more likely something else. */
export function warnOfOtherMap(pairs: readonly NamedValue[], warn: Warn): void {
  const has = (wanted: RegExp) => pairs.some(([name]) => wanted.test(name))
  if (pairs.every(([name]) => SITE_NAME.test(name)) && pairs.some(([, value]) => isHeader(value))) {
    warn(
      'dialect',
      'The keys were read as names of cookies, but look like sites. Give only the value of one.',
      undefined,
      { option: 'url', advice: 'Give its site as "url".' },
    )
  } else if (has(/^(name|key)$/i) && has(/^value$/i)) {
    warn('dialect', 'The keys were read as names of cookies, but look like the fields of one. If so, add its "domain".')
  }
}

/** The same for lines of `NAME=value`. Many cookies have names in capitals, so that alone is not enough. */
export function warnOfSettings(lines: readonly string[], warn: Warn): void {
  if (lines.some((line) => line.includes(';'))) return
  const names = lines.map((line) => line.slice(0, line.indexOf('=')).trim())
  const areVariables = names.every((name) => /^[A-Z][A-Z\d_]*$/.test(name)) && names.some((name) => name.includes('_'))
  // This is how gzip and a pickle start in base64.
  const holdsFile = lines.some((line) => /^\w+=["']?(H4sI|gASV)/.test(line))
  if (!names.some((name) => SETTING.test(name)) && !(areVariables && (names.length > 1 || holdsFile))) return
  warn(
    'dialect',
    'Each line was read as a cookie, but this looks like a .env file. If so, give only the value that holds the cookies.',
  )
}

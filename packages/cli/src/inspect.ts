/** The commands that only read. */

import {
  ANY_URL,
  type Cookie,
  countOf,
  type ExplainOptions,
  hasExpired,
  heldToWire,
  listFormats,
  printable,
  quote,
  wireToText,
} from '@jarkeep/jarkeep'
import { domainFilter } from './domain-filter.ts'
import { resolveJar } from './jar-argument.ts'
import { explainJar, type JarFlags, readJar } from './jars.ts'
import { printTable } from './table.ts'
import { print, say, showWarnings } from './terminal.ts'

interface ValueFlags {
  showValues?: boolean
}

/** The same for every value, since even a length tells something. */
const MASK = '***'
const USUAL_HEADER_LIMIT = 8 * 1024

const shownValue = ({ value }: Cookie, { showValues }: ValueFlags) => (showValues ? wireToText(value) : MASK)
const shownDomain = ({ domain, hostOnly }: Cookie) => `${hostOnly ? '' : '.'}${domain}`

function expiryOf(cookie: Cookie): Date | undefined {
  const time = cookie.expiryTime() ?? Number.POSITIVE_INFINITY
  return time === Number.POSITIVE_INFINITY ? undefined : new Date(Math.min(Math.max(time, 0), 8.64e15))
}

/** A date in UTC, or how long is left if that is under two days. */
function shownExpiry(cookie: Cookie): string {
  const date = expiryOf(cookie)
  if (!date) return 'session'
  const minutes = Math.ceil((date.getTime() - Date.now()) / 60_000)
  if (minutes <= 0) return 'expired'
  if (minutes < 120) return `in ${minutes} min`
  return minutes < 2880 ? `in ${Math.floor(minutes / 60)} h` : date.toISOString().replace(/T.*/, '')
}

function shownFlags({ secure, httpOnly, sameSite }: Cookie): string {
  return [secure && 'S', httpOnly && 'H', sameSite].filter(Boolean).join(' ')
}

export async function list(
  argument: string,
  flags: JarFlags & ValueFlags & { domain?: string; json?: boolean },
): Promise<void> {
  const isWanted = domainFilter(flags.domain)
  const contents = await readJar(resolveJar(argument), flags)
  showWarnings(contents.warnings)
  const wanted = contents.cookies.filter(isWanted)
  const siteOf = ({ domain }: Cookie) => String(domain).split('.').reverse().join(' ')
  const cookies = wanted
    .filter((cookie) => !hasExpired(cookie))
    .map((cookie) => ({ cookie, site: siteOf(cookie) }))
    .sort((a, b) => Number(a.site > b.site) - Number(a.site < b.site))
    .map(({ cookie }) => cookie)

  if (flags.json) printJson(cookies, flags)
  else if (cookies.length === 0) say('No cookies.')
  else printCookies(cookies, flags)
  if (wanted.length > cookies.length) say(`Not shown: ${countOf(wanted.length - cookies.length, 'expired cookie')}.`)
}

function printCookies(cookies: Cookie[], flags: ValueFlags): void {
  const shrinking = ['DOMAIN', 'PATH', 'NAME'].map((title) => ({ title, shrinks: true }))
  printTable(
    [...shrinking, { title: 'EXPIRES' }, { title: 'FLAGS' }, { title: 'VALUE' }],
    cookies.map((cookie) => ({
      cells: [
        shownDomain(cookie),
        cookie.path ?? '',
        wireToText(cookie.key),
        shownExpiry(cookie),
        shownFlags(cookie),
        shownValue(cookie, flags),
      ],
    })),
  )
  if (process.stdout.isTTY) say('A leading dot covers subdomains. S is Secure and H is HttpOnly.')
}

function printJson(cookies: Cookie[], flags: ValueFlags): void {
  const objects = cookies.map((cookie) => ({
    name: wireToText(cookie.key),
    value: shownValue(cookie, flags),
    domain: cookie.domain,
    path: cookie.path,
    hostOnly: cookie.hostOnly === true,
    secure: cookie.secure,
    httpOnly: cookie.httpOnly,
    sameSite: cookie.sameSite ?? null,
    expires: expiryOf(cookie) ?? null,
  }))
  print(jsonText(objects, 2))
}

/** JSON.stringify escapes only the controls below U+0020. */
function jsonText(json: unknown, indent?: number): string {
  const escaped = (character: string) =>
    character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join('')
  return JSON.stringify(json, null, indent).replace(/[\x7f-\x9f\p{Cf}]/gu, escaped)
}

/** The very bytes that the server set, unless a terminal would have to show them. */
export async function header(argument: string, url: string, flags: JarFlags): Promise<void> {
  const sent = (await explainJar(resolveJar(argument), url, flags)).filter(({ sent }) => sent)
  const pairs = sent.map(({ cookie }) => heldToWire(cookie.cookieString()))
  const safe = pairs.filter((pair) => !/[^ -~\x80-\xff]/.test(pair))
  if (safe.length < pairs.length)
    say(`Left out ${countOf(pairs.length - safe.length, 'cookie')} with control characters.`, 'warning')
  const value = safe.join('; ')
  print(process.stdout.isTTY ? printable(wireToText(value)) : Buffer.from(`${value}\n`, 'latin1'))
}

export async function explainCookies(
  argument: string,
  url: string,
  flags: JarFlags & ValueFlags & { sameSite?: ExplainOptions['sameSiteContext'] },
): Promise<void> {
  const explanations = await explainJar(resolveJar(argument), url, flags, { sameSiteContext: flags.sameSite })
  if (explanations.length === 0) return say(`The jar has no cookies for the site of ${new URL(url).hostname}.`)
  printTable(
    [
      { title: 'SENT' },
      { title: 'COOKIE', shrinks: !flags.showValues },
      { title: 'SCOPE', shrinks: true },
      { title: 'WHY' },
    ],
    explanations.map(({ cookie, sent, reason }) => ({
      cells: [
        sent ? 'yes' : 'no',
        `${wireToText(cookie.key)}=${shownValue(cookie, flags)}`,
        shownDomain(cookie) + cookie.path,
        reason,
      ],
      style: sent ? 'green' : undefined,
    })),
  )
  const pairs = explanations.filter(({ sent }) => sent).map(({ cookie }) => heldToWire(cookie.cookieString()))
  const bytes = pairs.join('; ').length
  if (bytes <= USUAL_HEADER_LIMIT) return
  say(
    `The Cookie header has ${bytes} bytes. Many servers refuse one of over 8 KiB, with the status 431 or 400. If the ` +
      "site keeps adding cookies, the store's options sessionTtl and maxPerDomain let old ones go.",
    'warning',
  )
}

/** Every state entry, or one. */
export async function state(argument: string, name: string | undefined, flags: JarFlags & ValueFlags): Promise<void> {
  const location = resolveJar(argument)
  const entries = (await readJar(location, { ...flags, url: ANY_URL })).state
  const shown = (each: string, indent?: number) => (flags.showValues ? jsonText(entries.get(each), indent) : MASK)
  if (name !== undefined) {
    if (!entries.has(name)) throw new Error(`${location.name} has no state entry ${quote(name)}.`)
    print(shown(name, 2))
  } else if (entries.size === 0) say('No state.')
  else {
    const rows = [...entries.keys()].sort().map((each) => ({ cells: [each, shown(each)] }))
    printTable([{ title: 'NAME', shrinks: true }, { title: 'VALUE' }], rows)
  }
}

export function formats(): void {
  printTable(
    [{ title: 'FORMAT' }, { title: 'USE' }, { title: 'WHAT IT IS', shrinks: true }],
    listFormats().map(({ name, use, description }) => ({ cells: [name, use, description] })),
  )
  say('read: can be read. write: and written. store: and used in place, as a jar.')
}

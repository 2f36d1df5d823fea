import type { CookieRecord } from '@jarkeep/core'
import { parseDate } from 'tough-cookie'
import { Skip } from './format.ts'
import type { Warn } from './warnings.ts'

/** The end of the year 9999, beyond which Python and Playwright refuse a date. */
const LAST_SECOND = 253_402_300_799
/** From 1601, where Chromium starts counting, to 1970. */
export const CHROMIUM_EPOCH_MS = 11_644_473_600_000

export function clampTime(milliseconds: number): number {
  return Math.min(Math.max(Math.floor(milliseconds), 0), LAST_SECOND * 1000)
}

/** Reads a count of seconds, though people's scripts also put finer units in its place. */
export function fromSeconds(count: number, warn: Warn): number {
  if (count <= LAST_SECOND || count >= 1e17) return clampTime(Math.floor(count) * 1000)
  const [unit, milliseconds] =
    count < 1e15
      ? ['milliseconds', count]
      : count < 1e16
        ? ['microseconds', count / 1000]
        : ["Chromium's microseconds", count / 1000 - CHROMIUM_EPOCH_MS]
  warn('expiry', `An expiry is too large to be seconds, and was read as ${unit}.`)
  return clampTime(milliseconds)
}

export function isNumeric(text: string): boolean {
  return /^[+-]?\d+(\.\d*)?(e[+-]?\d+)?$/i.test(text)
}

/** Reads seconds or a date. A date without a zone is UTC. */
export function fromText(text: string, warn: Warn): number {
  if (isNumeric(text)) return fromSeconds(Number(text), warn)
  // `Date.parse` takes almost anything, guessing the zone and which number is the month, so it gets only what has a zone.
  const iso = /^\d{4}-\d\d-\d\d([ T]\d\d:[\d:.]+)?$/.exec(text)
  const hasZone = /^(\d{4}-\d\d-\d\d[ T]|.*[a-z]{3}.*\d{4} )[\d:.]+ ?(Z|GMT|UTC|[+-]\d)/i.test(text.slice(0, 80))
  const time = iso
    ? Date.parse(iso[1] ? `${text}Z` : text)
    : hasZone
      ? Date.parse(text)
      : (parseDate(text)?.getTime() ?? Number.NaN)
  if (Number.isNaN(time)) throw new Skip('its expiry is neither a number of seconds nor an unambiguous date')
  return clampTime(time)
}

/** Whole seconds, or `undefined` for a session cookie. Never 0, which some formats use for just that. */
export function toSeconds({ expiresAt }: CookieRecord): number | undefined {
  return expiresAt === undefined ? undefined : Math.max(Math.floor(clampTime(expiresAt) / 1000), 1)
}

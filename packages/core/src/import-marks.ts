/**
 * What a jar remembers about a cookie that was imported. Earlier releases take an unknown field of a record for damage,
 * so a mark is stored among the record's `extensions`. A `Cookie` object never shows it, so it reaches no export.
 */
import type { Cookie } from 'tough-cookie'
import type { CookieRecord } from './record.ts'

const IMPORTED = 'jarkeep-imported'
/** Imported too, from an input that did not say which hosts and paths the cookie is for. */
const GUESSED_SCOPE = 'jarkeep-guessed-scope'

const marks = new WeakMap<Cookie, string>()

export const isMark = (extension: string): boolean => extension === IMPORTED || extension === GUESSED_SCOPE

export function markImported(cookie: Cookie): Cookie {
  if (!marks.has(cookie)) marks.set(cookie, IMPORTED)
  return cookie
}

export function markGuessedScope(cookie: Cookie): Cookie {
  marks.set(cookie, GUESSED_SCOPE)
  return cookie
}

export const wasImported = (cookie: Cookie): boolean => marks.has(cookie)

export const hasGuessedScope = (record: CookieRecord): boolean => record.extensions?.includes(GUESSED_SCOPE) === true

/** The record of a cookie, with that cookie's mark added. */
export function withMarkOf(cookie: Cookie, record: CookieRecord): CookieRecord {
  const mark = marks.get(cookie)
  return mark ? { ...record, extensions: [...(record.extensions ?? []), mark] } : record
}

/** Gives a cookie its record's extensions, and remembers the mark among them apart. */
export function restoreExtensions(cookie: Cookie, extensions: readonly string[]): void {
  const mark = extensions.find(isMark)
  const others = extensions.filter((extension) => !isMark(extension))
  cookie.extensions = mark && others.length === 0 ? null : others
  if (mark) marks.set(cookie, mark)
}

/**
 * What a jar remembers about where a cookie came from. Earlier releases take an unknown field of a record for damage, so
 * marks are stored among the record's `extensions`. A `Cookie` object never shows them, so they reach no export.
 */
import type { Cookie } from 'tough-cookie'
import type { CookieRecord } from './record.ts'

/** It came from an import, and no login has taken it over yet. */
const IMPORTED = 'jarkeep-imported'
/** Its input did not say which hosts and paths it is for. */
const GUESSED_SCOPE = 'jarkeep-guessed-scope'
/** It belongs to the login whose id follows. */
const LOGIN = 'jarkeep-login='

const marksByCookie = new WeakMap<Cookie, readonly string[]>()

const isLoginMark = (extension: string) => extension.startsWith(LOGIN)
export const isMark = (extension: string): boolean =>
  extension === IMPORTED || extension === GUESSED_SCOPE || isLoginMark(extension)

function addMark(cookie: Cookie, mark: string): Cookie {
  marksByCookie.set(cookie, [...new Set(marksByCookie.get(cookie)).add(mark)])
  return cookie
}

export const markGuessedScope = (cookie: Cookie): Cookie => addMark(cookie, GUESSED_SCOPE)

/** A login's cookie that is copied from another jar stays that login's, so that the login keeps its age. */
export const markImported = (cookie: Cookie): Cookie => (loginOfCookie(cookie) ? cookie : addMark(cookie, IMPORTED))

export const hasGuessedScope = (record: CookieRecord): boolean => record.extensions?.includes(GUESSED_SCOPE) === true
export const isImported = (record: CookieRecord): boolean => record.extensions?.includes(IMPORTED) === true

const loginIn = (extensions: readonly string[] | undefined) => extensions?.find(isLoginMark)?.slice(LOGIN.length)
export const loginOf = (record: CookieRecord): string | undefined => loginIn(record.extensions)
export const loginOfCookie = (cookie: Cookie): string | undefined => loginIn(marksByCookie.get(cookie))

/** The record as one of this login's cookies, and no longer an import's or another login's. */
export function withLoginMark(record: CookieRecord, id: string): CookieRecord {
  const kept = record.extensions?.filter((extension) => extension !== IMPORTED && !isLoginMark(extension)) ?? []
  return { ...record, extensions: [...kept, LOGIN + id] }
}

export function withMarksOf(cookie: Cookie, record: CookieRecord): CookieRecord {
  const marks = marksByCookie.get(cookie)
  return marks ? { ...record, extensions: [...(record.extensions ?? []), ...marks] } : record
}

export function withoutMarks(record: CookieRecord): CookieRecord {
  const extensions = record.extensions?.filter((extension) => !isMark(extension))
  return { ...record, extensions: extensions?.length ? extensions : undefined }
}

/** A record's extensions as a `Cookie` shows them. */
export function ownExtensions(extensions: readonly string[]): string[] | null {
  return extensions.length > 0 && extensions.every(isMark) ? null : extensions.filter((extension) => !isMark(extension))
}

/** Remembers a record's marks for the cookie that was made from it, so that they are stored with it again. */
export function keepMarks(cookie: Cookie, { extensions }: CookieRecord): Cookie {
  if (extensions?.some(isMark)) marksByCookie.set(cookie, extensions.filter(isMark))
  return cookie
}

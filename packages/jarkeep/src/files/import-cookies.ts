import { checkOptions, markImported } from '@jarkeep/core'
import { type CookieWarning, countOf } from '@jarkeep/formats'
import type { Cookie, Store } from 'tough-cookie'
import { checkStore, hasExpired } from '../any-store.ts'
import { storeContents } from '../copy-jar.ts'
import { READ_RULES, type ReadOptions, type ReadResult, readCookies } from './read-cookies.ts'

export type ImportOptions = Omit<ReadOptions, 'values'>

/** What an import or an export did. */
export interface TransferResult {
  format: ReadResult['format']
  /** How many cookies were stored or written. */
  count: number
  warnings: CookieWarning[]
}

/** Merges a file's cookies into a store, all or none, so that the server gets back the bytes that it set. */
export async function importCookies(
  store: Store,
  path: string | URL,
  options: ImportOptions = {},
): Promise<TransferResult> {
  const { values: _, ...rules } = READ_RULES
  checkStore(store, 'importCookies')
  checkOptions(options, rules, 'importCookies')
  const { format, cookies, warnings } = await readCookies(path, { ...options, values: 'wire' })
  const live = withoutExpired(cookies, warnings).map(markImported)
  await storeContents(store, { cookies: live, state: new Map() })
  return { format, count: live.length, warnings }
}

export function withoutExpired(cookies: readonly Cookie[], warnings: CookieWarning[]): Cookie[] {
  const live = cookies.filter((cookie) => !hasExpired(cookie))
  const count = cookies.length - live.length
  if (count > 0) warnings.push({ code: 'expired', message: `Skipped ${countOf(count, 'expired cookie')}.` })
  return live
}

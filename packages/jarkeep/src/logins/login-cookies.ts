/** What the jar's cookies show of a login. */
import { type CookieRecord, isExpired, isImported, toRecord } from '@jarkeep/core'
import { everyRecord } from '../any-store.ts'
import type { CookieAddress, LoginRecord } from './login-record.ts'
import type { StoredLogin } from './stored-login.ts'

export const addressOf = ({ domain, path, key }: CookieRecord): CookieAddress => [domain, path, key]

const isLive = (record: CookieRecord | undefined): record is CookieRecord =>
  record !== undefined && !isExpired(record, Date.now())

export async function hasAnyCookie({ store, engine }: StoredLogin): Promise<boolean> {
  if (!engine) return (await store.getAllCookies()).length > 0
  return engine.run('getAllCookies', () => engine.contents.view.hasCookies(Date.now()))
}

/** The live cookies of these names, of any site. */
export async function cookiesNamed({ store }: StoredLogin, names: readonly string[]): Promise<CookieRecord[]> {
  if (names.length === 0) return []
  return (await everyRecord(store)).filter((record) => names.includes(record.key) && isLive(record))
}

/**
 * The cookies that a login needs, or `undefined` if any has gone. They are sought where the login left them, if its
 * record says, so that another site's cookie of the same name does not count.
 */
export async function neededCookies(
  stored: StoredLogin,
  names: readonly string[],
  record: LoginRecord | undefined,
): Promise<CookieRecord[] | undefined> {
  const { set = [], without = [] } = record?.good ? record : {}
  const addresses = set.filter(([, , key]) => names.includes(key))
  const unplaced = names.filter((name) => !without.includes(name) && !addresses.some(([, , key]) => key === name))
  const [placed, anywhere] = await Promise.all([
    Promise.all(addresses.map((address) => readOne(stored, address))),
    cookiesNamed(stored, unplaced),
  ])
  return placed.every(isLive) && missingFrom(anywhere, unplaced).length === 0 ? [...placed, ...anywhere] : undefined
}

/** The `order` of the imported cookie that came last. */
export function latestImport(records: readonly CookieRecord[]): number | undefined {
  const orders = records.filter(isImported).map(({ order }) => order)
  return orders.length > 0 ? Math.max(...orders) : undefined
}

export function missingFrom(records: readonly CookieRecord[], names: readonly string[]): string[] {
  return names.filter((name) => !records.some(({ key }) => key === name))
}

export async function readOne(
  { store, engine }: StoredLogin,
  address: CookieAddress,
): Promise<CookieRecord | undefined> {
  if (engine) return engine.run('findCookie', () => engine.contents.view.readOne(...address))
  const cookie = await store.findCookie(...address)
  return cookie && toRecord(cookie)
}

import { aBoolean, aDuration, aString, checkOptions, invalidOption } from '@jarkeep/core'
import type { Store } from 'tough-cookie'
import { type CookieHolder, holderOf } from './holders.ts'
import { LentJar } from './lent-jar.ts'
import { Link } from './link.ts'
import { LocalStorageLoan, type StorageContext } from './local-storage.ts'

export interface LinkOptions {
  /** Lend, and take back, only the cookies of this domain and its subdomains. */
  domain?: string
  /** How many milliseconds pass between the link's own rounds. Default: 1,000. With 0 there are none. */
  interval?: number
  /** For a Playwright context: restore its local storage now, and save it in the jar's state at `sync` and `close`. */
  localStorage?: boolean
}

export interface CookieLink extends AsyncDisposable {
  /** Brings the jar and the holder into step now. */
  sync(): Promise<void>
  /** Does so one last time, and ends the link. Call it before you close the browser or the store. */
  close(): Promise<void>
}

/**
 * Gives a browser context, or another library, the jar's cookies, and keeps the two in step, deletions included. Where
 * both have changed a cookie, the jar's value stays.
 *
 * @example
 * await using link = await linkCookies(store, await browser.newContext())
 */
export async function linkCookies(store: Store, holder: CookieHolder, options: LinkOptions = {}): Promise<CookieLink> {
  checkOptions(options, { domain: aString, interval: aDuration, localStorage: aBoolean }, 'linkCookies')
  const jar = new LentJar(store, options.domain, 'linkCookies')
  const link = new Link(jar, holderOf(holder, jar), options.localStorage ? localStorageOf(holder, jar) : undefined)
  await link.start(options.interval ?? 1000)
  const close = () => link.close()
  return { sync: () => link.sync(), close, [Symbol.asyncDispose]: close }
}

function localStorageOf(holder: object, jar: LentJar): LocalStorageLoan {
  if (typeof (holder as StorageContext).setStorageState !== 'function') {
    throw invalidOption('The option "localStorage" needs a Playwright context that has setStorageState.')
  }
  if (!jar.store.setState) throw invalidOption('The option "localStorage" needs one of jarkeep\'s stores.')
  return new LocalStorageLoan(jar, holder as StorageContext)
}

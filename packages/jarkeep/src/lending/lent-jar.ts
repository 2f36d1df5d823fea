import {
  type CookieRecord,
  codeOf,
  type Engine,
  errorHandler,
  findEngine,
  identityOf,
  invalidOption,
  isExpired,
  type PersistentCookieStore,
  toCookie,
  wrapError,
} from '@jarkeep/core'
import { attempt, canonicalHost, Skip } from '@jarkeep/formats'
import { type Cookie, domainMatch, type Store } from 'tough-cookie'
import { calledBack, checkStore, everyRecord } from '../any-store.ts'

/** Borrowers that bring changes back take turns, so that each sees what the one before has stored. */
const LOCK = 'jarkeep:loan'

/** The part of a jar that is lent: all of it, or one site's cookies. It works on any tough-cookie store. */
export class LentJar {
  /** A store that is not jarkeep's lacks the methods that jarkeep adds. */
  readonly store: Store & Partial<PersistentCookieStore>
  /** The site, for formats that have no domains. */
  readonly url: string | undefined
  readonly #engine: Engine | undefined
  readonly #domain: string | undefined

  constructor(store: Store, domain: string | undefined, owner: string) {
    checkStore(store, owner)
    const host = domain === undefined ? undefined : attempt(() => canonicalHost(domain))
    if (host instanceof Skip)
      throw invalidOption(`The option "domain" of ${owner} must be a host name, such as example.com.`)
    this.store = store as PersistentCookieStore
    this.url = host && `https://${host.includes(':') ? `[${host}]` : host}/`
    this.#engine = findEngine(store)
    this.#domain = host
  }

  covers(domain: string): boolean {
    return this.#domain === undefined || domainMatch(domain, this.#domain, false) === true
  }

  /** Makes a mirror's next read as good as any other store's. If Redis is away, its copy has to do. */
  async catchUp(): Promise<void> {
    await this.#engine?.backend.catchUp?.().catch((error) => this.report(error))
  }

  /** The live cookies by identity, in the jar's order. */
  async read(): Promise<Map<string, CookieRecord>> {
    const records = await everyRecord(this.store)
    const now = Date.now()
    const live = records.filter((record) => !isExpired(record, now) && this.covers(record.domain))
    return new Map(live.sort((a, b) => a.order - b.order).map((record) => [identityOf(record), record]))
  }

  /** With an absolute expiry, since a borrower would start `Max-Age` again. */
  cookieOf(record: CookieRecord): Cookie {
    return (this.#engine?.contents.maker.copy ?? toCookie)({ ...record, maxAge: undefined, expires: undefined })
  }

  async locked(work: () => Promise<void>): Promise<void> {
    await (this.store.withLock ? this.store.withLock(LOCK, work) : work())
  }

  async write(put: readonly CookieRecord[], remove: readonly CookieRecord[]): Promise<void> {
    const { store } = this
    for (const { domain, path, key } of remove) await calledBack((done) => store.removeCookie(domain, path, key, done))
    const cookies = put.map(toCookie)
    const oneByOne = async () => {
      for (const cookie of cookies)
        await calledBack((done) => store.putCookie(cookie, done)).catch((error) => this.#skip(error))
    }
    // A cookie that the jar cannot hold fails the whole batch, and must not cost the others.
    if (!store.putCookies) await oneByOne()
    else await store.putCookies(cookies).catch((error) => (isRefusal(error) ? oneByOne() : Promise.reject(error)))
  }

  /** Takes a failure that has no caller. */
  report(error: unknown): void {
    if (this.#engine) this.#engine.report(error)
    else errorHandler({})(wrapError(error, 'the store'))
  }

  #skip(error: unknown): void {
    if (!isRefusal(error)) throw error
    this.report(error)
  }
}

const isRefusal = (error: unknown) => ['JARKEEP_INVALID_OPTION', 'JARKEEP_TOO_LARGE'].includes(codeOf(error) ?? '')

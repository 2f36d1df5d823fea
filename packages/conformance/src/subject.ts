import { randomBytes } from 'node:crypto'
import { Cookie, CookieJar, type Store } from 'tough-cookie'
import { same, within } from './checks.ts'
import type { CreateOptions, Lack, SuiteOptions, Supports } from './options.ts'
import { checkSignature } from './signature.ts'

export const SITE = 'https://www.example.com/'
export const FUTURE = 'Expires=Fri, 01 Jan 2094 00:00:00 GMT'
export const PAST = 'Expires=Thu, 01 Jan 2015 00:00:00 GMT'

/** Checks, by name. */
export type RuleSet = Record<string, (trial: Trial) => Promise<void>>

export interface RuleGroup {
  title: string
  /** Gives the rules that apply, which may be none. */
  rules(supports: Supports): RuleSet
}

export function called<T>(start: (callback: (error: Error | null, result?: T) => void) => unknown): Promise<T> {
  return new Promise((resolve, reject) => start((error, result) => (error ? reject(error) : resolve(result as T))))
}

export function cookieAt(domain: string, path: string, key: string, value = '1'): Cookie {
  return new Cookie({ domain, path, key, value, hostOnly: true })
}

/** A store and a jar on it. The store is only ever called with callbacks, the one form that all stores have. */
export class Subject {
  readonly store: Store
  readonly jar: CookieJar

  constructor(store: Store) {
    this.store = store
    this.jar = new CookieJar(store)
  }

  /** `now` backdates the cookie, which is how the suite tests time without a runner's fake clock. */
  async set(header: string, url = SITE, now?: number): Promise<void> {
    await this.jar.setCookie(header, url, now === undefined ? {} : { now: new Date(now) })
  }

  async expect(header: string, what: string, url = SITE): Promise<void> {
    same(await this.jar.getCookieString(url), header, `The Cookie header for ${url}, ${what}`)
  }

  async put(...cookies: Cookie[]): Promise<void> {
    for (const cookie of cookies) await called((done) => this.store.putCookie(cookie, done))
  }

  async find(domain: string, path: string, key: string): Promise<Cookie | undefined> {
    return (await called<Cookie | undefined>((done) => this.store.findCookie(domain, path, key, done))) ?? undefined
  }

  async remove(key: string, domain = 'www.example.com', path = '/'): Promise<void> {
    await called((done) => this.store.removeCookie(domain, path, key, done))
  }

  all(): Promise<Cookie[]> {
    return called((done) => this.store.getAllCookies(done))
  }

  async keys(): Promise<string[]> {
    return (await this.all()).map(({ key }) => key)
  }

  async flush(): Promise<void> {
    await (this.store as { flush?(): unknown }).flush?.()
  }

  async close(): Promise<void> {
    await (this.store as { close?(): unknown }).close?.()
  }
}

/** One rule's own jar, and the stores that were opened on it. */
export class Trial {
  readonly supports: Supports
  readonly #create: SuiteOptions['create']
  readonly #jar = `jar${randomBytes(8).toString('hex')}`
  readonly #open = new Set<Subject>()

  constructor(create: SuiteOptions['create'], supports: Supports) {
    this.supports = supports
    this.#create = create
  }

  lacks(feature: Lack): boolean {
    return this.supports.lacks?.includes(feature) ?? false
  }

  async open(options: CreateOptions = {}): Promise<Subject> {
    const subject = new Subject(await this.#create(this.#jar, options))
    this.#open.add(subject)
    await checkSignature(subject.store)
    return subject
  }

  /** Closes the store and opens its jar again. A store that keeps nothing is given back as it is. */
  async restart(subject: Subject): Promise<Subject> {
    if (!this.supports.reopen) return subject
    this.#open.delete(subject)
    await subject.close()
    return this.open()
  }

  /** Checks, in one store, for what another has written. */
  async seeing(writer: Subject, check: () => Promise<void>): Promise<void> {
    if (this.supports.shared !== 'eventually') return check()
    await writer.flush()
    return within(4000, check)
  }

  async end(): Promise<void> {
    for (const subject of this.#open) await subject.close()
  }
}

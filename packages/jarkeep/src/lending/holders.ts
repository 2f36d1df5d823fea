/** What keeps cookies of its own and can be linked to a jar. Each kind is known by its shape, so we depend on none. */
import { type CookieRecord, codeOf, invalidOption, JarkeepError, messageOf, toCookie } from '@jarkeep/core'
import { asFileContent, type FormatName, type ParseOptions, parseEvery, renderJar } from '@jarkeep/formats'
import type { Cookie } from 'tough-cookie'
import type { Cookies } from './holdings.ts'
import type { LentJar } from './lent-jar.ts'
import type { Update } from './loan.ts'

// The browsers' own parameter types differ from version to version, and `never` fits them all.
export interface PlaywrightContext {
  cookies(): Promise<object[]>
  addCookies(cookies: never): Promise<unknown>
}

interface PuppeteerContext {
  cookies(): Promise<object[]>
  setCookie(...cookies: never[]): Promise<unknown>
  /** A page has the other two as well, but gives only the cookies of its current URL. */
  newPage(): unknown
}

interface GetAndSet {
  /** Gives, or promises, anything that `parseCookies` reads. */
  get(): unknown
  /** Is given every cookie that is lent, in place of those that it has. */
  set(cookies: Cookie[]): unknown
}

/** A Playwright or Puppeteer browser context, or a way to fetch and replace another library's cookies. */
export type CookieHolder = PlaywrightContext | PuppeteerContext | GetAndSet

interface Shown {
  records: CookieRecord[]
  /** A cookie may be there that is not among the records. */
  hasUnread: boolean
}

/** Parsing is most of what a round costs, so a holder that shows the same as last time is not parsed again. */
function parserFor(options: ParseOptions): (content: unknown) => Shown {
  let last: { text: string | Uint8Array; shown: Shown } | undefined
  return (content) => {
    const text = asFileContent(content)
    if (typeof text !== 'string' || text !== last?.text) last = { text, shown: parseEvery(text, options) }
    return last.shown
  }
}

export interface Holder {
  kind: 'playwright' | 'puppeteer' | 'get-and-set'
  read(): Promise<Shown>
  write(update: Update, stored: Cookies): Promise<void>
}

export function holderOf(given: CookieHolder, jar: LentJar): Holder {
  const has = (...methods: string[]) =>
    methods.every((name) => typeof (given as unknown as Record<string, unknown> | undefined)?.[name] === 'function')
  if (has('cookies', 'addCookies')) {
    const context = given as PlaywrightContext
    return browser('playwright', context, (cookies) => context.addCookies(cookies as never))
  }
  if (has('cookies', 'setCookie', 'newPage')) {
    const context = given as PuppeteerContext
    return browser('puppeteer', context, (cookies) => context.setCookie(...(cookies as never[])))
  }
  if (has('get', 'set')) return getAndSet(given as GetAndSet, jar)
  throw invalidOption(
    'linkCookies takes a browser context of Playwright or Puppeteer, not a page, or else { get, set }.',
  )
}

function browser(
  kind: Holder['kind'] & FormatName,
  context: { cookies(): Promise<object[]> },
  add: (cookies: object[]) => Promise<unknown>,
): Holder {
  const parse = parserFor({ format: kind })
  const forBrowser = (records: readonly CookieRecord[]): object[] =>
    JSON.parse(renderJar(records.map(toCookie), 'playwright', {}).bytes.toString()).cookies

  /** One cookie that the browser refuses fails its whole batch, so a batch that fails is halved. */
  async function addAccepted(cookies: object[]): Promise<void> {
    try {
      if (cookies.length > 0) await add(cookies)
    } catch (error) {
      if (isClosed(error)) throw browserFailure(error)
      if (cookies.length === 1) return
      await addAccepted(cookies.slice(0, cookies.length / 2))
      await addAccepted(cookies.slice(cookies.length / 2))
    }
  }

  return {
    kind,
    async read() {
      const cookies = await context.cookies().catch((error) => Promise.reject(browserFailure(error)))
      // A cookie that we cannot read was never lent, so it hides no deletion.
      return { records: parse(cookies).records, hasUnread: false }
    },
    // A cookie is deleted by setting it expired. Some versions' `clearCookies` deletes them all and sets the rest again.
    write: ({ set, remove }) =>
      addAccepted([...forBrowser(remove).map((cookie) => ({ ...cookie, expires: 1 })), ...forBrowser(set)]),
  }
}

const TWO_PAIRS_ON_ONE_LINE = /^[^\s=;:"]+=[^\n;]*; *([^\s=;]+)=.*$/

function getAndSet(holder: GetAndSet, jar: LentJar): Holder {
  const [parse, parseHeader] = [parserFor({ url: jar.url }), parserFor({ url: jar.url, format: 'header' })]
  let lentNames = new Set<string>()
  // `a=1; version=2` looks like a Set-Cookie with an attribute, unless a cookie of that name is known.
  const isHeader = (content: unknown) => {
    const secondName = typeof content === 'string' ? TWO_PAIRS_ON_ONE_LINE.exec(content)?.[1] : undefined
    return secondName !== undefined && lentNames.has(secondName)
  }
  return {
    kind: 'get-and-set',
    async read() {
      const content = await holder.get()
      if (content == null) throw invalidOption(`get() gave ${content}. It must give cookies, or an empty list.`)
      try {
        return isHeader(content) ? parseHeader(content) : parse(content)
      } catch (error) {
        if (codeOf(error) !== 'JARKEEP_URL_REQUIRED') throw error
        throw new JarkeepError(
          'JARKEEP_URL_REQUIRED',
          'get() gave cookies with no domain. Give linkCookies the option "domain".',
        )
      }
    },
    async write(_, stored) {
      lentNames = new Set(Array.from(stored.values(), ({ key }) => key))
      await holder.set(Array.from(stored.values(), (record) => jar.cookieOf(record)))
    },
  }
}

const isClosed = (error: unknown) =>
  /closed|disconnected|crashed|failed to find browser context/i.test(messageOf(error))

/** The browser's own error is not passed on: Playwright quotes a call's arguments in it. */
export function browserFailure(error: unknown): JarkeepError {
  if (isClosed(error))
    return new JarkeepError('JARKEEP_CLOSED', 'The linked browser has closed. The jar keeps its cookies.')
  return new JarkeepError('JARKEEP_IO', `The linked browser failed: ${messageOf(error).split(/[\n{"]/)[0]}`)
}

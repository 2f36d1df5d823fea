/** Which request or response each line of a dump belongs to, and so which site its cookies are for. */
import type { ReadContext } from '../pipeline/format.ts'
import { optionsIn } from '../syntax/curl-options.ts'
import { commandsIn } from '../syntax/shell-words.ts'
import { addressIn } from './curl-address.ts'
import { Mentions, pageAt, type Site, siteOf } from './site.ts'

export const REQUEST_LINE = /^[ \t]*(?:> )?[A-Z]+ (\S{1,8000}) HTTP\/\d/
const STATUS_LINE = /^[ \t]*(?:< )?HTTP\/[\d.]+ (\d)\d\d/
const HOST = /^[ \t]*(?:> )?(?:Host|:authority): *(\S{1,300})[ \t]*$/i
/** A header that may name the site. */
export const SITE_HEADER =
  /^[ \t]*(?:> )?(?:[\w-]*host|:?authority|domain|(?:request )?url)(?:[ \t]*:| *\t)[ \t]*(\S{1,300})/i
/** A line that is no header, and has an address. */
const ADDRESS_IN_TEXT = /^(?:\* Connected to |[^:=]{0,100}?(?=https?:\/\/))(\S{1,300})/
/** The page that a request came from, which only counts if nothing names its site. */
export const REFERRER = /^[ \t]*(?:> )?(?:Origin|Referer):[ \t]*(?!null$)(\S{1,300})/i
const ADDRESS = /^[ \t]*Request URL:[ \t]*(\S+)/i
/** A terminal shows the command, perhaps after a prompt, above what it printed. */
const COMMAND = /^(?:(?:[^<>#]\S{0,200} ){0,3}[^\s<>]{0,200}[$%] )?curl(?:\.exe)? /
/** As much of a command as is searched for its address. */
const MAX_COMMAND = 64 * 1024
/** As many as curl follows. */
const MAX_REDIRECTS = 50

/** What the text says of a request. It is filled in as lines go by, since `Host` may come after `Cookie`. */
interface Request {
  host?: Site
  /** The whole URL, as a panel or a request to a proxy gives it. */
  address?: Site
  path?: string
  mentions?: Mentions
  referrers?: Mentions
  /** Sites that are mentioned after its response's headers, where text may be a body or the next request. */
  mentionsInBody?: Mentions
  /** How many redirects had led to it. */
  readonly after: number
}

export interface Position {
  request?: Request
  /** The `Location` of each redirect that came before the line. */
  redirects?: readonly string[]
  isBody?: boolean
}

/** Goes through a dump line by line, and is at the position of the last. */
export class DumpReader {
  request: Request = { after: 0 }
  redirects: readonly string[] = []
  /** A log names the same few hosts in all its requests, which then share one object. */
  readonly #hosts = new Map<string, Site | undefined>()
  #location: string | undefined
  #part: 'outside' | 'headers' | 'redirect' | 'body' = 'outside'
  /** The `Cookie` lines since a site was last named. They may turn out to be the next site's. */
  #cookies: Position[] = []
  /** The last request had `Cookie` before `Host`, so the next is taken to have that order too. */
  #cookiesLead = false
  /** An empty line has come since a site was last named. */
  #isNewParagraph = false

  get isBody(): boolean {
    return this.#part === 'body'
  }

  noteCookie(line: Position): void {
    this.#cookies.push(line)
  }

  /** Gives false for the line of a command, which is no part of the dump. */
  advance(text: string): boolean {
    if (COMMAND.test(text)) {
      this.redirects = []
      this.#location = undefined
      this.#startRequest(requestInCommand(text))
      return false
    }
    const status = STATUS_LINE.exec(text)?.[1]
    const path = REQUEST_LINE.exec(text)?.[1]
    if (status || path) {
      if (this.#location && this.redirects.length < MAX_REDIRECTS) this.redirects = [...this.redirects, this.#location]
      this.#location = undefined
      this.#part = status === '3' ? 'redirect' : 'headers'
      const address = path && /^https?:/i.test(path) ? siteOf(path, 'url') : undefined
      if (path) this.#startRequest({ path, address, after: this.redirects.length })
      if (path && !address && /^https?:/i.test(path)) mention(this.request, path)
    } else if (this.#part === 'outside') this.#readRequestHeader(text)
    else if (/^<? ?$/.test(text)) this.#part = 'body'
    else if (this.#part === 'redirect') {
      this.#location = /^[ \t]*(?:< )?Location: *(\S{1,8000})/i.exec(text)?.[1] ?? this.#location
    } else {
      const host = HOST.exec(text)?.[1]
      if (host) this.request.mentionsInBody = (this.request.mentionsInBody ?? new Mentions()).add(host)
    }
    return true
  }

  #hostOf(written: string): Site | undefined {
    if (!this.#hosts.has(written)) this.#hosts.set(written, siteOf(written, 'header'))
    return this.#hosts.get(written)
  }

  #startRequest(request: Request): void {
    this.request = request
    this.#part = 'outside'
    this.#cookies = []
    this.#cookiesLead = false
    this.#isNewParagraph = false
  }

  #readRequestHeader(text: string): void {
    if (/^[ \t]*(?:>[ \t]*)?$/.test(text)) {
      // The cookies so far stay with their site, unless every line is followed by an empty one and cookies lead.
      const mayBeNext = this.#cookiesLead && this.#isNewParagraph
      if (!mayBeNext && (this.request.host ?? this.request.address)) this.#cookies = []
      this.#isNewParagraph = true
      return
    }
    this.request.path ??= /^:path: *(\S{1,8000})/.exec(text)?.[1]
    const referrer = REFERRER.exec(text)?.[1]
    if (referrer) this.request.referrers = (this.request.referrers ?? new Mentions()).add(referrer)
    const written = (SITE_HEADER.exec(text) ?? ADDRESS_IN_TEXT.exec(text))?.[1]
    if (!written) return
    const host = this.#hostOf(HOST.exec(text)?.[1] ?? '')
    const address = siteOf(ADDRESS.exec(text)?.[1] ?? '', 'url')
    if (!host && !address) {
      mention(this.request, written)
      return
    }
    const isSameRequest = !this.request.host && (host !== undefined || !this.request.address)
    const cookies = isSameRequest || this.#cookiesLead || this.#isNewParagraph ? this.#cookies : []
    this.#startRequest(isSameRequest ? this.request : { after: this.redirects.length })
    Object.assign(this.request, host ? { host } : { address })
    for (const line of cookies) line.request = this.request
    this.#cookiesLead = cookies.length > 0
  }
}

export function mention(request: Request, written: string): void {
  request.mentions = (request.mentions ?? new Mentions()).add(written)
}

function requestInCommand(line: string): Request {
  const end = line.length > MAX_COMMAND ? line.lastIndexOf(' ', MAX_COMMAND) : undefined
  const commands = commandsIn(line.slice(line.search(/(?<!\S)curl(\.exe)? /), end))
  const words = commands.flatMap(([program, ...rest]) => (program?.text.startsWith('curl') ? rest : []))
  const { site, mentions } = addressIn([...optionsIn(words)])
  return { address: site, mentions, after: 0 }
}

/** The URL that a line belongs to. A host in the text outranks `url`, which must not move a site's cookies to another. */
export function pageOf({ request, redirects = [], isBody }: Position, context: ReadContext): URL | undefined {
  const { url, warn } = context
  const follow = (from: URL | undefined, to: string) => (URL.canParse(to, from?.href) ? new URL(to, from) : from)
  const site = request?.address ?? request?.host
  if (isBody) request?.mentionsInBody?.check(site?.url ?? url, context)
  if (request?.address && request.host) new Mentions().add(request.host.url.host).check(request.address.url, context)
  request?.mentions?.check(site?.url ?? url, context)
  if (!request || !site) {
    request?.referrers?.check(url, context)
    return redirects.reduce(follow, url)
  }
  // After a redirect, another host is to be expected.
  const page = new URL(pageAt(site, { url, warn: request.after === 0 ? warn : () => {} }))
  page.pathname = /^\/[^?#]*/.exec(request.path ?? '')?.[0] ?? page.pathname
  return redirects.slice(request.after).reduce(follow, page)
}

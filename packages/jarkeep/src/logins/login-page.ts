/** Telling that a site has sent a request to its login page. */
import { types } from 'node:util'
import type { Rule } from '@jarkeep/core'
import { locationOf, sourceOf } from './responses.ts'

export type LoginPage = string | URL | RegExp

/** Only the paths of URLs are compared, so any host will do to resolve them against. */
const ANY_HOST = 'http://host.invalid'

export const aLoginPage: Rule = {
  expected: 'a path that starts with "/", a URL or a RegExp',
  accepts: (value) =>
    types.isRegExp(value) ||
    ((typeof value === 'string' || value instanceof URL) &&
      /^(\/|https?:\/\/)/i.test(String(value)) &&
      URL.canParse(String(value), ANY_HOST)),
}

/** Servlet containers add the session's id to a path, after a semicolon. */
const pathOf = (url: string | URL, base: string | URL = ANY_HOST) => new URL(url, base).pathname.replace(/;.*/, '')
const withoutSlash = (path: string) => path.replace(/\/$/, '')

function matches(page: LoginPage, path: string): boolean {
  return types.isRegExp(page) ? path.search(page) >= 0 : withoutSlash(path) === withoutSlash(pathOf(page))
}

/**
 * The paths that a request went through, in order. Most clients report only the last, and a caller may return just the
 * body. But a client looks cookies up for each hop, and `lookups` are the paths of those.
 */
function routeOf(outcome: unknown, lookups: readonly string[]): string[] {
  const source = sourceOf(outcome)
  // http-cookie-agent, which axios uses, looks up a path with its query in it, percent-coded.
  const lookedUp = lookups.map((path) => ANY_HOST + path.replace(/%3F.*/i, ''))
  const route = (source?.history.length ? source.history : lookedUp).map((url) => pathOf(url))
  if (source?.wasRedirected && route.length === 0) route.push('')
  if (source && route.at(-1) !== pathOf(source.url)) route.push(pathOf(source.url))
  const location = locationOf(outcome)
  const base = ANY_HOST + (route.at(-1) ?? '')
  if (location !== undefined && URL.canParse(location, base))
    route.push(...(route.length ? [] : ['']), pathOf(location, base))
  return route
}

/**
 * Whether a request was redirected to the login page, and never came back. It may have been sent on from there, to a
 * home page, if another caller had logged in by then.
 */
export function wasSentToLogin(page: LoginPage | undefined, outcome: unknown, lookups: readonly string[]): boolean {
  if (page === undefined) return false
  const route = routeOf(outcome, lookups)
  const at = route.findLastIndex((path) => path !== '' && matches(page, path))
  if (at < 1 || (route[0] !== '' && matches(page, route[0] as string))) return false
  // A function may fetch the login page on purpose.
  if (sourceOf(outcome)?.wasRedirected === false && locationOf(outcome) === undefined) return false
  const before = route.slice(0, at)
  return !route.slice(at + 1).some((path) => before.includes(path))
}

/** The path that a response came from, if a redirect led there from another. */
export function pathRedirectedTo(outcome: unknown, lookups: readonly string[]): string | undefined {
  const source = sourceOf(outcome)
  const [first] = routeOf(outcome, lookups)
  const last = source && pathOf(source.url)
  return source?.wasRedirected && withoutSlash(first ?? '') !== withoutSlash(last as string) ? last : undefined
}

/** A HAR is a log, not a jar: its responses are replayed in time order. */
import { isObject } from '@jarkeep/core'
import { domainMatch } from 'tough-cookie'
import { splitPair } from '../http/cookie-pairs.ts'
import { readSetCookie, splitJoined } from '../http/set-cookie-value.ts'
import { readCookieObject } from '../json/cookie-object.ts'
import { canonicalHost, nameOf } from '../pipeline/entry.ts'
import { attempt, type Entry, type Format, Skip } from '../pipeline/format.ts'
import { decodedPath } from '../pipeline/selection.ts'
import type { Warn } from '../pipeline/warnings.ts'
import { eitherToWire, repairWindows1252 } from '../text/spelling.ts'

interface Exchange {
  url: URL
  host: string
  /** When the request began, and when its response's headers had come. */
  time: number
  arrived: number
  request: Record<string, unknown>
  response: Record<string, unknown>
}

const objectsIn = (list: unknown) => (Array.isArray(list) ? list.filter(isObject) : [])
/** A HAR has -1 for a time that does not apply. */
const spanOf = (milliseconds: unknown) => (typeof milliseconds === 'number' ? Math.max(milliseconds, 0) : 0)
const toWire = (text: string) => eitherToWire(repairWindows1252(text))

function exchangesOf(entries: unknown): Exchange[] {
  return objectsIn(entries)
    .flatMap(({ request, response, startedDateTime, time: duration, timings }) => {
      if (!isObject(request) || typeof request.url !== 'string' || !URL.canParse(request.url)) return []
      const url = new URL(request.url)
      const host = attempt(() => canonicalHost(url.hostname))
      const time = (typeof startedDateTime === 'string' && Date.parse(startedDateTime)) || Date.now()
      const arrived = time + spanOf(duration) - spanOf(isObject(timings) && timings.receive)
      return host instanceof Skip
        ? []
        : { url, host, time, arrived, request, response: isObject(response) ? response : {} }
    })
    .sort((a, b) => a.time - b.time)
}

function headerValues(message: Record<string, unknown>, wanted: string): string[] {
  return objectsIn(message.headers).flatMap(({ name, value }) =>
    typeof name === 'string' && name.toLowerCase() === wanted && typeof value === 'string' ? value.split('\n') : [],
  )
}

/** The parsed `cookies` are less exact than the headers, so they only stand in when those were left out. */
function setCookieHeaders({ response }: Exchange, warn: Warn): string[] {
  const headers = headerValues(response, 'set-cookie')
  const mayBeJoined = headers.length === 1 && objectsIn(response.cookies).length !== 1
  if (headers.length > 0) return headers.flatMap((header) => splitJoined(header, mayBeJoined, warn))
  return objectsIn(response.cookies).flatMap(({ name, value, domain, path, expires, secure, httpOnly, sameSite }) => {
    if (typeof name !== 'string' || typeof value !== 'string' || `${name}${value}`.includes(';')) return []
    const date = typeof expires === 'string' ? new Date(expires).toUTCString() : undefined
    const attributes = Object.entries({ domain, path, expires: date, sameSite, secure, httpOnly })
      .filter(([, setting]) => setting === true || typeof setting === 'string')
      .map(([attribute, setting]) => `; ${attribute}=${setting}`)
    return `${name}=${value}${attributes.join('')}`
  })
}

/** Chrome gives each cookie of a request its domain and attributes. Other tools give only what the header has. */
function sentCookies({ request, url, host }: Exchange, warn: Warn): Entry[] {
  const listed = objectsIn(request.cookies).flatMap((cookie) => {
    const { name, value, domain, path } = cookie
    const isWhole = typeof domain === 'string' && path && domainMatch(host, domain.replace(/^\./, ''), false)
    const entry = attempt(() => readCookieObject(isWhole ? cookie : { name, value }, toWire, { url, warn }))
    return entry instanceof Skip ? [] : entry
  })
  const pairs = headerValues(request, 'cookie').flatMap((value) => value.split(';'))
  if (pairs.length === 0) return listed
  const described = new Map(
    listed.filter(({ domain }) => domain).map((entry) => [`${entry.key}=${entry.value}`, entry]),
  )
  return pairs
    .flatMap((pair) => splitPair(pair, toWire) ?? [])
    .map((pair) => described.get(`${pair.key}=${pair.value}`) ?? pair)
}

function identityIn({ domain = '', path, key, hostOnly, partitioned }: Entry): string {
  return JSON.stringify([domain.replace(/^\./, ''), path, key, hostOnly ?? !domain.startsWith('.'), partitioned])
}

/** A `Set-Cookie` that was taken, and when its response had arrived. */
interface Setting {
  identity: string
  entry: Entry
  arrived: number
  order: number
}

/** The latest setting of each cookie, filed so that a request only looks at those that could apply to it. */
class Settings {
  /** By name and domain, then by path. */
  readonly #filed = new Map<string, Map<string, Setting[]>>()
  #count = 0

  add(entry: Entry, identity: string, arrived: number): void {
    const { key, domain, path = '/' } = entry
    const byPath = this.#filed.get(`${domain} ${key}`) ?? new Map<string, Setting[]>()
    const others = byPath.get(path) ?? []
    const order = others.find((other) => other.identity === identity)?.order ?? this.#count++
    byPath.set(path, [...others.filter((other) => other.order !== order), { identity, entry, arrived, order }])
    this.#filed.set(`${domain} ${key}`, byPath)
  }

  /** The settings of this name that the request would carry, in the order in which they were first made. */
  applyingTo({ host, url }: Exchange, key: string): Setting[] {
    const domains = [host, ...Array.from(host.matchAll(/\./g), ({ index }) => host.slice(index + 1))]
    const found = domains.flatMap((domain) => {
      const byPath = this.#filed.get(`${domain} ${key}`)
      if (!byPath || !domainMatch(host, domain, false)) return []
      return pathsCovering(decodedPath(url)).flatMap((path) => byPath.get(path) ?? [])
    })
    return found.sort((a, b) => a.order - b.order)
  }
}

/** Every cookie path that matches a request's path, by RFC 6265 §5.1.4. */
function pathsCovering(path: string): string[] {
  return [
    path,
    ...Array.from(path.matchAll(/\//g)).flatMap(({ index }) => [path.slice(0, index), path.slice(0, index + 1)]),
  ]
}

function replay(exchanges: readonly Exchange[], warn: Warn): (Entry | Skip)[] {
  const jar = new Map<string, Entry>()
  const skipped: Skip[] = []
  const settings = new Settings()
  const everSet = new Set<string>()
  for (const exchange of exchanges.toSorted((a, b) => a.arrived - b.arrived)) {
    for (const header of setCookieHeaders(exchange, warn)) {
      const entry = attempt(() => readSetCookie(repairWindows1252(header), exchange, exchange.time))
      if (entry instanceof Skip) {
        skipped.push(entry)
        continue
      }
      const { key, value, expiresAt = Number.POSITIVE_INFINITY } = entry
      const identity = identityIn(entry)
      settings.add(entry, identity, exchange.arrived)
      everSet.add(`${key}=${value}`)
      if (expiresAt <= exchange.time) jar.delete(identity)
      else jar.set(identity, entry)
    }
  }

  // What was set before the recording began, or by a script, shows only in requests, often without its attributes.
  const seen = new Map<string, Entry>()
  const guessed = new Map<string, Entry>()
  for (const exchange of exchanges) {
    const { host, url, time } = exchange
    for (const sent of sentCookies(exchange, warn)) {
      const { key, value } = sent
      if (everSet.has(`${key}=${value}`)) continue
      const applying = settings.applyingTo(exchange, key)
      if (applying.some(({ arrived }) => arrived >= time)) continue
      if (sent.domain) {
        seen.set(identityIn(sent), sent)
        continue
      }
      const known = applying.find(({ identity }) => jar.has(identity))
      const entry = known?.entry ?? { key, domain: host, secure: url.protocol === 'https:', isScopeGuessed: true }
      guessed.set(known?.identity ?? `${host} ${key}`, { ...entry, value })
    }
  }
  for (const { key, domain = '' } of guessed.values()) {
    warn(
      'scope',
      `The value of the cookie ${nameOf({ key, domain })} is only seen in requests, so its attributes are a guess.`,
    )
  }
  return [...new Map([...guessed, ...seen, ...jar, ...guessed, ...seen]).values(), ...skipped]
}

export const har: Format = {
  description: 'an HTTP archive, replayed',
  detect: ({ json }) => isObject(json) && isObject(json.log) && Array.isArray(json.log.entries),
  open(input, warn) {
    if (!har.detect(input)) throw input.mismatch('a HAR file')
    const items = replay(exchangesOf((input.json as { log: { entries: unknown } }).log.entries), warn)
    if (items.length === 0)
      warn('skipped', 'The HAR leaves no cookies. Chrome omits them unless it exports sensitive data.')
    return {
      items,
      isPartial: items.length === 0,
      read(item: Entry | Skip) {
        if (item instanceof Skip) throw item
        return item
      },
    }
  },
}

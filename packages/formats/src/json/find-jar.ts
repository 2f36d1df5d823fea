/**
 * The one rule for finding cookies inside other data. An object with a name, a value and a domain is a cookie wherever
 * it is. Anything less, such as a header or a map of names to values, only counts at the top or under a key that says
 * "cookie".
 */
import { isObject, JarkeepError, parseJson } from '@jarkeep/core'
import { watchHeap } from '../text/heap.ts'
import { fieldOf, fieldsOf } from './cookie-fields.ts'
import { isCookie, isLoneCookie } from './cookie-object.ts'
import {
  areHeaders,
  holdsCookies,
  isHeader,
  isListOfHeaders,
  isPair,
  isValue,
  type NamedValue,
  saysCookie,
} from './named-values.ts'
import type { JsonNode } from './site-fields.ts'

export interface FoundJar {
  readonly node: JsonNode
  /** Cookie objects, or the values of `Cookie` or `Set-Cookie` headers. */
  readonly items: unknown[]
  /** Its cookies have domains, so it is a jar proper and not a copy of some request. */
  readonly isWhole: boolean
}

interface DomainAndPath {
  readonly domain: string
  readonly path: unknown
}

export const MAX_DEPTH = 200

const areCookies = (pairs: readonly NamedValue[]) => pairs.every(([, value]) => isValue(value)) && !areHeaders(pairs)

/** Whether it is a flat map of cookies, and not one of headers or settings. */
export function isNamesAndValues(json: unknown): boolean {
  return isObject(json) && areCookies(Object.entries(json))
}

/** The cookies in a value that is known to be for cookies, if it has one of the shapes without domains. */
function looseItems(value: unknown): unknown[] | undefined {
  // requests keeps each header as its name and value.
  if (isPair(value) && holdsCookies(value)) return [value[1]]
  if (isLoneCookie(fieldsOf(value))) return [value]
  if (Array.isArray(value) && !value.every(isPair)) {
    if (isListOfHeaders(value)) return undefined
    const areValues = value.some(isHeader) && value.every((item) => typeof item === 'string')
    return areValues || value.every((item) => isCookie(fieldsOf(item))) ? value : undefined
  }
  const pairs = Array.isArray(value) ? value : isObject(value) ? Object.entries(value) : undefined
  if (pairs && areCookies(pairs)) return pairs.map(([name, text]) => ({ name, value: text }))
  // Firefox copies a response's cookies as objects under their names.
  const areNamed = pairs?.every(([, cookie]) => isObject(cookie) && typeof cookie.value === 'string')
  return areNamed ? pairs?.map(([name, cookie]) => ({ name, ...(cookie as object) })) : undefined
}

/** The domain and path of a cookie object that has them. */
function scopeOf(value: unknown): DomainAndPath | undefined {
  if (!isObject(value)) return undefined
  const fields = fieldsOf(value)
  const domain = fieldOf(fields, 'domain')
  // tough-cookie has `key`, and leaves out an empty value.
  const isNamed = isCookie(fields) || (typeof fields.get('key') === 'string' && fields.has('path'))
  return isNamed && typeof domain === 'string'
    ? { domain: domain.replace(/^\./, ''), path: fields.get('path') }
    : undefined
}

/** A jar may file its cookies by domain and by path. What is above those levels tells one jar from another. */
function jarAround(container: JsonNode, { domain, path }: DomainAndPath): JsonNode {
  const namesSite = (key: string) => {
    const site = key.replace(/^(\w+:\/\/|\.)|[|/].*/g, '')
    return site === domain || (site.includes('.') && (domain.endsWith(`.${site}`) || site.endsWith(`.${domain}`)))
  }
  const above = (node: JsonNode, isFiling: boolean) => (isFiling && node.parent) || node
  const site = above(container, container.key === path)
  return above(site, site.key.length < 2000 && !site.key.includes('@') && namesSite(site.key))
}

function* childrenOf(value: object): Generator<[string, unknown]> {
  if (!Array.isArray(value)) return yield* Object.entries(value)
  // A list of headers has their names in its items.
  for (const [index, item] of value.entries()) {
    if (isPair(item)) yield item
    else if (isObject(item) && typeof item.name === 'string' && holdsCookies([item.name, item.value]) && !item.domain) {
      yield [item.name, item.value]
    } else if (typeof item === 'object') yield [String(index), item]
  }
}

/** Firefox's "Copy All" puts the cookies under a title, which is in the language of the browser. */
export function hasTitle(root: unknown): boolean {
  const [title = '', ...others] = isObject(root) ? Object.keys(root) : []
  return others.length === 0 && /[^!-~]/.test(title)
}

/** Every jar in the data, empty ones included. Each container is visited once, as a pickle may share or nest itself. */
export function findJars(root: unknown): FoundJar[] {
  const jars = new Map<JsonNode, FoundJar>()
  const visited = new Set<unknown>()
  const isTitled = hasTitle(root)

  const add = (node: JsonNode, items: Iterable<unknown>, isWhole = true): void => {
    const jar = jars.get(node) ?? { node, items: [], isWhole }
    jars.set(node, jar)
    for (const item of items) jar.items.push(item)
  }

  const visit = (node: JsonNode, depth: number): void => {
    const { value, key, parent } = node
    const isForCookies = parent ? saysCookie(key) || (depth === 1 && isTitled) : Array.isArray(value)
    if (typeof value === 'string' && isForCookies) {
      if (isHeader(value)) add(node, [value], false)
      else if (/^[[{]/.test(value)) visit({ ...node, value: parseJson(value) }, depth + 1)
    }
    if (typeof value !== 'object' || value === null || visited.has(value) || depth > MAX_DEPTH) return
    watchHeap(visited.add(value).size)

    const scope = scopeOf(value)
    const listScope = Array.isArray(value) ? scopeOf(value.find(scopeOf)) : undefined
    if (scope) add(jarAround(parent ?? node, scope), [value])
    // All that is in a list of cookies is kept, to be read or warned of.
    else if (listScope) add(jarAround(node, listScope), value as unknown[])
    else {
      const items = isForCookies ? looseItems(value) : undefined
      if (items) add(node, items, false)
      else for (const [name, child] of childrenOf(value)) visit({ value: child, key: name, parent: node }, depth + 1)
    }
  }

  visit({ value: root, key: '' }, 0)
  return [...jars.values()]
}

/** Jars are separate identities, so they are never merged. Gives the jar to read, and how many lesser ones there are. */
export function chooseJar(jars: readonly FoundJar[]): { jar: FoundJar | undefined; others: number } {
  const filled = jars.filter(({ items }) => items.length > 0)
  const whole = filled.filter(({ isWhole }) => isWhole)
  const candidates = whole.length > 0 ? whole : filled
  if (candidates.length <= 1) return { jar: candidates[0], others: filled.length - candidates.length }
  throw new JarkeepError(
    'JARKEEP_UNKNOWN_FORMAT',
    `Found ${candidates.length} separate cookie jars, which may be different logins, and are not merged. ` +
      "Take out the one that you want, as jq '.sessions[0]' does for a Crawlee pool.",
  )
}

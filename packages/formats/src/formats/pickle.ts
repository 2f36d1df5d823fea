/** Pickles from Python: a requests jar, its `_cookies`, a whole `Session`, Selenium's list or a plain dictionary. */
import { JarkeepError } from '@jarkeep/core'
import type { Entry, Format, ReadContext } from '../machinery/format.ts'
import { eitherToWire, heldToWire } from '../text/spelling.ts'
import { readCookieObject } from '../tools/cookie-object.ts'
import { PyObject, type PyValue, pickleTooLarge, unpickle } from '../tools/unpickle.ts'

type Dict = Map<PyValue, PyValue>

const MAX_DEPTH = 200
/** More keys than any cookie has. The bound keeps one large dictionary, referred to by many, from being read by each. */
const MAX_KEYS = 64

const isCookie = (value: PyValue): value is Dict =>
  value instanceof Map && value.size <= MAX_KEYS && typeof value.get('name') === 'string' && value.has('value')

/** Finds cookies by their shape, since class names differ between protocols. Each container is visited once. */
function search(root: PyValue): { cookies: Dict[]; hasJar: boolean } {
  const cookies: Dict[] = []
  const visited = new Set<object>()
  let hasJar = false
  const visit = (value: PyValue, depth: number, mayBeCookie: boolean): void => {
    if (typeof value !== 'object' || value === null || visited.has(value)) return
    if (depth > MAX_DEPTH) throw pickleTooLarge(`has over ${MAX_DEPTH} levels of nesting`)
    visited.add(value)
    if (value instanceof PyObject) {
      visit(value.state, depth + 1, true)
      visit(value.contents, depth + 1, false)
    } else if (Array.isArray(value)) {
      for (const item of value) visit(item, depth + 1, true)
    } else {
      if (mayBeCookie && isCookie(value)) cookies.push(value)
      hasJar ||= value.has('_cookies')
      for (const item of value.values()) visit(item, depth + 1, false)
    }
  }
  visit(root, 1, false)
  return { cookies, hasJar }
}

function cookiesIn(root: PyValue): Dict[] {
  const { cookies, hasJar } = search(root)
  if (cookies.length > 0 || hasJar || (Array.isArray(root) && root.length === 0)) return cookies
  if (root instanceof Map && [...root.values()].every((value) => value === null || typeof value === 'string')) {
    return Array.from(root, ([name, value]) => new Map<PyValue, PyValue>().set('name', name).set('value', value))
  }
  throw new JarkeepError(
    'JARKEEP_UNKNOWN_FORMAT',
    'Found a Python pickle with no cookie jar in it. Nothing in it was run.',
  )
}

function plainObjectOf(dict: PyValue | undefined): Record<string, PyValue> {
  const entries = dict instanceof Map && dict.size <= MAX_KEYS ? [...dict] : []
  const named = entries.filter(
    (entry): entry is [string, PyValue] => typeof entry[0] === 'string' && entry[0].length < 40,
  )
  return Object.fromEntries(named.map(([name, value]) => [name.toLowerCase(), value]))
}

function read(dict: Dict, context: ReadContext): Entry {
  const fields = plainObjectOf(dict)
  if (!dict.has('_rest')) return readCookieObject(fields, eitherToWire, context)

  const { name, value, domain, path, secure, expires } = fields
  if (fields.domain_specified === true && typeof domain === 'string' && /^[^.]/.test(domain)) {
    context.warn('scope', 'A cookie has a specified domain but no leading dot, and was read as host-only.')
  }
  // A flag in `_rest` has the value None, so only presence counts. `jar.set(rest={'HttpOnly': False})` is the exception.
  const rest = plainObjectOf(dict.get('_rest'))
  const httpOnly = rest.httponly !== undefined && rest.httponly !== false
  const cookie = { name, value, domain, path, secure, expires, httpOnly, sameSite: rest.samesite }
  return { ...readCookieObject(cookie, heldToWire, context), partitioned: rest.partitioned !== undefined }
}

export const pickle: Format = {
  description: 'Python: requests or Selenium, pickled',
  detect: ({ bytes, head }) =>
    (bytes[0] === 0x80 && (bytes[1] ?? 9) <= 5) ||
    /^(\(*[ci][\w.]+\r?\n[\w.]+\r?\n[(pq]|\([ld]p\d+\r?\n|[\]}]q[^ -~])/.test(head),
  open(input) {
    if (input.isBlank || input.head.startsWith('<') || input.looksLikeJson) throw input.mismatch('a Python pickle')
    return { items: cookiesIn(unpickle(input.bytes)), read }
  },
}

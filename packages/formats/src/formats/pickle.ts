/** Pickles from Python: a jar of requests or aiohttp, Selenium's list, a plain dictionary, or anything that holds one. */
import { checkSize, JarkeepError, MAX_INPUT_BYTES } from '@jarkeep/core'
import { findJars, isNamesAndValues, MAX_DEPTH } from '../json/find-jar.ts'
import type { Format } from '../pipeline/format.ts'
import { type PyObject, type PyValue, pickleTooLarge, unpickle } from '../syntax/unpickle.ts'
import { openJars } from './nested.ts'

/** What an entry counts for beside its text, so that even short ones cannot be repeated without end. */
const ENTRY_BYTES = 8

/** An object's attributes and items together. Protocols 0 and 1 pass the items of a dict's subclass as an argument. */
function entriesOf(value: PyObject | Map<PyValue, PyValue>): [PyValue, PyValue][] {
  if (value instanceof Map) return [...value]
  const { contents, items, state } = value
  const passed = Array.isArray(contents[1]) ? contents[1][2] : undefined
  const dicts = [passed, items, state].filter((part) => part instanceof Map)
  const others: [PyValue, PyValue][] = [['(state)', state instanceof Map ? null : state]]
  if (!(passed instanceof Map)) others.push(['(contents)', contents])
  return [...dicts.flatMap((dict) => [...dict]), ...others]
}

/** aiohttp's keys are a domain and a path, which its JSON joins in just this way. */
function keyOf(key: PyValue, index: number): string {
  if (Array.isArray(key) && key.length === 2 && key.every((part) => typeof part === 'string')) return key.join('|')
  return typeof key === 'string' ? key : `(${index})`
}

/**
 * The pickle as JSON would have it, since class names differ between protocols and only shapes count. A pickle can
 * refer to one value from many places, so each reference is counted against the limit as if it were a copy.
 */
function plainOf(root: PyValue): unknown {
  const known = new Map<PyValue, { plain: object; width: number }>()
  let size = 0
  const convert = (value: PyValue, depth: number): unknown => {
    size += ENTRY_BYTES + (typeof value === 'string' ? value.length : (known.get(value)?.width ?? 0))
    checkSize(size, MAX_INPUT_BYTES, 'The text of all the cookies')
    if (typeof value !== 'object' || value === null) return value
    if (known.has(value)) return known.get(value)?.plain
    if (depth > MAX_DEPTH) throw pickleTooLarge(`has over ${MAX_DEPTH} levels of nesting`)
    if (Array.isArray(value)) {
      const plain: unknown[] = []
      known.set(value, { plain, width: value.length * ENTRY_BYTES })
      for (const item of value) plain.push(convert(item, depth + 1))
      return plain
    }
    const plain: Record<string, unknown> = Object.create(null)
    const entries = entriesOf(value)
    known.set(value, { plain, width: entries.length * ENTRY_BYTES })
    entries.forEach(([key, item], index) => {
      plain[convert(keyOf(key, index), depth) as string] = convert(item, depth + 1)
    })
    return plain
  }
  return convert(root, 1)
}

export const pickle: Format = {
  description: 'Python: requests, aiohttp or Selenium',
  isBinary: true,
  detect: ({ bytes, head }) =>
    (bytes[0] === 0x80 && (bytes[1] ?? 9) <= 5) ||
    /^(\(*[ci][\w.]+\r?\n[\w.]+\r?\n[(pq]|\([ld]p\d+\r?\n|[\]}]q[^ -~])/.test(head),
  open(input, warn) {
    if (input.isBlank || input.head.startsWith('<') || input.looksLikeJson) throw input.mismatch('a Python pickle')
    const root = plainOf(unpickle(input.bytes))
    const jars = findJars(isNamesAndValues(root) ? { cookies: root } : root)
    if (jars.length > 0) return openJars(jars, warn)
    throw new JarkeepError(
      'JARKEEP_UNKNOWN_FORMAT',
      'Found a Python pickle with no cookie jar in it. Nothing in it was run.',
    )
  },
}

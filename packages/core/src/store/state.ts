import type { Change } from '../backend/backend.ts'
import { invalidOption, quote } from '../errors.ts'
import type { Json } from '../json.ts'
import { entryTooLarge, fitsInEntry } from '../limits.ts'

/** Starts the names of the entries that are jarkeep's own bookkeeping. They are neither listed nor copied. */
export const INTERNAL_STATE = 'jarkeep:internal:'

export function checkStateName(name: unknown): void {
  if (typeof name === 'string' && name.isWellFormed()) return
  throw invalidOption("A state entry's name must be a string of valid Unicode.")
}

/** Backends hand out what they cache, which the caller must not be able to change. */
export function copyOf(value: Json | undefined): Json | undefined {
  return value === undefined ? undefined : JSON.parse(JSON.stringify(value))
}

/** The change for `setState`, with a copy of the value as it will read back. */
export function stateChange(name: string, value: unknown): Change {
  checkStateName(name)
  if (value === undefined) return { type: 'state', name }
  const text = stringify(value)
  if (text === undefined) {
    throw invalidOption(`The state entry ${quote(name)} must be JSON: no cycle, BigInt or function.`)
  }
  if (!fitsInEntry([name, text])) throw entryTooLarge(`The state entry ${quote(name)}`)
  return { type: 'state', name, value: JSON.parse(text) }
}

function stringify(value: unknown): string | undefined {
  try {
    return JSON.stringify(value)
  } catch {
    return undefined
  }
}

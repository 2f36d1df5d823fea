/** Anything that survives `JSON.stringify` and `JSON.parse`. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Gives `undefined` for bad JSON. The parser's own error quotes its input, which may be a secret. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

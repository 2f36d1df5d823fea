/** An HTTPie session. Its `cookies` are a list, or in the older layout an object keyed by name. */
import { isObject } from '@jarkeep/core'
import { readCookieObject } from '../json/cookie-object.ts'
import type { Format } from '../pipeline/format.ts'
import { heldToWire } from '../text/spelling.ts'

export const httpie: Format = {
  description: 'an HTTPie session',
  detect: ({ json }) => isObject(json) && isObject(json.__meta__) && 'httpie' in json.__meta__,
  open(input) {
    const cookies = isObject(input.json) ? input.json.cookies : undefined
    const items = isObject(cookies)
      ? Object.entries(cookies).map(([name, cookie]) => (isObject(cookie) ? { ...cookie, name } : cookie))
      : cookies
    if (!Array.isArray(items)) throw input.mismatch('an HTTPie session')
    return { items, read: (item, context) => readCookieObject(item, heldToWire, context) }
  },
}

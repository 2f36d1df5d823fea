/** `storageState()`, whose `origins` a rewrite keeps, or the bare list from `context.cookies()`. */

import { hasField, listIn, openList, readBrowserCookie } from '../json/cookie-object.ts'
import { isPartitioned } from '../pipeline/entry.ts'
import { toSeconds } from '../pipeline/expiry.ts'
import type { WritableFormat } from '../pipeline/format.ts'
import { toBrowserCookie } from '../quirks/chromium-rules.ts'

export const playwright: WritableFormat = {
  description: "Playwright's storage state or cookie list",
  blank: '{"cookies":[],"origins":[]}',
  lacks: [],
  detect: (input) =>
    listIn(input.json)?.length === 0 ||
    hasField(input, 'httponly', 'samesite') ||
    (hasField(input, 'name') && Object.hasOwn(input.json as object, 'origins')),
  open: (input, warn) => ({
    ...openList(input, warn, readBrowserCookie),
    write(record, context) {
      // A jar does not know a cookie's partition, but the entry that it came from does.
      const { partitionKey, _crHasCrossSiteAncestor } = (context.replaced ?? {}) as Record<string, unknown>
      const partition = record.secure && isPartitioned(record.extensions) && { partitionKey, _crHasCrossSiteAncestor }
      return { ...toBrowserCookie(record, context), expires: toSeconds(record) ?? -1, ...partition }
    },
  }),
}

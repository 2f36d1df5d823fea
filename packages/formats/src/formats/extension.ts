/** Objects of the `chrome.cookies` API, as Cookie-Editor and EditThisCookie export them. */

import { hasField, openList, readBrowserCookie } from '../json/cookie-object.ts'
import { toSeconds } from '../pipeline/expiry.ts'
import type { WritableFormat } from '../pipeline/format.ts'
import { toBrowserCookie } from '../quirks/chromium-rules.ts'

export const extension: WritableFormat = {
  description: 'Cookie-Editor, EditThisCookie',
  blank: '[]',
  lacks: [],
  detect: (input) => hasField(input, 'hostonly', 'storeid', 'expirationdate'),
  open: (input, warn) => ({
    ...openList(input, warn, readBrowserCookie),
    write(record, context) {
      const cookie = toBrowserCookie(record, context)
      return {
        ...cookie,
        sameSite: cookie.sameSite === 'None' ? 'no_restriction' : (cookie.sameSite?.toLowerCase() ?? 'unspecified'),
        hostOnly: !cookie.domain.startsWith('.'),
        session: record.expiresAt === undefined,
        expirationDate: toSeconds(record),
        storeId: null,
      }
    },
  }),
}

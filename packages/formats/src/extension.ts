/** Objects of the `chrome.cookies` API, as Cookie-Editor and EditThisCookie export them. */
import { readBrowserCookie, toBrowserCookie } from './chromium-rules.ts'
import { hasField, openList } from './cookie-object.ts'
import { toSeconds } from './expiry.ts'
import type { WritableFormat } from './format.ts'

export const extension: WritableFormat = {
  description: 'Cookie-Editor, EditThisCookie',
  blank: '[]',
  lacks: [],
  detect: (input) => hasField(input, 'hostonly', 'storeid', 'expirationdate'),
  open: (input) => ({
    ...openList(input),
    read: readBrowserCookie,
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

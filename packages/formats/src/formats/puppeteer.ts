/** The list from Puppeteer's `browser.cookies()`, or the DevTools protocol's `{ cookies }`. */

import { hasField, openList, readBrowserCookie } from '../json/cookie-object.ts'
import { toSeconds } from '../pipeline/expiry.ts'
import type { WritableFormat } from '../pipeline/format.ts'
import { toBrowserCookie } from '../quirks/chromium-rules.ts'

export const puppeteer: WritableFormat = {
  description: 'Puppeteer and the DevTools protocol',
  blank: '[]',
  lacks: [],
  detect: (input) => hasField(input, 'size', 'session', 'sourcescheme') && hasField(input, 'domain'),
  open: (input, warn) => ({
    ...openList(input, warn, readBrowserCookie),
    write: (record, context) => ({
      ...toBrowserCookie(record, context),
      expires: toSeconds(record) ?? -1,
      size: record.key.length + record.value.length,
      session: record.expiresAt === undefined,
    }),
  }),
}

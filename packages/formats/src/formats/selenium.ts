/** The list from WebDriver's `get_cookies()`, each ready for `add_cookie`. */

import { hasField, listIn, openList, readBrowserCookie } from '../json/cookie-object.ts'
import { nameOf } from '../pipeline/entry.ts'
import { toSeconds } from '../pipeline/expiry.ts'
import type { WritableFormat } from '../pipeline/format.ts'
import { forHost } from '../pipeline/selection.ts'
import { toBrowserCookie } from '../quirks/chromium-rules.ts'

export const selenium: WritableFormat = {
  description: "Selenium's get_cookies()",
  blank: '[]',
  lacks: [],
  select: forHost,
  // Playwright gives every cookie an `expires`; WebDriver gives a session cookie nothing.
  detect: (input) =>
    hasField(input, 'expiry') ||
    (listIn(input.json) === input.json && hasField(input, 'httponly') && !hasField(input, 'expires', 'url')),
  open: (input, warn) => ({
    ...openList(input, warn, readBrowserCookie),
    write(record, context) {
      const cookie = { ...toBrowserCookie(record, context), expiry: toSeconds(record) }
      if (!record.hostOnly) return cookie
      // To ChromeDriver any `domain` means subdomains too. But without one, the cookie goes to whichever page is open,
      // so it is only left out of a file that is written for one URL.
      if (context.url) return { ...cookie, domain: undefined }
      context.warn(
        'scope',
        `ChromeDriver will not keep ${nameOf(record)} host-only, unless the file is written for one page.`,
        undefined,
        { option: 'url', advice: `Give the page's "url".` },
      )
      return cookie
    },
  }),
}

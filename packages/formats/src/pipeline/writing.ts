import type { CookieRecord } from '@jarkeep/core'
import { wireToText } from '../text/spelling.ts'
import { canonicalHost, checkPath, checkSendable } from './entry.ts'
import { Skip, type WritableCookieFile, type WriteContext } from './format.ts'

/** Writes one cookie and reads it back, so that no format can quietly turn it into another. Throws `Skip`. */
export function writeChecked(file: WritableCookieFile, record: CookieRecord, context: WriteContext): unknown {
  checkSendable(record)
  checkPath(record.path)
  if (record.domain && canonicalHost(record.domain) !== record.domain) throw new Skip('its domain is not a host name')

  const item = file.write(record, context)
  const echo = file.read(item, { url: context.url, warn: () => {}, inPlace: true })
  const isSame = (a: string, b: string) => a === b || wireToText(a) === wireToText(b)
  const isIntact =
    echo &&
    isSame(echo.key, record.key) &&
    isSame(echo.value, record.value) &&
    (echo.path ?? record.path) === record.path &&
    (!context.inPlace || canonicalHost(echo.domain ?? '') === record.domain)
  if (!isIntact) throw new Skip('it would not read back as it is')
  return item
}

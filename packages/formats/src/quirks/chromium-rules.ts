/** What the browser tools share when they hand a cookie to Chromium. */

import type { CookieRecord } from '@jarkeep/core'
import { checkPrefix } from '../pipeline/acceptance.ts'
import { dottedDomain, nameOf, titledSameSite } from '../pipeline/entry.ts'
import { Skip, type WriteContext } from '../pipeline/format.ts'
import { isWireUtf8, wireToText } from '../text/spelling.ts'

export interface BrowserCookie {
  name: string
  value: string
  domain: string
  path: string
  httpOnly: boolean
  secure: boolean
  /** `Strict`, `Lax` or `None`. */
  sameSite: string | undefined
}

/** One cookie that Chromium refuses fails the whole batch, so such a cookie must not be written. */
export function toBrowserCookie(record: CookieRecord, { warn, inPlace }: WriteContext): BrowserCookie {
  const { key, value, path, secure = false, httpOnly = false } = record
  if (key.length + value.length > 4096) throw new Skip('browsers refuse a name and value of over 4,096 bytes')
  if (/^ | $/.test(key) || /^ | $/.test(value)) throw new Skip('browsers refuse spaces around a name or value')
  if (path.length > 1024 || /;| $/.test(path)) throw new Skip('browsers refuse its path')
  if (key === '' && /=|^__(secure|host|http)-/i.test(value)) throw new Skip('browsers refuse this value with no name')
  // A store that lives in the file has not checked this yet.
  if (inPlace) checkPrefix(record)
  if (/^__(host-)?http-/i.test(key) && !(secure && httpOnly))
    throw new Skip('its prefix, __Http-, needs the Secure and HttpOnly flags')
  if (!isWireUtf8(key + value))
    warn('encoding', `The cookie ${nameOf(record)} is not UTF-8, but a browser will send it so.`)

  let sameSite = titledSameSite(record)
  if (sameSite === 'None' && !secure && !inPlace) {
    sameSite = undefined
    warn('field-lost', `Browsers drop SameSite=None cookies that are not Secure, so ${nameOf(record)} lost SameSite.`)
  }
  return {
    name: wireToText(key),
    value: wireToText(value),
    domain: dottedDomain(record),
    path,
    httpOnly,
    secure,
    sameSite,
  }
}

/** The JSON of the Firefox extension Cookie Quick Manager. Each field is there twice, in words and as `raw` text. */
import { isObject } from '@jarkeep/core'
import { listOfShape, readBrowserCookie } from '../json/cookie-object.ts'
import { type Entry, type Format, type ReadContext, Skip } from '../pipeline/format.ts'

const isEntry = (item: unknown): item is Record<string, unknown> => isObject(item) && 'Name raw' in item

function read(item: unknown, context: ReadContext): Entry {
  // The host comes as a URL, with the dot of a Domain cookie after the slashes.
  const domain =
    isEntry(item) && typeof item['Host raw'] === 'string' && /^(?:\w+:\/\/)?([^/]+)/.exec(item['Host raw'])?.[1]
  if (!isEntry(item) || !domain) throw new Skip('it has no name and host')
  const cookie = {
    name: item['Name raw'],
    value: item['Content raw'],
    domain,
    path: item['Path raw'],
    hostOnly: item['This domain only raw'],
    secure: item['Send for raw'],
    httpOnly: item['HTTP only raw'],
    sameSite: item['SameSite raw'],
    expires: item['Expires raw'],
    session: item['Expires raw'] === '0' || item['Expires raw'] === 0,
    storeId: item['Store raw'],
    firstPartyDomain: item['First Party Domain'],
  }
  return readBrowserCookie(cookie, context)
}

export const cookieQuickManager: Format = {
  description: "that Firefox extension's JSON",
  ...listOfShape(isEntry, "Cookie Quick Manager's JSON", read),
}

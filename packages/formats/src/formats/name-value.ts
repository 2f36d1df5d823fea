/** `{ name: value }`, as from requests' `dict_from_cookiejar`. */

import { type CookieRecord, isObject } from '@jarkeep/core'
import { checkName } from '../http/cookie-pairs.ts'
import { Mentions, siteOf } from '../http/site.ts'
import { readCookieObject } from '../json/cookie-object.ts'
import { isNamesAndValues } from '../json/find-jar.ts'
import { warnOfOtherMap } from '../json/named-values.ts'
import { nameOf, urlRequired } from '../pipeline/entry.ts'
import type { WritableFormat } from '../pipeline/format.ts'
import { forRequest } from '../pipeline/selection.ts'
import { jsonBytes } from '../text/input.ts'
import { eitherToWire } from '../text/spelling.ts'

type Pair = { name: string; value: unknown }

export const nameValue: WritableFormat = {
  description: 'an object of names and values',
  isCopied: true,
  blank: '{}',
  lacks: ['scope', 'expiry', 'secure', 'httpOnly', 'sameSite'],
  select(records, url, warn) {
    const byName = new Map<string, CookieRecord>()
    for (const record of forRequest(records, url, warn)) {
      if (!byName.has(record.key)) byName.set(record.key, record)
      else warn('duplicate', `The cookie ${nameOf(record)} was skipped: another has its name.`)
    }
    return [...byName.values()]
  },
  detect: ({ json }) => isNamesAndValues(json),
  open(input, warn) {
    const { json } = input
    const values = isObject(json) ? Object.values(json) : undefined
    if (!values || (values.length > 0 && values.every((value) => isObject(value) || Array.isArray(value)))) {
      throw input.mismatch('a JSON object of names and values')
    }
    warnOfOtherMap(Object.entries(json as object), warn)
    // A key such as `url` is read as a cookie's name, but may have been meant as the site.
    const mentions = new Mentions()
    for (const [name, value] of Object.entries(json as object)) {
      if (/^(url|host|domain)$/i.test(name) && typeof value === 'string' && siteOf(value, 'url')) mentions.add(value)
    }
    return {
      items: Object.entries(json as object).map(([name, value]): Pair => ({ name, value })),
      read(pair: Pair, context) {
        // Any flat object passes for this format, so the user must learn what the file was taken for.
        if (!context.url && !context.inPlace)
          throw urlRequired('This JSON object was taken for the names and values of cookies')
        checkName(pair.name, context)
        mentions.check(context.url, context)
        return readCookieObject(pair, eitherToWire, context)
      },
      write: ({ key, value }): Pair => ({ name: key, value }),
      join: (pairs: readonly Pair[]) => jsonBytes(Object.fromEntries(pairs.map(({ name, value }) => [name, value]))),
    }
  },
}

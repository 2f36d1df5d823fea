/** Cookies inside other JSON: a tool's settings or session, an object of headers, a list of pairs or of headers. */
import { isObject } from '@jarkeep/core'
import type { Entry, Format, ReadContext, Sheet } from '../machinery/format.ts'
import { countOf, type Warn } from '../machinery/warnings.ts'
import { eitherToWire, heldToWire } from '../text/spelling.ts'
import { readCookieObject, warnOfBareDomains } from '../tools/cookie-object.ts'
import { checkName, pairsOf, readPair } from '../tools/cookie-pairs.ts'
import { chooseJar, findJars, type Jar, siteAround } from '../tools/find-jar.ts'
import { namedValuesIn, warnOfOtherMap } from '../tools/named-values.ts'
import { hasAttributes, readSetCookie, splitJoined } from '../tools/set-cookie-value.ts'
import { atSite, pageAt, type Site } from '../tools/site.ts'
import { isOldJar, isSerialized, readSerialized } from './tough-cookie.ts'

function sheetOfHeaders(headers: readonly string[], key: string, site: Site | undefined, warn: Warn): Sheet<string> {
  if (!/set[_-]?cookie/i.test(key) && !headers.some(hasAttributes)) {
    return {
      items: pairsOf(headers.join(';')),
      read(pair, context) {
        const entry = readPair(pair, eitherToWire, context)
        return entry && atSite(entry, site, context)
      },
    }
  }
  return {
    items: headers.flatMap((header) => splitJoined(header, headers.length === 1, warn)),
    read: (header, context) => readSetCookie(header, site ? { url: pageAt(site, context) } : context),
  }
}

function readObject(item: unknown, { place, isWhole }: Jar, context: ReadContext): Entry {
  if (isSerialized(item) && !('coded_value' in item))
    return readSerialized(item, isOldJar(place.parent?.value), context)
  // An object with `_rest` is a cookie just as Python held it.
  const entry = readCookieObject(item, isObject(item) && '_rest' in item ? heldToWire : eitherToWire, context)
  if (!isWhole) checkName(entry.key, context)
  return entry
}

/** The cookies of the one jar among these that has any. */
export function sheetOfJars(jars: readonly Jar[], warn: Warn): Sheet {
  const { jar, others } = chooseJar(jars)
  if (!jar) return { items: [], read: () => undefined }
  if (others)
    warn(
      'skipped',
      `Beside the jar, ${countOf(others, 'other place')} had cookies without domains, which were left out.`,
    )
  const { items, place } = jar
  const site = siteAround(place)
  if (items.every((item) => typeof item === 'string')) return sheetOfHeaders(items, place.key, site, warn)
  warnOfBareDomains(items, warn)
  if (!jar.isWhole) warnOfOtherMap(namedValuesIn(items), warn)
  return { items, read: (item, context) => atSite(readObject(item, jar, context), site, context) }
}

export const nested: Format = {
  description: 'cookies inside other JSON, as of aiohttp',
  isCopied: true,
  detect: ({ json }) => findJars(json).length > 0,
  open(input, warn) {
    const jars = findJars(input.json)
    if (jars.length === 0) throw input.mismatch('JSON with cookies in it')
    return sheetOfJars(jars, warn)
  },
}

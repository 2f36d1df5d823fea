/** Cookies inside other JSON: a tool's settings or session, an object of headers, a list of pairs or of headers. */
import { isObject, JarkeepError } from '@jarkeep/core'
import { checkName, pairsOf, readPair } from '../http/cookie-pairs.ts'
import { hasAttributes, readSetCookie, splitJoined } from '../http/set-cookie-value.ts'
import { readCookieObject, warnOfBareDomains } from '../json/cookie-object.ts'
import { chooseJar, type FoundJar, findJars, hasTitle } from '../json/find-jar.ts'
import { namedValuesIn, warnOfOtherMap } from '../json/named-values.ts'
import { SiteOfCookies } from '../json/site-fields.ts'
import type { CookieFile, Entry, Format, ReadContext } from '../pipeline/format.ts'
import { countOf, type Warn } from '../pipeline/warnings.ts'
import { warnIfDecoded } from '../quirks/firefox.ts'
import { eitherToWire, heldToWire } from '../text/spelling.ts'
import { isOldJar, isSerialized, readSerialized } from './tough-cookie.ts'

function openHeaders(headers: readonly string[], key: string, site: SiteOfCookies, warn: Warn): CookieFile<string> {
  if (!/set[_-]?cookie/i.test(key) && !headers.some(hasAttributes)) {
    return {
      items: pairsOf(headers.join(';')),
      read(pair, context) {
        const entry = readPair(pair, eitherToWire, context)
        return entry && site.complete(entry, context)
      },
    }
  }
  return {
    items: headers.flatMap((header) => splitJoined(header, headers.length === 1, warn)),
    read: (header, context) => readSetCookie(header, { url: site.page(context) }),
  }
}

function readObject(item: unknown, { node, isWhole }: FoundJar, context: ReadContext): Entry {
  if (isSerialized(item) && !('coded_value' in item)) return readSerialized(item, isOldJar(node.parent?.value), context)
  // An object with `_rest` is a cookie just as Python held it.
  const entry = readCookieObject(item, isObject(item) && '_rest' in item ? heldToWire : eitherToWire, context)
  if (!isWhole) checkName(entry.key, context)
  return entry
}

/** The cookies of the one jar among these that has any. */
export function openJars(jars: readonly FoundJar[], warn: Warn): CookieFile {
  const { jar, others } = chooseJar(jars)
  if (!jar) return { items: [], read: () => undefined }
  if (others)
    warn(
      'skipped',
      `Beside the jar, ${countOf(others, 'other place')} had cookies without domains, which were left out.`,
    )
  const { items, node } = jar
  const site = new SiteOfCookies(node)
  if (items.every((item) => typeof item === 'string')) return openHeaders(items, node.key, site, warn)
  warnOfBareDomains(items, warn)
  if (!jar.isWhole) warnOfOtherMap(namedValuesIn(items), warn)
  const isFirefoxCopy = !jar.isWhole && !node.parent?.parent && hasTitle(node.parent?.value)
  return {
    items,
    read(item, context) {
      const entry = readObject(item, jar, context)
      if (isFirefoxCopy) warnIfDecoded(entry, context)
      return site.complete(entry, context)
    },
  }
}

export const nested: Format = {
  description: 'cookies inside other JSON, as of aiohttp',
  isCopied: true,
  detect: ({ json }) => findJars(json).length > 0,
  open(input, warn) {
    if (isObject(input.json) && input.json.encryptedPasskey) {
      const problem =
        'Found the cookie store of Bruno, whose values are encrypted. Copy the cookies out of Bruno itself.'
      throw new JarkeepError('JARKEEP_UNKNOWN_FORMAT', problem)
    }
    const jars = findJars(input.json)
    if (jars.length === 0) throw input.mismatch('JSON with cookies in it')
    return openJars(jars, warn)
  },
}

/** Which of the jar's cookies each of a borrower's stands for. */
import { type CookieRecord, hasGuessedScope, identityOf, withoutMarks } from '@jarkeep/core'
import { decodedPath } from '@jarkeep/formats'

/** Cookies by identity. */
export type Cookies = ReadonlyMap<string, CookieRecord>

/** What a borrower has, by identity. A browser, or Wget, may keep apart two cookies that are one to a jar. */
export type Holdings = ReadonlyMap<string, readonly CookieRecord[]>

/** `known` has the cookies that were lent, and those that the jar has now. */
export function holdingsOf(shown: readonly CookieRecord[], known: Cookies): Holdings {
  const byName = matchByName(shown.filter(hasGuessedScope), known)
  const holdings = new Map<string, CookieRecord[]>()
  for (let record of shown) {
    const match = byName.get(record) ?? matchByDecodedPath(record, known)
    if (match) record = { ...withoutMarks(record), domain: match.domain, path: match.path, hostOnly: match.hostOnly }
    const identity = identityOf(record)
    holdings.set(identity, [...(holdings.get(identity) ?? []), record])
  }
  return holdings
}

/**
 * A Cookie header has only names and values, and reads as if every path were `/`. A Set-Cookie may have a path, but has
 * no host. Of several cookies with one name, those with an unchanged value are matched first.
 */
function matchByName(shown: readonly CookieRecord[], known: Cookies): Map<CookieRecord, CookieRecord> {
  const matches = new Map<CookieRecord, CookieRecord>()
  if (shown.length === 0) return matches
  const unmatched = new Set(known.values())
  for (const needsSameValue of [true, false]) {
    for (const record of shown.filter((each) => !matches.has(each))) {
      const match = [...unmatched].find(
        ({ key, path, value }) =>
          key === record.key &&
          (record.path === '/' || path === record.path) &&
          (!needsSameValue || value === record.value),
      )
      if (match && unmatched.delete(match)) matches.set(record, match)
    }
  }
  return matches
}

/** Chromium percent-encodes a path that it is given. */
function matchByDecodedPath(record: CookieRecord, known: Cookies): CookieRecord | undefined {
  if (!record.path.includes('%') || known.has(identityOf(record))) return undefined
  return known.get(identityOf({ ...record, path: decodedPath(new URL(`http://host.invalid${record.path}`)) }))
}

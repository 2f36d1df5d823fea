import { type CookieFile, clampTime, Skip, textToWire } from '@jarkeep/formats'
import type { Database } from '@jarkeep/sqlite'
import { type Row, rowsOf, textOf } from './rows.ts'

/** `expiry` is in seconds before this schema, and in milliseconds from it on. */
const MILLISECOND_SCHEMA = 16
/** Before this schema there is no code for a cookie that had no SameSite. */
const UNSET_SAME_SITE_SCHEMA = 15
const SAME_SITE = ['none', 'lax', 'strict']

export function openFirefox(database: Database): CookieFile<Row> {
  const schema = Number(database.value('PRAGMA user_version'))
  return {
    items: rowsOf(database, 'moz_cookies', 'creationTime'),
    read(row) {
      const origin = new URLSearchParams(textOf(row.originAttributes).replace(/^\^/, ''))
      if ([...origin.keys()].some((name) => name !== 'partitionKey'))
        throw new Skip('it is in a container', 'container')
      if (!row.host) throw new Skip('it has no host')
      const expiry = Number(row.expiry)
      // A database that another tool has written may have milliseconds under an older schema's number.
      const isMilliseconds = schema >= MILLISECOND_SCHEMA || expiry > 1e12
      const sameSite = Number(row.sameSite ?? -1)
      const isUnset = schema < UNSET_SAME_SITE_SCHEMA && (sameSite === 0 || row.rawSameSite === 0)
      return {
        key: textToWire(textOf(row.name)),
        value: textToWire(textOf(row.value)),
        domain: textOf(row.host),
        path: textOf(row.path),
        secure: Boolean(row.isSecure),
        httpOnly: Boolean(row.isHttpOnly),
        sameSite: isUnset ? undefined : SAME_SITE[sameSite],
        expiresAt: row.isSession ? undefined : clampTime((isMilliseconds ? expiry : expiry * 1000) || 0),
        partitioned: origin.has('partitionKey'),
      }
    },
  }
}

import { CHROMIUM_EPOCH_MS, type CookieFile, clampTime, Skip, textToWire, type Warn } from '@jarkeep/formats'
import type { Database } from '@jarkeep/sqlite'
import { decrypter } from './chromium-values.ts'
import { type Row, rowsOf, textOf } from './rows.ts'

/** From this version on, an encrypted value starts with the SHA-256 of its host. */
const HOST_HASH_VERSION = 24
const SAME_SITE = ['none', 'lax', 'strict']

const isSession = (row: Row) => row.has_expires === 0 || !Number(row.expires_utc)

export function openChromium(database: Database, password: string | undefined, warn: Warn): CookieFile<Row> {
  const version = Number(database.value("SELECT value FROM meta WHERE key = 'version'"))
  const decrypt = decrypter(password, version >= HOST_HASH_VERSION)
  const canEncrypt = database.value("SELECT 1 FROM pragma_table_info('cookies') WHERE name = 'encrypted_value'")
  // Chromium's migration from version 23 stores the ciphertext as TEXT, which a driver would decode and so destroy.
  const rows = rowsOf(
    database,
    'cookies',
    'creation_utc',
    canEncrypt ? '*, CAST(encrypted_value AS BLOB) AS sealed' : '*',
  )
  const isPartial = !rows.some(isSession)
  if (isPartial) {
    warn(
      'skipped',
      'The database has no session cookies. The browser may not have saved them, as it only keeps them when it is set ' +
        'to continue where you left off. If the login is missing, use "Copy as cURL".',
    )
  }
  return {
    items: rows,
    isPartial,
    read(row) {
      const { sealed: blob, expires_utc: expires } = row
      const host = textOf(row.host_key)
      if (!host) throw new Skip('it has no host')
      const isEncrypted = Buffer.isBuffer(blob) && blob.length > 0
      return {
        key: textToWire(textOf(row.name)),
        value: isEncrypted ? decrypt(blob, host).toString('latin1') : textToWire(textOf(row.value)),
        domain: host,
        path: textOf(row.path),
        secure: Boolean(row.is_secure ?? row.secure),
        httpOnly: Boolean(row.is_httponly ?? row.httponly),
        sameSite: SAME_SITE[Number(row.samesite ?? -1)],
        // The count is beyond 2^53, where a double is still good to a few microseconds.
        expiresAt: isSession(row) ? undefined : clampTime(Number(expires) / 1000 - CHROMIUM_EPOCH_MS),
        partitioned: Boolean(row.top_frame_site_key),
      }
    },
  }
}

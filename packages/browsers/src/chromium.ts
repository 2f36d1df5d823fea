import { CHROMIUM_EPOCH_MS, clampTime, type Sheet, Skip, textToWire } from '@jarkeep/formats'
import type { Database } from '@jarkeep/sqlite'
import { decrypter } from './chromium-values.ts'
import { type Row, rowsOf, textOf } from './rows.ts'

/** From this version on, an encrypted value starts with the SHA-256 of its host. */
const HOST_HASH_VERSION = 24
const SAME_SITE = ['none', 'lax', 'strict']

export function openChromium(database: Database, password: string | undefined): Sheet<Row> {
  const version = Number(database.value("SELECT value FROM meta WHERE key = 'version'"))
  const decrypt = decrypter(password, version >= HOST_HASH_VERSION)
  return {
    items: rowsOf(database, 'cookies', 'creation_utc'),
    read(row) {
      const { encrypted_value: blob, expires_utc: expires } = row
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
        expiresAt:
          row.has_expires === 0 || !Number(expires) ? undefined : clampTime(Number(expires) / 1000 - CHROMIUM_EPOCH_MS),
        partitioned: Boolean(row.top_frame_site_key),
      }
    },
  }
}

import { asRecord, type Cipher, type CookieRecord, isObject, type Json, parseJson, tagsOf } from '@jarkeep/core'
import type { CookieRow, StateRow } from './schema.ts'

/** Records to rows and back. Reading gives `undefined` for a damaged row. */
export interface RowCodec {
  readonly cipher: Cipher
  fromCookie(record: CookieRecord): CookieRow
  toCookie(row: CookieRow): CookieRecord | undefined
  fromState(name: string, value: Json): StateRow
  toState(row: StateRow): [string, Json] | undefined
}

export function codecFor(cipher: Cipher, jar: string): RowCodec {
  return cipher.header === null ? plainCodec(cipher) : sealedCodec(cipher, jar)
}

const toFlag = (flag: boolean | undefined) => (flag === undefined ? null : flag ? 1 : 0)

/** Fields that people query from the sqlite3 shell have columns of their own, and the rest are JSON in `details`. */
function plainCodec(cipher: Cipher): RowCodec {
  return {
    cipher,
    fromCookie(record) {
      const {
        domain,
        path,
        key,
        value,
        sameSite,
        order,
        creation,
        lastAccessed,
        maxAge,
        expires,
        pathIsDefault,
        extensions,
      } = record
      // SQLite's text is UTF-8, which cannot hold half of a surrogate pair. JSON can.
      const isWellFormed = `${domain} ${path} ${key} ${value} ${sameSite}`.isWellFormed()
      const details = isWellFormed
        ? { order, creation, lastAccessed, maxAge, expires, pathIsDefault, extensions }
        : record
      const flags = [toFlag(record.secure ?? false), toFlag(record.httpOnly ?? false), toFlag(record.hostOnly)] as const
      return [domain, path, key, value, record.expiresAt ?? null, ...flags, sameSite ?? null, JSON.stringify(details)]
    },
    toCookie([domain, path, key, value, expiresAt, secure, httpOnly, hostOnly, sameSite, details]) {
      const record = parseJson(details ?? '{}')
      if (!isObject(record)) return undefined
      record.domain ??= domain
      record.path ??= path
      record.key ??= key
      record.value ??= value
      if (expiresAt !== null) record.expiresAt = expiresAt
      if (secure) record.secure = true
      if (httpOnly) record.httpOnly = true
      if (hostOnly !== null) record.hostOnly = hostOnly !== 0
      if (sameSite !== null) record.sameSite ??= sameSite
      return asRecord(record)
    },
    fromState: (name, value) => [name, JSON.stringify(value)],
    toState([name, text]) {
      const value = parseJson(text) as Json | undefined
      return value === undefined ? undefined : [name, value]
    },
  }
}

/**
 * The key columns hold keyed hashes, and `value` holds the whole record, encrypted. The other columns are authenticated
 * with it, so a row that is moved to another jar, name or expiry does not decrypt.
 */
function sealedCodec(cipher: Cipher, jar: string): RowCodec {
  const seal = (json: unknown, ...boundTo: unknown[]) =>
    cipher.seal(JSON.stringify(json), JSON.stringify([jar, ...boundTo]))
  const open = (sealed: string, ...boundTo: unknown[]) =>
    parseJson(cipher.open(sealed, JSON.stringify([jar, ...boundTo])) ?? '')
  return {
    cipher,
    fromCookie(record) {
      const tags = tagsOf(cipher, record) as [string, string, string]
      const expiresAt = record.expiresAt ?? null
      return [...tags, seal(record, ...tags, expiresAt), expiresAt, null, null, null, null, null]
    },
    toCookie: ([domain, path, name, value, expiresAt]) => asRecord(open(value, domain, path, name, expiresAt)),
    fromState(name, value) {
      const tag = cipher.tag('state', name)
      return [tag, seal([name, value], tag)]
    },
    toState: ([tag, sealed]) => open(sealed, tag) as [string, Json] | undefined,
  }
}

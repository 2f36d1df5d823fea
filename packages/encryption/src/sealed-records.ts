/** How an encrypted jar is laid out on a user's own backend. docs/internals/storage-formats.md specifies it. */
import {
  asRecord,
  type Change,
  type Cipher,
  type CookieRecord,
  checkVersion,
  corrupt,
  FIRST_ORDER,
  isObject,
  type Json,
  parseJson,
  tagsOf,
} from '@jarkeep/core'

const VERSION = 1

/**
 * The header is stored as a cookie of a domain that no site can have. So one call of `read` brings it with the cookies,
 * and a jar that has been rekeyed is never mistaken for an empty one.
 */
export const HEADER_DOMAIN = 'jarkeep.invalid'

const isHeader = ({ domain }: CookieRecord) => domain === HEADER_DOMAIN
const NO_TIMES = { creation: 0, order: FIRST_ORDER }

export function putHeader(cipher: Cipher): Change {
  const value = `{"version":${VERSION},"encryption":${cipher.header}}`
  return { type: 'put', cookie: { domain: HEADER_DOMAIN, path: '/', key: 'header', value, ...NO_TIMES } }
}

/** The `Cipher.header` among these records, if it is there. */
export function headerIn(records: readonly CookieRecord[], location: string): string | undefined {
  const record = records.find(isHeader)
  if (!record) return undefined
  const json = parseJson(record.value)
  if (!isObject(json) || !isObject(json.encryption)) throw corrupt(location, 'its encryption header is unreadable')
  checkVersion(json.version, VERSION, location)
  return JSON.stringify(json.encryption)
}

/** Sealed text opens only under the names and the expiry that it was stored with. */
const associatedData = ({ domain, path, key, expiresAt }: Omit<CookieRecord, 'value'>) =>
  JSON.stringify([domain, path, key, expiresAt ?? null])

export function sealChange(change: Change, cipher: Cipher): Change[] {
  switch (change.type) {
    case 'put': {
      const [domain, path, key] = tagsOf(cipher, change.cookie) as [string, string, string]
      const { expiresAt } = change.cookie
      const outer = { domain, path, key, ...(expiresAt !== undefined && { expiresAt }), ...NO_TIMES }
      return [
        { type: 'put', cookie: { ...outer, value: cipher.seal(JSON.stringify(change.cookie), associatedData(outer)) } },
      ]
    }
    case 'remove': {
      const [domain, path, key] = tagsOf(cipher, change) as [string, string?, string?]
      return [{ type: 'remove', domain, path, key }]
    }
    case 'state': {
      const name = cipher.tag('state', change.name)
      if (change.value === undefined) return [{ type: 'state', name }]
      return [
        {
          type: 'state',
          name,
          value: cipher.seal(JSON.stringify([change.name, change.value]), JSON.stringify([name])),
        },
      ]
    }
    case 'clear':
      return [change, putHeader(cipher)]
    default:
      return [change]
  }
}

export function openCookies(stored: readonly CookieRecord[], cipher: Cipher, location: string): CookieRecord[] {
  return stored
    .filter((outer) => !isHeader(outer))
    .map((outer) => {
      const record = asRecord(parseJson(cipher.open(String(outer.value), associatedData(outer)) ?? ''))
      if (!record) throw corrupt(location, 'one of its cookies has been altered, or was stored without the key')
      return record
    })
}

export function openState(stored: ReadonlyMap<string, Json>, cipher: Cipher, location: string): Map<string, Json> {
  const entries = Array.from(stored, ([name, sealed]) => {
    const entry = parseJson(cipher.open(String(sealed), JSON.stringify([name])) ?? '')
    if (!Array.isArray(entry))
      throw corrupt(location, 'one of its state entries has been altered, or was stored without the key')
    return entry as [string, Json]
  })
  return new Map(entries)
}

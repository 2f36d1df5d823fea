/** What is stored in the clear with an encrypted jar, as docs/internals/storage-formats.md specifies it. */
import { checkVersion, corrupt, isObject, parseJson, shortHash } from '@jarkeep/core'

const VERSION = 1

export interface ScryptCost {
  N: number
  r: number
  p: number
}

export interface Header {
  /** Present if the jar has a passphrase, and absent if it has a key. */
  scrypt?: ScryptCost
  /** Both in base64url. */
  salt: string
  check: string
}

export const SCRYPT_COST: ScryptCost = { N: 2 ** 17, r: 8, p: 1 }
/** A header is read before anything vouches for it, so it may ask for no more than four times the usual work. */
const MAX_SCRYPT_WORK = 4 * SCRYPT_COST.N * SCRYPT_COST.r * SCRYPT_COST.p

export function writeHeader(header: Header): string {
  const { scrypt, salt, check } = header
  return JSON.stringify({ version: VERSION, scrypt, salt, check, checksum: checksumOf(header) })
}

export function readHeader(text: string, location: string): Header {
  const json = parseJson(text)
  if (!isObject(json)) throw corrupt(location, 'its encryption header is unreadable')
  checkVersion(json.version, VERSION, location)
  const { scrypt, salt, check } = json
  if (scrypt !== undefined && !isAffordable(scrypt)) throw corrupt(location, 'its scrypt costs are out of bounds')
  if (typeof salt !== 'string' || typeof check !== 'string' || json.checksum !== checksumOf({ scrypt, salt, check })) {
    throw corrupt(location, 'its encryption header fails its checksum')
  }
  return { scrypt, salt, check }
}

/** Needs no key. Without it, a damaged salt would look just like a wrong key. */
function checksumOf({ scrypt, salt, check }: Header): string {
  const parts = scrypt ? [scrypt.N, scrypt.r, scrypt.p, salt, check] : [salt, check]
  return shortHash(parts.join(':'))
}

function isAffordable(cost: unknown): cost is ScryptCost {
  if (!isObject(cost) || ![cost.N, cost.r, cost.p].every((each) => Number.isInteger(each) && Number(each) > 0))
    return false
  const { N, r, p } = cost as unknown as ScryptCost
  return N >= 1024 && r >= 8 && r <= 32 && N * r * p <= MAX_SCRYPT_WORK && Number.isInteger(Math.log2(N))
}

import { isUtf8 } from 'node:buffer'
import { createDecipheriv, createHash, pbkdf2Sync } from 'node:crypto'
import { Skip } from '@jarkeep/formats'

/** Rounds of PBKDF2 on Linux and on macOS. Nothing in the file says which system wrote it, so both are tried. */
const ROUNDS = [1, 1003]
const BASIC_STORE_PASSWORD = 'peanuts'
const IV = Buffer.alloc(16, ' ')
const EXPORT_INSTEAD = 'export the cookies from the browser, with an extension or Playwright'

const keyFrom = (password: string, rounds: number) => pbkdf2Sync(password, 'saltysalt', rounds, 16, 'sha1')

/** Gives a function from `encrypted_value` to the value's bytes, which throws `Skip` if it cannot be decrypted. */
export function decrypter(password: string | undefined, hasHostHash: boolean): (blob: Buffer, host: string) => Buffer {
  const given = password === undefined ? [] : ROUNDS.map((rounds) => keyFrom(password, rounds))
  const keysByScheme = new Map([
    ['v10', [...given, keyFrom(BASIC_STORE_PASSWORD, 1)]],
    // Some profiles were written while the keyring gave an empty password.
    ['v11', [...given, keyFrom('', 1)]],
  ])
  return (blob, host) => {
    const scheme = blob.toString('latin1', 0, 3)
    for (const key of keysByScheme.get(scheme) ?? []) {
      const value = verified(decrypt(blob.subarray(3), key), hasHostHash ? host : undefined)
      if (value) return value
    }
    const advice = password === undefined ? 'Give that secret as "password".' : 'Check the "password".'
    const remedy = keysByScheme.has(scheme) ? { option: 'password', advice } : undefined
    throw new Skip(`its value cannot be decrypted. ${explanation(scheme)}`, 'undecryptable', remedy)
  }
}

function decrypt(sealed: Buffer, key: Buffer): Buffer | undefined {
  try {
    const decipher = createDecipheriv('aes-128-cbc', key, IV)
    return Buffer.concat([decipher.update(sealed), decipher.final()])
  } catch {
    return undefined
  }
}

/** One wrong key in 256 gives valid padding. The host's hash is proof; older files only let us check for text. */
function verified(plain: Buffer | undefined, host: string | undefined): Buffer | undefined {
  if (!plain) return undefined
  if (host === undefined) return isUtf8(plain) && !plain.some((byte) => byte < 0x20) ? plain : undefined
  const hash = createHash('sha256').update(host).digest()
  return hash.equals(plain.subarray(0, hash.length)) ? plain.subarray(hash.length) : undefined
}

function explanation(scheme: string): string {
  if (scheme === 'v12') return `It is bound to the desktop's secret portal: ${EXPORT_INSTEAD}`
  if (scheme === 'v20') return `It is bound to the browser itself: ${EXPORT_INSTEAD}`
  if (scheme !== 'v10' && scheme !== 'v11')
    return `It is bound to a Windows account, or of an unknown kind: ${EXPORT_INSTEAD}`
  const source = scheme === 'v11' ? 'from your keyring' : 'from the macOS Keychain'
  return `On Windows, ${EXPORT_INSTEAD}. Elsewhere it takes the browser's "Safe Storage" secret ${source}`
}

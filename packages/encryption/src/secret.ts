import { randomBytes } from 'node:crypto'
import { invalidOption, namedSecret, type Rules, type SecretOptions } from '@jarkeep/core'

export const KEY_BYTES = 32

export type CheckedSecret = { kind: 'key'; bytes: Buffer } | { kind: 'passphrase'; bytes: Buffer }

/** These only let the names through. `checkSecret` has more to say about what is wrong. */
export const SECRET_RULES: Rules = {
  key: { expected: 'a key', accepts: () => true },
  passphrase: { expected: 'a passphrase', accepts: () => true },
}

/** A new random key, as text that suits an environment variable. Whoever loses it loses the jar. */
export function generateKey(): string {
  return randomBytes(KEY_BYTES).toString('base64url')
}

/** Gives a private copy of the secret's bytes. */
export function checkSecret(options: SecretOptions): CheckedSecret {
  const kind = namedSecret(options)
  if (!kind) throw invalidOption('Give a "key", from generateKey(), or a "passphrase".')
  if (kind === 'key' && 'passphrase' in options) throw invalidOption('Give a "key" or a "passphrase", not both.')
  const value: unknown = options[kind]
  if (value == null) throw invalidOption(`The option "${kind}" is ${value}. Is its environment variable set?`)
  return { kind, bytes: kind === 'key' ? keyBytes(value) : passphraseBytes(value) }
}

function keyBytes(key: unknown): Buffer {
  if (ArrayBuffer.isView(key)) {
    if (key.byteLength !== KEY_BYTES) throw invalidOption(`The option "key" must be 32 bytes, not ${key.byteLength}.`)
    return Buffer.from(new Uint8Array(key.buffer, key.byteOffset, key.byteLength))
  }
  // A key in a file ends in a line break. Hexadecimal and plain base64 are what openssl gives.
  const text = typeof key === 'string' ? key.trim() : ''
  if (/^[\da-f]{64}$/i.test(text)) return Buffer.from(text, 'hex')
  if (/^[\w+/-]{43}=?$/.test(text)) return Buffer.from(text, 'base64')
  throw invalidOption(
    'The option "key" must be 32 bytes, or the text from generateKey(). For other text use "passphrase".',
  )
}

/** The same words must work whichever way a keyboard composes their accents. */
function passphraseBytes(passphrase: unknown): Buffer {
  if (typeof passphrase === 'string' && passphrase !== '') return Buffer.from(passphrase.normalize('NFC'))
  throw invalidOption('The option "passphrase" must be a string that is not empty.')
}

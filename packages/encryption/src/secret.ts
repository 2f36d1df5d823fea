import { invalidOption, namedSecret, type Rules, randomText, type SecretOptions } from '@jarkeep/core'

export const KEY_BYTES = 32

export interface CheckedSecret {
  kind: 'key' | 'passphrase'
  /** The newest first. There is only ever one passphrase. */
  candidates: readonly [Buffer, ...Buffer[]]
}

/** These only let the names through. `checkSecret` has more to say about what is wrong. */
export const SECRET_RULES: Rules = {
  key: { expected: 'a key', accepts: () => true },
  passphrase: { expected: 'a passphrase', accepts: () => true },
}

/** A new random key, as text that suits an environment variable. Whoever loses it loses the jar. */
export function generateKey(): string {
  return randomText(KEY_BYTES, 'base64url')
}

/** Gives a private copy of the secret's bytes. */
export function checkSecret(options: SecretOptions): CheckedSecret {
  const kind = namedSecret(options)
  if (!kind) throw invalidOption('Give a "key", from generateKey(), or a "passphrase".')
  if (kind === 'key' && 'passphrase' in options) throw invalidOption('Give a "key" or a "passphrase", not both.')
  const value: unknown = options[kind]
  if (value == null) throw invalidOption(`The option "${kind}" is ${value}. Is its environment variable set?`)
  return { kind, candidates: kind === 'key' ? keysIn(value) : [passphraseBytes(value)] }
}

/** A gap in a list is refused. Were the newest key's variable unset, jars would be made with an older one. */
function keysIn(value: unknown): [Buffer, ...Buffer[]] {
  const list: unknown[] = Array.isArray(value) ? Array.from(value) : [value]
  const keys = list.flatMap((each) => (typeof each === 'string' ? each.split(',') : [each]))
  if (keys.length === 0) throw invalidOption('The option "key" is an empty list.')
  const nameAt = (index: number) => (keys.length === 1 ? 'The option "key"' : `Entry ${index + 1} of the option "key"`)
  return keys.map((key, index) => keyBytes(key, nameAt(index))) as [Buffer, ...Buffer[]]
}

function keyBytes(key: unknown, name: string): Buffer {
  if (ArrayBuffer.isView(key)) {
    if (key.byteLength !== KEY_BYTES) throw invalidOption(`${name} must be 32 bytes, not ${key.byteLength}.`)
    return Buffer.from(new Uint8Array(key.buffer, key.byteOffset, key.byteLength))
  }
  // A key in a file ends in a line break. Hexadecimal and plain base64 are what openssl gives.
  const text = typeof key === 'string' ? key.trim() : ''
  if (/^[\da-f]{64}$/i.test(text)) return Buffer.from(text, 'hex')
  if (/^[\w+/-]{43}=?$/.test(text)) return Buffer.from(text, 'base64')
  throw invalidOption(`${name} must be 32 bytes, or the text from generateKey(). For other text use "passphrase".`)
}

/** The same words must work whichever way a keyboard composes their accents. */
function passphraseBytes(passphrase: unknown): Buffer {
  if (typeof passphrase === 'string' && passphrase !== '') return Buffer.from(passphrase.normalize('NFC'))
  throw invalidOption('The option "passphrase" must be a string that is not empty.')
}

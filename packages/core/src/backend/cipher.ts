import { JarkeepError } from '../errors.ts'
import type { Secret } from '../options.ts'

/**
 * How a jar's text is encoded for storage. Backends pass everything through a cipher, and so need not ask whether they encrypt.
 * The `encryption` package has the real one.
 */
export interface Cipher {
  /** What must be stored with the jar to find this cipher again: JSON text, or `null` for a plain jar. */
  readonly header: string | null
  /** The stored form of the last name: the name itself in a plain jar, or else a keyed hash of all the names. */
  tag(...names: [...string[], string]): string
  /** The result has no tab or line break unless `text` has, and only opens with the same `associatedData`. */
  seal(text: string, associatedData: string): string
  /** Gives `undefined` for what was altered, or sealed with other associated data or for another jar. */
  open(sealed: string, associatedData: string): string | undefined
}

/** A jar's `Cipher.header`, or `undefined` if there is no jar yet. */
export type StoredHeader = string | null | undefined

/** The `Cipher.header` in a journal's first line or a Redis jar's meta field, which embed it as `encryption`. */
export function embeddedHeader({ encryption }: Record<string, unknown>): string | null {
  return encryption === undefined ? null : JSON.stringify(encryption)
}

/** The secret that a store was opened with, or the lack of one. */
export interface Keyring {
  /** Throws unless the secret fits the jar. */
  cipherFor(header: StoredHeader, location: string): Cipher
  /** The same, with any slow work done off the main thread and remembered for `cipherFor`. */
  prepare(header: StoredHeader, location: string): Promise<Cipher>
  /** A keyring with another secret, for `rekey`. Throws if this one has none. */
  successor(secret: Secret, location: string): Promise<Keyring>
}

const PLAIN: Cipher = {
  header: null,
  tag: (...names) => names[names.length - 1] as string,
  seal: (text) => text,
  open: (sealed) => sealed,
}

export const NO_SECRET: Keyring = {
  cipherFor(header, location) {
    if (header == null) return PLAIN
    throw new JarkeepError(
      'JARKEEP_KEY_REQUIRED',
      `${location} is encrypted, and needs a key or a passphrase. Give one to openStore, or to the open() of an ` +
        'EncryptedFileCookieStore, SqliteCookieStore or RedisCookieStore.',
    )
  },
  prepare: async (header, location) => NO_SECRET.cipherFor(header, location),
  successor: (_, location) => Promise.reject(notEncrypted(location)),
}

/** The stored forms of a domain, and of the path and the key where those are given. */
export function tagsOf(
  cipher: Cipher,
  { domain, path, key }: { domain: string; path?: string; key?: string },
): string[] {
  const tags = [cipher.tag('domain', domain)]
  if (path !== undefined) tags.push(cipher.tag('path', domain, path))
  if (path !== undefined && key !== undefined) tags.push(cipher.tag('name', domain, path, key))
  return tags
}

export function notEncrypted(location: string): JarkeepError {
  return new JarkeepError(
    'JARKEEP_NOT_ENCRYPTED',
    `${location} is not encrypted. Open it without a key, or copy it to a new jar with "jarkeep convert --encrypt".`,
  )
}

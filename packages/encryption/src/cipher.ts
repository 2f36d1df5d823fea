import { createHmac, randomFillSync } from 'node:crypto'
import type { Cipher } from '@jarkeep/core'
import type libsodium from 'libsodium-wrappers'

export type Sodium = typeof libsodium

const NONCE_BYTES = 24
const TAG_BYTES = 16
/** Enough to write to 10,000 ordinary cookies without hashing again, in about 3 MB. */
const MAX_REMEMBERED_TAGS = 16_384

/** Nonces are drawn in bulk, since each call for random bytes costs more than the encryption does. */
const nonces = Buffer.allocUnsafeSlow(NONCE_BYTES * 256)
let noncesUsed = nonces.length

function nextNonce(): Buffer {
  if (noncesUsed === nonces.length) {
    randomFillSync(nonces)
    noncesUsed = 0
  }
  noncesUsed += NONCE_BYTES
  return nonces.subarray(noncesUsed - NONCE_BYTES, noncesUsed)
}

/** libsodium takes only its own realm's `Uint8Array`, and under Jest's jsdom a Buffer is of another. */
function plain(bytes: Buffer): Uint8Array {
  return Buffer.prototype instanceof Uint8Array ? bytes : new Uint8Array(bytes)
}

/** XChaCha20-Poly1305 with a random nonce a record, and HMAC-SHA-256 for the tags that records are looked up by. */
export class SealingCipher implements Cipher {
  readonly header: string
  readonly #sodium: Sodium
  readonly #sealKey: Uint8Array
  readonly #tagKey: Buffer
  readonly #tags = new Map<string, string>()

  constructor(sodium: Sodium, header: string, sealKey: Buffer, tagKey: Buffer) {
    this.header = header
    this.#sodium = sodium
    this.#sealKey = plain(sealKey)
    this.#tagKey = tagKey
  }

  tag(...names: string[]): string {
    const text = JSON.stringify(names)
    let tag = this.#tags.get(text)
    if (tag === undefined) {
      tag = createHmac('sha256', this.#tagKey).update(text).digest().toString('base64url', 0, TAG_BYTES)
      if (this.#tags.size >= MAX_REMEMBERED_TAGS) this.#tags.clear()
      if (text.length < 512) this.#tags.set(text, tag)
    }
    return tag
  }

  seal(text: string, associatedData: string): string {
    const nonce = nextNonce()
    const sealed = this.#sodium.crypto_aead_xchacha20poly1305_ietf_encrypt(
      plain(Buffer.from(text)),
      plain(Buffer.from(associatedData)),
      null,
      plain(nonce),
      this.#sealKey,
    )
    return Buffer.concat([nonce, sealed]).toString('base64')
  }

  open(sealed: string, associatedData: string): string | undefined {
    const bytes = Buffer.from(sealed, 'base64')
    // Node's decoder passes over stray characters and spare bits, which would let some damage go unnoticed.
    if (bytes.toString('base64') !== sealed) return undefined
    try {
      const [nonce, rest] = [bytes.subarray(0, NONCE_BYTES), bytes.subarray(NONCE_BYTES)]
      const text = this.#sodium.crypto_aead_xchacha20poly1305_ietf_decrypt(
        null,
        plain(rest),
        plain(Buffer.from(associatedData)),
        plain(nonce),
        this.#sealKey,
      )
      return Buffer.from(text.buffer, text.byteOffset, text.length).toString()
    } catch {
      return undefined
    }
  }
}

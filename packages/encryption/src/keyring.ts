import { hkdfSync, randomBytes, scrypt, scryptSync } from 'node:crypto'
import {
  type Cipher,
  checkOptions,
  JarkeepError,
  type Keyring,
  NO_SECRET,
  namedSecret,
  notEncrypted,
  type Secret,
  type SecretOptions,
  type StoredHeader,
} from '@jarkeep/core'
import { SealingCipher, type Sodium } from './cipher.ts'
import { type Header, readHeader, SCRYPT_COST, type ScryptCost, writeHeader } from './header.ts'
import { type CheckedSecret, checkSecret, KEY_BYTES, SECRET_RULES } from './secret.ts'

/** A header, which for a new jar has no check yet. */
type Plan = Omit<Header, 'check'> & { check?: string }

/** The keyring for these options. libsodium is loaded here, and so never by a program that encrypts nothing. */
export async function loadKeyring(options: SecretOptions): Promise<Keyring> {
  const secret = checkSecret(options)
  const { default: sodium } = await import('libsodium-wrappers')
  await sodium.ready
  return new SecretKeyring(sodium, secret)
}

/** The same for a store that may be plain, which it is only if the options name no secret at all. */
export function loadKeyringIfAsked(options: SecretOptions): Promise<Keyring> {
  return namedSecret(options) ? loadKeyring(options) : Promise.resolve(NO_SECRET)
}

/**
 * It keeps the secret, and not just the keys made from it, because the jar may turn up with another salt: when another
 * process has created it first, or created it again.
 */
class SecretKeyring implements Keyring {
  readonly #sodium: Sodium
  readonly #secret: CheckedSecret
  #latest: Cipher | undefined
  /** A header that the secret does not fit, so that each later call need not run scrypt to learn it again. */
  #refused: string | undefined

  constructor(sodium: Sodium, secret: CheckedSecret) {
    this.#sodium = sodium
    this.#secret = secret
  }

  cipherFor(header: StoredHeader, location: string): Cipher {
    const known = this.#known(header, location)
    if (known) return known
    const plan = this.#planFor(header, location)
    const { bytes } = this.#secret
    const master = plan.scrypt ? scryptSync(bytes, saltOf(plan), KEY_BYTES, scryptOptions(plan.scrypt)) : bytes
    return this.#adopt(header, plan, master, location)
  }

  async prepare(header: StoredHeader, location: string): Promise<Cipher> {
    const known = this.#known(header, location)
    if (known) return known
    const plan = this.#planFor(header, location)
    const { bytes } = this.#secret
    const master = await new Promise<Buffer>((resolve, reject) => {
      if (!plan.scrypt) return resolve(bytes)
      scrypt(bytes, saltOf(plan), KEY_BYTES, scryptOptions(plan.scrypt), (error, key) =>
        error ? reject(error) : resolve(key),
      )
    })
    return this.#known(header, location) ?? this.#adopt(header, plan, master, location)
  }

  successor(secret: Secret): Promise<Keyring> {
    checkOptions(secret, SECRET_RULES, 'rekey')
    return loadKeyring(secret)
  }

  /** A jar that has vanished is made again as it was, so that other processes need not derive new keys. */
  #known(header: StoredHeader, location: string): Cipher | undefined {
    if (header === null) throw notEncrypted(location)
    if (header !== undefined && header === this.#refused) throw this.#wrongKey(location)
    return header === undefined || header === this.#latest?.header ? this.#latest : undefined
  }

  #planFor(header: StoredHeader, location: string): Plan {
    const stretches = this.#secret.kind === 'passphrase'
    if (header == null)
      return { scrypt: stretches ? SCRYPT_COST : undefined, salt: randomBytes(16).toString('base64url') }
    const plan = readHeader(header, location)
    if (stretches === (plan.scrypt !== undefined)) return plan
    throw this.#wrongKey(location, `It was encrypted with a ${stretches ? 'key' : 'passphrase'}.`)
  }

  #adopt(header: StoredHeader, plan: Plan, master: Buffer, location: string): Cipher {
    const subkey = (purpose: string) =>
      Buffer.from(hkdfSync('sha256', master, saltOf(plan), `jarkeep ${purpose}`, KEY_BYTES))
    const check = subkey('check').toString('base64url')
    if (header != null && plan.check !== check) {
      this.#refused = header
      throw this.#wrongKey(location)
    }
    this.#latest = new SealingCipher(
      this.#sodium,
      header ?? writeHeader({ ...plan, check }),
      subkey('seal'),
      subkey('tag'),
    )
    return this.#latest
  }

  #wrongKey(location: string, hint = 'If the jar has been rekeyed, open it with the new one.'): JarkeepError {
    return new JarkeepError('JARKEEP_WRONG_KEY', `Wrong ${this.#secret.kind} for ${location}. ${hint}`)
  }
}

function saltOf({ salt }: Plan): Buffer {
  return Buffer.from(salt, 'base64url')
}

/** scrypt needs 128 · N · r bytes and a little more, and Node allows it 32 MiB unless told otherwise. */
function scryptOptions({ N, r, p }: ScryptCost) {
  return { N, r, p, maxmem: 256 * N * r }
}

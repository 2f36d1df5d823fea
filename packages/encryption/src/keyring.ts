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
 * process has created it first, created it again, or rekeyed it.
 */
class SecretKeyring implements Keyring {
  readonly #sodium: Sodium
  readonly #secret: CheckedSecret
  /** The cipher that was last needed, and the last that was made from the newest key. */
  #latest: Cipher | undefined
  #newest: Cipher | undefined
  /** A header that the secret does not fit, so that each later call need not run scrypt to learn it again. */
  #refused: string | undefined
  /** Calls that meet a new header together share one run of scrypt. */
  readonly #preparing = new Map<StoredHeader, Promise<Cipher>>()

  constructor(sodium: Sodium, secret: CheckedSecret) {
    this.#sodium = sodium
    this.#secret = secret
  }

  cipherFor(header: StoredHeader, location: string): Cipher {
    const known = this.#known(header, location)
    if (known) return known
    const plan = this.#planFor(header, location)
    const { candidates } = this.#secret
    const stretched = plan.scrypt && scryptSync(candidates[0], saltOf(plan), KEY_BYTES, scryptOptions(plan.scrypt))
    return this.#adopt(header, plan, stretched ? [stretched] : candidates, location)
  }

  async prepare(header: StoredHeader, location: string): Promise<Cipher> {
    if (this.#secret.kind === 'key' || this.#known(header, location)) return this.cipherFor(header, location)
    const preparing =
      this.#preparing.get(header) ?? this.#stretch(header, location).finally(() => this.#preparing.delete(header))
    this.#preparing.set(header, preparing)
    return preparing
  }

  /** A store that rekeys to a key on its list keeps the list, since the rotation that it is for may yet be undone. */
  async successor(secret: Secret): Promise<Keyring> {
    checkOptions(secret, SECRET_RULES, 'rekey')
    const { kind, candidates } = checkSecret(secret)
    const own = this.#secret
    const isListed = kind === own.kind && own.candidates.some((key) => key.equals(candidates[0]))
    return new SecretKeyring(this.#sodium, {
      kind,
      candidates: [...candidates, ...(isListed ? without(candidates, own.candidates) : [])],
    })
  }

  async #stretch(header: StoredHeader, location: string): Promise<Cipher> {
    const plan = this.#planFor(header, location)
    const options = scryptOptions(plan.scrypt as ScryptCost)
    const master = await new Promise<Buffer>((resolve, reject) => {
      scrypt(this.#secret.candidates[0], saltOf(plan), KEY_BYTES, options, (error, key) =>
        error ? reject(error) : resolve(key),
      )
    })
    return this.#known(header, location) ?? this.#adopt(header, plan, [master], location)
  }

  /** A jar that has vanished is made again as it was, if that was with the newest key, so that none need be derived. */
  #known(header: StoredHeader, location: string): Cipher | undefined {
    if (header === null) throw notEncrypted(location)
    if (header === undefined) return this.#newest
    if (header === this.#refused) throw this.#wrongKey(location)
    return header === this.#latest?.header ? this.#latest : undefined
  }

  #planFor(header: StoredHeader, location: string): Plan {
    const stretches = this.#secret.kind === 'passphrase'
    if (header == null)
      return { scrypt: stretches ? SCRYPT_COST : undefined, salt: randomBytes(16).toString('base64url') }
    const plan = readHeader(header, location)
    if (stretches === (plan.scrypt !== undefined)) return plan
    throw this.#wrongKey(location, `It was encrypted with a ${stretches ? 'key' : 'passphrase'}.`)
  }

  /** Takes the first of the master keys that fits. For a new jar, any does. */
  #adopt(header: StoredHeader, plan: Plan, masters: readonly Buffer[], location: string): Cipher {
    for (const master of masters) {
      const subkey = (purpose: string) =>
        Buffer.from(hkdfSync('sha256', master, saltOf(plan), `jarkeep ${purpose}`, KEY_BYTES))
      const check = subkey('check').toString('base64url')
      if (header != null && plan.check !== check) continue
      this.#latest = new SealingCipher(
        this.#sodium,
        header ?? writeHeader({ ...plan, check }),
        subkey('seal'),
        subkey('tag'),
      )
      if (master === masters[0]) this.#newest = this.#latest
      return this.#latest
    }
    this.#refused = header ?? undefined
    throw this.#wrongKey(location)
  }

  #wrongKey(location: string, hint = 'If the jar has been rekeyed, open it with the new one.'): JarkeepError {
    return new JarkeepError('JARKEEP_WRONG_KEY', `Wrong ${this.#secret.kind} for ${location}. ${hint}`)
  }
}

function without(these: readonly Buffer[], keys: readonly Buffer[]): Buffer[] {
  return keys.filter((key) => !these.some((other) => other.equals(key)))
}

function saltOf({ salt }: Plan): Buffer {
  return Buffer.from(salt, 'base64url')
}

/** scrypt needs 128 · N · r bytes and a little more, and Node allows it 32 MiB unless told otherwise. */
function scryptOptions({ N, r, p }: ScryptCost) {
  return { N, r, p, maxmem: 256 * N * r }
}

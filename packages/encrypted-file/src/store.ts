import {
  checkOptions,
  DISK_RULES,
  type DiskOptions,
  internals,
  invalidOption,
  type Keyring,
  oneOf,
  PersistentCookieStore,
  PREPARED,
  preparedBy,
  refuseSecret,
  type Secret,
  STORE_RULES,
  type StoreOptions,
  storeOptions,
  wrapping,
} from '@jarkeep/core'
import { loadKeyring, SECRET_RULES, withoutSecret } from '@jarkeep/encryption'
import { absolutePath, fileSettings, peekHeader } from '@jarkeep/file'
import { EncryptedFileBackend } from './backend.ts'

export type EncryptedFileCookieStoreOptions = StoreOptions & DiskOptions & Secret

const OWNER = 'EncryptedFileCookieStore'

/**
 * A journal in which no name, value, domain, path or state is readable. It is synchronous once it is open.
 *
 * @example
 * const store = await EncryptedFileCookieStore.open('cookies.enc', { key: process.env.JARKEEP_KEY })
 */
export class EncryptedFileCookieStore extends PersistentCookieStore {
  private constructor(location: string, options: StoreOptions & DiskOptions) {
    refuseSecret(options, OWNER)
    const keyring = preparedBy<Keyring>(options)
    if (!keyring) throw invalidOption(`Use "await ${OWNER}.open(path, { key })" in place of "new".`)
    const settings = fileSettings(options)
    super(
      wrapping(location, () => new EncryptedFileBackend(location, keyring, settings)),
      storeOptions(options),
    )
    internals.setLockTimeout(this, settings.lockTimeout)
  }

  /** Checks the key or passphrase against the file, if there is one. Nothing is created until the first write. */
  static async open(path: string | URL, options: EncryptedFileCookieStoreOptions): Promise<EncryptedFileCookieStore> {
    checkOptions(options ?? {}, { ...STORE_RULES, ...DISK_RULES, ...SECRET_RULES, format: oneOf(['journal']) }, OWNER)
    const location = absolutePath(path, OWNER)
    const keyring = await loadKeyring(options)
    await keyring.prepare(
      wrapping(location, () => peekHeader(location)),
      location,
    )
    const prepared = { ...withoutSecret(options), [PREPARED]: keyring }
    return new EncryptedFileCookieStore(location, prepared)
  }
}

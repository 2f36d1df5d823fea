import {
  checkOptions,
  DISK_RULES,
  type DiskOptions,
  invalidOption,
  oneOf,
  PersistentCookieStore,
  refuseSecret,
  type Secret,
  STORE_RULES,
  type StoreOptions,
  storeOptions,
  wrapping,
} from '@jarkeep/core'
import { absolutePath } from '@jarkeep/disk'
import { loadKeyring, SECRET_RULES } from '@jarkeep/encryption'
import { fileSettings, peekHeader } from '@jarkeep/file'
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
  private constructor(backend: EncryptedFileBackend, options: StoreOptions) {
    refuseSecret(options, OWNER)
    if (!(backend instanceof EncryptedFileBackend)) {
      throw invalidOption(`Use "await ${OWNER}.open(path, { key })" in place of "new".`)
    }
    super(backend, options)
  }

  /** Checks the key or passphrase against the file, if there is one. Nothing is created until the first write. */
  static async open(path: string | URL, options: EncryptedFileCookieStoreOptions): Promise<EncryptedFileCookieStore> {
    checkOptions(options ?? {}, { ...STORE_RULES, ...DISK_RULES, ...SECRET_RULES, format: oneOf(['journal']) }, OWNER)
    const location = absolutePath(path, OWNER, options ?? {})
    const keyring = await loadKeyring(options)
    await keyring.prepare(
      wrapping(location, () => peekHeader(location)),
      location,
    )
    const backend = new EncryptedFileBackend(location, keyring, fileSettings(options)).opened(options)
    return new EncryptedFileCookieStore(backend, storeOptions(options))
  }
}

import {
  type CookieBackend,
  checkBackend,
  checkOptions,
  namedSecret,
  PersistentCookieStore,
  type SecretOptions,
  STORE_RULES,
  type StoreOptions,
  storeOptions,
  wrapError,
} from '@jarkeep/core'
import { loadKeyring, plainBackend, SECRET_RULES, SealedBackend } from '@jarkeep/encryption'

/** `openStore` for a user's own backend. If it fails, the backend is left open for its owner to close. */
export async function openBackend(
  backend: CookieBackend,
  options: StoreOptions & SecretOptions,
): Promise<PersistentCookieStore> {
  checkBackend(backend)
  checkOptions(options, { ...STORE_RULES, ...SECRET_RULES }, 'openStore on a backend')
  try {
    const wrapped = namedSecret(options)
      ? await SealedBackend.open(backend, await loadKeyring(options), options.readOnly === true)
      : await plainBackend(backend)
    return new PersistentCookieStore(wrapped, storeOptions(options))
  } catch (error) {
    throw wrapError(error, backend.location)
  }
}

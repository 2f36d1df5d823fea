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
import { loadKeyring, refuseSealed, SECRET_RULES, SealedBackend } from '@jarkeep/encryption'

/** `openStore` for a user's own backend. If it fails, the backend is left open for its owner to close. */
export async function openBackend(
  backend: CookieBackend,
  options: StoreOptions & SecretOptions,
): Promise<PersistentCookieStore> {
  checkBackend(backend)
  checkOptions(options, { ...STORE_RULES, ...SECRET_RULES }, 'openStore on a backend')
  try {
    if (!namedSecret(options)) await refuseSealed(backend)
    const sealed =
      namedSecret(options) && (await SealedBackend.open(backend, await loadKeyring(options), options.readOnly === true))
    return new PersistentCookieStore(sealed || backend, storeOptions(options))
  } catch (error) {
    throw wrapError(error, backend.location)
  }
}

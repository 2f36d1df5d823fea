export { generateKey } from '@jarkeep/encryption'
export { EncryptedFileCookieStore, type EncryptedFileCookieStoreOptions } from './store.ts'

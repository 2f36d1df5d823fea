export {
  type Change,
  type CookieBackend,
  type CookieRecord,
  JarkeepError,
  type JarkeepErrorCode,
  type Json,
  type OperationEvent,
  PersistentCookieStore,
  type Secret,
  type StoreOptions,
} from '@jarkeep/core'
export { generateKey } from '@jarkeep/encryption'
export type { CookieWarning } from '@jarkeep/formats'
export { attachStore } from './attach-store.ts'
export { type CopyOptions, copyJar } from './copy-jar.ts'
export { type ExplainOptions, type Explanation, explain } from './explain.ts'
export { type ExportOptions, exportCookies } from './files/export-cookies.ts'
export { type ImportOptions, importCookies, type TransferResult } from './files/import-cookies.ts'
export { type ReadOptions, type ReadResult, readCookies } from './files/read-cookies.ts'
export type { CookieHolder } from './lending/holders.ts'
export { type CookieLink, type LinkOptions, linkCookies } from './lending/link-cookies.ts'
export { type CookieFileOptions, withCookieFile } from './lending/with-cookie-file.ts'
export { ensureLogin } from './logins/ensure-login.ts'
export { type LoginStatus, loginStatus } from './logins/login-status.ts'
export type { LoginOptions } from './logins/options.ts'
export { type WithLoginOptions, withLogin } from './logins/with-login.ts'
export { type OpenStoreOptions, openStore } from './open-store.ts'

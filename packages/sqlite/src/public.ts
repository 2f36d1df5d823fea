export { SqliteCookieStore, type SqliteCookieStoreOptions } from './store.ts'

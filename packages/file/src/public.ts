export { FileCookieStore, type FileCookieStoreOptions, type FileFormat } from './store.ts'

export { DefaultFileFormat, FileFormat } from './layouts.ts'
export { FileCookieStore, FileCookieStore as default, type FileCookieStoreOptions } from './store.ts'

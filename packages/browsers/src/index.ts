export { type BrowserName, readBrowserDatabase, readProfile } from './read.ts'

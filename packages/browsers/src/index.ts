export { BROWSERS, type BrowserName, readBrowserDatabase, readProfile } from './read.ts'

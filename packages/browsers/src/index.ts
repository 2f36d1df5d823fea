export { BROWSERS, type BrowserName, readBrowserDatabase } from './read.ts'

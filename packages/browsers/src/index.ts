export { readBrowserDatabase, readProfile } from './read.ts'

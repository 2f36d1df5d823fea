/** What the command gets: all that users do, and the parts of it that are not promised to them. */
export { codeOf, markImported, messageOf, printable, quote } from '@jarkeep/core'
export { removePrivateFolders } from '@jarkeep/disk'
export { formatByName } from '@jarkeep/file'
export {
  countOf,
  heldToWire,
  type ParseOptions,
  parseWithReport,
  renderJar,
  toUtf8,
  type WritableFormatName,
  wireToText,
} from '@jarkeep/formats'
export type { Cookie } from 'tough-cookie'
export { hasExpired } from './any-store.ts'
export { contentsOf, type JarContents, storeContents } from './copy-jar.ts'
export * from './edit.ts'
export { type FormatEntry, formatSuggestedBy, listFormats } from './files/catalogue.ts'
export { ANY_URL, formatFor, readForeign, takesOnlyOurs, writeForeign } from './files/foreign-jar.ts'
export { withoutExpired } from './files/import-cookies.ts'
export { readBounded } from './files/read-cookies.ts'
export { isEncryptedJournal, salvageAt } from './files/salvage.ts'
export { hasNamedJars, isMissing, isOurs, type Location, look, lookCloser } from './location.ts'
export { destroyAt, jarNamesAt, openAt } from './open-store.ts'
export * from './public.ts'

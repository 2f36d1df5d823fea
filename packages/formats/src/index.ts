export { CookieDocument, DOCUMENT_FORMATS, type DocumentFormat } from './document.ts'
export { fileStoreTxt, hasFileStoreHeader } from './formats/file-store-txt.ts'
export {
  aFormat,
  asFileContent,
  aUrl,
  checkFormat,
  cookiesOf,
  PARSE_RULES,
  type ParseReport,
  parseEvery,
  parseWithReport,
} from './parse.ts'
export { checkPrefix, registrableDomain } from './pipeline/acceptance.ts'
export { canonicalHost, parseUrl } from './pipeline/entry.ts'
export { CHROMIUM_EPOCH_MS, clampTime } from './pipeline/expiry.ts'
export { attempt, type CookieFile, type DocumentDialect, Skip } from './pipeline/format.ts'
export { decodedPath } from './pipeline/selection.ts'
export { collectWarnings, countOf, type Warn } from './pipeline/warnings.ts'
export * from './public.ts'
export { renderJar } from './stringify.ts'
export {
  detectFormat,
  FORMAT_NAMES,
  FORMATS,
  isSameFamily,
  isWritable,
  WRITABLE_FORMAT_NAMES,
} from './table.ts'
export { Input, toUtf8 } from './text/input.ts'
export { isJournal } from './text/journal-signature.ts'
export { heldToWire, textToWire, wireToText } from './text/spelling.ts'
export { isRewritable, wrappingOf } from './unwrap.ts'

export { CookieDocument, DOCUMENT_FORMATS, type DocumentDialect, type DocumentFormat } from './document.ts'
export { fileStoreTxt, hasFileStoreHeader } from './formats/file-store-txt.ts'
export { canonicalHost, parseUrl } from './machinery/entry.ts'
export { CHROMIUM_EPOCH_MS, clampTime } from './machinery/expiry.ts'
export { attempt, type Sheet, Skip } from './machinery/format.ts'
export { decodedPath } from './machinery/selection.ts'
export { collectWarnings, countOf, type Warn } from './machinery/warnings.ts'
export { aFormat, aUrl, checkFormat, cookiesOf, PARSE_RULES } from './parse.ts'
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
export { heldToWire, textToWire, wireToText } from './text/spelling.ts'
export { isRewritable, wrappingOf } from './unwrap.ts'

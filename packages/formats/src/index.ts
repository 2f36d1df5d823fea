export { CookieDocument, DOCUMENT_FORMATS, type DocumentFormat } from './document.ts'
export { canonicalHost, parseUrl } from './entry.ts'
export { CHROMIUM_EPOCH_MS, clampTime } from './expiry.ts'
export { attempt, type Sheet, Skip } from './format.ts'
export { Input, toUtf8 } from './input.ts'
export { aFormat, aUrl, checkFormat, cookiesOf, PARSE_RULES } from './parse.ts'
export * from './public.ts'
export { decodedPath } from './selection.ts'
export { heldToWire, textToWire, wireToText } from './spelling.ts'
export { renderJar } from './stringify.ts'
export {
  detectFormat,
  FORMAT_NAMES,
  FORMATS,
  isSameFamily,
  isWritable,
  WRITABLE_FORMAT_NAMES,
} from './table.ts'
export { collectWarnings, countOf, type Warn } from './warnings.ts'

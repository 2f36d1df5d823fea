export { type ParseOptions, type ParseResult, parseCookies } from './parse.ts'
export type { CookieWarning } from './pipeline/warnings.ts'
export { type StringifyOptions, type StringifyResult, stringifyCookies } from './stringify.ts'
export type { FormatName, WritableFormatName } from './table.ts'

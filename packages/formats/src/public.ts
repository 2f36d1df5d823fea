export { type ParseOptions, type ParseResult, parseCookies } from './parse.ts'
export { type StringifyOptions, type StringifyResult, stringifyCookies } from './stringify.ts'
export type { FormatName, WritableFormatName } from './table.ts'
export type { CookieWarning } from './warnings.ts'

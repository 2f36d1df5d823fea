export type { CookieWarning } from './machinery/warnings.ts'
export { type ParseOptions, type ParseResult, parseCookies } from './parse.ts'
export { type StringifyOptions, type StringifyResult, stringifyCookies } from './stringify.ts'
export type { FormatName, WritableFormatName } from './table.ts'

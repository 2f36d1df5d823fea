import { isUtf8 } from 'node:buffer'
import { detectFormat, FORMATS } from './table.ts'
import { Input } from './text/input.ts'
import { LONE_TOKEN } from './text/tokens.ts'
import { WRAPPINGS } from './wrappings/wrappings.ts'

/** Enough for a compressed file in base64, in a variable, in a code fence, and one more. */
const MAX_WRAPPINGS = 5

/** The input without its wrappings. They are never put back, so whatever rewrites a file must refuse one that has any. */
export function unwrap(input: Input): Input {
  if (input.wrappings.length === MAX_WRAPPINGS) return input
  for (const wrapping of WRAPPINGS) {
    const content = wrapping.open(input)
    if (content === undefined) continue
    const inner = unwrap(new Input(content, [...input.wrappings, wrapping]))
    if (LONE_TOKEN.test(input.head) && isNoise(inner)) return input
    // With no cookies inside, the wrapping may be chance, and an error in JSON is best given by the user's own lines.
    return !detectFormat(inner) && (input.looksLikeJson || detectFormat(input)) ? input : inner
  }
  return input
}

/** A token decodes to random bytes, which pass for a header whenever one of them happens to be `=`. */
function isNoise(input: Input): boolean {
  const isText = isUtf8(input.bytes) && !/[^\t\n\r -~\x80-\xff]/.test(input.head)
  return !isText && (detectFormat(input) ?? 'header') === 'header'
}

/** What the cookies of a file are wrapped in, if that keeps a store from living in it. */
export function wrappingOf(input: Input): string | undefined {
  const inner = unwrap(input)
  const { wrappings } = inner
  if (wrappings.length === 0 || !detectFormat(inner)) return undefined
  return wrappings.every(({ isLines }) => isLines) && detectFormat(input) ? undefined : wrappings[0]?.name
}

/** Whether writing a file's cookies afresh gives a file of the same kind, with nothing taken from around them. */
export function isRewritable(content: Uint8Array): boolean {
  const input = unwrap(new Input(content))
  const format = detectFormat(input)
  return format !== undefined && input.wrappings.length === 0 && !FORMATS[format].open(input, () => {}).holdsMore
}

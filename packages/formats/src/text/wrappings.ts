/** What gets around cookies on their way through a chat, a secret or a script. Any format can be inside any of these. */
import { builtIn, checkSize, codeOf, JarkeepError, MAX_INPUT_BYTES, parseJson } from '@jarkeep/core'
import { type Input, isBase64 } from './input.ts'
import { hasLostLineBreaks, withLineBreaks } from './line-breaks.ts'
import { closingQuote, strictJson, unescaped } from './loose-json.ts'

export interface Wrapping {
  /** Completes "cookies in ...". */
  readonly name: string
  /** What to tell the user, if taking it off involves a guess. */
  readonly warning?: string
  /** A file of lines can hold it as lines of its own, which a store keeps like any that it cannot read. */
  readonly isLines?: boolean
  /** What is inside, or `undefined` if the input is not wrapped in this. */
  open(input: Input): string | Buffer | undefined
}

export const WRAPPINGS: readonly Wrapping[] = [
  { name: 'compressed data', open: decompressed },
  { name: 'a code fence', isLines: true, open: unfenced },
  { name: 'base64', open: ({ head, bytes }) => (isBase64(head) ? Buffer.from(bytes.toString(), 'base64') : undefined) },
  { name: 'quotes', open: (input) => (/^["']/.test(input.head) ? unquoted(input.text.trim()) : undefined) },
  {
    name: 'a variable',
    warning: 'The input was taken for a .env file, and the cookies were read from the value of a variable.',
    open: valueOfVariable,
  },
  {
    name: 'text that has lost its line breaks',
    warning: 'The line breaks had become spaces or "\\n", and were put back. Base64 keeps them safe in a secret.',
    open: mended,
  },
  {
    name: 'text that is not strict JSON',
    open: (input) =>
      /^[[{]/.test(input.head) && !input.isJournal && input.json === undefined ? strictJson(input.text) : undefined,
  },
]

/** gzip, or zlib at any level, as joblib writes it. */
function decompressed({ bytes }: Input): Buffer | undefined {
  const start = bytes.toString('hex', 0, 2)
  if (!/^(1f8b|78(01|5e|9c|da))$/.test(start)) return undefined
  // zlib takes a while to load, and few inputs need it.
  const { unzipSync } = builtIn('node:zlib')
  try {
    return unzipSync(bytes, { maxOutputLength: MAX_INPUT_BYTES })
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE')
      checkSize(Number.POSITIVE_INFINITY, MAX_INPUT_BYTES, 'The unpacked input')
    // These two bytes are "x^", with which text can start too.
    if (start === '785e' && !bytes.includes(0)) return undefined
    throw new JarkeepError('JARKEEP_CORRUPT', 'The input is compressed, and is cut off or damaged. Copy it again.')
  }
}

/** The lines of a fence are emptied and not removed, so that warnings give the right line numbers. */
function unfenced({ head, bytes }: Input): Buffer | undefined {
  if (!/^(`|~~~)/.test(head)) return undefined
  const text = bytes.toString('latin1')
  const isBlock = /^(`{3,9}|~{3,9}) ?[\w+-]*[ \t]*[\r\n]/.test(head)
  const opening = isBlock ? /[`~]+ ?[\w+-]*/ : /`+/
  const closing = isBlock ? /^[ \t]{0,8}(`{3,9}|~{3,9})[ \t]*$|`{3}$/gm : /`{1,3}(?=\s*$)/
  return Buffer.from(text.replace(opening, '').replace(closing, ''), 'latin1')
}

function mended({ head, bytes }: Input): Buffer | undefined {
  if (!hasLostLineBreaks(head)) return undefined
  const lines = withLineBreaks(bytes.toString('latin1'))
  return hasLostLineBreaks(lines.trimStart().slice(0, head.length)) ? undefined : Buffer.from(lines, 'latin1')
}

/** A string as JSON, a console or a shell has it. A console may leave the quotes inside as they are. */
function unquoted(text: string): string | undefined {
  if (!/^["']/.test(text) || text.length < 2 || text.at(-1) !== text[0]) return undefined
  const json = parseJson(text)
  if (typeof json === 'string') return json
  const inside = text.slice(1, -1)
  // JSON in a shell's single quotes has escapes of its own.
  const isLiteral = closingQuote(text, 0) < text.length - 1 || parseJson(inside) !== undefined
  return isLiteral ? inside : unescaped(inside)
}

const ASSIGNMENT = /^[ \t]*(?:export |set |\$env:)?([A-Za-z_][\w.]*) ?= ?(.*)$/

/** A variable looks like a cookie. It is known by its name, or by a `;` inside its quotes, which no cookie has. */
function valueOfVariable(input: Input): string | undefined {
  if (!ASSIGNMENT.test(/^(?!#).+/m.exec(input.head)?.[0] ?? '')) return undefined
  const values = input.text.split(/[\r\n]+/).flatMap((line) => {
    const [, name = '', written = ''] = ASSIGNMENT.exec(line.trimEnd()) ?? []
    const quoted = /^["']/.test(written) ? written.slice(0, closingQuote(written, 0) + 1) : ''
    const isQuoted = quoted !== '' && /^;?( +#.*)?$/.test(written.slice(quoted.length))
    const isNamed = /(^|_)COOKIES?(_(HEADER|STRING|STR|TXT|JSON|JAR|B64|BASE64))?$/.test(name)
    if (isQuoted) return isNamed || quoted.includes(';') ? [unquoted(quoted)] : []
    const endsInPadding = /^[^=;]*=+(;|$)/.test(written) && !isBase64(written)
    return isNamed && !endsInPadding ? [written] : []
  })
  return values.length === 1 ? values[0] : undefined
}

/** What gets around cookies on their way through a chat, a secret or a script. Any format can be inside any of these. */

import { builtIn, checkSize, codeOf, JarkeepError, MAX_INPUT_BYTES } from '@jarkeep/core'
import { strictJson } from '../syntax/loose-json.ts'
import { type Input, isBase64, type Wrapping } from '../text/input.ts'
import { isJournal } from '../text/journal-signature.ts'
import { hasLostLineBreaks, withLineBreaks } from '../text/line-breaks.ts'
import { unquoted, valueOfVariable } from './variables.ts'

interface Opener extends Wrapping {
  /** What is inside, or `undefined` if the input is not wrapped in this. */
  open(input: Input): string | Buffer | undefined
}

export const WRAPPINGS: readonly Opener[] = [
  { name: 'compressed data', open: decompressed },
  { name: 'a code fence', isLines: true, open: unfenced },
  { name: 'base64', open: ({ head, bytes }) => (isBase64(head) ? Buffer.from(bytes.toString(), 'base64') : undefined) },
  { name: 'quotes', open: (input) => (/^["']/.test(input.head) ? unquoted(input.text.trim()) : undefined) },
  {
    name: 'a variable',
    warning: 'The input was taken for a .env file or a script, and the cookies were read from the value of a variable.',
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
      /^[[{]/.test(input.head) && !isJournal(input.bytes) && input.json === undefined
        ? strictJson(input.text)
        : undefined,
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

import type { Input } from './input.ts'
import { eitherToWire, heldToWire, wireToText } from './spelling.ts'

/** How the bytes of a line stand for a cookie's bytes. Both directions are one character a byte. */
export interface LineSpelling {
  toWire(field: string): string
  fromWire(wire: string): string
}

const same = (text: string) => text
const guess = (field: string) => eitherToWire(wireToText(field))

/** curl, Wget and Perl write what the server sent. */
export const RAW: LineSpelling = { toWire: same, fromWire: same }

/** The writer is unknown: the file is taken for readable text, unless it can only have been encoded twice. */
export const GUESSED: LineSpelling = { toWire: guess, fromWire: same }

/**
 * Python holds one character a byte and saves those as UTF-8, so it encodes twice. On Windows, which shows in the line
 * ends, it saves them in the code page, which gives the bytes back.
 */
export function pythonSpelling(input: Input): LineSpelling {
  return {
    toWire: input.lineEnd === '\r\n' ? guess : (field) => heldToWire(wireToText(field)),
    fromWire: (wire) => Buffer.from(wire).toString('latin1'),
  }
}

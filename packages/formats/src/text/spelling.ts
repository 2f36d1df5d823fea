/**
 * A cookie is bytes, and tools spell those above 127 in two ways. Browsers and curl hold readable text (`Zürich`).
 * Node and Python hold one character a byte (`ZÃ¼rich`), which we call wire spelling and use between reader and writer,
 * since it loses nothing.
 */
import { isUtf8 } from 'node:buffer'

/** What Windows-1252 has for the bytes 0x80 to 0x9F. Node 20's `TextDecoder` takes it for Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

export const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text)
const fitsInBytes = (text: string): boolean => !/[\u0100-\uffff]/.test(text)

/** Whether this is wire spelling of valid UTF-8. Readable text is very rarely that by chance. */
export function isWireUtf8(text: string): boolean {
  return isAscii(text) || (fitsInBytes(text) && isUtf8(Buffer.from(text, 'latin1')))
}

/** For what is known to be readable text. */
export function textToWire(text: string): string {
  return isAscii(text) ? text : Buffer.from(text).toString('latin1')
}

/** For what Node or Python held. They send a character as one byte, so only one that fits in none is encoded. */
export function heldToWire(text: string): string {
  return fitsInBytes(text) ? text : textToWire(text)
}

/** For text that may be in either spelling. */
export function eitherToWire(text: string): string {
  return isWireUtf8(text) ? text : textToWire(text)
}

/** Bytes that are not UTF-8 are taken for Windows-1252. */
export function wireToText(wire: string): string {
  if (isAscii(wire) || !fitsInBytes(wire)) return wire
  const bytes = Buffer.from(wire, 'latin1')
  if (isUtf8(bytes)) return bytes.toString()
  return wire.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80))
}

/** For bytes that were spelled through Windows-1252, as in Playwright's HAR. Other text is left as it is. */
export function repairWindows1252(text: string): string {
  const wire = text.replace(/[\u0100-\uffff]/g, (character) => {
    const index = WINDOWS_1252.indexOf(character)
    return index < 0 ? character : String.fromCharCode(0x80 + index)
  })
  return isWireUtf8(wire) ? wireToText(wire) : text
}

/** For a file's text. Each run of bytes above 127 is decoded by itself, so that one stray byte does not garble the rest. */
export function mixedToText(wire: string): string {
  return wire.replace(/[\x80-\xff]+/g, wireToText)
}

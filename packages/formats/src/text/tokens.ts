/** A secret in base64 ends in `=`, and so passes for a cookie with an empty value. Names are shown unmasked. */

/** The padding fixes which characters can come last, as their spare bits are zero. */
const PADDED = /^[\w+/-]{9,}([AEIMQUYcgkosw048]=|[AQgw]==)$/

/** Names are made of words, and random text hardly ever is. */
function isWords(name: string): boolean {
  return name.split(/[_-]|(?<=[a-z])(?=[A-Z])/).every((part) => /^([A-Z]?[a-z]{3,}|[A-Z]{3,}|id|is|)$/.test(part))
}

/** Whether the text is at least 8 bytes in base64 with padding, and not a name with an empty value. */
export function isPaddedToken(text: string): boolean {
  return text.length % 4 === 0 && PADDED.test(text) && (text.endsWith('==') || !isWords(text.slice(0, -1)))
}

/** Text that is one token and nothing else: a JWT, or a run of base64 or hex. */
export const LONE_TOKEN = /^(eyJ[\w-]+\.[\w-]+\.|([\w+/-]{10,1000}==?|[\w+/-]{20,1000})\s*$)/

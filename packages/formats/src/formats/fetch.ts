/** "Copy as fetch (Node.js)": `fetch("URL", { JSON })`, once or several times. It is read as text, and never run. */
import { isObject, JarkeepError, parseJson } from '@jarkeep/core'
import { type CopiedRequest, openRequests } from '../http/cookie-pairs.ts'
import { noCookiesIn } from '../pipeline/entry.ts'
import type { Format } from '../pipeline/format.ts'
import { closingQuote, strictJson } from '../syntax/loose-json.ts'
import { eitherToWire } from '../text/spelling.ts'

const CALL = /(?:await )?fetch\(/

/** The index of the parenthesis that ends a call's arguments, or the text's length. */
function endOfArguments(text: string, start: number): number {
  let at = start
  while (at < text.length && text[at] !== ')') at = (/["']/.test(text.charAt(at)) ? closingQuote(text, at) : at) + 1
  return at
}

function requestOf(written: string): CopiedRequest {
  const values = parseJson(strictJson(`[${written}]`) ?? '')
  if (!Array.isArray(values)) {
    throw new JarkeepError(
      'JARKEEP_CORRUPT',
      'The fetch call is cut off, or has code among its arguments. Copy it again.',
    )
  }
  const [address, options] = values
  const headers = isObject(options) && isObject(options.headers) ? Object.entries(options.headers) : []
  const cookies = headers.flatMap(([name, value]) => (/^cookie$/i.test(name) && typeof value === 'string' ? value : []))
  const url = typeof address === 'string' && URL.canParse(address) ? new URL(address) : undefined
  return { url, cookies: eitherToWire(cookies.join(';')) }
}

export const fetchCall: Format = {
  description: '"Copy as fetch (Node.js)"',
  isCopied: true,
  isLog: true,
  detect: ({ head }) => head.search(CALL) === 0,
  open(input) {
    const { text } = input
    const requests: CopiedRequest[] = []
    const calls = new RegExp(CALL, 'g')
    while (calls.test(text)) {
      const end = endOfArguments(text, calls.lastIndex)
      requests.push(requestOf(text.slice(calls.lastIndex, end)))
      calls.lastIndex = end
    }
    if (requests.length === 0) throw input.mismatch('a call of fetch')
    const file = openRequests(requests)
    if (file.items.length > 0) return file
    throw noCookiesIn('The fetch call', 'Only "Copy as fetch (Node.js)" includes them. Use that, or "Copy as cURL".')
  },
}

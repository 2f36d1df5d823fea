/** "Copy as fetch (Node.js)": `fetch("URL", { JSON })`, once or several times. It is read as text, and never run. */
import { isObject, JarkeepError, parseJson } from '@jarkeep/core'
import { type CopiedRequest, openRequests } from '../http/copied-requests.ts'
import { Mentions, siteOf } from '../http/site.ts'
import { noCookiesIn } from '../pipeline/entry.ts'
import type { Format } from '../pipeline/format.ts'
import { closingQuote, strictJson } from '../syntax/loose-json.ts'
import { checkHeapToSplit } from '../text/heap.ts'
import { eitherToWire } from '../text/spelling.ts'

const CALL = /(?:await )?fetch\(/
/** What is kept of a call: its URL, and its place in the list. */
const CALL_BYTES = 1000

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
  const valuesOf = (wanted: string) =>
    headers.flatMap(([name, value]) => (name.toLowerCase() === wanted && typeof value === 'string' ? value : []))
  const target = typeof address === 'string' ? address.trim() : ''
  // Without a scheme, fetch takes the address for a path on the page's own site.
  const site = target.includes('://') ? siteOf(target, 'url') : undefined
  const mentions = new Mentions()
  if (!site && !/^\/(?!\/)/.test(target)) mentions.add(target)
  for (const name of site ? ['host'] : ['host', 'origin', 'referer'])
    for (const value of valuesOf(name)) mentions.add(value)
  return { site, mentions, cookies: eitherToWire(valuesOf('cookie').join(';')) }
}

export const fetchCall: Format = {
  description: '"Copy as fetch (Node.js)"',
  isCopied: true,
  isLog: true,
  detect: ({ head }) => head.search(CALL) === 0,
  open(input) {
    const { text } = input
    const calls = new RegExp(CALL, 'g')
    checkHeapToSplit(text, calls, CALL_BYTES)
    const requests: CopiedRequest[] = []
    while (calls.test(text)) {
      const end = endOfArguments(text, calls.lastIndex)
      requests.push(requestOf(text.slice(calls.lastIndex, end)))
      calls.lastIndex = end
    }
    if (requests.length === 0) throw input.mismatch('a call of fetch')
    const file = openRequests(requests, String)
    if (file.items.length > 0) return file
    throw noCookiesIn('The fetch call', 'Only "Copy as fetch (Node.js)" includes them. Use that, or "Copy as cURL".')
  },
}

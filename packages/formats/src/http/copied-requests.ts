/** Requests that were copied as code, for curl or fetch. */
import { type CookieFile, Skip } from '../pipeline/format.ts'
import { watchHeap } from '../text/heap.ts'
import { trimBlanks } from '../text/input.ts'
import { byNovelty, readPair, splitHeader } from './cookie-pairs.ts'
import { type Mentions, pageAt, type Site } from './site.ts'

export interface CopiedRequest {
  /** `undefined` if the code does not name one for certain. */
  site: Site | undefined
  /** Its `Host` header, and an address that could not be read. */
  mentions: Mentions
  /** Its `Cookie` header, in wire spelling. */
  cookies: string
}

type Sent = { pair: string; request: CopiedRequest } | Skip

/** The cookies of each request, as host-only cookies of its host. A later request has the newer value. */
export function openRequests(requests: readonly CopiedRequest[], toWire: (field: string) => string): CookieFile<Sent> {
  const repeated = new Skip('an earlier cookie in the request has its name, and only one can be kept', 'duplicate')
  let count = 0
  const sent = (pair: string, request: CopiedRequest): Sent => {
    watchHeap(count++)
    return { pair, request }
  }
  return {
    items: requests.flatMap((request) => {
      const { firsts, repeats } = byNovelty(splitHeader(request.cookies).filter(trimBlanks), String)
      return [...firsts.map((pair) => sent(pair, request)), ...repeats.map(() => repeated)]
    }),
    read(item, context) {
      if (item instanceof Skip) throw item
      const { site, mentions } = item.request
      const entry = readPair(item.pair, toWire, context)
      const page = site ? pageAt(site, context) : context.url
      mentions.check(page, context)
      return entry && { ...entry, domain: page?.hostname, isScopeGuessed: true }
    },
  }
}

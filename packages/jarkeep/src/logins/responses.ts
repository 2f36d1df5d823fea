/** What the responses and errors of fetch, got, axios, ky and undici have in common. */
import { codeOf, messageOf } from '@jarkeep/core'

type Shape = Record<string, unknown>

const shapeOf = (value: unknown) => (typeof value === 'object' && value !== null ? (value as Shape) : {})

/** Playwright and Puppeteer have methods where the others have properties. */
const memberOf = (owner: Shape, name: string) => (typeof owner[name] === 'function' ? owner[name]() : owner[name])

/** An error of got, axios or ky has its response with it. */
function responseIn(outcome: unknown): Shape {
  const { response } = shapeOf(outcome)
  return shapeOf(ownStatusOf(shapeOf(response)) === undefined ? outcome : response)
}

function ownStatusOf(response: Shape): number | undefined {
  const status = response.statusCode ?? memberOf(response, 'status')
  return typeof status === 'number' && status >= 100 && status <= 599 ? status : undefined
}

/** The HTTP status of what a request returned or threw, or `undefined` if that is not a response. */
export function statusOf(outcome: unknown): number | undefined {
  return ownStatusOf(responseIn(outcome))
}

/** The URL that a response came from, whether the client says that it was redirected there, and undici's list of hops. */
export function sourceOf(outcome: unknown): { url: URL; wasRedirected: boolean; history: string[] } | undefined {
  if (statusOf(outcome) === undefined) return undefined
  const response = responseIn(outcome)
  const axios = shapeOf(response.request)
  const undici = shapeOf(response.context).history
  const history = Array.isArray(undici) ? undici.map(String).filter((url) => URL.canParse(url)) : []
  const url = String(shapeOf(axios.res).responseUrl || history.at(-1) || memberOf(response, 'url'))
  if (!URL.canParse(url)) return undefined
  const redirects = [
    response.redirected,
    shapeOf(response.redirectUrls).length,
    shapeOf(axios._redirectable)._isRedirect,
  ]
  return { url: new URL(url), wasRedirected: history.length > 1 || redirects.some(Boolean), history }
}

/** The `Location` of a redirect that the client did not follow. */
export function locationOf(outcome: unknown): string | undefined {
  const status = statusOf(outcome) ?? 0
  if (status < 300 || status > 399) return undefined
  const headers = shapeOf(memberOf(responseIn(outcome), 'headers'))
  const location = typeof headers.get === 'function' ? headers.get('location') : headers.location
  return typeof location === 'string' ? location : undefined
}

const NO_ANSWER =
  /^(ECONN|ENET|EHOST|UND_ERR_(CONNECT|HEADERS|BODY)_TIMEOUT$)|^(ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EPIPE|ERR_NETWORK|UND_ERR_SOCKET|ConnectionRefused)$/

/** Whether what a request returned or threw shows that the site gave no answer, or a status of 5xx. */
export function isSiteDown(outcome: unknown, depth = 0): boolean {
  const status = statusOf(outcome)
  if (status !== undefined) return status >= 500
  const { name, cause } = shapeOf(outcome)
  if (typeof name !== 'string') return false
  if (NO_ANSWER.test(codeOf(outcome) ?? '') || name === 'TimeoutError' || name === 'AbortError') return true
  return messageOf(outcome).includes('net::ERR_') || (depth < 5 && isSiteDown(cause, depth + 1))
}

/** Lets go of a body that nobody will read, which would otherwise hold its connection. */
export function releaseBody(outcome: unknown): void {
  const response = responseIn(outcome)
  // A web stream, undici's body, or a Node stream, which axios has as `data` and node:http as the response itself.
  for (const body of [response.body, response.data, response].map(shapeOf)) {
    const release = body.cancel ?? body.dump ?? body.resume
    if (typeof release !== 'function') continue
    // Not awaited, since cancelling a cloned stream waits for the clone. A stream that is being read rejects.
    return void (async () => release.call(body))().catch(() => {})
  }
}

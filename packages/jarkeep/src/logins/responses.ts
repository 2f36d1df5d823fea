/** What the responses and errors of fetch, got, axios, ky and undici have in common. */

type Shape = Record<string, unknown>

const shapeOf = (value: unknown) => (typeof value === 'object' && value !== null ? (value as Shape) : {})

/** An error of got, axios or ky has its response with it. */
function responseIn(outcome: unknown): Shape {
  const { response } = shapeOf(outcome)
  return shapeOf(ownStatusOf(shapeOf(response)) === undefined ? outcome : response)
}

function ownStatusOf(response: Shape): number | undefined {
  // Playwright's is a method.
  const status = response.statusCode ?? (typeof response.status === 'function' ? response.status() : response.status)
  return typeof status === 'number' && status >= 100 && status <= 599 ? status : undefined
}

/** The HTTP status of what a request returned or threw, or `undefined` if that is not a response. */
export function statusOf(outcome: unknown): number | undefined {
  return ownStatusOf(responseIn(outcome))
}

/** Lets go of a body that nobody will read, which would otherwise hold its connection. */
export function releaseBody(outcome: unknown): void {
  const response = responseIn(outcome)
  // A web stream, undici's body, or a Node stream, which axios has as `data` and node:http as the response itself.
  for (const body of [response.body, response.data, response].map(shapeOf)) {
    const release = body.cancel ?? body.dump ?? body.resume
    if (typeof release !== 'function') continue
    // It is not awaited, since a stream that has been cloned waits for its twin. One that is being read refuses.
    return void (async () => release.call(body))().catch(() => {})
  }
}

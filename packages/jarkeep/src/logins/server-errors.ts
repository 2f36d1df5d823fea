import { subscribe, unsubscribe } from 'node:diagnostics_channel'

/** Where Node's fetch, undici and node:http tell of each response. */
const CHANNELS = ['undici:request:headers', 'http.client.response.finish']

interface ResponseMessage {
  request: { origin?: string | URL; host?: string }
  response: { statusCode?: number }
}

/**
 * A `login` often keeps its responses to itself, or trips over an error page. So while it runs, this notes which hosts
 * answer with 5xx. `stop` gives those whose latest answer was one.
 */
export function watchForServerErrors(): { stop(): Set<string> } {
  const failing = new Set<string>()
  const note = (message: unknown) => {
    const { request, response } = message as ResponseMessage
    const host = URL.canParse(String(request.origin)) ? new URL(String(request.origin)).hostname : String(request.host)
    if (Number(response.statusCode) >= 500) failing.add(host)
    else failing.delete(host)
  }
  for (const name of CHANNELS) subscribe(name, note)
  return {
    stop() {
      for (const name of CHANNELS) unsubscribe(name, note)
      return failing
    },
  }
}

import { once } from 'node:events'
import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'

/** Answers with the request's Cookie header, and sets what each `?set=` says. `seen` has every header that it got. */
export async function startCookieSite() {
  const seen = []
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    if (pathname === '/favicon.ico') return response.writeHead(404).end()
    seen.push(request.headers.cookie ?? '')
    const type = pathname.endsWith('.mp4') ? 'video/mp4' : 'text/html'
    response
      .writeHead(200, { 'content-type': type, 'set-cookie': searchParams.getAll('set') })
      .end(request.headers.cookie ?? 'none')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}/`
  const setting = (...headers) => `?${new URLSearchParams(headers.map((header) => ['set', header]))}`
  return { url, seen, setting }
}

export const pairsOf = (header) => header.split('; ').filter(Boolean).sort()

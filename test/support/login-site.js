import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { onTestFinished } from 'vitest'

/**
 * A site with a password, which answers after `?wait=` ms. `/account` refuses a stranger with 401, `/anonymous` sets a new
 * session as it does so, and `/page` redirects to `/form`. `/bounce` does too, and is sent on to `/home`.
 * `/forbidden` refuses everyone.
 */
export async function startLoginSite() {
  const site = { isDown: false, attempts: 0, logins: 0, sessions: new Set(), unread: 0 }
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    const isKnown = site.sessions.has(/\bsid=(\w+)/.exec(request.headers.cookie ?? '')?.[1])
    await sleep(Number(searchParams.get('wait')))
    if (site.isDown) return response.writeHead(503).end()
    if (pathname === '/forbidden') return response.writeHead(401).end('Nobody')
    if (pathname === '/moved') return response.writeHead(302, { location: '/account' }).end()
    if (pathname === '/anonymous' && !isKnown)
      return response.writeHead(401, { 'set-cookie': 'sid=anonymous; Path=/' }).end()
    if (pathname === '/login') {
      site.attempts++
      if (searchParams.get('password') !== 'right')
        return response.writeHead(403, { 'set-cookie': 'lang=en' }).end('No')
      site.sessions.add(`s${++site.logins}`)
      return response.writeHead(200, { 'set-cookie': [`sid=s${site.logins}; Path=/`, 'lang=en'] }).end('Hello')
    }
    if (pathname === '/bounce' && !isKnown) return response.writeHead(302, { location: '/form?next=/bounce' }).end()
    if (pathname === '/form' && searchParams.has('next')) return response.writeHead(302, { location: '/home' }).end()
    if (isKnown || pathname === '/form' || pathname === '/home') return response.end(pathname.slice(1))
    if (pathname === '/page') return response.writeHead(302, { location: '/form' }).end()
    if (pathname !== '/endless') return response.writeHead(401).end('Who?')
    // A body too large for any buffer, which holds its connection until the client lets go.
    site.unread++
    response
      .on('close', () => site.unread--)
      .writeHead(401)
      .end(Buffer.alloc(32 * 1024 * 1024))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}` })
}

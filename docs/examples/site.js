// The small site that the examples log in to. /login sets a cookie and redirects to /account, which needs it.
import { once } from 'node:events'
import { createServer } from 'node:http'

export async function startSite() {
  const site = { url: '', logins: 0, refusals: 0, generation: 1, logOutEveryone: () => site.generation++ }
  const server = createServer((request, response) => {
    const session = `session=s${site.generation}`
    if (request.url === '/login' && !(site.redirectsStrangers && request.method === 'GET')) {
      site.logins++
      response.writeHead(302, { location: '/account', 'set-cookie': `${session}; Path=/; HttpOnly` }).end()
    } else if (request.url === '/' || request.url === '/login') {
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end('<form method="post" action="/login" onsubmit="localStorage.user = `ann`"><button>Log in</button></form>')
    } else if (!request.headers.cookie?.split('; ').includes(session)) {
      site.refusals++
      if (site.redirectsStrangers) return response.writeHead(302, { location: '/login' }).end()
      response.writeHead(401, { 'content-type': 'text/html' }).end('Please log in')
    } else if (request.url === '/cart') {
      response.writeHead(200, { 'set-cookie': 'cart=3; Path=/' }).end('Added')
    } else {
      const body = request.url === '/agent' ? request.headers['user-agent'] : 'Welcome back'
      response.writeHead(200, { 'content-type': 'text/html' }).end(body)
    }
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  server.on('connection', (socket) => socket.unref())
  site.url = `http://127.0.0.1:${server.address().port}`
  return Object.assign(site, { server, close: () => server.close().closeAllConnections() })
}

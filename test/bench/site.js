import { once } from 'node:events'
import { createServer } from 'node:http'
import { PER_SITE } from './workload.js'

/** Runs `use` on a server in this process that wants ten cookies, and sets one in every `period` responses. */
export async function withSite(period, use) {
  let requests = 0
  const server = createServer((request, response) => {
    const hasAll = request.headers.cookie?.split('; ').length === PER_SITE
    response.writeHead(hasAll ? 200 : 400, ++requests % period === 0 ? { 'set-cookie': `c0=${requests}` } : {}).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}/`
  const logIn = (jar) => Promise.all(Array.from({ length: PER_SITE }, (_, slot) => jar.setCookie(`c${slot}=0`, url)))
  return use({ url, logIn }).finally(() => server.close().closeAllConnections())
}

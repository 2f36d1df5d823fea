import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { newFolder } from './jars.js'
import { run } from './processes.js'

/** Answers with the bytes of the Cookie header, and sets a cookie for each `?set=`. */
function echo(request, response) {
  const headers = new URL(request.url, 'http://localhost').searchParams.getAll('set')
  response.setHeader(
    'set-cookie',
    headers.map((header) => Buffer.from(header).toString('latin1')),
  )
  response.setHeader('content-type', 'text/plain; charset=utf-8')
  response.end(Buffer.from(request.headers.cookie ?? '', 'latin1'))
}

export async function startEcho({ tls = false } = {}) {
  const [key, certificate] = ['key.pem', 'certificate.pem'].map((name) => join(newFolder(), name))
  if (tls) {
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost'
    await run('openssl', [...request.split(' '), '-keyout', key, '-out', certificate])
  }
  const server = tls
    ? createTlsServer({ key: readFileSync(key), cert: readFileSync(certificate) }, echo)
    : createServer(echo)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { certificate, url: `${tls ? 'https' : 'http'}://localhost:${server.address().port}/` }
}

export const setting = (url, ...headers) => `${url}?${new URLSearchParams(headers.map((header) => ['set', header]))}`

/** A jar, a client on it, and a site of our own that can be made to misbehave. */
import axios from 'axios'
import { wrapper } from 'axios-cookiejar-support'
import fetchCookie from 'fetch-cookie'
import got from 'got'
import { cookie } from 'http-cookie-agent/undici'
import ky from 'ky'
import { Agent, interceptors, request } from 'undici'
import { OWN_BACKENDS } from '../support/backends.js'
import { newJar, open } from '../support/jars.js'
import { startLoginSite } from '../support/login-site.js'

export const viaUndici =
  (...more) =>
  (jar) => {
    const dispatcher = new Agent().compose(cookie({ jar }), ...more)
    return (url) => request(url, { dispatcher })
  }
export const CLIENTS = {
  fetch: (jar) => fetchCookie(fetch, jar),
  got: (jar) => got.extend({ cookieJar: jar }),
  'got that does not throw': (jar) => got.extend({ cookieJar: jar, throwHttpErrors: false }),
  axios: (jar) => wrapper(axios.create({ jar, proxy: false })),
  'axios with streams': (jar) => wrapper(axios.create({ jar, proxy: false, responseType: 'stream' })),
  ky: (jar) => ky.create({ fetch: fetchCookie(fetch, jar), timeout: false }),
  undici: viaUndici(),
  'undici that throws': viaUndici(interceptors.responseError()),
}
export const statusOf = (response) => response.statusCode ?? response.status

export async function setUp(backend = OWN_BACKENDS[0], client = CLIENTS.fetch, options = {}) {
  const [site, place] = [await startLoginSite(), newJar(backend)]
  const opened = await open(place, options)
  const send = client(opened.jar)
  const get = (path) => send(site.url + path)
  return {
    ...opened,
    site,
    place,
    get,
    login: () => get('/login?password=right'),
    wrong: () => get('/login?password=wrong'),
  }
}

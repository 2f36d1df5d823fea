import axios from 'axios'
import { wrapper } from 'axios-cookiejar-support'
import fetchCookie from 'fetch-cookie'
import got from 'got'
import { ensureLogin, withLogin } from 'jarkeep'
import { interceptors } from 'undici'
import { describe, expect, it, vi } from 'vitest'
import { failureOf } from '../support/jars.js'
import { CLIENTS, setUp, statusOf, viaUndici } from './set-up.js'

const FOLLOWING = {
  fetch: CLIENTS.fetch,
  got: CLIENTS.got,
  axios: CLIENTS.axios,
  ky: CLIENTS.ky,
  undici: viaUndici(interceptors.redirect({ maxRedirections: 5 })),
}
const NOT_FOLLOWING = {
  'fetch, not following': (jar) => (url) => fetchCookie(fetch, jar)(url, { redirect: 'manual' }),
  'got, not following': (jar) => got.extend({ cookieJar: jar, followRedirect: false }),
  'axios, not following': (jar) => wrapper(axios.create({ jar, proxy: false, maxRedirects: 0 })),
  'undici, not following': viaUndici(),
}

describe.each(Object.entries({ ...FOLLOWING, ...NOT_FOLLOWING }))('with %s', (_, client) => {
  it('logs in again when a request is sent to the login page', async () => {
    const { site, jar, get, login } = await setUp(undefined, client)
    const asUser = withLogin(jar, { login, loginPage: '/form' })
    await asUser(() => get('/page'))
    site.sessions.clear()
    expect([statusOf(await asUser(() => get('/page'))), site.logins]).toEqual([200, 2])
    expect([statusOf(await asUser(() => get('/form'))), site.logins]).toEqual([200, 2])
  })

  it('fails a request that still ends there', async () => {
    const { jar, get } = await setUp(undefined, client)
    const asUser = withLogin(jar, { login() {}, loginPage: /^\/fo/g })
    expect((await failureOf(asUser(() => get('/page')))).code).toBe('JARKEEP_LOGIN_FAILED')
  })

  it('takes a verify that is sent there for a no', async () => {
    const { site, jar, get, login } = await setUp(undefined, client)
    const options = { verify: () => get('/page'), loginPage: new URL('/form/?next=1', site.url) }
    await ensureLogin(jar, { ...options, login })
    site.sessions.clear()
    expect((await failureOf(ensureLogin(jar, { ...options, login() {} }))).code).toBe('JARKEEP_LOGIN_FAILED')
    expect(await ensureLogin(jar, { ...options, login })).toBe('logged-in')
  })
})

it.each(Object.entries(FOLLOWING))('warns once of a verify that %s follows to another path', async (_, client) => {
  const onError = vi.fn()
  const { site, jar, get, login } = await setUp(undefined, client, { onError })
  const ensure = () => ensureLogin(jar, { login, verify: () => get('/page?token=secret') })
  await ensure()
  expect(onError).not.toHaveBeenCalled()
  site.sessions.clear()
  expect([await ensure(), await ensure()]).toEqual(['reused', 'reused'])
  expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([expect.stringMatching(/"\/form".*"loginPage"/)])
})

it.each(Object.entries(FOLLOWING))(
  'logs in again when the login page sends a request of %s on to the home page',
  async (_, client) => {
    const { site, jar, get, login } = await setUp(undefined, client)
    const asUser = withLogin(jar, { login, loginPage: '/form' })
    await asUser(() => get('/bounce'))
    site.sessions.clear()
    await asUser(() => get('/bounce?from=test'))
    expect(site.logins).toBe(2)
  },
)

it('sees the redirect though the request gives only its body, and lets other redirects be', async () => {
  const { site, jar, get, login } = await setUp(undefined, CLIENTS.got)
  const asUser = withLogin(jar, { login, loginPage: '/form' })
  expect(await asUser(() => get('/moved').text())).toBe('account')
  site.sessions.clear()
  expect([await asUser(() => get('/page').text()), site.logins]).toEqual(['page', 2])
})

it('runs a function once that fetches the login page on purpose', async () => {
  const { jar, get, login } = await setUp()
  const request = vi.fn(() => get('/account').then(() => get('/form')))
  expect([(await withLogin(jar, { login, loginPage: '/form' })(request)).status, request.mock.calls.length]).toEqual([
    200, 1,
  ])
})

it.each(['form', '', 3])('refuses %j as a loginPage', async (loginPage) => {
  const { jar, login } = await setUp()
  expect(() => withLogin(jar, { login, loginPage })).toThrow('"loginPage"')
})

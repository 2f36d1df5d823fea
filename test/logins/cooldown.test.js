import { ensureLogin, loginStatus, withLogin } from 'jarkeep'
import { describe, expect, it, vi } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { skipTo } from '../support/clock.js'
import { available, failureOf, open } from '../support/jars.js'
import { startScript } from '../support/processes.js'
import { freePort } from '../support/redis.js'
import { CLIENTS, setUp } from './set-up.js'

async function times(count, work) {
  const results = []
  while (results.length < count) results.push(await work().catch((error) => error))
  return results
}

const BACKENDS = available([...OWN_BACKENDS.filter(({ encrypted }) => !encrypted), IN_PLACE_BACKENDS[0]])

describe.each(BACKENDS)('on $name', (backend) => {
  it('stops after three wrong passwords, in every wrapper of the jar, and says when it will go on', async () => {
    const { site, place, jar, get, login, wrong } = await setUp(backend, CLIENTS.got)
    const other = await open(place)
    const earlier = withLogin(other.jar, {
      login: vi.fn(wrong).mockImplementationOnce(() => other.set('a=1')),
      maxAge: 0,
    })
    await earlier(() => {})
    const asUser = withLogin(jar, { login: wrong, force: true })
    const errors = await times(100, () => asUser(() => get('/account')))
    errors.push(await failureOf(earlier(() => {})))

    const { retryAt, ...status } = await loginStatus(jar)
    expect([site.attempts, status]).toEqual([3, { state: 'failed', since: expect.any(Number), failures: 3 }])
    expect(retryAt - status.since).toBeCloseTo(60_000, -4)
    expect(new Set(errors.slice(3).map(({ code }) => code))).toEqual(new Set(['JARKEEP_LOGIN_FAILED']))
    expect(errors[3].message).toMatch(/next try .*\d{4}-\d\d-\d\dT/)
    expect(await ensureLogin(jar, { login })).toBe('logged-in')
    expect(await loginStatus(jar)).toMatchObject({ state: 'good', failures: 0, retryAt: undefined })
    expect((await asUser(() => get('/account'))).statusCode).toBe(200)
  })

  it('logs in a few times for a URL that always answers 401, and then runs requests as they are', async () => {
    const { site, jar, get, login } = await setUp(backend)
    const asUser = withLogin(jar, { login, cookie: 'sid' })
    const both = () =>
      Promise.all(['/forbidden', '/account'].map(async (path) => (await asUser(() => get(path))).status))
    expect(new Set((await times(30, both)).map(String))).toEqual(new Set(['401,200']))
    expect(site.logins).toBeLessThanOrEqual(4)
    const request = vi.fn(() => get('/forbidden'))
    expect([(await asUser(request)).status, request.mock.calls.length]).toEqual([401, 1])
    expect(await loginStatus(jar)).toMatchObject({ state: 'good', failures: 3, retryAt: expect.any(Number) })
  })

  it('never pauses for sessions that merely end', async () => {
    const { site, jar, get, login } = await setUp(backend)
    const asUser = withLogin(jar, { login })
    const statuses = await times(6, () => asUser(() => get('/account')).finally(() => site.sessions.clear()))
    expect([statuses.map(({ status }) => status), site.logins]).toEqual([Array(6).fill(200), 6])
    expect([(await loginStatus(jar)).failures, await jar.store.listState()]).toEqual([0, ['jarkeep:login']])
  })
})

it('doubles the pause only while no request succeeds', async () => {
  const { jar, get, login } = await setUp()
  const asUser = withLogin(jar, { login, cooldown: 100_000 })
  const pauseAfter = async (...paths) => {
    for (const path of paths) await asUser(() => get(path))
    const { retryAt } = await loginStatus(jar)
    const pause = Math.round((retryAt - Date.now()) / 100_000)
    skipTo(retryAt + 1)
    return pause
  }
  const pauses = [
    await pauseAfter('/forbidden', '/forbidden'),
    await pauseAfter('/forbidden'),
    await pauseAfter('/forbidden'),
  ]
  expect([...pauses, await pauseAfter('/account', '/forbidden')]).toEqual([1, 2, 4, 1])
})

it('lets ensureLogin replace a login that no request has worked with, though it set its cookie', async () => {
  const { jar, set, get, login } = await setUp()
  const asUser = withLogin(jar, { login: () => set('sid=anonymous'), cookie: 'sid' })
  await times(5, () => asUser(() => get('/account')))
  expect(await ensureLogin(jar, { login, cookie: 'sid' })).toBe('logged-in')
  expect(await ensureLogin(jar, { login, cookie: 'sid' })).toBe('reused')
})

it('does not take a 404 for proof of a login that has been refused', async () => {
  const { jar, get } = await setUp()
  const asUser = withLogin(jar, { login: () => {} })
  await times(5, () => asUser(() => get('/account')))
  await asUser(() => ({ status: 404 }))
  expect(await loginStatus(jar)).toMatchObject({ state: 'good', failures: 3 })
  skipTo((await loginStatus(jar)).retryAt + 1)
  await asUser(() => get('/account'))
  expect((await loginStatus(jar)).retryAt - Date.now()).toBeGreaterThan(60_000)
})

it('lets a new wrapper try once, and no wrapper pause with a cooldown of 0', async () => {
  const { site, jar, wrong } = await setUp()
  const attemptsAfter = async (options) => {
    const asUser = withLogin(jar, { login: wrong, ...options })
    await times(5, () => Promise.all([asUser(() => {}), asUser(() => {})]))
    return site.attempts
  }
  expect([await attemptsAfter(), await attemptsAfter(), await attemptsAfter({ cooldown: 0 })]).toEqual([3, 4, 9])
})

it.each(Object.keys(CLIENTS))('pauses for under 5 s if %s finds the site down', async (client) => {
  const { site, jar, login } = await setUp(undefined, CLIENTS[client])
  const nobody = `http://127.0.0.1:${await freePort()}/`
  site.isDown = true
  const noRetry = { retry: { limit: 0 } }
  const send = (url) => CLIENTS[client](jar)(url, noRetry)
  for (const [name, url] of Object.entries({ busy: `${site.url}/login`, gone: nobody })) {
    const asUser = withLogin(jar, { name, login: vi.fn(() => send(url)) })
    await times(4, () => asUser(() => {}))
    const { since, retryAt } = await loginStatus(jar, { name })
    expect((retryAt ?? since) - since).toBeLessThan(5000)
  }
  site.isDown = false
  expect(await withLogin(jar, { login })(() => 'done')).toBe('done')
})

it('tries again after three runs were killed in mid-login, and tells a live attempt from a dead one', async () => {
  const { place, jar, login } = await setUp()
  expect(await loginStatus(jar)).toEqual({ state: 'none', since: undefined, failures: 0, retryAt: undefined })
  const states = []
  for (let run = 0; run < 3; run++) {
    const doomed = startScript(place, 'await jarkeep.withLogin((await open()).jar, { login: go })(() => {})')
    await doomed.line()
    states.push((await loginStatus(jar)).state)
    await doomed.kill()
    states.push((await loginStatus(jar)).state)
  }
  expect(states).toEqual(Array(3).fill(['pending', 'failed']).flat())
  expect(await withLogin(jar, { login })(() => 'done')).toBe('done')
})

it('stops trying a wrong password though verify goes on accepting the old session', async () => {
  const { site, jar, get, login, wrong } = await setUp(undefined, CLIENTS.got)
  const asUser = withLogin(jar, { login: vi.fn(wrong).mockImplementationOnce(login), verify: () => get('/account') })
  await times(50, () => asUser(() => get('/forbidden')))
  expect(site.attempts).toBeLessThanOrEqual(4)
})

it('stops trying a wrong password though each refusal deletes the cookie, and public pages succeed', async () => {
  const { jar, set } = await setUp()
  const login = vi.fn(() => set('sid=anonymous'))
  const asUser = withLogin(jar, { login, cookie: 'sid' })
  const refusal = () => set('sid=; Max-Age=0').then(() => ({ status: 401 }))
  await times(50, () => asUser(refusal).then(() => asUser(() => ({ status: 200 }))))
  expect(login.mock.calls.length).toBeLessThanOrEqual(4)
})

it.each(['fetch', 'got that does not throw'])(
  'sees that the site is down though login trips over the answer of %s',
  async (client) => {
    const { site, jar, get } = await setUp(undefined, CLIENTS[client])
    site.isDown = true
    const asUser = withLogin(jar, {
      login: () => CLIENTS[client](jar)(`${site.url}/form`, { retry: { limit: 0 } }).then((page) => page.token.trim()),
    })
    await times(3, () => asUser(() => get('/account')))
    const { since, failures, retryAt = since } = await loginStatus(jar)
    expect([failures, retryAt - since < 5000]).toEqual([3, true])
  },
)

/** Logins among requests that are in flight, in this process and in others. */
import { setTimeout as sleep } from 'node:timers/promises'
import { ensureLogin, loginStatus, withLogin } from 'jarkeep'
import { describe, expect, it, vi } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { available, failureOf, open, SITE } from '../support/jars.js'
import { runScript } from '../support/processes.js'
import { hasHistory, RELEASES } from '../support/releases.js'
import { until } from '../support/wait.js'
import { CLIENTS, setUp } from './set-up.js'

const PLAIN = available(OWN_BACKENDS.filter(({ encrypted }) => !encrypted))

function signal() {
  let give
  const given = new Promise((resolve) => {
    give = resolve
  })
  return { give, given }
}

describe.each([...PLAIN, IN_PLACE_BACKENDS[0]])('on $name', (backend) => {
  it('logs in and verifies once for 60 requests that are refused together, in each of two stores', async () => {
    const { site, place, jar } = await setUp(backend)
    const verified = vi.fn()
    const visitors = [jar, (await open(place)).jar].map((each) => {
      const get = (path) => CLIENTS.fetch(each)(site.url + path)
      const verify = () => get('/account?wait=100').finally(verified)
      const asUser = withLogin(each, { login: () => get('/login?password=right'), verify, timeout: 20_000 })
      return async () => (await asUser(() => get('/account'))).status
    })
    for (const visit of visitors) await visit()
    site.sessions.clear()
    verified.mockClear()
    const statuses = await Promise.all(visitors.flatMap((visit) => Array.from({ length: 60 }, visit)))
    expect([new Set(statuses), site.logins, verified.mock.calls.length]).toEqual([new Set([200]), 2, 2])
  })

  it("logs in before a request once the login's cookie has expired or been deleted", async () => {
    const { jar, set, header, store } = await setUp(backend)
    let logins = 0
    const login = () => set(`sid=${++logins}${logins === 1 ? '; Max-Age=2' : ''}`)
    const asUser = withLogin(jar, { login, cookie: 'sid' })
    await asUser(() => {})
    await sleep(2100)
    const sent = [await asUser(header)]
    await asUser(() => set('sid=; Max-Age=0'))
    sent.push(await asUser(header))
    await store.removeAllCookies()
    expect([...sent, await asUser(header)]).toEqual(['sid=2', 'sid=3', 'sid=4'])
  })

  it("lets a login keep its cookie, though another store's late refusal sets one", async () => {
    const { place, jar, set, header } = await setUp(backend)
    const other = await open(place)
    const [sent, answered] = [signal(), signal()]
    const late = withLogin(other.jar, { login: () => other.set('sid=first'), cookie: 'sid' })(async () => {
      await other.header()
      sent.give()
      await answered.given
      await other.set('sid=anonymous')
      await other.store.flush()
    })
    await sent.given
    await until(async () => (await loginStatus(jar)).state === 'good')
    const seen = []
    async function login() {
      await set('sid=form')
      answered.give()
      await late
      await sleep(50)
      seen.push(await header())
    }
    await ensureLogin(jar, { login, cookie: 'sid', force: true, since: Date.now() + 1000 })
    expect([...seen, await header()]).toEqual(['sid=form', 'sid=form'])
  })

  it('shows a login the cookies of earlier ones, and gives them back if it fails', async () => {
    const { jar, set, header } = await setUp(backend)
    await ensureLogin(jar, { login: () => set('device=trusted').then(() => set('sid=1')), cookie: 'sid' })
    const login = async () => {
      const seen = await header()
      await set('device=; Max-Age=0')
      throw new Error(seen)
    }
    const { message } = await failureOf(ensureLogin(jar, { login, cookie: 'sid', maxAge: 0 }))
    expect([message, (await header()).split('; ').sort()]).toEqual([
      'device=trusted; sid=1',
      ['device=trusted', 'sid=1'],
    ])
  })

  it('keeps a token that the site has rotated during a login that then fails', async () => {
    const { jar, set, header } = await setUp(backend)
    await ensureLogin(jar, { login: () => set('remember=1').then(() => set('sid=1')), cookie: 'sid' })
    const login = () =>
      header()
        .then(() => set('remember=2'))
        .then(() => ({ status: 502 }))
    await failureOf(ensureLogin(jar, { login, cookie: 'sid', maxAge: 0 }))
    expect(await header()).toContain('remember=2')
  })

  it('takes the cookie from a login that looks first, and then has another store do the work', async () => {
    const { place, jar, set, header } = await setUp(backend)
    const other = await open(place)
    await set('sid=dead')
    const login = () =>
      header()
        .then(() => other.set('sid=good'))
        .then(() => other.store.flush())
    expect([await ensureLogin(jar, { login, cookie: 'sid' }), await header()]).toEqual(['logged-in', 'sid=good'])
  })
})

describe.each(PLAIN)('on $name', (backend) => {
  it("ignores the anonymous session that a refusal sets after another store's login", async () => {
    const { site, place, jar, login } = await setUp(backend)
    const other = await open(place)
    const [sent, answered] = [signal(), signal()]
    await ensureLogin(jar, { login, cookie: 'sid' })
    const slowly = async (...request) => {
      const response = await fetch(...request)
      sent.give()
      await answered.given
      return response
    }
    const send = (await import('fetch-cookie')).default(slowly, other.jar)
    const asUser = withLogin(other.jar, { login: () => send(`${site.url}/login?password=right`), cookie: 'sid' })
    site.sessions.clear()
    const request = vi.fn(() => send(`${site.url}/anonymous`))
    const late = asUser(request)
    await sent.given
    await ensureLogin(jar, { login, cookie: 'sid', maxAge: 0 })
    await until(async () => (await other.header(site.url)).includes('sid=s2'))
    answered.give()
    expect([(await late).status, site.logins, request.mock.calls.length]).toEqual([200, 2, 2])
  })

  it.skipIf(!hasHistory).each(RELEASES)('has its login reused by $version, and reuses theirs', async ({ folder }) => {
    const { place, jar, set, store } = await setUp(backend)
    const asUser = withLogin(jar, { login: () => set('sid=today'), cookie: 'sid' })
    await asUser(() => {})
    await store.flush()
    const body = `
      const { jar, store } = await open()
      const login = () => jar.setCookie('sid=earlier', SITE)
      console.log(await jarkeep.ensureLogin(jar, { login }), await jar.getCookieString(SITE), await jarkeep.ensureLogin(jar, { login, maxAge: 0 }))
      await store.close()`
    expect(await runScript(place, body, { cwd: folder })).toBe('reused sid=today logged-in')
    await until(async () => (await jar.getCookieString(SITE)) === 'sid=earlier')
    expect(await ensureLogin(jar, { login() {}, cookie: 'sid' })).toBe('reused')
  })
})

it('runs a request a third time if the login that another store made is refused too, and only then', async () => {
  const { site, place, jar, get, login } = await setUp()
  const asUser = withLogin(jar, { login })
  await asUser(() => get('/account'))
  const forbidden = vi.fn(() => get('/forbidden'))
  await asUser(forbidden)
  await asUser(() => get('/account'))

  const other = await open(place)
  const request = vi.fn(() => get('/account'))
  site.sessions.clear()
  request.mockImplementationOnce(() =>
    get('/account').finally(() => ensureLogin(other.jar, { login: () => other.set('sid=bad', site.url), maxAge: 0 })),
  )
  expect([(await asUser(request)).status, request.mock.calls.length, forbidden.mock.calls.length]).toEqual([200, 3, 2])
})

it('runs a request as it is if verify makes it through the wrapper', async () => {
  const { site, jar, get, login } = await setUp()
  const asUser = withLogin(jar, { login, verify: () => asUser(() => get('/account')) })
  await asUser(() => get('/account'))
  site.sessions.clear()
  expect([(await asUser(() => get('/account'))).status, site.logins]).toEqual([200, 2])
  const restarted = withLogin(jar, { login, verify: () => restarted(() => get('/account')) })
  expect([(await restarted(() => get('/account'))).status, site.logins]).toEqual([200, 2])
})

it('does not wait for the call that a refused one is nested in, nor a login for itself', async () => {
  const { site, jar, get, login } = await setUp()
  const asUser = withLogin(jar, { login: () => asUser(login), cookie: 'sid' })
  const outer = vi.fn(async () => {
    site.sessions.clear()
    await Promise.all([asUser(() => get('/anonymous')), asUser(() => get('/anonymous?wait=20'))])
    return get('/account')
  })
  // The wait for requests in flight would never end on this clock.
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0)
  const { status } = await asUser(outer).finally(() => clock.mockRestore())
  expect([status, site.logins, outer.mock.calls.length]).toEqual([200, 2, 1])
})

it('logs in though a request stays in flight, and holds new ones meanwhile', async () => {
  const { site, jar, get, login } = await setUp()
  const asUser = withLogin(jar, { login })
  const end = signal()
  const endless = asUser(() => end.given)
  await asUser(() => get('/account'))
  site.sessions.clear()
  const refused = asUser(() => get('/account'))
  await until(async () => (await loginStatus(jar)).state === 'pending')
  const held = vi.fn(() => get('/account'))
  expect([(await asUser(held)).status, (await refused).status, held.mock.calls.length]).toEqual([200, 200, 1])
  end.give()
  await endless
})

it('times out the callers that wait for a login that hangs, but not the one that makes it', async () => {
  const { jar } = await setUp()
  const end = signal()
  const asUser = withLogin(jar, { login: () => end.given, timeout: 50 })
  const first = asUser(() => 'done')
  expect((await failureOf(asUser(() => {}))).code).toBe('JARKEEP_LOCK_TIMEOUT')
  end.give()
  expect(await first).toBe('done')
})

it('times out no caller while nobody is logging in', async () => {
  const { jar, login } = await setUp()
  await ensureLogin(jar, { login })
  const asUser = withLogin(jar, { login, verify: () => sleep(50, true), timeout: 0 })
  expect(await Promise.all([asUser(() => 1), asUser(() => 2)])).toEqual([1, 2])
})

it('passes on a connection error that refused trips over', async () => {
  const { jar, login } = await setUp()
  const asUser = withLogin(jar, { login, refused: (response) => response.url.endsWith('/form') })
  const error = new Error('socket hang up')
  await expect(asUser(() => Promise.reject(error))).rejects.toBe(error)
})

it('believes verify about a login that sets no cookie, and suggests it where it is missing', async () => {
  const { jar } = await setUp()
  const login = vi.fn()
  expect((await failureOf(ensureLogin(jar, { login, cookie: 'sid' }))).message).toContain('"verify"')
  const ensure = () => ensureLogin(jar, { login, cookie: 'sid', verify: () => true })
  expect([await ensure(), await ensure()]).toEqual(['logged-in', 'reused'])
})

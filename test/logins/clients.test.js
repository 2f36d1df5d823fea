import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { ensureLogin, withLogin } from 'jarkeep'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { available, failureOf, open } from '../support/jars.js'
import { output, release, runScript, startScript } from '../support/processes.js'
import { until } from '../support/wait.js'
import { CLIENTS, setUp, statusOf } from './set-up.js'

describe.each(Object.entries(CLIENTS))('with %s', (_, client) => {
  it('withLogin logs in at first use, and again when it is refused, and lets go of the refusal', async () => {
    const { site, jar, get, login } = await setUp(undefined, client)
    const asUser = withLogin(jar, { login, cookie: 'sid' })
    expect([statusOf(await asUser(() => get('/account'))), site.logins]).toEqual([200, 1])
    site.sessions.clear()
    expect([statusOf(await asUser(() => get('/endless'))), site.logins]).toEqual([200, 2])
    await until(() => site.unread === 0)
  })

  it('verify counts a response by its status, whether it is returned or thrown', async () => {
    const { site, jar, get, login } = await setUp(undefined, client)
    const ensure = () => ensureLogin(jar, { login, verify: () => get('/account') })
    const outcomes = [await ensure(), await ensure()]
    site.sessions.clear()
    expect([...outcomes, await ensure()]).toEqual(['logged-in', 'reused', 'logged-in'])
  })
})

/** The start of a script that has `get` and `asUser`. `skew` is how far its machine's clock is ahead. */
const script = ({ url }, { password = 'right', skew = 0 } = {}) => `
  const now = Date.now
  Date.now = () => now() + ${skew}
  const { jar, store } = await open()
  const send = (await import('fetch-cookie')).default(fetch, jar)
  const get = (path) => send('${url}' + path)
  const options = { login: () => get('/login?wait=20&password=${password}'), cookie: 'sid' }
  const asUser = jarkeep.withLogin(jar, options);`

describe.each(available([...OWN_BACKENDS, IN_PLACE_BACKENDS[0]]))('on $name', (backend) => {
  it('does not remember a login that the server refused', async () => {
    const { jar, login, wrong } = await setUp(backend)
    expect(await failureOf(ensureLogin(jar, { login: wrong }))).toMatchObject({
      code: 'JARKEEP_LOGIN_FAILED',
      message: expect.stringContaining('403'),
    })
    expect(await ensureLogin(jar, { login })).toBe('logged-in')
  })

  it('keeps logins with different names apart, and each by its own cookie', async () => {
    const { jar, set, store } = await setUp(backend)
    const ensure = (name) => ensureLogin(jar, { name, cookie: 'sid', login: () => set('sid=1', `https://${name}/`) })
    const outcomes = [await ensure('a.example'), await ensure('b.example'), await ensure('a.example')]
    await store.removeCookie('a.example', '/', 'sid')
    outcomes.push(await ensure('a.example'), await ensure('b.example'))
    expect(outcomes).toEqual(['logged-in', 'logged-in', 'reused', 'logged-in', 'reused'])
  })

  it("is not taken in by another store's write during a login that sets nothing", async () => {
    const { jar, set, place } = await setUp(backend)
    await set('sid=stale')
    const other = await open(place)
    const login = () => other.set('lang=en').then(() => other.store.flush())
    expect((await failureOf(ensureLogin(jar, { login, cookie: 'sid' }))).code).toBe('JARKEEP_LOGIN_FAILED')
  })

  it('does not reuse a login for the sake of a namesake that another set while it ran', async () => {
    const { jar, set, store } = await setUp(backend)
    const ensure = (login) => ensureLogin(jar, { name: 'a', cookie: 'sid', login })
    await ensure(() => Promise.all(['a', 'b'].map((site) => set('sid=1', `https://${site}.example/`))))
    await store.removeCookie('a.example', '/', 'sid')
    expect(await ensure(() => set('sid=2', 'https://a.example/'))).toBe('logged-in')
  })

  it('logs in again when its cookie has gone, and fails a login that does not set it', async () => {
    const { jar, set, site, login } = await setUp(backend)
    await ensureLogin(jar, { login, cookie: ['sid', 'lang'] })
    const idle = await failureOf(ensureLogin(jar, { login() {}, cookie: 'sid', force: true }))
    expect(idle).toMatchObject({ code: 'JARKEEP_LOGIN_FAILED', message: expect.stringContaining('"sid"') })
    await ensureLogin(jar, { login, cookie: 'sid' })
    await set('sid=; Max-Age=0', site.url)
    expect([await ensureLogin(jar, { login, cookie: 'sid' }), site.logins]).toEqual(['logged-in', 3])
  })

  it('makes three attempts with a wrong password for 52 callers in four processes, and a later call tries again', async () => {
    const { jar, site, place, store, login } = await setUp(backend)
    const body = `${script(site, { password: 'wrong' })}
      const calls = Array.from({ length: 13 }, () => jarkeep.ensureLogin(jar, options).catch(({ code }) => code))
      await store.getState('jarkeep:login')
      console.log('waiting')
      console.log(String([...new Set(await Promise.all(calls))]))
      await store.close()`
    const workers = await store.withLock('jarkeep:login', async () => {
      const started = Array.from({ length: 4 }, () => startScript(place, body))
      await Promise.all(started.map((worker) => worker.line()))
      return started
    })
    expect([await Promise.all(workers.map(output)), site.attempts]).toEqual([
      Array(4).fill('waiting\nJARKEEP_LOGIN_FAILED'),
      3,
    ])
    expect(await ensureLogin(jar, { login })).toBe('logged-in')
  })

  it('logs in once for 20 overlapping requests in each of four processes, and once more when the session ends', async () => {
    const { site, place } = await setUp(backend)
    const body = `${script(site)}
      const burst = async () => {
        const requests = Array.from({ length: 20 }, (_, index) => asUser(() => get('/account?wait=' + index * 15)))
        return String([...new Set((await Promise.all(requests)).map(({ status }) => status))])
      }
      const first = await burst()
      await go()
      console.log(first, await burst())
      await store.close()`
    const workers = Array.from({ length: 4 }, () => startScript(place, body))
    await Promise.all(workers.map((worker) => worker.line()))
    expect(site.logins).toBe(1)
    site.sessions.clear()
    for (const { child } of workers) child.stdin.end()
    expect([await Promise.all(workers.map(output)), site.logins]).toEqual([Array(4).fill('ready\n200 200'), 2])
  })

  it('is not misled by the login of a machine whose clock is ahead', async () => {
    const { site, place } = await setUp(backend)
    await runScript(place, `${script(site, { skew: 60_000 })} await asUser(() => {}); await store.close()`)
    site.sessions.clear()
    const forcing = `${script(site)} const since = Date.now(); await get('/account'); await go()
      console.log(await jarkeep.ensureLogin(jar, { ...options, force: true, since })); await store.close()`
    expect([await release([startScript(place, forcing)]), site.logins]).toEqual([['logged-in'], 2])
  })

  it('logs in again when a login that another store made, and that it has used, is refused', async () => {
    const { site, place, jar, get, login } = await setUp(backend)
    const asUser = withLogin(jar, { login })
    await asUser(() => get('/account'))
    site.sessions.clear()
    await runScript(place, `${script(site)} await asUser(() => get('/account')); await store.close()`)
    await until(async () => (await get('/account')).ok)
    site.sessions.clear()
    expect([(await asUser(() => get('/account'))).status, site.logins]).toEqual([200, 3])
  })
})

it.each(available(OWN_BACKENDS).filter(({ redis }) => redis))(
  '$name goes by its own clock for a login from a slow machine',
  async (backend) => {
    const { site, place, jar, login } = await setUp(backend)
    const since = Date.now()
    await runScript(place, `${script(site, { skew: -3_600_000 })} await asUser(() => {}); await store.close()`)
    await until(async () => (await jar.store.getState('jarkeep:login'))?.good)
    expect(await ensureLogin(jar, { login, force: true, since, maxAge: 600_000 })).toBe('reused')
  },
)

describe('withLogin', () => {
  it('gives the caller the second outcome, and other failures at once', async () => {
    const { site, jar, get } = await setUp(undefined, CLIENTS.got)
    const login = vi.fn()
    const asUser = withLogin(jar, { login })
    expect((await failureOf(asUser(() => get('/account')))).response.statusCode).toBe(401)
    expect((await failureOf(asUser(() => get('/login')))).response.statusCode).toBe(403)
    expect([login.mock.calls.length, site.attempts]).toEqual([2, 1])
  })

  it('makes three attempts for requests that began together, however late they are refused', async () => {
    const { site, jar, get, login, wrong } = await setUp()
    const asUser = withLogin(jar, { login: vi.fn(wrong).mockImplementationOnce(login), cooldown: 0 })
    await asUser(() => {})
    site.sessions.clear()
    const requests = Array.from({ length: 10 }, (_, index) =>
      failureOf(asUser(() => get(`/account?wait=${index * 50}`))),
    )
    expect([new Set((await Promise.all(requests)).map(({ code }) => code)), site.attempts]).toEqual([
      new Set(['JARKEEP_LOGIN_FAILED']),
      4,
    ])
    await failureOf(asUser(() => get('/account')))
    expect(site.attempts).toBe(5)
  })

  it('takes refused for a site that redirects to its login page', async () => {
    const { site, jar, get, login } = await setUp()
    const asUser = withLogin(jar, { login, refused: (response) => response.url?.endsWith('/form') })
    await asUser(() => get('/page'))
    site.sessions.clear()
    expect([await (await asUser(() => get('/page'))).text(), site.logins]).toEqual(['page', 2])
  })

  it('costs a request that succeeds no call of the store', async () => {
    const { jar, login } = await setUp()
    const asUser = withLogin(jar, { login, cookie: 'sid', maxAge: 60_000 })
    await asUser(() => {})
    const heard = vi.fn()
    subscribe('jarkeep:operation', heard)
    onTestFinished(() => unsubscribe('jarkeep:operation', heard))
    expect([await asUser(() => 'done'), heard.mock.calls]).toEqual(['done', []])
  })

  it('tries again after a first login has failed, and after maxAge', async () => {
    const { site, jar, login, wrong } = await setUp()
    const asUser = withLogin(jar, { login: vi.fn(login).mockImplementationOnce(wrong), maxAge: 60_000 })
    expect((await failureOf(asUser(() => {}))).code).toBe('JARKEEP_LOGIN_FAILED')
    await asUser(() => {})
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 })
    onTestFinished(() => vi.useRealTimers())
    await asUser(() => {})
    expect(site.logins).toBe(2)
  })

  it('lets verify overrule the status of the login', async () => {
    const { jar, wrong } = await setUp()
    expect(await ensureLogin(jar, { login: wrong, verify: () => true })).toBe('logged-in')
  })

  it('names what is wrong with its arguments', async () => {
    const { jar, login } = await setUp()
    expect(() => withLogin(jar, { login, cookies: 'sid' })).toThrow('no option "cookies"')
    expect(() => withLogin(jar, { login, cookie: [] })).toThrow('"cookie"')
    await expect(withLogin(jar, { login })(Promise.resolve())).rejects.toThrow('must be a function')
  })
})

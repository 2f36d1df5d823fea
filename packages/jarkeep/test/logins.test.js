import { ensureLogin } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../../../test/support/backends.js'
import { available, newJar, open } from '../../../test/support/jars.js'
import { release, startScript } from '../../../test/support/processes.js'
import { newSite } from '../../../test/support/site.js'

/** The least of HTTP clients, for a script. */
const client = ({ url }) => `
  const { jar, store } = await open()
  const get = async (path) => {
    const response = await fetch('${url}' + path, { redirect: 'manual', headers: { cookie: await jar.getCookieString('${url}') } })
    for (const header of response.headers.getSetCookie()) await jar.setCookie(header, '${url}')
    return response.status
  }
  const login = () => get('/login')
  const verify = async () => (await get('/account')) === 200`

describe.each(available([...OWN_BACKENDS, IN_PLACE_BACKENDS[0]]))('$name', (backend) => {
  const eight = (jar, body) => release(Array.from({ length: 8 }, () => startScript(jar, body)))
  const ONE_LOGIN = ['logged-in 200', ...Array(7).fill('reused 200')]

  it('logs in once for eight processes that start together, and once for eight that meet a 401', async () => {
    const [site, jar] = [await newSite(), newJar(backend)]
    const finish = "console.log(outcome, await get('/account')); await store.close()"
    const starting = await eight(
      jar,
      `${client(site)}; await go(); const outcome = await jarkeep.ensureLogin(jar, { login, verify }); ${finish}`,
    )
    expect([starting.sort(), site.logins]).toEqual([ONE_LOGIN, 1])

    site.logOutEveryone()
    // Some come late, when the new login is already done.
    const refused = `if (await verify()) throw new Error('no 401'); await go(); await sleep((process.pid % 2) * 300)`
    const forcing = await eight(
      jar,
      `${client(site)}; ${refused}; const outcome = await jarkeep.ensureLogin(jar, { login, force: true }); ${finish}`,
    )
    expect([forcing.sort(), site.logins]).toEqual([ONE_LOGIN, 2])
  })

  it.each(['throws', 'is killed'])('takes over when the process that is logging in %s', async (fate) => {
    const jar = newJar(backend)
    const body = `
      const { jar, store } = await open()
      const login = () => jar.setCookie('half=1', SITE).then(go).then(() => Promise.reject(new Error('no')))
      await jarkeep.ensureLogin(jar, { login }).finally(() => store.close())`
    const first = startScript(jar, body)
    await first.line()
    const second = await open(jar)
    const waiting = ensureLogin(second.jar, { login: () => second.set('a=1') })
    if (fate === 'throws') first.child.stdin.end()
    else await first.kill()
    expect([await waiting, (await first.done).code]).toEqual(['logged-in', fate === 'throws' ? 1 : null])
  })
})

describe('ensureLogin', () => {
  async function setUp() {
    const opened = await open(newJar(OWN_BACKENDS[0]))
    const login = vi.fn(() => opened.set('session=1'))
    return { ...opened, login, ensure: (options) => ensureLogin(opened.jar, { login, ...options }) }
  }

  it('logs in again when forced, when verify says no, when the jar was emptied and after maxAge', async () => {
    const { ensure, store, login } = await setUp()
    const outcomes = [await ensure({ verify: () => true }), await ensure(), await ensure({ force: true })]
    outcomes.push(await ensure({ verify: () => login.mock.calls.length > 2 }))
    await store.removeAllCookies()
    outcomes.push(await ensure(), await ensure({ maxAge: 60_000 }))
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 })
    onTestFinished(() => vi.useRealTimers())
    outcomes.push(await ensure({ maxAge: 60_000, verify: () => true }))
    expect(outcomes).toEqual(['logged-in', 'reused', 'logged-in', 'logged-in', 'logged-in', 'reused', 'logged-in'])
  })

  it('counts imported cookies as a login if verify accepts them', async () => {
    const { ensure, set, login } = await setUp()
    await set('imported=1')
    expect([await ensure({ verify: () => true, maxAge: 60_000 }), await ensure()]).toEqual(['reused', 'reused'])
    expect(login).not.toHaveBeenCalled()
  })

  it('does not remember as good a login that verify rejects', async () => {
    const { ensure } = await setUp()
    await ensure()
    await expect(ensure({ verify: () => false })).rejects.toMatchObject({ code: 'JARKEEP_LOGIN_FAILED' })
    expect(await ensure()).toBe('logged-in')
  })

  it('with since, reuses a login that is later than the refused request', async () => {
    const { ensure } = await setUp()
    const since = Date.now() - 1
    const outcomes = [await ensure({ force: true, since }), await ensure({ force: true, since })]
    expect([...outcomes, await ensure({ force: true, since: Date.now() })]).toEqual([
      'logged-in',
      'reused',
      'logged-in',
    ])
  })

  it("logs in itself if another store's login left it no cookies", async () => {
    const jar = newJar(OWN_BACKENDS[0])
    const both = [await open(jar, { persist: () => false }), await open(jar, { persist: () => false })]
    const outcomes = both.map(({ jar, set }) => ensureLogin(jar, { login: () => set('session=1') }))
    expect(await Promise.all(outcomes)).toEqual(['logged-in', 'logged-in'])
  })

  it('needs a login, and a store that can remember it', async () => {
    await expect((await setUp()).ensure({ login: undefined })).rejects.toThrow(/"login"/)
    await expect(ensureLogin(new CookieJar(), { login() {} })).rejects.toThrow(/jarkeep's stores/)
  })
})

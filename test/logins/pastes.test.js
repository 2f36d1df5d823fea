import { readFileSync, writeFileSync } from 'node:fs'
import { copyJar, explain, exportCookies, importCookies, withLogin } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { describe, expect, it, vi } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { available, newJar, newPath, open } from '../support/jars.js'
import { runScript } from '../support/processes.js'
import { hasHistory, RELEASES } from '../support/releases.js'
import { setUp } from './set-up.js'

const WWW = 'https://www.example.com/app/'

function paste(store, header, url = WWW) {
  const path = newPath('paste.txt')
  writeFileSync(path, `Cookie: ${header}`)
  return importCookies(store, path, { url })
}

/** A store that is opened after the paste, and so knows only what the jar does. */
async function afterPaste(backend, header = 'sid=pasted; lang=en') {
  const place = newJar(backend)
  await paste((await open(place)).store, header)
  return { place, ...(await open(place)) }
}

describe.each(available(OWN_BACKENDS))('on $name', (backend) => {
  it.each(['Domain=example.com; Path=/', 'Path=/app'])(
    'the site replaces a paste by a cookie with %s',
    async (scope) => {
      const { set, header, store } = await afterPaste(backend)
      await set(`sid=new; ${scope}`, WWW)
      await store.removeCookie(
        scope.startsWith('Domain') ? 'example.com' : 'www.example.com',
        scope.split('=').at(-1),
        'sid',
      )
      expect(await header(WWW)).toBe('lang=en')
    },
  )

  it('a logout ends a paste, even in a store that was in use before it', async () => {
    const place = newJar(backend)
    const { set, store } = await open(place)
    await set('earlier=1', 'https://other.example/')
    await store.flush()
    await paste((await open(place)).store, 'sid=pasted')
    await store.withLock('catch up', () => set('sid=; Domain=example.com; Path=/; Max-Age=0', WWW))
    expect(await (await open(place)).header(WWW)).toBe('')
  })

  it("a fresh paste replaces a stale cookie, and leaves other hosts' alone", async () => {
    const { set, header, store } = await open(newJar(backend))
    await set('sid=stale; Domain=example.com; Path=/', WWW)
    await set('sid=api; Path=/', 'https://api.example.com/')
    await paste(store, 'sid=pasted')
    await set('sid=apex; Path=/', 'https://example.com/')
    expect([await header(WWW), await header('https://api.example.com/')]).toEqual(['sid=pasted', 'sid=api'])
  })

  it('shows no mark in a cookie, an export or the state, and copies the marks to another jar', async () => {
    const { store } = await afterPaste(backend)
    const path = newPath('out.json')
    await exportCookies(store, path)
    expect(
      readFileSync(path, 'utf8') + JSON.stringify(await store.getAllCookies()) + (await store.listState()),
    ).not.toContain('jarkeep-')
    expect(await store.listState()).toEqual([])
    const copy = await open(newJar(OWN_BACKENDS[0]))
    await copyJar(store, copy.store)
    await copy.set('sid=new; Domain=example.com; Path=/', WWW)
    expect(await copy.header(WWW)).toBe('lang=en; sid=new')
  })

  it('withLogin tries a paste, and goes on with the cookie that replaces it', async () => {
    const { place, jar, set, header } = await afterPaste(backend, 'sid=pasted')
    const login = vi.fn()
    const asUser = withLogin(jar, { login, cookie: 'sid' })
    expect(await asUser(() => header(WWW).finally(() => set('sid=new; Domain=example.com; Path=/', WWW)))).toBe(
      'sid=pasted',
    )
    await jar.store.flush()
    const restarted = await open(place)
    expect(await withLogin(restarted.jar, { login, cookie: 'sid' })(() => restarted.header(WWW))).toBe('sid=new')
    expect([await asUser(() => header(WWW)), login.mock.calls]).toEqual(['sid=new', []])
  })

  it.skipIf(!hasHistory).each(RELEASES)(
    '$version opens the jar, and what it sets replaces the paste',
    async ({ folder }) => {
      const { place } = await afterPaste(backend, 'sid=pasted')
      const body = `
      const { jar, store } = await open()
      console.log(await jar.getCookieString('${WWW}'))
      await jar.setCookie('sid=new; Domain=example.com; Path=/', '${WWW}')
      await store.close()`
      expect([await runScript(place, body, { cwd: folder }), await (await open(place)).header(WWW)]).toEqual([
        'sid=pasted',
        'sid=new',
      ])
    },
  )
})

it('logs in once a paste is refused, and takes a fresh one in a cooldown', async () => {
  const { site, jar, store, get, wrong } = await setUp()
  await paste(store, 'sid=dead', site.url)
  const asUser = withLogin(jar, { login: wrong, cookie: 'sid' })
  const visit = () =>
    asUser(() => get('/account')).then(
      ({ status }) => status,
      ({ code }) => code,
    )
  for (let request = 0; request < 5; request++) expect(await visit()).toBe('JARKEEP_LOGIN_FAILED')
  await paste(store, 'sid=alsodead', site.url)
  expect(await visit()).toBe('JARKEEP_LOGIN_FAILED')
  site.sessions.add('fresh')
  await paste(store, 'sid=fresh', site.url)
  expect([await visit(), site.attempts]).toEqual([200, 3])
})

it('does not try an anonymous cookie, even one that claims to be imported', async () => {
  const { jar, set } = await setUp()
  await set('sid=anonymous; jarkeep-imported')
  const login = vi.fn(() => set('sid=1'))
  await withLogin(jar, { login, cookie: 'sid' })(() => {})
  expect(login).toHaveBeenCalledOnce()
})

it.each(IN_PLACE_BACKENDS)('writes no mark to $name', async (backend) => {
  const { place, jar, set } = await afterPaste(backend)
  await withLogin(jar, { login: () => set('sid=1'), cookie: 'sid' })(() => set('sid=2'))
  expect(readFileSync(place.location, 'utf8')).not.toContain('jarkeep-')
})

it('explain points out a name that is sent twice', async () => {
  const jar = new CookieJar()
  for (const header of ['sid=1', 'sid=2; Domain=example.com', 'lang=en']) await jar.setCookie(header, WWW)
  expect((await explain(jar, WWW)).map(({ cookie, reason }) => [cookie.key, /twice/.test(reason)])).toEqual([
    ['sid', true],
    ['sid', true],
    ['lang', false],
  ])
})

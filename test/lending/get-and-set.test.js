import { linkCookies } from 'jarkeep'
import { Cookie, CookieJar } from 'tough-cookie'
import { describe, expect, it, vi } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { skipTo } from '../support/clock.js'
import { available, failureOf, newJar, open, SITE } from '../support/jars.js'
import { runScript } from '../support/processes.js'
import { until } from '../support/wait.js'
import { pairsOf } from './site.js'

/** A library that keeps a jar of its own, and replaces it when it is given cookies. */
function newLibrary() {
  const library = {
    jar: new CookieJar(),
    get: () => library.jar.serialize(),
    async set(cookies) {
      library.jar = new CookieJar()
      for (const cookie of cookies) await library.jar.store.putCookie(cookie)
    },
    header: () => library.jar.getCookieString(SITE),
  }
  return library
}

async function setUp(backend = OWN_BACKENDS[0], options = {}) {
  const [place, library] = [newJar(backend), newLibrary()]
  const opened = await open(place, options)
  return { ...opened, place, library, link: (more) => linkCookies(opened.store, library, { interval: 0, ...more }) }
}

describe.each(available([...OWN_BACKENDS, IN_PLACE_BACKENDS[0]]))('on $name', (backend) => {
  it("keeps both in step, and lets another store's change win over the holder's", async () => {
    const { place, set, header, library, link: makeLink } = await setUp(backend)
    for (const name of ['rotated', 'deleted', 'both', 'ended']) await set(`${name}=1`)
    const link = await makeLink()
    for (const change of ['rotated=2', 'deleted=; Max-Age=0', 'both=holder', 'ended=holder', 'new=1'])
      await library.jar.setCookie(change, SITE)
    const other = await open(place)
    for (const change of ['both=jar', 'ended=; Max-Age=0']) await other.set(change)
    await other.store.flush()
    await link.close()
    expect([await header(), await library.header()].map(pairsOf)).toEqual(
      Array(2).fill(['both=jar', 'new=1', 'rotated=2']),
    )
  })
})

it('keeps all that a holder with only a Cookie header cannot know, and needs a domain for it', async () => {
  const { store, set, header } = await setUp()
  await set('sid=1; Domain=example.com; Path=/app; Secure; HttpOnly; SameSite=Strict; Max-Age=3600')
  await set('quoted="a"')
  let text = ''
  const holder = {
    get: () => text,
    set: (cookies) => (text = cookies.map((cookie) => cookie.cookieString().replaceAll('"', '')).join('; ')),
  }
  const link = await linkCookies(store, holder, { domain: 'example.com', interval: 0 })
  text = text.replace('sid=1', 'sid=2')
  await link.close()
  expect(await header(`${SITE}app`)).toBe('sid=2; quoted="a"')
  const sid = await store.findCookie('example.com', '/app', 'sid')
  expect(sid).toMatchObject({
    hostOnly: false,
    secure: true,
    httpOnly: true,
    sameSite: 'strict',
    expires: expect.any(Date),
  })
  await expect(linkCookies(store, holder)).rejects.toThrow('"domain"')
})

it.each([
  ['a Cookie header', (cookies) => cookies.map((cookie) => cookie.cookieString()).join('; ')],
  ['Set-Cookie lines', (cookies) => cookies.map((cookie) => `Set-Cookie: ${cookie}`).join('\n')],
  ['a list of Set-Cookie values', (cookies) => JSON.stringify(cookies.map(String))],
  ['a map, which keeps only the last', (cookies) => JSON.stringify({ s: cookies.at(-1).value })],
])("tells two hosts' cookies of one name apart in %s", async (_, spell) => {
  const { store, set } = await setUp()
  await set('s=apex')
  await set('s=www', 'https://www.example.com/')
  let text = ''
  const link = await linkCookies(
    store,
    { get: () => text, set: (cookies) => (text = spell(cookies)) },
    { domain: 'example.com', interval: 0 },
  )
  text = text.replace(/(s=|"s":")www/, '$1new')
  await link.close()
  expect((await store.getAllCookies()).map(({ domain, value }) => `${domain} ${value}`)).toEqual([
    'example.com apex',
    'www.example.com new',
  ])
})

/** Links a holder that keeps its cookies as one text, by default a Cookie header. */
async function linkText(store, spell = (header) => header) {
  const holder = {
    text: '',
    get: () => holder.text,
    set: (cookies) => (holder.text = spell(cookies.map((each) => each.cookieString()).join('; '))),
  }
  return { holder, link: await linkCookies(store, holder, { domain: 'example.com', interval: 0 }) }
}

it.each([
  ['alone, though it looks like an attribute', 'version', (header) => header],
  ['inside JSON', 'lang', (header) => JSON.stringify({ headers: { Cookie: header } })],
])('follows the last cookie of a Cookie header that stands %s', async (_, last, spell) => {
  const { store, set, header } = await setUp()
  for (const name of ['sid', 'deleted', last]) await set(`${name}=1`)
  const { holder, link } = await linkText(store, spell)
  holder.text = spell(`sid=1; ${last}=2`)
  await link.close()
  expect(await header()).toBe(`sid=1; ${last}=2`)
})

it("keeps a cookie's flags when the jar rotates it, and deletes another of that name", async () => {
  const { store, set } = await setUp()
  await set('sid=1; HttpOnly', 'https://www.example.com/')
  await set('sid=2; HttpOnly')
  const { link } = await linkText(store)
  await Promise.all([store.removeCookie('www.example.com', '/', 'sid'), set('sid=3; HttpOnly')])
  await link.sync()
  await link.close()
  expect((await store.getAllCookies()).map(String)).toEqual(['sid=3; Path=/; HttpOnly'])
})

it.each([
  ['a domain', { session: { cookies: [{ name: 'sid', value: '2', domain: 'example.com', hostOnly: true }] } }, '/'],
  ['a path', ['sid=2; Path=/admin'], '/admin'],
])("believes a holder's cookie that states %s, though another of its name was lent", async (_, shown, path) => {
  const { store, set } = await setUp()
  await set('sid=1', 'https://www.example.com/')
  const { holder, link } = await linkText(store)
  holder.text = JSON.stringify(shown)
  await link.close()
  expect(await store.getAllCookies()).toMatchObject([{ domain: 'example.com', path, value: '2' }])
})

it('takes a renewal of a cookie that has run out in the jar', async () => {
  const { set, header, library, link: makeLink } = await setUp()
  await set('sid=old; Max-Age=100')
  const link = await makeLink()
  skipTo(Date.now() + 200_000)
  await library.jar.setCookie('sid=new; Max-Age=1000', SITE)
  await link.close()
  expect([await header(), await library.header()]).toEqual(['sid=new', 'sid=new'])
})

it("lets the jar's logout stand in a link that is older than sessionTtl", async () => {
  const { set, header, library, link: makeLink } = await setUp(undefined, { sessionTtl: 100_000 })
  await set('sid=1')
  const link = await makeLink()
  for (const change of ['sid=1', 'sid=; Max-Age=0']) {
    skipTo(Date.now() + 60_000)
    await link.sync()
    await set(change)
  }
  await library.jar.setCookie('sid=2', SITE)
  await link.close()
  expect(await header()).toBe('')
})

it('takes a rotation that comes right after a cookie is lent', async () => {
  const { set, header, library, link: makeLink } = await setUp()
  await set('sid=lent')
  const take = library.set
  library.set = (cookies) => take(cookies).then(() => library.jar.setCookie('sid=rotated', SITE))
  await (await makeLink()).close()
  expect(await header()).toBe('sid=rotated')
})

it('takes a rotation though the site has repeated the old cookie to the jar', async () => {
  const { set, header, library, link: makeLink } = await setUp()
  await set('sid=1; Max-Age=100')
  const link = await makeLink()
  await Promise.all([set('sid=1; Max-Age=200'), library.jar.setCookie('sid=2', SITE)])
  await link.close()
  expect(await header()).toBe('sid=2')
})

it('deletes nothing that the holder refused, or lost in a set that failed', async () => {
  const { set, header, library, link: makeLink } = await setUp()
  await Promise.all([set('a=1'), set('refused=1')])
  const take = library.set
  library.set = vi.fn((cookies) => take(cookies.filter(({ key }) => key !== 'refused')))
  const link = await makeLink()
  expect(library.set.mock.calls[0][0]).toEqual([expect.any(Cookie), expect.any(Cookie)])
  library.set.mockImplementationOnce(() => take([]).then(() => Promise.reject(new Error('busy'))))
  await set('b=1')
  await expect(link.sync()).rejects.toThrow('busy')
  await link.sync()
  await link.close()
  expect([await header(), await library.header(), library.set.mock.calls.length]).toEqual([
    'a=1; refused=1; b=1',
    'a=1; b=1',
    3,
  ])
})

it('tells onError once of a get that keeps failing, and goes on when it works again', async () => {
  const onError = vi.fn()
  const { header, library, link: makeLink } = await setUp(undefined, { onError })
  const link = await makeLink({ interval: 5 })
  const get = vi.spyOn(library, 'get').mockRejectedValue(new Error('busy'))
  await until(() => get.mock.calls.length > 3)
  get.mockRestore()
  await library.jar.setCookie('a=1', SITE)
  await until(async () => (await header()) === 'a=1')
  await link.close()
  expect(onError).toHaveBeenCalledOnce()
})

it('does not keep the process alive', async () => {
  const body = `await jarkeep.linkCookies((await open()).store, { get: () => [], set() {} }); console.log('linked')`
  expect(await runScript(newJar(OWN_BACKENDS[0]), body)).toBe('linked')
})

it.each([
  [undefined, {}, 'browser context'],
  [{ get() {} }, {}, '{ get, set }'],
  [new Map(), {}, 'get() gave undefined'],
  [newLibrary(), { domain: 'https://example.com/' }, '"domain"'],
  [newLibrary(), { intervall: 1 }, '"intervall"'],
  [newLibrary(), { localStorage: true }, 'Playwright'],
])('refuses bad input, and leaves the jar alone: %#', async (holder, options, message) => {
  const { store, set, header } = await setUp()
  await set('a=1')
  expect(await failureOf(linkCookies(store, holder, options))).toMatchObject({
    code: 'JARKEEP_INVALID_OPTION',
    message: expect.stringContaining(message),
  })
  expect(await header()).toBe('a=1')
})

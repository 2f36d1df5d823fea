import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { dirname } from 'node:path'
import { linkCookies } from 'jarkeep'
import { chromium } from 'playwright-core'
import puppeteer from 'puppeteer-core'
import { Cookie } from 'tough-cookie'
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { OWN_BACKENDS } from '../support/backends.js'
import { LAUNCH } from '../support/browser.js'
import { skipTo } from '../support/clock.js'
import { available, failureOf, filesIn, newJar, open } from '../support/jars.js'
import { output, startScript } from '../support/processes.js'
import { lacks } from '../support/tools.js'
import { until } from '../support/wait.js'
import { pairsOf, startCookieSite } from './site.js'

const BACKENDS = available(OWN_BACKENDS.filter(({ name }) => name === 'encrypted file' || name === 'Redis'))
const FOR_PUPPETEER = { ...LAUNCH, args: [...LAUNCH.args, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])] }
const DRIVERS = {
  Playwright: { launch: () => chromium.launch(LAUNCH), contextOf: (browser) => browser.newContext() },
  Puppeteer: { launch: () => puppeteer.launch(FOR_PUPPETEER), contextOf: (browser) => browser.createBrowserContext() },
}

describe.skipIf(lacks('chromium')).each(Object.entries(DRIVERS))('with %s', (driver, { launch, contextOf }) => {
  let browser
  beforeAll(async () => {
    browser = await launch()
    return () => browser.close()
  })

  async function setUp(backend = BACKENDS[0], from = browser) {
    const [site, place, context] = [await startCookieSite(), newJar(backend), await contextOf(from)]
    onTestFinished(() => context.close().catch(() => {}))
    const [opened, page] = [await open(place), await context.newPage()]
    const visit = async (...headers) => (await page.goto(site.url + site.setting(...headers))).text()
    const set = (header) => opened.set(header, site.url)
    const link = (options) => linkCookies(opened.store, context, { interval: 0, ...options })
    return { ...opened, site, place, context, page, visit, set, link, header: () => opened.header(site.url) }
  }

  describe.each(BACKENDS)('on $name', (backend) => {
    it('carries a rotation and a logout in each direction', async () => {
      const { set, header, visit, link: makeLink } = await setUp(backend)
      await set('sid=1; HttpOnly; Priority=High')
      const link = await makeLink()
      const seen = [await visit('sid=2; HttpOnly')]
      const after = async (change, look) => {
        await change
        await link.sync()
        seen.push(await look())
      }
      await after(undefined, header)
      await after(set('sid=3; HttpOnly'), visit)
      await after(visit('sid=; Max-Age=0'), header)
      await after(set('sid=4'), visit)
      await after(set('sid=; Max-Age=0'), visit)
      expect(seen).toEqual(['sid=1', 'sid=2', 'sid=3', '', 'sid=4', 'none'])
    })

    it("takes by itself a cookie that a page's script sets", async () => {
      const { header, visit, page, link: makeLink } = await setUp(backend)
      const link = await makeLink({ interval: 20 })
      await visit()
      await page.evaluate('document.cookie = "theme=dark"')
      await until(async () => (await header()) === 'theme=dark')
      await link[Symbol.asyncDispose]()
      expect((await failureOf(link.sync())).code).toBe('JARKEEP_CLOSED')
    })
  })

  it("keeps the jar's value where both have changed, and takes in what only the browser had", async () => {
    const { set, header, visit, link: makeLink } = await setUp()
    await visit('sid=dead', 'own=1')
    await set('sid=1')
    const link = await makeLink()
    await Promise.all([visit('sid=browser'), set('sid=jar')])
    await link.close()
    expect([pairsOf(await header()), pairsOf(await visit())]).toEqual(Array(2).fill(['own=1', 'sid=jar']))
  })

  it('writes nothing while idle, and keeps what the browser refuses, caps or cannot hold', async () => {
    const { set, jar, store, link: makeLink } = await setUp()
    for (const header of [
      `large=${'x'.repeat(5000)}`,
      'long=1; Max-Age=999999999',
      'odd=\xe9; Priority=High',
      'none=1; SameSite=None',
    ])
      await set(header)
    await jar.setCookie('wide=1; Domain=example.com; Secure', 'https://example.com/')
    const before = JSON.stringify(await store.getAllCookies())
    const link = await makeLink()
    const heard = vi.fn()
    subscribe('jarkeep:operation', heard)
    await link.sync()
    await link.close()
    unsubscribe('jarkeep:operation', heard)
    expect(new Set(heard.mock.calls.map(([{ operation }]) => operation))).toEqual(new Set(['getAllCookies']))
    expect(JSON.stringify(await store.getAllCookies())).toBe(before)
  })

  it('does not take for deleted the cookies that the browser evicts from a crowded site', async () => {
    const { set, store, link: makeLink } = await setUp()
    const fill = (from, count) => Promise.all(Array.from({ length: count }, (_, index) => set(`c${from + index}=1`)))
    await fill(0, 175)
    const link = await makeLink()
    await fill(175, 10)
    await link.sync()
    await link.close()
    expect(await store.getAllCookies()).toHaveLength(185)
  })

  it('does not take for deleted the cookies that the browser evicts when it has over 3,300 in all', async () => {
    const { store, visit, link: makeLink } = await setUp()
    const cookieAt = (index) =>
      new Cookie({ key: `c${index}`, value: '1', domain: `site${index % 100}.example`, path: '/' })
    await store.putCookies(Array.from({ length: 3290 }, (_, index) => cookieAt(index)))
    const link = await makeLink()
    await visit(...Array.from({ length: 30 }, (_, index) => `own${index}=1`))
    await link.close()
    expect(await store.getAllCookies()).toHaveLength(3320)
  })

  it('follows a cookie that the browser has with two scopes, or with an encoded path, up to a logout', async () => {
    const { jar, store, context, link: makeLink } = await setUp()
    const add = (cookie) => (context.addCookies ? context.addCookies([cookie]) : context.setCookie(cookie))
    await jar.setCookie('s=1', 'https://example.com/')
    await jar.setCookie('p=1; Path=/a b', 'https://example.com/')
    const link = await makeLink()
    await add({ name: 's', value: '1', domain: '.example.com', path: '/' })
    await link.sync()
    expect([
      await jar.getCookieString('https://www.example.com/'),
      (await store.getAllCookies()).length,
      (await context.cookies()).length,
    ]).toEqual(['s=1', 2, 3])
    await store.removeAllCookies()
    await link.close()
    expect([await context.cookies(), await store.getAllCookies()]).toEqual([[], []])
  })

  it('does not tell the browser to delete a cookie that has run out, which it may just have had renewed', async () => {
    const { set, context, link: makeLink } = await setUp()
    await set('sid=1; Max-Age=100')
    const link = await makeLink()
    const add = vi.spyOn(context, context.addCookies ? 'addCookies' : 'setCookie')
    skipTo(Date.now() + 200_000)
    await link.close()
    expect(add).not.toHaveBeenCalled()
  })

  it('lends and takes back only the cookies of its domain', async () => {
    const { jar, set, store, visit, context, link: makeLink } = await setUp()
    await Promise.all([set('local=1'), jar.setCookie('sid=1', 'https://www.example.com/')])
    const link = await makeLink({ domain: 'Example.com' })
    await visit('tracker=1')
    await link.close()
    expect((await context.cookies()).map(({ name }) => name).sort()).toEqual(['sid', 'tracker'])
    expect((await store.getAllCookies()).map(({ key }) => key)).toEqual(['local', 'sid'])
  })

  it.each(['closed', 'killed'])('never empties the jar for a browser that was %s', async (fate) => {
    const own = await launch()
    onTestFinished(() => own.close().catch(() => {}))
    const { set, header, context, link: makeLink } = await setUp(undefined, own)
    await set('sid=1')
    const link = await makeLink({ interval: 1 })
    if (fate === 'closed') await context.close()
    else {
      const session = await (own.newBrowserCDPSession?.() ?? own.target().createCDPSession())
      const { processInfo } = await session.send('SystemInfo.getProcessInfo')
      process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL')
    }
    await until(async () => (await failureOf(link.sync())).code === 'JARKEEP_CLOSED')
    await link.close()
    expect(await header()).toBe('sid=1')
  })

  it('refuses a page', async () => {
    const { store, page } = await setUp()
    await expect(linkCookies(store, page)).rejects.toThrow('not a page')
  })

  it.runIf(driver === 'Puppeteer')('refuses localStorage', async () => {
    await expect((await setUp()).link({ localStorage: true })).rejects.toThrow(/"localStorage".*Playwright/)
  })

  it.runIf(driver === 'Playwright')('deletes no stored item of local storage that the context never had', async () => {
    const { store, site, page, visit, link: makeLink } = await setUp()
    const link = await makeLink({ localStorage: true })
    const [name, good] = [`jarkeep:localStorage:${new URL(site.url).origin}`, [{ name: 'token', value: 'good' }]]
    await Promise.all([store.setState(name, good), visit()])
    await page.evaluate('localStorage.token = "stale"')
    await link.sync()
    await page.evaluate('localStorage.clear()')
    await link.close()
    expect(await store.getState(name)).toEqual(good)
  })

  it.runIf(driver === 'Playwright')("saves the other origins though one's local storage is too large", async () => {
    const { store, page, visit, link: makeLink } = await setUp()
    const [link, small] = [await makeLink({ localStorage: true }), await startCookieSite()]
    await visit()
    await page.evaluate('void (localStorage.cache = "x".repeat(1.2e6))')
    await page.goto(small.url)
    await page.evaluate('localStorage.token = 1')
    expect((await failureOf(link.close())).code).toBe('JARKEEP_TOO_LARGE')
    expect(await store.listState()).toEqual([`jarkeep:localStorage:${new URL(small.url).origin}`])
  })

  it.runIf(driver === 'Playwright').each(BACKENDS)(
    'brings local storage back in a new context, on $name',
    async (backend) => {
      const first = await setUp(backend)
      const { site, store, place } = first
      const inContext = async (script) => {
        const context = await contextOf(browser)
        const link = await linkCookies(store, context, { localStorage: true })
        const page = await context.newPage()
        await page.goto(site.url)
        const result = await page.evaluate(script)
        return { result, end: () => link.close().then(() => context.close()) }
      }
      await first.set('sid=1')
      await (await inContext('localStorage.token = "a secret"; localStorage.old = 1')).end()
      const both = [
        await inContext('localStorage.token = "the newer secret"'),
        await inContext('delete localStorage.old'),
      ]
      for (const { end } of both) await end()
      const { result, end } = await inContext('JSON.stringify([localStorage, document.cookie])')
      await end()
      expect(JSON.parse(result)).toEqual([{ token: 'the newer secret' }, 'sid=1'])
      if (!backend.redis)
        expect(Object.values(filesIn(dirname(place.location))).join()).not.toMatch(/secret|token|127\.0/)
    },
  )
})

it.skipIf(lacks('chromium')).each(BACKENDS)(
  'two browsers and an HTTP client in separate processes share $name',
  async (backend) => {
    const [site, place] = [await startCookieSite(), newJar(backend)]
    const launches = {
      playwright: `(await import('playwright-core')).chromium.launch(${JSON.stringify(LAUNCH)})`,
      puppeteer: `(await import('puppeteer-core')).launch(${JSON.stringify(FOR_PUPPETEER)})`,
    }
    const inBrowser = ([name, launch]) => `
    const browser = await ${launch}
    const context = await (browser.newContext?.() ?? browser.createBrowserContext())
    const link = await jarkeep.linkCookies(store, context, { interval: 50 })
    const page = await context.newPage()
    const visit = async (query) => (await page.goto('${site.url}' + query)).text()
    const [name, end] = ['${name}', () => link.close().then(() => browser.close())]`
    const inClient = `
    const send = (await import('fetch-cookie')).default(fetch, jar)
    const visit = async (query) => (await send('${site.url}' + query)).text()
    const [name, end] = ['client', () => {}]`
    const workers = [...Object.entries(launches).map(inBrowser), inClient].map((start) =>
      startScript(
        place,
        `const { jar, store } = await open()
      ${start}
      for (let round = 1; round <= 5; round++) await visit('?set=' + name + '=' + round)
      let header
      while ((header = await visit('')).match(/=5/g).length < 3) await sleep(50)
      console.log(header)
      await end()
      await store.close()`,
      ),
    )
    const headers = [...(await Promise.all(workers.map(output))), await (await open(place)).header(site.url)]
    expect(headers.map(pairsOf)).toEqual(Array(4).fill(['client=5', 'playwright=5', 'puppeteer=5']))
  },
  180_000,
)

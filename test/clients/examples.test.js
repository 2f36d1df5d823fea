import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { OWN_BACKENDS } from '../support/backends.js'
import { available, newFolder, newJar } from '../support/jars.js'
import { pathOf, run } from '../support/processes.js'
import { newSite } from '../support/site.js'
import { lacks, which } from '../support/tools.js'

async function setUp(backend = OWN_BACKENDS[0]) {
  const [site, { location, options }, cwd] = [await newSite(), newJar(backend), newFolder()]
  const env = { SITE: site.url, JAR: location, JAR_OPTIONS: JSON.stringify(options), CHROMIUM: which('chromium') }
  return {
    site,
    cwd,
    env,
    example: (name, more) =>
      run(process.execPath, [pathOf(`docs/examples/${name}.js`)], { cwd, env: { ...env, ...more } }),
  }
}

describe.each(available(OWN_BACKENDS))('on $name', (backend) => {
  const isSynchronous = !backend.redis || backend.mirror
  it.each(['fetch', 'got', ...(isSynchronous ? ['axios', 'undici', 'jsdom'] : [])])(
    '%s logs in through a redirect, and a new process is still logged in',
    async (name) => {
      const { site, example } = await setUp(backend)
      expect([await example(name), await example(name)]).toEqual(['logged-in Welcome back', 'reused Welcome back'])
      expect([site.logins, site.refusals]).toEqual([1, 0])
    },
  )
})

it('the main example stays logged in', async () => {
  expect(await (await setUp()).example('stay-logged-in')).toMatch(
    /had to log in.*\n.*still logged in.*\nLogins at the server: 1\n/,
  )
})

it.skipIf(lacks('chromium'))('a login goes from Playwright to got and back', async () => {
  expect(await (await setUp()).example('playwright')).toBe('got: Added\nbrowser: Welcome back cart=3')
})

it.skipIf(lacks('chromium'))(
  'three workers of Playwright Test log in once',
  async () => {
    const { site, cwd, env } = await setUp(OWN_BACKENDS[1])
    const [runner, config] = ['node_modules/@playwright/test/cli.js', 'playwright-test'].map((name) =>
      pathOf(`docs/examples/${name}`),
    )
    const said = await run(
      process.execPath,
      [runner, 'test', '-c', config, '--reporter=list', '--output', join(cwd, 'results')],
      {
        cwd,
        env,
      },
    )
    expect([said, site.logins]).toEqual([expect.stringMatching(/using 3 workers.*3 passed/s), 1])
  },
  180_000,
)

it('each account keeps its own user agent and proxy', async () => {
  const { site, example } = await setUp()
  let tunnels = 0
  const proxy = createServer().on('connect', (_, near) => {
    tunnels++
    const far = connect(new URL(site.url).port, '127.0.0.1', () => near.write('HTTP/1.1 200 OK\r\n\r\n'))
    near
      .on('error', () => {})
      .pipe(far.on('error', () => {}))
      .pipe(near)
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => proxy.close())

  const first = await example('accounts', { PROXY: `http://127.0.0.1:${proxy.address().port}` })
  expect(first).toMatch(/^alice logged-in alice-browser\/\d+\nbob logged-in bob-browser\/\d+$/)
  tunnels = 0
  expect(await example('accounts')).toBe(first.replaceAll('logged-in', 'reused'))
  expect(tunnels).toBeGreaterThanOrEqual(2)
})

it('Crawlee has a jar for each session, and leaves no cookie in plain text', async () => {
  const { site, cwd, example } = await setUp(OWN_BACKENDS.find(({ name }) => name === 'encrypted SQLite'))
  const said = (outcome) => `alice ${outcome} Welcome back\nbob ${outcome} Welcome back`
  expect([await example('crawlee'), await example('crawlee'), site.logins]).toEqual([
    said('logged-in'),
    said('reused'),
    2,
  ])
  const files = readdirSync(cwd, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  expect(
    files.filter(({ parentPath, name }) => /"s1"|=s1/.test(readFileSync(join(parentPath, name), 'latin1'))),
  ).toEqual([])
})

it('five requests that meet a 401 log in once', async () => {
  const { site, example } = await setUp()
  for (const logins of [1, 2]) {
    expect([await example('relogin'), site.logins]).toEqual(['200 200 200 200 200', logins])
    site.logOutEveryone()
  }
})

it('metrics come from the diagnostics channel', async () => {
  expect(await (await setUp()).example('metrics')).toMatch(/^putCookie: 1 calls, 0 failed, [\d.]+ ms$/m)
})

it('a backend of your own passes the conformance suite under node:test', async () => {
  expect(await (await setUp()).example('own-backend')).toMatch(/pass [1-9]\d\n. fail 0/)
})

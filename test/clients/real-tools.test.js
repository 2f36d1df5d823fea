import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { exportCookies, readCookies } from 'jarkeep'
import { FileCookieStore } from 'jarkeep/file'
import { parseCookies, stringifyCookies } from 'jarkeep/formats'
import { chromium } from 'playwright-core'
import { describe, expect, it, onTestFinished } from 'vitest'
import { LAUNCH } from '../support/browser.js'
import { setting, startEcho } from '../support/echo-server.js'
import { newPath, samplePath, use } from '../support/jars.js'
import { run } from '../support/processes.js'
import { lacks } from '../support/tools.js'

const wire = (text) => Buffer.from(text).toString('latin1')
const SENT = ['__Host-csrf=c5', 'city=Zürich-東京', 'empty=', 'hidden=h', 'kept=YQ==', 'note="a b"', 'session=s']

async function exported(format, url) {
  const { store, set } = use(new FileCookieStore(newPath('jar.jsonl')))
  const headers = [
    'session=s',
    'hidden=h; HttpOnly',
    'kept=YQ==; Max-Age=3600; SameSite=Lax',
    '__Host-csrf=c5; Secure; Path=/',
    wire('city=Zürich-東京'),
    'empty=',
    'note="a b"',
    'elsewhere=1; Path=/other',
  ]
  for (const header of headers) await set(header, url)
  await set('foreign=1; Domain=example.com')
  const path = newPath('exported')
  await exportCookies(store, path, { format })
  return path
}

const python =
  (jar) =>
  (path, { url, certificate }) =>
    run('python3', [
      '-c',
      `
import http.cookiejar, ssl, sys, urllib.request as request
jar = http.cookiejar.${jar}(sys.argv[1])
jar.load(ignore_discard=True)
tls = request.HTTPSHandler(context=ssl.create_default_context(cafile=sys.argv[3]))
sys.stdout.buffer.write(request.build_opener(tls, request.HTTPCookieProcessor(jar)).open(sys.argv[2]).read())`,
      path,
      url,
      certificate,
    ])

async function launch() {
  const browser = await chromium.launch(LAUNCH)
  onTestFinished(() => browser.close())
  return browser
}

const TOOLS = [
  ['curl', 'netscape', (path, { url, certificate }) => run('curl', ['-sS', '--cacert', certificate, '-b', path, url])],
  [
    'wget',
    'netscape-wget',
    (path, { url, certificate }) =>
      run('wget', ['-qO-', '--no-hsts', '--ca-certificate', certificate, '--load-cookies', path, url]),
  ],
  ['python3', 'netscape-python', python('MozillaCookieJar')],
  ['python3', 'lwp', python('LWPCookieJar')],
  [
    'chromium',
    'playwright',
    async (path, { url }) => {
      const page = await (await launch()).newPage({ storageState: path, ignoreHTTPSErrors: true })
      return (await page.goto(url)).text()
    },
  ],
]

describe.each(TOOLS)('%s', (tool, format, request) => {
  it.skipIf(lacks(tool, 'openssl'))(`accepts our ${format} file, and sends the right header`, async () => {
    const server = await startEcho({ tls: true })
    const header = await request(await exported(format, server.url), server)
    expect(header.split('; ').sort()).toEqual(SENT)
  })
})

it.skipIf(lacks('curl'))('curl and a store take turns on one cookies.txt', async () => {
  const [{ url }, path] = [await startEcho(), newPath('cookies.txt')]
  const curl = (address) => run('curl', ['-sS', '-b', path, '-c', path, address])
  const { set, header } = use(new FileCookieStore(path))
  await set('node=1; HttpOnly', url)
  expect(await curl(setting(url, 'curl=Zürich', 'node=2'))).toBe('node=1')
  expect((await header(url)).split('; ').sort()).toEqual([wire('curl=Zürich'), 'node=2'])
  await set('node=; Max-Age=0', url)
  expect(await curl(url)).toBe('curl=Zürich')
})

it.skipIf(lacks('chromium'))(
  "Playwright's addCookies takes the whole of an extension's export, less what Chromium refuses",
  async () => {
    const odd = [
      { name: 'open', sameSite: 'no_restriction' },
      { name: 'far', expirationDate: 9e18 },
      { name: '__Host-bad', secure: false },
      { name: 'big', value: 'x'.repeat(5000) },
    ]
    const sample = JSON.parse(readFileSync(samplePath('extension-api.json'))).map((cookie) => ({
      ...cookie,
      session: true,
    }))
    const all = [...sample, ...odd.map((fields) => ({ value: '1', domain: 'a.example', path: '/', ...fields }))]
    const { text, warnings } = stringifyCookies(parseCookies(JSON.stringify(all)).cookies, 'playwright')
    const context = await (await launch()).newContext()
    await context.addCookies(JSON.parse(text).cookies)
    expect(await context.cookies()).toHaveLength(all.length - 2)
    expect(warnings.map(({ code }) => code)).toEqual(['field-lost', 'skipped'])
  },
)

it.skipIf(lacks('python3'))('a pickle that names a function to call runs nothing', async () => {
  const [path, marker] = [newPath('trap.pkl'), newPath('marker')]
  const script = `
import os, pickle, sys
class Trap:
    def __reduce__(self): return (os.mkdir, (sys.argv[1],))
sys.stdout.write(pickle.dumps([Trap(), {'name': 'a', 'value': '1', 'domain': 'a.example'}], int(sys.argv[2])).hex())`
  for (const protocol of '012345') {
    writeFileSync(path, Buffer.from(await run('python3', ['-c', script, marker, protocol]), 'hex'))
    expect((await readCookies(path)).cookies).toMatchObject([{ key: 'a' }])
  }
  expect(existsSync(marker)).toBe(false)
})

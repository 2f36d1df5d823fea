/** Runs every JavaScript block of the README and the manual, with its addresses turned to servers of our own. */
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { WebSocketServer } from 'ws'
import { express, startFramework } from '../logins/sites/index.js'
import { KEY } from '../support/backends.js'
import { lend } from '../support/installed.js'
import { newFolder, redisUrl, samplePath } from '../support/jars.js'
import { blocksIn, brokenLinksIn, pagesIn } from '../support/manual.js'
import { ownRedis } from '../support/own-redis.js'
import { pathOf, run } from '../support/processes.js'
import { startCluster, startSentinel } from '../support/redis.js'
import { newSite } from '../support/site.js'
import { lacks } from '../support/tools.js'

const PAGES = pagesIn(pathOf(''))
const { dependencies } = JSON.parse(readFileSync(pathOf('docs/examples/package.json')))

function folderWithPackages() {
  const folder = newFolder()
  lend(folder, 'docs/examples', ...Object.keys(dependencies))
  return folder
}

const STAND_INS = {
  'https://example.com': async () => {
    const { server, url } = await newSite()
    new WebSocketServer({ server }).on('headers', (headers) => headers.push('Set-Cookie: socket=open'))
    return url
  },
  'redis://localhost:6379': async () => (await ownRedis()).url,
  "host: 'localhost', port: 26379": async () => {
    const { sentinel, stop } = await startSentinel()
    onTestFinished(stop)
    return `host: '127.0.0.1', port: ${sentinel.port}`
  },
  "host: 'localhost', port: 7000": async () => {
    const { nodes, stop } = await startCluster()
    onTestFinished(stop)
    return `host: '127.0.0.1', port: ${nodes[0].port}`
  },
}

const usesKeychain = (block) => block.includes('@napi-rs/keyring')
const cannotRun = (block) =>
  (block.includes('redis') && !redisUrl) || (usesKeychain(block) && lacks('dbus-run-session', 'gnome-keyring-daemon'))

/** Gives a function that runs the block, in a folder that stays the same. */
async function prepare(block) {
  let source = block
  for (const [address, standIn] of Object.entries(STAND_INS)) {
    if (source.replaceAll(/^\/\/.*/gm, '').includes(address)) source = source.replaceAll(address, await standIn())
  }
  expect(source.replaceAll(/^\/\/.*/gm, '')).not.toContain('localhost')
  const cwd = folderWithPackages()
  copyFileSync(samplePath('playwright-state.json'), join(cwd, 'state.json'))
  writeFileSync(join(cwd, 'block.mjs'), source)
  if (usesKeychain(block)) {
    // A session bus and a keyring of the test's own, so that the machine's are never touched.
    const script =
      'printf test | gnome-keyring-daemon --unlock --components=secrets >/dev/null 2>&1 && "$0" block.mjs && "$0" block.mjs'
    const env = { HOME: cwd, XDG_DATA_HOME: cwd, XDG_RUNTIME_DIR: cwd, GNOME_KEYRING_CONTROL: undefined }
    return () => run('dbus-run-session', ['--', 'sh', '-c', script, process.execPath], { cwd, env })
  }
  return () => run(process.execPath, ['block.mjs'], { cwd, env: { JARKEEP_KEY: KEY } })
}

const blocksOf = (page) => blocksIn(pathOf(page)).map(({ text }) => text)

describe.each(PAGES)('%s', (page) => {
  for (const [index, block] of blocksOf(page).entries()) {
    it.skipIf(cannotRun(block))(`block ${index + 1} runs`, async () => {
      await expect((await prepare(block))()).resolves.toEqual(expect.any(String))
    })
  }

  it('has no broken link', () => {
    expect(brokenLinksIn(pathOf(page))).toEqual([])
  })
})

it.for([
  ['README.md', 0, ['', 'session=abc']],
  ['README.md', 1, ['Welcome back', 'Welcome back']],
  ['docs/logins.md', 2, ['logged-in', 'reused']],
  ['docs/recipes.md', 0, ['bob', 'bob']],
  ['docs/recipes.md', 2, ['socket=open', 'socket=open']],
  ['docs/recipes.md', 3, ['Welcome back', 'Welcome back']],
  ['docs/recipes.md', 4, ['Welcome back', 'Welcome back']],
])('%s, block %i, prints on two runs what it says', async ([page, index, printed], { skip }) => {
  skip(cannotRun(blocksOf(page)[index]))
  const runBlock = await prepare(blocksOf(page)[index])
  expect([await runBlock(), await runBlock()]).toEqual(printed)
})

it.each([
  ['README.md', 1],
  ['docs/logins.md', 0],
])("%s's login works on a site that redirects strangers", async (page, index) => {
  const site = Object.assign(await newSite(), { redirectsStrangers: true })
  const runBlock = await prepare(blocksOf(page)[index].replaceAll('https://example.com', site.url))
  await runBlock()
  site.logOutEveryone()
  expect([await runBlock(), site.logins]).toEqual(['Welcome back', 2])
})

it("docs/logins.md's CSRF login works on a site that shows its form only to strangers", async () => {
  const site = await startFramework(express('express-session', 'guests'))
  onTestFinished(site.stop)
  const counts = await site.counter()
  const block = blocksOf('docs/logins.md')[1]
    .replaceAll('https://example.com', site.pages.url)
    .replaceAll('/account', '/data')
    .replace('name="csrf"', 'name="token"')
    .replace("csrf, user: 'ann', password: 'secret'", "token: csrf, username: 'ann', password: 'right'")
  const refusals = 'for (let count = 0; count < 5; count++) await asUser(() => ({ status: 401 }))\n'
  const runBlock = await prepare(block.replace('console.log', `${refusals}console.log`))
  expect([await runBlock(), await runBlock(), await counts()]).toEqual([
    'the data',
    'the data',
    { attempts: 1, logins: 1 },
  ])
})

it('every block compiles under the strictest settings', async () => {
  expect(existsSync(pathOf('dist/index.d.mts')), 'Run npm run setup, which builds the types').toBe(true)
  const cwd = folderWithPackages()
  lend(cwd, '.', '@types/node')
  const files = PAGES.flatMap((page) =>
    blocksIn(pathOf(page), ['js', 'ts']).map(({ language, text }, index) => {
      const name = `${basename(page, '.md')}-${index + 1}.m${language}`
      writeFileSync(join(cwd, name), text)
      return name
    }),
  )
  const flags =
    '--noEmit --strict --exactOptionalPropertyTypes --allowJs --checkJs --skipLibCheck --module nodenext --target es2023 --lib es2023,dom,esnext.disposable --types node'
  expect(await run(pathOf('node_modules/.bin/tsc'), [...flags.split(' '), ...files], { cwd })).toBe('')
})

/** Runs every JavaScript block of the README and the manual, with its addresses turned to servers of our own. */
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { KEY } from '../support/backends.js'
import { lend } from '../support/installed.js'
import { newFolder, redisUrl, samplePath } from '../support/jars.js'
import { ownRedis } from '../support/own-redis.js'
import { pathOf, run } from '../support/processes.js'
import { startCluster, startSentinel } from '../support/redis.js'
import { newSite } from '../support/site.js'

const PAGES = [
  'README.md',
  ...readdirSync(pathOf('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const textOf = (page) => readFileSync(pathOf(page), 'utf8')

const STAND_INS = {
  'https://example.com': async () => (await newSite()).url,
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

/** Gives a function that runs the block, in a folder that stays the same. */
async function prepare(block) {
  let source = block
  for (const [address, standIn] of Object.entries(STAND_INS)) {
    if (source.replaceAll(/^\/\/.*/gm, '').includes(address)) source = source.replaceAll(address, await standIn())
  }
  expect(source.replaceAll(/^\/\/.*/gm, '')).not.toContain('localhost')
  const cwd = newFolder()
  lend(cwd, 'docs/examples', 'jarkeep', 'tough-cookie', 'got', 'ioredis', 'fetch-cookie')
  copyFileSync(samplePath('playwright-state.json'), join(cwd, 'state.json'))
  writeFileSync(join(cwd, 'block.mjs'), source)
  return () => run(process.execPath, ['block.mjs'], { cwd, env: { JARKEEP_KEY: KEY } })
}

const blocksOf = (page) => Array.from(textOf(page).matchAll(/```js\n(.*?)```/gs), ([, block]) => block)

describe.each(PAGES)('%s', (page) => {
  it.skipIf(/redis|migrating/.test(page) && !redisUrl).each(blocksOf(page).map((block, index) => [index + 1, block]))(
    'block %i runs',
    async (_, block) => {
      await expect((await prepare(block))()).resolves.toEqual(expect.any(String))
    },
  )

  it('has no broken link', () => {
    const anchorsOf = (path) =>
      Array.from(textOf(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
        title
          .toLowerCase()
          .replaceAll(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
    const links = Array.from(textOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g), ([, file, anchor]) => [
      file ? join(dirname(page), file) : page,
      anchor,
    ])
    expect(
      links.filter(([path, anchor]) => !existsSync(pathOf(path)) || (anchor && !anchorsOf(path).includes(anchor))),
    ).toEqual([])
  })
})

it.each([
  ['README.md', 0, ['', 'session=abc']],
  ['README.md', 1, ['Welcome back', 'Welcome back']],
  ['docs/clients.md', 2, ['logged-in', 'reused']],
])('%s prints on a second run what it says', async (page, index, printed) => {
  const runBlock = await prepare(blocksOf(page)[index])
  expect([await runBlock(), await runBlock()]).toEqual(printed)
})

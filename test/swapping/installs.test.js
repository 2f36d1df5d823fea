/** The packed package in projects that already have an old tough-cookie, or the old store deep in their dependencies. */
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { KEY } from '../support/backends.js'
import { install, pack, withoutNpmSettings } from '../support/installed.js'
import { makeFolder, newFolder, removeFolder, samplePath } from '../support/jars.js'
import { pathOf, run } from '../support/processes.js'

let tarball
beforeAll(async () => {
  const folder = makeFolder()
  tarball = await pack(folder)
  return () => removeFolder(folder)
})

function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))
  }
}

const PROGRAM = `
  const url = 'https://www.example.com/'
  async function main() {
    const open = () => jarkeep.openStore(process.pid + '.enc', { key: '${KEY}' })
    const jar = new tough.CookieJar(await open())
    await jarkeep.withLogin(jar, { login: () => jar.setCookieSync('sid=1; Domain=example.com; Max-Age=60', url), cookie: 'sid' })(() => {})
    const again = new tough.CookieJar(await open())
    console.log(again.getCookieStringSync(url), again.getCookiesSync(url)[0] instanceof tough.Cookie, (await jarkeep.explain(again, url))[0].sent)
    console.log((await jarkeep.importCookies(again.store, 'curl.txt')).count > 3, (await jarkeep.exportCookies(again.store, process.pid + '.json')).count > 4)
    console.log(await jarkeep.withCookieFile(again.store, () => 'lent', { domain: 'example.com' }))
  }
  main()`

it.each(['2.5', '3'])(
  'installs and works beside tough-cookie %s',
  async (version) => {
    const cwd = await install(newFolder(), `tough-cookie@${version}`)
    await install(cwd, tarball)
    cpSync(samplePath('curl.txt'), join(cwd, 'curl.txt'))
    write(cwd, {
      'main.cjs': `const jarkeep = require('jarkeep'), tough = require('tough-cookie')${PROGRAM}`,
      'main.mjs': `import * as jarkeep from 'jarkeep'\nimport tough from 'tough-cookie'${PROGRAM}`,
    })
    for (const file of ['main.cjs', 'main.mjs'])
      expect(await run(process.execPath, [file], { cwd })).toBe('sid=1 true true\ntrue true\nlent')
    const command = (...args) => run(join(cwd, 'node_modules/.bin/jarkeep'), args, { cwd })
    await command('set', 'jar.jsonl', 'https://example.com/', 'a=1')
    await expect(command('set', 'jar.jsonl', 'https://example.com/', '__Host-b=1')).rejects.toThrow(/__Host/)
    await command('convert', 'curl.txt', 'jar.jsonl')
    expect(await command('header', 'jar.jsonl', 'https://example.com/')).toContain('a=1')
  },
  300_000,
)

describe('the override of docs/migrating.md', () => {
  /** The page's blocks, by the name that stands before each. */
  const blocks = Object.fromEntries(
    Array.from(
      readFileSync(pathOf('docs/migrating.md'), 'utf8').matchAll(
        /`([^`\n]+)`[^`]*:\n\n```(?:json|cjs|mjs)\n(.*?)```/gs,
      ),
      ([, name, text]) => [name, text],
    ),
  )
  const LIBRARY = {
    'library/package.json': {
      name: 'library',
      version: '1.0.0',
      dependencies: { 'tough-cookie-file-store': '^2.0.3', 'tough-cookie': '^4.1.2' },
    },
    'library/index.js': `exports.jar = new (require('tough-cookie').CookieJar)(new (require('tough-cookie-file-store').FileCookieStore)('cookies.json'))`,
    'library/module.mjs': `export { default, FileCookieStore } from 'tough-cookie-file-store'`,
  }
  const MAIN = `
    import { jar } from 'library'
    import Store, { FileCookieStore } from 'library/module.mjs'
    jar.setCookieSync('a=1', 'https://example.com/')
    console.log(typeof jar.store.withLock, Store === FileCookieStore)`

  it.each([
    ['npm', 'overrides', (cwd) => install(cwd)],
    [
      'pnpm',
      'pnpm.overrides',
      (cwd) =>
        run('npx', ['--yes', 'pnpm@10.34.9', 'install', '--no-frozen-lockfile', '--prefer-offline'], {
          cwd,
          env: withoutNpmSettings(),
        }),
    ],
  ])(
    'swaps the store of a dependency under %s',
    async (_, block, installIn) => {
      const cwd = newFolder()
      write(cwd, {
        ...LIBRARY,
        ...Object.fromEntries(Object.entries(blocks).filter(([name]) => name.includes('/'))),
        'main.mjs': MAIN,
        'cookies.json': '',
      })
      const library = join(
        cwd,
        'library',
        await run('npm', ['pack', '--silent'], { cwd: join(cwd, 'library'), env: withoutNpmSettings() }),
      )
      const manifest = JSON.parse(blocks[block])
      manifest.dependencies = { ...manifest.dependencies, jarkeep: `file:${tarball}`, library: `file:${library}` }
      write(cwd, { 'package.json': manifest })
      await installIn(cwd)
      expect(await run(process.execPath, ['main.mjs'], { cwd })).toBe('function true')
      expect(JSON.parse(readFileSync(join(cwd, 'cookies.json'), 'utf8'))['example.com']['/'].a.value).toBe('1')
    },
    300_000,
  )
})

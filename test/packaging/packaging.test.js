import { cpSync, existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { install, lend, pack } from '../support/installed.js'
import { makeFolder, removeFolder } from '../support/jars.js'
import { brokenLinksIn, pagesIn } from '../support/manual.js'
import { pathOf, run } from '../support/processes.js'

const root = makeFolder()
let tarball
beforeAll(async () => {
  tarball = await pack(root)
})
afterAll(() => removeFolder(root))

const bin = (name) => pathOf(`test/node_modules/.bin/${name}`)

/** A repository of the files as they are now, committed or not. */
async function gitUrl() {
  const cwd = join(root, 'repository')
  const files = await run('git', ['ls-files', '--cached', '--others', '--exclude-standard'], { cwd: pathOf('') })
  for (const name of files.split('\n').filter((each) => existsSync(pathOf(each)))) cpSync(pathOf(name), join(cwd, name))
  for (const command of ['init -q', 'add -A', '-c user.name=test -c user.email=test@example.invalid commit -qm test'])
    await run('git', command.split(' '), { cwd })
  return `git+${pathToFileURL(cwd)}`
}

const PROGRAM = `
  const key = generateKey()
  const url = 'https://example.com/'
  async function main() {
    for (const open of [() => new FileCookieStore(process.pid + '.jsonl'), () => openStore(process.pid + '.enc', { key })]) {
      await new CookieJar(await open()).setCookie('a=1', url)
      // A jar refuses a cookie of the other module system's class.
      const [cookie] = await (await open()).getAllCookies()
      console.log(String(await new CookieJar().setCookie(cookie, url)))
    }
    for (const location of ['jar.db', 'redis://127.0.0.1:1']) await openStore(location).catch((error) => console.log(error.code, error.message))
  }
  main()`
const IMPORTS = { jarkeep: 'generateKey, openStore', 'jarkeep/file': 'FileCookieStore', 'tough-cookie': 'CookieJar' }

const TYPED = `
  import { ensureLogin, explain, JarkeepError, openStore, readCookies } from 'jarkeep'
  import { describeCookieStore } from 'jarkeep/conformance'
  import { EncryptedFileCookieStore } from 'jarkeep/encrypted-file'
  import { FileCookieStore } from 'jarkeep/file'
  import { parseCookies, stringifyCookies } from 'jarkeep/formats'
  import { RedisCookieStore } from 'jarkeep/redis'
  import { SqliteCookieStore } from 'jarkeep/sqlite'
  import { type Cookie, CookieJar } from 'tough-cookie'

  export async function use(): Promise<[string, string[], boolean, number]> {
    await using store = await EncryptedFileCookieStore.open('a', { key: process.env.KEY })
    const jar = new CookieJar(new FileCookieStore('a', { persist: (cookie) => cookie.isPersistent() }))
    new CookieJar(await RedisCookieStore.open('a', { mirror: true }))
    describeCookieStore({ name: 'a', describe() {}, it() {}, create: (name, options) => openStore(name, options) })
    const cookies: Cookie[] = [...parseCookies('a').cookies, ...(await readCookies('a')).cookies, ...(await store.getAllCookies())]
    stringifyCookies(cookies, 'lwp')
    // @ts-expect-error
    stringifyCookies(cookies, 'pickle')
    // @ts-expect-error
    new FileCookieStore('a', { fsnyc: true })
    // @ts-expect-error
    new JarkeepError('OTHER', 'a')
    await (await openStore('a')).listJars?.()
    const [first] = await explain(jar, 'a')
    return [await ensureLogin(jar, { login() {} }), await new SqliteCookieStore('a').listJars(), first.sent, await store.withLock('a', async () => 1)]
  }`

async function typeCheck(cwd, source) {
  for (const name of ['typed.mts', 'typed.cts']) writeFileSync(join(cwd, name), source)
  const flags = '--noEmit --strict --module nodenext --target es2022 --lib es2022,esnext.disposable --types node'
  return run(pathOf('node_modules/.bin/tsc'), [...flags.split(' '), 'typed.mts', 'typed.cts'], { cwd })
}

describe.each([
  ['a tarball', () => [tarball, 'tough-cookie@6']],
  ['a tarball, with tough-cookie 4', () => [tarball, 'tough-cookie@4.1', '@types/tough-cookie@4']],
  ['a git URL, with tough-cookie 5', async () => [await gitUrl(), 'tough-cookie@5']],
])('installed from %s, without the optional drivers', (name, packages) => {
  const cwd = join(root, name.replaceAll(/\W/g, '-'))
  beforeAll(async () => {
    await install(cwd, ...(await packages()))
    lend(cwd, '.', '@types/node')
  }, 600_000)

  it.each([
    ['main.mjs', (from, names) => `import { ${names} } from '${from}'`],
    ['main.cjs', (from, names) => `const { ${names} } = require('${from}')`],
  ])('works from %s, and says which driver to install', async (file, line) => {
    writeFileSync(join(cwd, file), [...Object.entries(IMPORTS).map((entry) => line(...entry)), PROGRAM].join('\n'))
    expect((await run(process.execPath, [file], { cwd })).split('\n')).toEqual([
      'a=1; Path=/',
      'a=1; Path=/',
      expect.stringMatching(/^JARKEEP_MISSING_DEPENDENCY .*npm install better-sqlite3/),
      expect.stringMatching(/^JARKEEP_MISSING_DEPENDENCY .*npm install ioredis/),
    ])
  })

  it('has right types for both', async () => {
    expect(await typeCheck(cwd, TYPED)).toBe('')
  })

  it('has the manual, with no broken link', () => {
    const installed = join(cwd, 'node_modules/jarkeep')
    expect(pagesIn(installed)).toEqual(pagesIn(pathOf('')))
    expect(pagesIn(installed).flatMap((page) => brokenLinksIn(join(installed, page)))).toEqual([])
    expect(existsSync(join(installed, 'docs/examples/node_modules'))).toBe(false)
  })

  it('has the command', async () => {
    expect(await run(join(cwd, 'node_modules/.bin/jarkeep'), ['--version'], { cwd })).toMatch(/^\d+\.\d+\.\d+$/)
  })
})

describe('with the drivers and the test runners', () => {
  const cwd = join(root, 'full')
  beforeAll(async () => {
    await install(cwd, tarball, 'tough-cookie@6')
    lend(cwd, '.', '@types/node', '@types/better-sqlite3', 'better-sqlite3', 'ioredis')
    lend(cwd, 'test', 'ioredis-5')
  })

  it("takes the drivers' own types", async () => {
    const source = `
      import Database from 'better-sqlite3'
      import { Cluster, Redis } from 'ioredis'
      import { Redis as Redis5 } from 'ioredis-5'
      import { RedisCookieStore } from 'jarkeep/redis'
      import { SqliteCookieStore } from 'jarkeep/sqlite'
      new SqliteCookieStore(new Database('a'))
      for (const client of [new Redis(), new Cluster([]), new Redis5()]) new RedisCookieStore(client)`
    expect(await typeCheck(cwd, source)).toBe('')
  })

  it.each([
    ['jest', ['--testTimeout', '30000'], /Tests: +(\d\d) passed, \1 total/],
    ['mocha', ['--timeout', '30000'], /\d\d passing/],
  ])('runs the conformance suite under %s', async (runner, flags, passed) => {
    const suite = `
      const { describeCookieStore } = require('jarkeep/conformance')
      const { FileCookieStore } = require('jarkeep/file')
      const create = (jar, options) => new FileCookieStore('jars/' + jar, options)
      describeCookieStore({ name: 'file', describe, it, create, supports: { reopen: true, shared: true, strictExpiry: true, jarkeep: true } })`
    writeFileSync(join(cwd, 'store.test.cjs'), suite)
    expect(
      await run('sh', ['-c', '"$@" 2>&1', 'sh', bin(runner), ...flags, 'store.test.cjs'], {
        cwd,
        env: { NO_COLOR: '1' },
      }),
    ).toMatch(passed)
  })
})

it('is clean to publint', async () => {
  expect(await run(bin('publint'), ['--strict', tarball])).toContain('All good')
})

it('is clean to attw', async () => {
  expect(await run(bin('attw'), ['--no-definitely-typed', tarball])).toContain('jarkeep/redis')
})

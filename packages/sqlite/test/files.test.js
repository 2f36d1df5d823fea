/** A database by path under ordinary operations: deploys, other users, and more jars than descriptors. */
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import Database from 'better-sqlite3'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { failureOf, filesIn, newFolder, newPath, open } from '../../../test/support/jars.js'
import { pathOf, program, release, run, runScript, start, startScript } from '../../../test/support/processes.js'
import { destroySqliteJar } from '../src/index.ts'

const IS_WINDOWS = process.platform === 'win32'
const headerIn = async (location) => (await open({ location })).header()

describe.skipIf(IS_WINDOWS).each([
  ['with a log', () => {}],
  ['without a log', (path) => new Database(path).exec('CREATE TABLE theirs (x)').close()],
])('a database %s, behind a symbolic link to its folder,', (kind, prepare) => {
  async function deployed() {
    const root = newFolder()
    const at = (...names) => join(root, ...names)
    const point = (name) => {
      symlinkSync(name, at('next'))
      renameSync(at('next'), at('current'))
    }
    mkdirSync(at('one'))
    point('one')
    const location = at('current', 'jar.db')
    prepare(location)
    const opened = await open({ location })
    await opened.set('a=1')
    return { ...opened, at, point, location }
  }

  it('is followed when the folder is renamed and the link re-pointed', async () => {
    const { at, point, location, set, store } = await deployed()
    renameSync(at('one'), at('two'))
    point('two')
    await store.removeAllCookies()
    await store.prune()
    await store.withLock('l', () => set('b=2'))
    expect(await runScript({ location }, 'console.log(await (await open()).jar.getCookieString(SITE))')).toBe('b=2')
    await store.close()
    expect([readdirSync(at()).sort(), await headerIn(location)]).toEqual([['current', 'two'], 'b=2'])
  })

  it('keeps or refuses a write before the link is re-pointed, and does not make the old folder again', async () => {
    const { at, point, location, set, store } = await deployed()
    renameSync(at('one'), at('two'))
    expect((await failureOf(store.withLock('l', () => {}))).code).toBe('JARKEEP_IO')
    const code = await set('b=2').then(
      () => undefined,
      (error) => error.code,
    )
    point('two')
    const expected = kind === 'with a log' ? [undefined, 'a=1; b=2'] : ['JARKEEP_IO', 'a=1']
    expect([code, await headerIn(location), existsSync(at('one'))]).toEqual([...expected, false])
  })

  /** A script that writes to `store`, and runs `deploy` just after an `fs` function's nth call on `path`. */
  const deployingAfter = (name, path, nth, deploy) => `const fs = (await import('node:fs')).default
    const real = fs.${name}
    let calls = 0
    fs.${name} = (...args) => {
      const result = real(...args)
      if (args[0] === ${JSON.stringify(path)} && ++calls === ${nth}) { ${deploy} }
      return result
    }
    ;(await import('node:module')).syncBuiltinESMExports()
    console.log(await store.setState('s', 2).then(() => 'written', ({ code }) => code), calls >= ${nth})`

  it('is not taken for replaced when the link is re-pointed as a write checks the path', async () => {
    const { at, location } = await deployed()
    const script = `const { store } = await open()
      await store.setState('s', 1)
      process.chdir(${JSON.stringify(at())})
      ;(await import('node:fs')).renameSync('one', 'two')
      ${deployingAfter('statSync', location, 1, "fs.unlinkSync('current'); fs.symlinkSync('two', 'current')")}`
    expect(await runScript({ location }, script)).toBe('written true')
  })

  it('does not make the old folder again when that is renamed as a write reconnects', async () => {
    const { at, location } = await deployed()
    // The first rename closes the connection. The second comes once the store has seen that the new folder is there.
    const script = `const { store } = await open()
      process.chdir(${JSON.stringify(at())})
      const { renameSync, symlinkSync, unlinkSync } = await import('node:fs')
      renameSync('one', 'two')
      unlinkSync('current')
      symlinkSync('two', 'current')
      ${deployingAfter('existsSync', at('two'), 2, "renameSync('two', 'three')")}`
    expect([await runScript({ location }, script), existsSync(at('two'))]).toEqual(['JARKEEP_IO true', false])
  })

  it('gives way to the database that the link is pointed at', async () => {
    const { at, point, set, header } = await deployed()
    await (await open({ location: at('two', 'jar.db') })).set('other=1')
    point('two')
    await expect.poll(header).toBe('other=1')
    point('one')
    await set('b=2')
    expect([await headerIn(at('one', 'jar.db')), await headerIn(at('two', 'jar.db'))]).toEqual(['a=1; b=2', 'other=1'])
  })
})

it.skipIf(IS_WINDOWS)('never reads an empty jar while a mounted secret is swapped, as Kubernetes does it', async () => {
  const [root, original] = [newFolder(), { location: newPath('jar.db') }]
  await runScript(
    original,
    "const { jar, store } = await open(); await jar.setCookie('a=1', SITE); await store.close()",
  )
  symlinkSync('data/jar.db', join(root, 'jar.db'))
  const swapper = startScript(
    original,
    `import fs from 'node:fs'
    process.chdir(${JSON.stringify(root)})
    for (let version = 0; version < 500; version++) {
      fs.mkdirSync('v' + version)
      fs.copyFileSync(${JSON.stringify(original.location)}, 'v' + version + '/jar.db')
      fs.symlinkSync('v' + version, 'next')
      fs.renameSync('next', 'data')
      fs.rmSync('v' + (version - 1), { recursive: true, force: true })
      if (version === 0) await go()
    }`,
  )
  onTestFinished(() => swapper.kill())
  await swapper.line()
  const { header } = await open({ location: join(root, 'jar.db') }, { readOnly: true })
  const seen = new Set()
  swapper.child.stdin.end()
  while (swapper.child.exitCode === null) seen.add(await setImmediate(await header()))
  expect([swapper.child.exitCode, ...seen]).toEqual([0, 'a=1'])
})

it.skipIf(IS_WINDOWS)('refuses a write to a deleted database, until its log is deleted too', async () => {
  const location = newPath('jar.db')
  const { set } = await open({ location })
  await set('a=1')
  rmSync(location)
  expect((await failureOf(set('b=2'))).message).toContain('deleted or replaced')
  for (const suffix of ['-wal', '-shm']) rmSync(location + suffix)
  await set('c=3')
  expect(await headerIn(location)).toBe('c=3')
})

describe.skipIf(process.getuid?.() !== 0)('with several users', () => {
  const [OWNER, COLLEAGUE, GROUP] = [61001, 61002, 61000]
  /** The script loads its code first, since the checkout may be root's alone. */
  const as = (user, body) => `
    await (await jarkeep.openStore(${JSON.stringify(newPath('warm-up.db'))})).close()
    process.setgroups([${GROUP}]); process.setgid(${user}); process.setuid(${user})
    ${body}`
  const write = (header) => `await (await open()).jar.setCookie('${header}', SITE)`
  const tryTo = (body) => `try { ${body}; console.log('done') } catch (error) { console.log(error.message) }`
  const accessOf = (path) => (({ uid, gid, mode }) => [uid, gid, mode & 0o777])(statSync(path))

  async function jarWithMode(mode) {
    const location = newPath('jar.db')
    await runScript({ location }, write('a=1'))
    chmodSync(dirname(location), 0o777)
    chownSync(location, OWNER, GROUP)
    chmodSync(location, mode)
    return { location }
  }

  it.each([
    ['another user', COLLEAGUE, 0o644],
    ['its owner', OWNER, 0o444],
  ])('a refused write by %s leaves no side file to refuse the next', async (_, user, mode) => {
    const jar = await jarWithMode(mode)
    expect(await runScript(jar, as(user, tryTo(write('b=2'))))).toContain('is read-only')
    expect(readdirSync(dirname(jar.location))).toEqual(['jar.db'])
    chmodSync(jar.location, 0o644)
    await runScript(jar, as(OWNER, write('c=3')))
    expect(await headerIn(jar.location)).toBe('a=1; c=3')
  })

  it('two members of a group share a 0660 database, whichever of them makes its side files', async () => {
    const jar = await jarWithMode(0o660)
    const loop = `await go()
      for (let count = 0; count < 40; count++) {
        const { store, jar } = await open({ lockTimeout: 30000 })
        await jar.setCookie(\`u\${process.getuid()}n\${count}=1\`, SITE)
        await sleep(Math.random() * 4)
        await store.close()
      }`
    await release([OWNER, COLLEAGUE].map((user) => startScript(jar, as(user, loop))))
    expect((await headerIn(jar.location)).split('; ')).toHaveLength(81)
  })

  it('an open store passes a chmod and a chown of the database on to its side files', async () => {
    const location = newPath('jar.db')
    const { set } = await open({ location })
    await set('a=1')
    chmodSync(location, 0o640)
    await set('b=2')
    chownSync(location, OWNER, GROUP)
    await set('c=3')
    for (const suffix of ['-wal', '-shm']) expect(accessOf(location + suffix)).toEqual([OWNER, GROUP, 0o640])
  })

  it("gives the rights of the database's group to no other group", async () => {
    const jar = await jarWithMode(0o660)
    chownSync(jar.location, OWNER, GROUP + 9)
    await startScript(jar, as(OWNER, `${write('b=2')}; process.kill(process.pid, 'SIGKILL')`)).done
    for (const suffix of ['-wal', '-shm']) expect(accessOf(jar.location + suffix)).toEqual([OWNER, OWNER, 0o600])
  })

  it("names the files to chown when root's killed process has left them", async () => {
    const jar = { location: newPath('jar.db') }
    await startScript(jar, `${write('a=1')}; process.kill(process.pid, 'SIGKILL')`).done
    for (const path of [jar.location, dirname(jar.location)]) chownSync(path, OWNER, GROUP)
    const message = await runScript(jar, as(OWNER, tryTo(write('b=2'))))
    expect(message).toContain(`${jar.location}-wal or ${jar.location}-shm. Use chown`)
    for (const suffix of ['-wal', '-shm']) chownSync(jar.location + suffix, OWNER, GROUP)
    await runScript(jar, as(OWNER, write('b=2')))
    expect(await headerIn(jar.location)).toBe('a=1; b=2')
  })
})

it.skipIf(process.platform !== 'linux').each([
  ['each in a file of its own', "index + '.db'"],
  ['on one file', "'all.db'"],
])('holds more unclosed stores than it has descriptors, %s', async (_, name) => {
  const body = `
    const jars = []
    for (let index = 0; index < 300; index++) {
      jars.push(new CookieJar(await jarkeep.openStore(${JSON.stringify(`${newFolder()}/`)} + ${name}, { jar: 'j' + index })))
      await jars[index].setCookie('n=' + index, SITE)
    }
    console.log(jars.filter((jar, index) => jar.getCookieStringSync(SITE) === 'n=' + index).length)`
  const node = [process.execPath, '--input-type=module', '-e', program({}, body)]
  expect(await run('sh', ['-c', 'ulimit -n 128 && exec "$@"', 'sh', ...node])).toBe('300')
})

it.skipIf(IS_WINDOWS)('tells the holder of a lock that its file was deleted', async () => {
  const [location, errors] = [newPath('jar.db'), []]
  const { store } = await open({ location }, { onError: ({ code }) => errors.push(code) })
  const folder = dirname(location)
  await store.withLock('l', () => {
    for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true })
  })
  expect(errors).toEqual(['JARKEEP_LOCK_TIMEOUT'])
})

it.each([false, true])('with fsync: %s, asks macOS for a full flush likewise', async (fsync) => {
  const exec = vi.spyOn(Database.prototype, 'exec')
  onTestFinished(() => exec.mockRestore())
  await (await open({ location: newPath('jar.db') }, { fsync })).set('a=1')
  const pragma = (name) => exec.mock.contexts.at(-1).pragma(name, { simple: true })
  expect([pragma('fullfsync'), pragma('checkpoint_fullfsync')]).toEqual([Number(fsync), 1])
})

it('tells onError once of a readOnly store without a file, and the command does not repeat it', async () => {
  const [location, errors] = [newPath('jar.db'), []]
  const reader = await open({ location }, { readOnly: true, onError: (error) => errors.push(error) })
  expect([await reader.header(), await reader.header()]).toEqual(['', ''])
  expect(errors).toMatchObject([{ code: 'JARKEEP_IO', message: expect.stringContaining(`${location} does not exist`) }])
  for (const args of [['list'], ['jars'], ['set', 'https://example.com/', 'a=1']]) {
    const command = start(process.execPath, [pathOf('dist/cli.mjs'), ...args.toSpliced(1, 0, location)], { input: '' })
    expect((await command.done).stderr).not.toContain('readOnly')
  }
  expect(await reader.header()).toBe('a=1')
})

describe('destroySqliteJar', () => {
  it.each([{}, { key: KEY }])('removes and wipes a jar with %j, and leaves the others', async (options) => {
    const location = newPath('jar.db')
    const [doomed, other] = [await open({ location, options }, { jar: 'doomed' }), await open({ location })]
    await other.set('b=2')
    await doomed.set('a=secret-value')
    await doomed.store.setState('s', 1)
    const database = new Database(location)
    const stored = database.prepare("SELECT value FROM jarkeep_cookies WHERE jar = 'doomed'").pluck().get()
    database.close()
    await destroySqliteJar(location, { jar: 'doomed' })
    expect([await doomed.header(), await other.header(), await other.store.listJars()]).toEqual([
      '',
      'b=2',
      ['default'],
    ])
    const everything = Object.values(filesIn(dirname(location))).join()
    expect([everything.includes(stored), everything.includes('doomed')]).toEqual([false, false])
  })

  it('refuses a database that is not ours, and creates none', async () => {
    const location = newPath('app.db')
    await destroySqliteJar(location, {})
    expect(existsSync(location)).toBe(false)
    new Database(location).exec('CREATE TABLE theirs (x)').close()
    const before = readFileSync(location)
    expect((await failureOf(destroySqliteJar(location, {}))).code).toBe('JARKEEP_UNKNOWN_FORMAT')
    expect(readFileSync(location)).toEqual(before)
  })
})

it('lets a readOnly store keep state in memory after another store has written', async () => {
  const location = newPath('jar.db')
  const writer = await open({ location })
  await writer.set('a=1')
  const { store } = await open({ location }, { readOnly: true })
  await writer.set('b=2')
  await store.setState('s', 1)
  expect(await store.getState('s')).toBe(1)
})

import { appendFileSync, existsSync, readFileSync, rmSync, statfsSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { withCookieFile } from 'jarkeep'
import { Cookie } from 'tough-cookie'
import { describe, expect, it, vi } from 'vitest'
import { KEY, OWN_BACKENDS } from '../support/backends.js'
import { skipTo } from '../support/clock.js'
import { newFolder, newJar, open, SITE } from '../support/jars.js'
import { output, pathOf, runScript, start, startScript } from '../support/processes.js'
import { lacks } from '../support/tools.js'
import { pairsOf, startCookieSite } from './site.js'

const edit = (path, from, to) => writeFileSync(path, readFileSync(path, 'utf8').replace(from, to))

async function setUp(options) {
  const place = newJar(OWN_BACKENDS[1])
  const opened = await open(place, options)
  await opened.set('sid=1; HttpOnly; SameSite=Strict; Priority=High')
  await opened.set('lang=en; Max-Age=3600')
  return { ...opened, place, all: async () => JSON.stringify(await opened.store.getAllCookies()) }
}

describe('withCookieFile', () => {
  it('lends a private file, in memory, and leaves a jar that it did not change exactly as it was', async () => {
    const { store, all } = await setUp()
    const before = await all()
    const look = (path) => [
      path,
      statSync(path).mode & 0o777,
      statSync(dirname(path)).mode & 0o777,
      statfsSync(path).type,
    ]
    const [path, ...found] = await withCookieFile(store, look)
    expect(found).toEqual([0o600, 0o700, statfsSync('/dev/shm').type])
    expect([existsSync(dirname(dirname(path))), await all()]).toEqual([false, before])
  })

  it.each([undefined, 'netscape', 'lwp', 'playwright', 'header'])(
    'takes back only the value that changed, from %s',
    async (format) => {
      const { store } = await setUp()
      await withCookieFile(store, (path) => edit(path, /(sid(="?|\t|",\s+"value": ?"))1/, '$12'), {
        format,
        domain: 'example.com',
      })
      expect((await store.getAllCookies()).map(String)).toEqual([
        'sid=2; Path=/; HttpOnly; SameSite=Strict; Priority=High',
        'lang=en; Max-Age=3600; Path=/',
      ])
    },
  )

  it('takes a renewal of a cookie that runs out during the loan, with the flags that the file lacks', async () => {
    const { store, set } = await setUp()
    await set('token=old; Max-Age=100; HttpOnly')
    await withCookieFile(store, (path) => {
      skipTo(Date.now() + 200_000)
      edit(path, /\d+\ttoken\told/, `${Math.round(Date.now() / 1000) + 1000}\ttoken\tnew`)
    })
    expect(await store.findCookie('example.com', '/', 'token')).toMatchObject({ value: 'new', httpOnly: true })
  })

  it('leaves out a cookie with no name, whose value curl would save as a name', async () => {
    const { store } = await setUp()
    await store.putCookie(new Cookie({ key: '', value: 'bare', domain: 'example.com', path: '/' }))
    expect(await withCookieFile(store, (path) => readFileSync(path, 'utf8'))).not.toContain('bare')
    expect(await store.getAllCookies()).toHaveLength(3)
  })

  it.each([
    ['emptied', (path) => writeFileSync(path, '')],
    ['deleted', (path) => rmSync(path)],
    ['filled with rubbish', (path) => writeFileSync(path, Buffer.from([0, 1, 2, 255]))],
    ['given an expired cookie', (path) => edit(path, /\d+\tsid\t1/, '1\tsid\tdeleted')],
  ])('deletes nothing if the file is %s', async (_, damage) => {
    const { store, all } = await setUp({ onError() {} })
    const before = await all()
    await withCookieFile(store, damage)
    expect(await all()).toBe(before)
  })

  it("keeps the jar's changes, and takes whole lines of its own domain from a function that fails", async () => {
    const { store, place, header } = await setUp()
    const work = vi.fn(async (path) => {
      edit(path, 'sid\t1', 'sid\tfile')
      await (await open(place)).set('sid=jar')
      appendFileSync(
        path,
        [
          'other.example\tFALSE\t/\tFALSE\t0\tx\t1',
          'example.com\tFALSE\t/\tFALSE\t0\tnew\t1',
          'example.com\tFALSE\t/\tFALSE\t0\tlang\te',
        ].join('\n'),
      )
      throw new Error('failed')
    })
    await expect(withCookieFile(store, work, { domain: 'example.com' })).rejects.toThrow('failed')
    expect([await header(), await header('https://other.example/')]).toEqual(['sid=jar; lang=en; new=1', ''])
  })

  it('leaves nothing after process.exit, and clears what a kill left, but not a file in use', async () => {
    const { store, place } = await setUp()
    const lending = (then) =>
      `await jarkeep.withCookieFile((await open()).store, (path) => (console.log(path), ${then}))`
    expect(existsSync(await runScript(place, lending('process.exit()')))).toBe(false)
    const script = startScript(place, lending('go()'))
    const path = await script.line()
    await withCookieFile(store, () => {})
    expect(existsSync(path)).toBe(true)
    await script.kill()
    await withCookieFile(store, () => {})
    expect(existsSync(dirname(dirname(path)))).toBe(false)
  })

  it('installs no signal handler', async () => {
    const count = () => ['SIGINT', 'SIGTERM'].map((signal) => process.listenerCount(signal))
    const before = count()
    expect(await withCookieFile((await setUp()).store, count)).toEqual(before)
  })
})

describe('jarkeep run', () => {
  const run = ({ location }, args, options) =>
    start(process.execPath, [pathOf('dist/cli.mjs'), 'run', location, ...args], {
      input: '',
      cwd: newFolder(),
      ...options,
      env: { JARKEEP_KEY: KEY },
    })
  const node = (code) => ['--', process.execPath, '-e', code, 'at={cookies};{cookies}']
  const PYTHON = `
import http.cookiejar, sys, urllib.request
jar = http.cookiejar.MozillaCookieJar(sys.argv[1])
jar.load()
urllib.request.build_opener(urllib.request.HTTPCookieProcessor(jar)).open(sys.argv[2])
jar.save()`
  const PROGRAMS = {
    curl: (url) => ['-s', '-b', '{cookies}', '-c', '{cookies}', url],
    wget: (url) => ['-qO-', '--load-cookies={cookies}', '--save-cookies={cookies}', url],
    'yt-dlp': (url) => ['--ignore-config', '--no-cache-dir', '-q', '--simulate', '--cookies', '{cookies}', url],
    python3: (url) => ['-c', PYTHON, '{cookies}', url],
    aria2c: (url) => ['-q', '--no-conf', '--load-cookies={cookies}', '--save-cookies={cookies}', url],
  }
  const installed = Object.keys(PROGRAMS).filter((name) => !lacks(name))

  it.each(installed)('%s sends an HttpOnly session cookie, and its rotation comes back', async (name) => {
    const [site, { place, set, header }] = [await startCookieSite(), await setUp()]
    await set('sid=1; HttpOnly', site.url)
    await output(
      run(place, ['--', name, ...PROGRAMS[name](`${site.url}a.mp4${site.setting('sid=2; HttpOnly; Max-Age=600')}`)]),
    )
    expect([site.seen[0].replace(/;$/, ''), await header(site.url)]).toEqual(['sid=1', 'sid=2'])
  })

  it.skipIf(lacks('python3'))(
    'Python gets cookies for localhost, and leaves those that are not ASCII as they were',
    async () => {
      const [site, { place, set, header }] = [await startCookieSite(), await setUp()]
      const url = site.url.replace('127.0.0.1', 'localhost')
      for (const cookie of ['sid=1', 'utf8=ZÃ¼rich', 'latin=Zürich']) await set(cookie, url)
      await output(
        run(place, [
          '--',
          'python3',
          ...PROGRAMS.python3(url + site.setting('sid=2; Max-Age=600', 'new=é; Max-Age=600')),
        ]),
      )
      expect(site.seen[0]).toContain('sid=1')
      expect(pairsOf(await header(url))).toEqual(['latin=Zürich', 'new=Ã©', 'sid=2', 'utf8=ZÃ¼rich'])
    },
  )

  it('takes no half line from a program that was killed', async () => {
    const { place, header } = await setUp()
    const code = `fs.writeFileSync(process.argv[1].split(';')[1], 'example.com\\tFALSE\\t/\\tFALSE\\t0\\tlang\\te'); process.kill(process.pid, 'SIGKILL')`
    expect([(await run(place, node(code)).done).code, await header()]).toEqual([137, 'sid=1; lang=en'])
  })

  it('creates an encrypted jar with --encrypt', async () => {
    const place = newJar(OWN_BACKENDS[1])
    await output(
      run(place, [
        '--encrypt',
        ...node(`fs.appendFileSync(process.argv[1].split(';')[1], 'example.com\\tFALSE\\t/\\tFALSE\\t0\\ta\\t1')`),
      ]),
    )
    expect(await (await open(place)).header()).toBe('a=1')
  })

  it.skipIf(lacks('script'))("stops a shell's loop at Ctrl-C", async () => {
    const { place } = await setUp()
    const command = `for round in 1 2; do '${process.execPath}' '${pathOf('dist/cli.mjs')}' run '${place.location}' -- sh -c 'echo started; exec sleep 60' {cookies}; done`
    const terminal = start('script', ['-qec', command, '/dev/null'], { env: { JARKEEP_KEY: KEY, SHELL: '/bin/bash' } })
    await terminal.line()
    terminal.child.stdin.write('\x03')
    expect((await terminal.done).stdout.match(/started/g)).toHaveLength(1)
  })

  it('loses nothing when they all run at once', async () => {
    const [site, { place, set, header, store }] = [await startCookieSite(), await setUp()]
    await set('sid=1; HttpOnly', site.url)
    const urlFor = (name) => `${site.url}a.mp4${site.setting(`${name}=1; Max-Age=600`)}`
    await Promise.all(installed.map((name) => output(run(place, ['--', name, ...PROGRAMS[name](urlFor(name))]))))
    expect(pairsOf(await header(site.url))).toEqual([...installed, 'sid'].map((name) => `${name}=1`).sort())
    expect(String(await store.findCookie('127.0.0.1', '/', 'sid'))).toBe('sid=1; Path=/; HttpOnly')
  })

  it('replaces each {cookies}, passes on the exit code and standard input, and keeps its secrets', async () => {
    const code = 'console.log(process.argv[1], process.env.JARKEEP_KEY, fs.readFileSync(0, "utf8")); process.exit(7)'
    const { stdout, code: status } = await run((await setUp()).place, node(code), { input: '$HOME' }).done
    expect([stdout, status]).toEqual([expect.stringMatching(/^at=(\/\S+cookies\.txt);\1 undefined \$HOME\n$/), 7])
  })

  it.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
    ['SIGHUP', 129],
  ])('passes %s on, takes back what was set, and removes the file', async (signal, status) => {
    const { place, header } = await setUp()
    const code = `const path = process.argv[1].split(';')[1]
      fs.appendFileSync(path, 'example.com\\tFALSE\\t/\\tFALSE\\t0\\tnew\\t1\\n')
      console.log(path)
      setTimeout(() => {}, 60000)`
    const running = run(place, node(code))
    const path = await running.line()
    running.child.kill(signal)
    expect([(await running.done).code, existsSync(path), await header(SITE)]).toEqual([
      status,
      false,
      'sid=1; lang=en; new=1',
    ])
  })

  it.each([
    [['--', 'curl', 'cookies'], 2, '{cookies}'],
    [[], 2, 'PROGRAM'],
    [['--to', 'header', '--', 'curl', '{cookies}'], 1, '--domain'],
    [['--', 'no-such-program', '{cookies}'], 127, '"no-such-program" was not found'],
    [['--to', 'pickle', '--', 'curl', '{cookies}'], 2, '--to'],
  ])('refuses %j, and leaves the jar alone', async (args, status, message) => {
    const { place } = await setUp()
    const before = readFileSync(place.location)
    expect(await run(place, args).done).toMatchObject({ code: status, stderr: expect.stringContaining(message) })
    expect(readFileSync(place.location)).toEqual(before)
  })
})

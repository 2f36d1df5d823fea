import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { KEY, OTHER_KEY } from '../../../test/support/backends.js'
import { startEcho } from '../../../test/support/echo-server.js'
import { install, lend, pack } from '../../../test/support/installed.js'
import {
  filesIn,
  makeFolder,
  newFolder,
  newName,
  open,
  redisUrl,
  removeFolder,
  samplePath,
} from '../../../test/support/jars.js'
import { run, start } from '../../../test/support/processes.js'
import { freePort } from '../../../test/support/redis.js'
import { lacks } from '../../../test/support/tools.js'
import { until } from '../../../test/support/wait.js'

const root = makeFolder()
const BINARY = join(root, 'app/node_modules/.bin/jarkeep')
const SITE = 'https://example.com/'
const CLEAN = { JARKEEP_KEY: undefined, JARKEEP_PASSPHRASE: undefined, NO_COLOR: undefined, TERM: 'xterm' }

beforeAll(async () =>
  lend(await install(join(root, 'app'), await pack(root), 'tough-cookie'), '.', 'better-sqlite3', 'ioredis'),
)
afterAll(() => removeFolder(root))

/** A folder with two samples in it, and the installed command to run there. Arguments are split at spaces. */
function shell() {
  const cwd = newFolder()
  copyFileSync(samplePath('curl.txt'), join(cwd, 'curl.txt'))
  copyFileSync(samplePath('requests-jar-p4.pkl'), join(cwd, 'jar.pkl'))
  const attempt = (args, env, input = '') =>
    start(BINARY, Array.isArray(args) ? args : args.split(' '), { cwd, input, env: { ...CLEAN, ...env } }).done
  async function jarkeep(...args) {
    const result = await attempt(...args)
    expect(result.code, result.stderr).toBe(0)
    return result
  }
  const header = async (jar, env) => (await jarkeep(`header ${jar} ${SITE}`, env)).stdout.trim()
  return { cwd, attempt, jarkeep, header, path: (name) => join(cwd, name) }
}

it.skipIf(!redisUrl || lacks('curl'))(
  'takes a pickle through every backend to a cookies.txt, whose cookies curl sends',
  async () => {
    const [{ cwd, jarkeep }, env, jar] = [shell(), { JARKEEP_KEY: KEY }, newName()]
    const { port } = new URL((await startEcho()).url)
    const url = `http://shop.example.test:${port}/checkout`
    const expected = (await jarkeep(`header jar.pkl ${url}`)).stdout
    expect(expected).toMatch(/^cart=checkout-9; sid=s-4f9a1c77e2; .*city=Zürich-東京/)

    const steps = [
      ['a.jsonl', ''],
      ['b.enc', ' --encrypt'],
      ['c.db', ''],
      [redisUrl, ` --to-jar ${jar}`],
      ['e.txt', ` --from-jar ${jar}`],
    ]
    const reports = []
    for (const [index, [to, flags]] of steps.entries()) {
      reports.push((await jarkeep(`convert ${steps[index - 1]?.[0] ?? 'jar.pkl'} ${to}${flags}`, env)).stderr)
      if (index === 0) await (await open({ location: join(cwd, to) })).store.setState('agent', 'mine')
      expect((await jarkeep(`header ${to} ${url}${to === redisUrl ? ` --jar ${jar}` : ''}`, env)).stdout).toBe(expected)
    }
    expect(reports.map((report) => [/in plain text/.test(report), /and 1 state entry/.test(report)])).toEqual([
      [false, false],
      [false, true],
      [true, true],
      [false, true],
      [false, false],
    ])
    // One of the sample's 17 cookies expires a year after it was saved.
    expect(reports[4]).toMatch(/SameSite.*\n.*Lost 1 state entry.*\nCopied 1[67] cookies/)
    expect(filesIn(cwd)['b.enc']).not.toContain('example')

    const sent = await run('curl', ['-sS', '--resolve', `shop.example.test:${port}:127.0.0.1`, '-b', 'e.txt', url], {
      cwd,
    })
    expect(sent.split('; ').sort()).toEqual(expected.trim().split('; ').sort())
  },
)

it.each(['to.jsonl', 'to.db', 'to.txt', 'to.dat --to extension'])(
  'convert merges into %s, unless it is told to replace',
  async (to) => {
    const { jarkeep, header } = shell()
    const [jar] = to.split(' ')
    await jarkeep(`convert - ${to} --url ${SITE}`, {}, 'Cookie: a=1; b=1')
    await jarkeep(`convert - ${jar} --url ${SITE}`, {}, 'Cookie: b=2; c=2')
    expect((await header(jar)).split('; ').sort()).toEqual(['a=1', 'b=2', 'c=2'])
    await jarkeep(`convert - ${jar} --url ${SITE} --replace`, {}, 'Cookie: d=3')
    expect(await header(jar)).toBe('d=3')
  },
)

it('convert writes one domain to standard output', async () => {
  const { stdout } = await shell().jarkeep('convert curl.txt - --to json --domain other.test')
  expect(JSON.parse(stdout).map(({ name }) => name)).toEqual(['plain', 'chip'])
})

it('set, delete, prune and jars work on named jars', async () => {
  const { jarkeep, header } = shell()
  for (const cookie of ['a=Zürich', 'b=2']) await jarkeep(`set jars.db ${SITE} ${cookie} --jar alice`)
  await jarkeep(`set jars.db ${SITE} c=3 --jar bob`)
  expect((await jarkeep('delete jars.db --jar alice --domain example.com --name b')).stderr).toBe('Deleted 1 cookie.\n')
  expect((await jarkeep('delete jars.db --jar bob --all')).stderr).toBe('Deleted 1 cookie.\n')
  expect((await jarkeep('prune jars.db --jar bob')).stderr).toBe('Pruned 0 expired cookies.\n')
  expect([
    await header('jars.db --jar alice'),
    await header('jars.db --jar bob'),
    (await jarkeep('jars jars.db')).stdout,
  ]).toEqual(['a=Zürich', '', 'alice\nbob\n'])
})

it('reading masks values, escapes control characters, and changes nothing', async () => {
  const { cwd, jarkeep, path } = shell()
  const { store, set } = await open({ location: path('jar.db') })
  await store.putCookie(Object.assign(await set('a=s3cret; Secure'), { key: 'x\x1b[2J', value: 's3cret\x07' }))
  await store.close()
  copyFileSync(samplePath('firefox-cookies.sqlite'), path('firefox.sqlite'))
  const before = filesIn(cwd)
  for (const command of ['list jar.db', 'list jar.db --json', 'explain jar.db http://example.com/']) {
    const [masked, shown] = [(await jarkeep(command)).stdout, (await jarkeep(`${command} --show-values`)).stdout]
    expect([masked.includes('s3cret'), shown.includes('s3cret'), /[^\n -~]/.test(masked + shown)]).toEqual([
      false,
      true,
      false,
    ])
  }
  expect((await jarkeep('list jar.db')).stdout).toBe(
    'DOMAIN       PATH  NAME      EXPIRES  FLAGS  VALUE\nexample.com  /     a         session  S      ***\nexample.com  /     x\\x1b[2J  session  S      ***\n',
  )
  expect((await jarkeep('explain jar.db http://example.com/')).stdout).toMatch(/^no +a=\*\*\* +example.com\/ +Secure/m)
  expect((await jarkeep('list firefox.sqlite')).stderr).toContain('Firefox')
  expect(filesIn(cwd)).toEqual(before)
})

it('state shows names, and values only when it is asked to, and destroy removes them', async () => {
  const { cwd, jarkeep, path } = shell()
  const before = filesIn(cwd)
  const { store, set } = await open({ location: path('jar.txt') })
  await set('a=1')
  await store.setState('token', { bearer: 's3cret\x9b' })
  await store.close()
  const shown = async (args) => (await jarkeep(`state jar.txt${args}`)).stdout
  expect([await shown(''), await shown(' token')]).toEqual(['NAME   VALUE\ntoken  ***\n', '***\n'])
  expect(await shown(' token --show-values')).toBe('{\n  "bearer": "s3cret\\u009b"\n}\n')
  expect((await jarkeep('destroy jar.txt --yes')).stderr).toBe('Destroyed jar.txt.\n')
  expect(filesIn(cwd)).toEqual(before)
})

it.each([
  ['convert curl.txt new.enc', {}, /not encrypted, though its name ends in .enc.*--encrypt/],
  ['convert curl.txt new.db', { JARKEEP_KEY: KEY }, /not encrypted, though JARKEEP_KEY is set/],
  ['set new.enc URL a=1', { JARKEEP_PASSPHRASE: 'words' }, /not encrypted, though JARKEEP_PASSPHRASE is set/],
  ['set new URL a=1;b=s3cret;Priority=High', {}, /Not stored: "b"\. .*jarkeep convert - new/],
  ['set new URL Cookie:a=1', {}, /"Cookie:".*\nSet a for/],
  ['convert curl.txt out --domain www.typo.test', {}, /--domain matches none of the \d+ cookies/],
  ['convert curl.txt out.lwp', {}, /is a jarkeep journal.*--to lwp/],
  ['convert curl.txt out.pkl', {}, /is a jarkeep journal.*pickle.*cannot write/],
  ['set out.har URL a=1', {}, /is a jarkeep journal.*har.*cannot write/],
  ['convert curl.txt ~/jar', { HOME: '/home/me' }, /folder named "~".*meant \/home\/me\/jar/],
])('%s warns of what was probably meant', async (command, env, warning) => {
  const { stderr } = await shell().jarkeep(command.replace('URL', SITE), env)
  expect(stderr).toMatch(new RegExp(`^warning: .*${warning.source}`, 'm'))
  expect(stderr).not.toContain('s3cret')
})

it('set encrypts a new jar when told to, and warns of nothing in one that exists', async () => {
  const [{ cwd, jarkeep, header }, env] = [shell(), { JARKEEP_KEY: `${KEY},${OTHER_KEY}` }]
  for (const command of [`set new.enc ${SITE} a=1 --encrypt`, `set new.enc ${SITE} b=2`, `set curl.txt ${SITE} c=3`]) {
    expect((await jarkeep(command, env)).stderr).toMatch(/^Set /)
  }
  expect([filesIn(cwd)['new.enc'].includes('example'), await header('new.enc', { JARKEEP_KEY: KEY })]).toEqual([
    false,
    'a=1; b=2',
  ])
})

it('set fails for a cookie that the file cannot hold', async () => {
  const { jarkeep, attempt } = shell()
  await jarkeep('convert curl.txt jar.lwp --to lwp')
  expect(await attempt(['set', 'jar.lwp', SITE, 'a b=1'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('cannot hold'),
  })
})

it('explain says when the header is over 8 KiB', async () => {
  const { jarkeep, path } = shell()
  const { set } = await open({ location: path('jar') })
  const said = []
  for (const name of ['a', 'b']) {
    await set(`${name}=${'x'.repeat(4095)}`)
    said.push((await jarkeep(`explain jar ${SITE}`)).stderr)
  }
  expect(said).toEqual(['', expect.stringMatching(/8196 bytes.*sessionTtl and maxPerDomain/)])
})

it('keygen, --key-file and rekey', async () => {
  const { jarkeep, attempt, header, path } = shell()
  writeFileSync(path('jar.key'), (await jarkeep('keygen')).stdout)
  await jarkeep(`convert - jar.enc --encrypt --key-file jar.key --url ${SITE}`, {}, 'a=1')
  await jarkeep('rekey jar.enc --key-file jar.key', { JARKEEP_NEW_PASSPHRASE: 'words' })
  expect(await header('jar.enc', { JARKEEP_PASSPHRASE: 'words' })).toBe('a=1')
  expect((await attempt('list jar.enc --key-file jar.key')).stderr).toContain('Wrong key')
})

it.each([
  ['plain', {}],
  ['encrypted', { key: KEY }],
])('salvage rescues a damaged %s journal, which points to it', async (_, options) => {
  const [{ jarkeep, attempt, header, path }, env] = [shell(), { JARKEEP_KEY: KEY }]
  const { set } = await open({ location: path('jar'), options })
  for (const cookie of ['a=1', 'b=2', 'c=3']) await set(cookie)
  const damaged = readFileSync(path('jar'), 'utf8')
    .split('\n')
    .map((line, index) => (index === 2 ? line.slice(0, 60) : line))
    .join('\n')
  writeFileSync(path('jar'), damaged)
  expect((await attempt('list jar', env)).stderr).toMatch(/line 3.*jarkeep salvage/)
  expect((await jarkeep('salvage jar new', env)).stderr).toMatch(/Lost 1 line \(3\).*\nSalvaged 2 cookies/)
  expect([await header('new', env), readFileSync(path('jar'), 'utf8')]).toEqual(['a=1; c=3', damaged])
  expect(readFileSync(path('new'), 'utf8').includes('example.com')).toBe(!options.key)
})

describe('a failure is a line or two, with no stack or secret, and changes nothing', () => {
  it.each([
    ...[
      'list none',
      'header none URL',
      'explain none URL',
      'delete none --all',
      'prune none',
      'state none',
      'destroy none --yes',
      'jars none.db',
      'rekey none',
      'salvage none to',
      'convert none to',
    ].map((command) => [command, 1, /does not exist/]),
    ['list jar.db --jar nobody', 1, /"nobody" does not exist/],
    ['list page.html', 1, /HTML page/],
    ['list jar.enc', 1, /is encrypted. Set JARKEEP_KEY/],
    ['list jar.enc --key-file wrong.key', 1, /Wrong key/],
    ['list jar.enc --key-file s3cret', 1, /--key-file/],
    ['list redis:/:s3cret@nowhere', 1, /does not exist|URL/],
    ['convert header.txt to', 1, /--url/],
    ['convert curl.txt to --encrypt', 1, /nothing to encrypt with/],
    ['convert curl.txt jar.db --encrypt --key-file wrong.key', 1, /not encrypted/],
    ['convert curl.txt jar.pkl', 1, /format pickle/],
    ['convert curl.txt jar.db --replace --domain typo.test', 1, /No cookies/],
    ['set jar.db URL s3cret', 1, /not a valid Set-Cookie/],
    ['set jar.db URL __Host-a=s3cret', 1, /__Host prefix/],
    ['set jar.pkl URL a=1', 1, /jarkeep convert/],
    ['state jar.db token', 1, /no state entry "token"/],
    ['set jar.db URL a=1 --encrypt --key-file wrong.key', 1, /not encrypted/],
    ['destroy jar.enc --yes --key-file wrong.key', 1, /Wrong key/],
    ['destroy page.html --yes', 1, /HTML page/],
    ['destroy jar.db', 2, /--yes/],
    ['rekey jar.db', 1, /not encrypted/],
    ['salvage curl.txt to', 1, /not a journal/],
    ['salvage jar.enc curl.txt', 1, /already exists/],
    ['jars curl.txt', 1, /single jar/],
    ['frobnicate', 2, /unknown command/],
    ['list', 2, /missing required argument/],
    ['list jar.enc --passphrase=s3cret', 2, /unknown option/],
    ['list curl.txt --jar a', 2, /named jars/],
    ['header curl.txt example.com', 2, /whole/],
    ['delete jar.db', 2, /--all/],
    ['delete jar.db --all --name a', 2, /--all/],
    ['convert curl.txt -', 2, /--to/],
    ['convert curl.txt to --to pickle', 2, /jarkeep formats/],
    ['convert curl.txt to --to lwp --encrypt', 2, /cannot be encrypted/],
    ['keygen extra', 2, /too many/],
    ['formats --all', 2, /unknown option/],
  ])('%s exits with %i', async (command, code, message) => {
    const { cwd, attempt, path } = shell()
    for (const [name, options] of [
      ['jar.db', {}],
      ['jar.enc', { key: KEY }],
    ]) {
      const { set, store } = await open({ location: path(name), options })
      await set('a=s3cret').then(() => store.close())
    }
    for (const [name, text] of [
      ['page.html', '<html>'],
      ['header.txt', 'a=s3cret'],
      ['wrong.key', OTHER_KEY],
    ])
      writeFileSync(path(name), text)
    const before = filesIn(cwd)
    const result = await attempt(command.replace('URL', SITE))
    expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(message) })
    expect(result.stderr).toMatch(/^error: .*\n(.*\n)?$/)
    expect(result.stderr).not.toContain('s3cret')
    expect(filesIn(cwd)).toEqual(before)
  })

  it('when Redis is down', async () => {
    const { code, stderr } = await shell().attempt(`list redis://:s3cret@127.0.0.1:${await freePort()}`)
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^error: Could not use redis:\/\/127.0.0.1:\d+: .*ECONNREFUSED.*\n$/),
    ])
  })
})

it('takes a closed pipe for no failure', async () => {
  const { cwd, path } = shell()
  writeFileSync(
    path('big.txt'),
    Array.from({ length: 5000 }, (_, index) => `a.example\tFALSE\t/\tFALSE\t0\tc${index}\t1\n`).join(''),
  )
  for (const command of ['list big.txt', 'convert big.txt - --to playwright']) {
    const result = await start('bash', ['-o', 'pipefail', '-c', `"$0" ${command} | head -1`, BINARY], {
      cwd,
      input: '',
    }).done
    expect(result).toMatchObject({ code: 0, stderr: '' })
  }
})

it.each('convert list header explain state set delete prune destroy salvage jars keygen rekey formats'.split(' '))(
  '%s --help has an example, and fits 80 columns',
  async (command) => {
    const { stdout } = await shell().jarkeep(`${command} --help`)
    expect(stdout).toMatch(new RegExp(`Example:\\n.*jarkeep ${command}`))
    expect(stdout).not.toMatch(/.{81}/)
  },
)

it('--help and formats fit 80 columns', async () => {
  const { jarkeep } = shell()
  const text = (await jarkeep('--help')).stdout + (await jarkeep('formats')).stdout
  expect(text).toMatch(/jarkeep rekey.*^netscape-wget +store/ms)
  expect(text).not.toMatch(/.{81}/)
  expect((await jarkeep('formats')).stderr).toContain('store: and used in place, as a jar.')
})

describe.skipIf(lacks('script') || process.platform !== 'linux')('on a terminal', () => {
  const onTerminal = (cwd, command, env) =>
    start('script', ['-qec', `stty cols 80; "${BINARY}" ${command}`, '/dev/null'], { cwd, env: { ...CLEAN, ...env } })

  it('shows progress and colour, fits 80 columns, and obeys NO_COLOR', async () => {
    const { cwd } = shell()
    const [coloured, plain] = await Promise.all(
      [{}, { NO_COLOR: '1' }].map(async (env) => (await onTerminal(cwd, 'list curl.txt', env).done).stdout),
    )
    expect(coloured).toContain('Reading curl.txt...\r\x1b[K\x1b[1mDOMAIN')
    expect(plain).toContain('\x1b[KDOMAIN')
    expect(plain.split('\x1b[K')[1]).not.toMatch(/.{81}/)
  })

  it.each([
    ['y', false],
    ['', true],
  ])('destroy asks, and takes "%s" for an answer', async (answer, stays) => {
    const { cwd, path } = shell()
    const { child, done } = onTerminal(cwd, 'destroy curl.txt')
    child.stdout.on('data', (text) => String(text).includes('[y/N]') && child.stdin.write(`${answer}\r`))
    expect([(await done).code, existsSync(path('curl.txt'))]).toEqual([Number(stays), stays])
  })

  it('asks for a passphrase without showing it', async () => {
    const { cwd, path } = shell()
    async function typing(command, ...prompts) {
      const { child, done } = onTerminal(cwd, command)
      let screen = ''
      child.stdout.on('data', (text) => {
        screen += text
      })
      for (const prompt of prompts)
        await until(() => screen.includes(prompt)).then(() => child.stdin.write('s3cret words\r'))
      expect(await done).toMatchObject({ code: 0, stdout: expect.not.stringContaining('s3cret') })
      return screen
    }
    await typing('convert curl.txt jar.enc --encrypt', 'New passphrase', 'Once more')
    expect(existsSync(path('jar.enc'))).toBe(true)
    expect(await typing('list jar.enc', 'Passphrase')).toContain('shop.example.test')
  })
})

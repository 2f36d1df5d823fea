import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { Redis } from 'ioredis'
import { ensureLogin, exportCookies, openStore } from 'jarkeep'
import { describe, expect, it, onTestFinished } from 'vitest'
import { engineOf } from '../../packages/core/src/index.ts'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { available, failureOf, filesIn, newFolder, newJar, newPath, open, SITE } from '../support/jars.js'
import { release, runScript, startScript } from '../support/processes.js'
import { until } from '../support/wait.js'

const MINUTE = 60_000

/** Everything that is in the jar's storage, names included. */
async function traces({ location, options }) {
  if (!location.startsWith('redis')) return JSON.stringify(filesIn(dirname(location)))
  const client = new Redis(location)
  const keys = await client.keys(`*${options.jar}*`)
  const hashes = await Promise.all(keys.map((key) => client.hgetall(key).catch(() => {})))
  client.disconnect()
  return JSON.stringify([keys, hashes])
}

describe.each(available([...OWN_BACKENDS, ...IN_PLACE_BACKENDS]))('$name', (backend) => {
  const isFile = !backend.redis && !backend.name.includes('SQLite')

  it('leaves no trace of a jar that is destroyed', async () => {
    const made = newJar(backend)
    const jar = isFile || backend.redis ? made : { ...made, options: { ...made.options, jar: 'hidden-account' } }
    await runScript(
      jar,
      `const { jar, store } = await open()
      await jarkeep.ensureLogin(jar, { login: () => jar.setCookie('hidden=hidden', 'https://hidden.example/') })
      await store.setState('hidden', 'hidden')
      await store.flush()
      await store.withLock('left behind', () => process.exit())`,
    )
    await (await open(jar)).store.destroy()
    if (isFile) expect(readdirSync(dirname(jar.location))).toEqual([])
    else expect(await traces(jar)).not.toMatch(/hidden|salt|cookies:|jarkeep:login/)
    if (!isFile) expect(await (await open(jar)).store.listJars()).not.toContain(jar.options.jar)
  })

  it('refuses to destroy with readOnly, and stays open', async () => {
    const jar = newJar(backend)
    const writer = await open(jar)
    await writer.set('a=1').then(() => writer.store.flush())
    const { store, header } = await open(jar, { readOnly: true })
    expect([(await failureOf(store.destroy())).code, await header()]).toEqual(['JARKEEP_INVALID_OPTION', 'a=1'])
  })

  it.runIf(backend.encrypted)('never writes in plain text after another store has destroyed the jar', async () => {
    const jar = newJar(backend)
    const [one, two] = [await open(jar), await open(jar)]
    await two.set('a=1').then(() => two.store.flush())
    await one.store.destroy()
    await until(async () => (await two.header()) === '')
    await two.set('hidden=hidden').then(() => two.store.flush())
    expect([await traces(jar), await (await open(jar)).header()]).toEqual([
      expect.not.stringContaining('hidden'),
      'hidden=hidden',
    ])
  })
})

describe.each(available([...OWN_BACKENDS, IN_PLACE_BACKENDS.at(-1)]))('$name', (backend) => {
  it('sheds the cookies of a site that sets a new one on each visit', async () => {
    const jar = newJar(backend)
    const { jar: cookieJar, store } = await open(jar, { sessionTtl: 10 * MINUTE })
    for (let visit = 30; visit >= 0; visit--) {
      await cookieJar.setCookie(`visit${visit}=1`, SITE, { now: new Date(Date.now() - visit * MINUTE - 1000) })
    }
    await store.flush()
    const plain = await open(jar)
    await until(async () => (await plain.store.getAllCookies()).length === 10)
    expect(await plain.header()).toMatch(/^visit9=1; .*visit0=1$/)
  })

  it('keeps to maxPerDomain when four processes write at once', async () => {
    const jar = newJar(backend)
    const body = `const { jar, store } = await open({ maxPerDomain: 5 }); await go()
      for (let count = 0; count < 15; count++) await jar.setCookie('p' + process.pid + 'n' + count + '=1', SITE)
      await store.close()`
    await release(Array.from({ length: 4 }, () => startScript(jar, body)))
    const { set, store } = await open(jar, { maxPerDomain: 5 })
    await set('last=1')
    expect((await store.getAllCookies()).map(({ key }) => key)).toEqual([...Array(4).fill(expect.any(String)), 'last'])
  })

  it('does not evict a cookie that another store has set again since it was read', async () => {
    const jar = newJar(backend)
    const [one, two] = [await open(jar), await open(jar)]
    for (const header of ['sid=old', 'idle=1']) await one.set(header)
    await one.store.flush()
    const { backend: own } = engineOf(one.store)
    const read = await own.read(['example.com'])
    await two.set('sid=new').then(() => two.store.flush())
    await own.evict(read)
    await one.store.flush()
    expect(await (await open(jar)).header()).toBe('sid=new')
  })
})

it('counts a session cookie that has aged as expired, in a login and in an export', async () => {
  const { jar, store } = await open(newJar(OWN_BACKENDS[0]), { sessionTtl: MINUTE })
  const login = (age) => () => jar.setCookie('sid=1', SITE, { now: new Date(Date.now() - age) })
  await ensureLogin(jar, { login: login(MINUTE - 300), cookie: 'sid' })
  await until(async () => (await jar.getCookieString(SITE)) === '')
  expect(await exportCookies(store, newPath('cookies.txt'))).toMatchObject({
    count: 0,
    warnings: [{ code: 'expired' }],
  })
  expect(await ensureLogin(jar, { login: login(0), cookie: 'sid' })).toBe('logged-in')
})

it('destroys one jar of a database, and leaves the others', async () => {
  const location = newPath('jars.db')
  const [alice, bob] = [await open({ location }, { jar: 'alice' }), await open({ location }, { jar: 'bob' })]
  for (const { set } of [alice, bob]) await set('a=1')
  await alice.store.destroy()
  expect([await bob.header(), await bob.store.listJars()]).toEqual(['a=1', ['bob']])
})

it('destroys a jar that is not there without making anything, and leaves files that are not its own', async () => {
  const folder = newFolder()
  writeFileSync(`${folder}/jar.lock.bak`, '')
  mkdirSync(`${folder}/jar2.lock`)
  for (const name of ['jar', 'none/jar', 'jar.db']) await (await openStore(`${folder}/${name}`)).destroy()
  expect(readdirSync(folder)).toEqual(['jar.lock.bak', 'jar2.lock'])
})

it.each(['~/jar.jsonl', '~/jar.db'])('warns once that %s is not in the home folder', async (path) => {
  const errors = []
  const store = await openStore(path, { readOnly: true, onError: ({ message }) => errors.push(message) })
  onTestFinished(() => store.close())
  expect(errors).toEqual([
    expect.stringContaining(`You probably meant ${process.env.HOME}${path.slice(1)}`),
    expect.stringContaining('readOnly'),
  ])
})

it.each(['localhost:6379', ':hunter2@127.0.0.1:6379/2', '[::1]:6380'])(
  'warns that %s is taken for a file',
  async (path) => {
    const errors = []
    await (await openStore(path, { onError: ({ message }) => errors.push(message) })).close()
    expect(errors).toEqual([expect.stringMatching(/^(?!.*hunter2).*redis:\/\//)])
  },
)

it('has finished a prune with sessionTtl before a close that did not wait for it', async () => {
  const jar = newJar(OWN_BACKENDS[0])
  const { jar: cookieJar, store } = await open(jar, { sessionTtl: MINUTE })
  await cookieJar.setCookie('a=1', SITE)
  await Promise.all([store.prune(), store.close()])
  expect(readdirSync(dirname(jar.location))).toHaveLength(1)
})

it.each(available(OWN_BACKENDS).filter(({ redis }) => redis))(
  '$name keeps a cookie that only a fast clock takes for expired',
  async (backend) => {
    const jar = newJar(backend)
    const expires = new Date(Date.now() + 30 * MINUTE).toUTCString()
    await runScript(
      jar,
      `const now = Date.now
    Date.now = () => now() + ${60 * MINUTE}
    const { jar, store } = await open()
    await jar.setCookie('sid=1; Expires=${expires}', SITE)
    await store.close()`,
    )
    expect(await (await open(jar)).header()).toBe('sid=1')
  },
)

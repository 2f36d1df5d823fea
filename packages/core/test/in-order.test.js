import { setTimeout as sleep } from 'node:timers/promises'
import { PersistentCookieStore } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { expect, it } from 'vitest'
import { SITE } from '../../../test/support/jars.js'
import { seeded } from '../../../test/support/random.js'
import { JarkeepError, RecordIndex } from '../src/index.ts'

/** An asynchronous backend that takes each call in whenever `delay` lets it. */
function slowStore(delay, more) {
  const index = new RecordIndex()
  const counts = { running: 0, most: 0, all: 0 }
  const later =
    (work) =>
    async (...given) => {
      counts.all++
      counts.most = Math.max(counts.most, ++counts.running)
      await delay().finally(() => counts.running--)
      return work(...given)
    }
  const backend = {
    synchronous: false,
    location: 'a slow place',
    read: later((domains) => index.read(domains)),
    readAll: later(() => index.readAll()),
    readState: later(() => new Map(index.state)),
    write: later((changes) => {
      for (const change of changes) index.apply(change)
    }),
    prune: later((now) => index.expire(now)),
    tryLock: () => () => {},
    close() {},
    ...more,
  }
  return { store: new PersistentCookieStore(backend), index, counts }
}

it.each([1, 2, 3, 4, 5])('gives overlapping calls the answers that memory gives (seed %i)', async (seed) => {
  const random = seeded(seed)
  const { store } = slowStore(() => sleep(random.below(3)))
  const jars = [new CookieJar(), new CookieJar(store)]
  const answers = [[], []]
  for (let step = 0; step < 150; step++) {
    const [host, name] = [random.pick(['example.com', 'www.example.com', 'example.org']), random.pick(['a', 'b', 'c'])]
    const now = new Date()
    const set = (jar) => jar.setCookie(`${name}=${step}`, `https://${host}/`, { now }).then(() => {})
    const get = (jar) => jar.getCookieString(`https://${host}/`)
    const others = [
      (jar) => jar.store.removeCookie(host, '/', name),
      (jar) => jar.store.removeCookies(host, null),
      (jar) => jar.removeAllCookies(),
      (jar) => jar.serialize().then(({ cookies }) => cookies.map(({ value }) => value)),
    ]
    const call = random.pick([set, set, set, get, get, random.pick(others)])
    for (const [at, jar] of jars.entries()) answers[at].push(call(jar))
  }
  const [expected, found] = await Promise.all(answers.map((each) => Promise.all(each)))
  expect(found).toEqual(expected)
})

it('lets calls run together that have nothing to do with each other', async () => {
  const { store, counts } = slowStore(() => sleep(1))
  const jar = new CookieJar(store)
  await Promise.all(Array.from({ length: 20 }, (_, index) => jar.setCookie(`c${index}=1`, SITE)))
  expect(counts.most).toBe(20)
})

it.each(['flush', 'close'])('%s waits for a setCookie that nobody awaited', async (method) => {
  const { store, index } = slowStore(() => sleep(2))
  const setting = new CookieJar(store).setCookie('a=1', SITE)
  await store[method]()
  expect(index.readAll()).toHaveLength(1)
  await setting
})

it('fails the calls that waited behind one that timed out, and then goes on', async () => {
  let isDown = true
  const outage = () => sleep(20).then(() => Promise.reject(new JarkeepError('JARKEEP_UNAVAILABLE', 'down')))
  const { store, counts } = slowStore(() => (isDown ? outage() : sleep(0)), { timeout: 10 })
  const jar = new CookieJar(store)
  const outcomes = await Promise.allSettled(Array.from({ length: 10 }, () => jar.setCookie('a=1', SITE)))
  expect([outcomes.map(({ reason }) => reason.code), counts.all]).toEqual([Array(10).fill('JARKEEP_UNAVAILABLE'), 1])
  isDown = false
  await jar.setCookie('b=1', SITE)
  expect(await jar.getCookieString(SITE)).toBe('b=1')
})

it('destroys the jar of a backend that has no destroy, by emptying it', async () => {
  const { store, index } = slowStore(() => sleep(0))
  await Promise.all([new CookieJar(store).setCookie('a=1', SITE), store.setState('token', 1), store.destroy()])
  expect([index.readAll(), index.state.size]).toEqual([[], 0])
})

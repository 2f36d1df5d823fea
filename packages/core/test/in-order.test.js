import { setImmediate, setTimeout as sleep } from 'node:timers/promises'
import { PersistentCookieStore } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { expect, it, onTestFinished, vi } from 'vitest'
import { SITE } from '../../../test/support/jars.js'
import { seeded } from '../../../test/support/random.js'
import { JarkeepError, RecordIndex } from '../src/index.ts'

/** An asynchronous backend that takes each call in whenever `delay` lets it. */
function slowStore(delay, more, options) {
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
  return { store: new PersistentCookieStore(backend, options), index, counts }
}

/** One that keeps the order of its calls, and takes in all that are made in one turn of the event loop together. */
function orderedStore(delay, more) {
  let [last, next] = []
  const roundTrip = () => {
    next ??= last = Promise.all([last, setImmediate()]).then(() => {
      next = undefined
      made.counts.roundTrips++
      return delay()
    })
    return next
  }
  const made = slowStore(roundTrip, { withCallTime: (_, makeCalls) => makeCalls(), ...more })
  made.counts.roundTrips = 0
  return made
}

const trials = [1, 2, 3, 4, 5].flatMap((seed) => [slowStore, orderedStore].map((make) => [make.name, seed, make]))

it.each(trials)('gives overlapping calls the answers that memory gives (%s, seed %i)', async (_, seed, makeStore) => {
  const random = seeded(seed)
  const { store } = makeStore(() => sleep(random.below(3)))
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

it('answers 100 alternating writes and lookups in a few round trips, on a backend that keeps their order', async () => {
  const { store, counts } = orderedStore(() => sleep(1))
  const jar = new CookieJar(store)
  const lookups = Array.from({ length: 100 }, (_, index) => {
    jar.setCookie(`a=${index}`, SITE)
    return jar.getCookieString(SITE)
  })
  expect(await Promise.all(lookups)).toEqual(lookups.map((_, index) => `a=${index}`))
  expect(counts.roundTrips).toBe(2)
})

it('takes the old cookie from a lookup that was just answered, but only among many, and never a deleted one', async () => {
  const { store, counts } = orderedStore(() => sleep(1))
  const jar = new CookieJar(store)
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0)
  onTestFinished(() => clock.mockRestore())
  const lookUp = (count) => Promise.all(Array.from({ length: count }, () => jar.getCookieString(SITE)))
  const roundTripsToSet = async (header) => {
    const before = counts.roundTrips
    await jar.setCookie(header, SITE)
    return counts.roundTrips - before
  }
  await jar.setCookie('a=1', SITE, { now: new Date(0) })
  await lookUp(1)
  expect(await roundTripsToSet('a=2')).toBe(2)
  await lookUp(20)
  expect(await roundTripsToSet('a=3')).toBe(1)
  await lookUp(20)
  await jar.setCookie('a=; Max-Age=0', SITE)
  expect((await jar.setCookie('a=4', SITE)).creation.getTime()).toBeGreaterThan(0)
})

it('never shows findCookie a write that then fails', async () => {
  const { store } = orderedStore(() => sleep(1), {
    write: () => sleep(3).then(() => Promise.reject(new Error('full'))),
  })
  const jar = new CookieJar(store)
  const writes = Promise.allSettled([jar.setCookie('a=1', SITE), jar.setCookie('a=2', SITE)])
  const found = await new Promise((resolve) =>
    store.findCookie('example.com', '/', 'a', (_, cookie) => resolve(cookie)),
  )
  expect([found, (await writes).map(({ status }) => status)]).toEqual([undefined, ['rejected', 'rejected']])
})

it('tells onLost once, and onError too', async () => {
  const told = []
  const lost = new JarkeepError('JARKEEP_LOCK_TIMEOUT', 'lost')
  const tryLock = (_, onLost) => () => [onLost(lost), onLost(lost)]
  const { store } = slowStore(() => sleep(0), { tryLock }, { onError: () => told.push('onError') })
  await store.withLock('job', () => {}, { onLost: (error) => told.push(error) })
  expect(told).toEqual([lost, 'onError'])
})

it('destroys the jar of a backend that has no destroy, by emptying it', async () => {
  const { store, index } = slowStore(() => sleep(0))
  await Promise.all([new CookieJar(store).setCookie('a=1', SITE), store.setState('token', 1), store.destroy()])
  expect([index.readAll(), index.state.size]).toEqual([[], 0])
})

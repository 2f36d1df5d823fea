/** Requests that are stuck, answers that are lost, and stalls of our own, on every client. */
import { setTimeout as sleep } from 'node:timers/promises'
import { RedisCookieStore } from 'jarkeep/redis'
import { describe, expect, it } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { failureOf, newName, open, redisUrl, use } from '../../../test/support/jars.js'
import { ownRedis, startLink } from '../../../test/support/own-redis.js'
import { nodeRedis, TARGETS } from '../../../test/support/redis-clients.js'
import { until } from '../../../test/support/wait.js'

const UNAVAILABLE = { code: 'JARKEEP_UNAVAILABLE' }
const block = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
const succeed = (work) => until(() => work().then(() => true))

describe.skipIf(!redisUrl).each(TARGETS)('on $name', ({ connect }) => {
  /** `far` reaches Redis through the link, and `near` directly. */
  async function setUp(farOptions, options = {}, url = redisUrl) {
    const { hostname, port } = new URL(url)
    const link = await startLink({ host: hostname, port })
    const shared = { jar: newName(), ...options }
    const target = await connect(link.url)
    const near = await open({ location: url, options: shared })
    const far = use(await until(() => RedisCookieStore.open(target, { ...shared, onError() {}, ...farOptions })))
    await succeed(() => far.set('sid=first').then(() => far.store.flush()))
    return { link, near, far }
  }

  it.each([false, true])('a write that timed out cannot undo a logout, with mirror %s', async (mirror) => {
    const { link, near, far } = await setUp({ timeout: 300, mirror })
    const [cookie] = await near.store.getAllCookies()
    await near.store.removeAllCookies()
    await succeed(() => far.store.withLock('catch up', () => {}))
    const trapped = link.trap(/sid.*stuck/s)
    const writing = failureOf(
      far.store.putCookie(Object.assign(cookie, { value: 'stuck' })).then(() => far.store.close()),
    )
    const deliver = await trapped
    // A mirror would otherwise deliver its write on a new connection.
    link.state = 'stalled'
    expect(await writing).toMatchObject(UNAVAILABLE)
    await near.set('sid=; Max-Age=0')
    if (mirror) await sleep(300)
    link.resume()
    await deliver()
    expect(await near.header()).toBe('')
  })

  it.each([
    ['a logout', ({ set }) => set('sid=; Max-Age=0')],
    ['a logout and a rekey', ({ store }) => store.removeAllCookies().then(() => store.rekey({ key: KEY }))],
  ])('a write whose answer was lost is not applied again after %s', async (_, interfere) => {
    const { link, near, far } = await setUp({ timeout: 30_000 }, { key: KEY })
    const [cookie] = await far.store.getAllCookies()
    link.state = 'deaf'
    const writing = far.store.putCookie(Object.assign(cookie, { value: 'second' })).catch(({ code }) => code)
    await until(async () => (await near.header()) === 'sid=second')
    await interfere(near)
    link.cut()
    link.resume()
    expect([undefined, UNAVAILABLE.code]).toContain(await writing)
    await succeed(far.header)
    expect(await near.header()).toBe('')
  })

  it.each([false, true])('a stall of our own is no outage, with mirror %s', async (mirror) => {
    const errors = []
    const { near, far } = await setUp({ timeout: 400, mirror, onError: (error) => errors.push(error) })
    errors.length = 0
    // The stall comes before the first command is sent, and then while an answer is awaited.
    for (const beforeStall of [() => {}, () => new Promise(setImmediate)]) {
      const value = newName()
      const calls = Promise.all([far.set(`sid=${value}`), far.store.setState('s', value), far.store.flush()])
      const waiting = beforeStall()
      if (waiting) await waiting
      block(450)
      await calls
      expect([await near.header(), await near.store.getState('s')]).toEqual([`sid=${value}`, value])
    }
    expect(errors).toEqual([])
  })

  it('calls do not wait for earlier answers, and keep their order when Redis turns the first away', async () => {
    const server = await ownRedis()
    const { link, near, far } = await setUp({ timeout: 30_000 }, {}, server.url)
    await server.call('script', 'flush')
    const [settled, calls] = [[], []]
    let sent = ''
    link.state = 'stalled'
    link.beforeRequest = (text) => {
      sent += text
    }
    for (const value of ['one', 'two', 'three']) {
      const note = (result) => settled.push(result?.length ?? result ?? 'written')
      calls.push(far.store.setState('s', { value }).then(note), far.store.getState('s').then(note))
      await until(() => sent.includes(`"${value}"`))
      calls.push(far.store.getAllCookies().then(note))
    }
    link.resume()
    await Promise.all(calls)
    expect(settled).toEqual(['one', 'two', 'three'].flatMap((value) => ['written', { value }, 1]))
    expect(await near.store.getState('s')).toEqual({ value: 'three' })
  })

  it('in an outage, alternating calls all fail without each waiting out a timeout', async () => {
    const { link, near, far } = await setUp({ timeout: 300 })
    link.state = 'stalled'
    // One after another, they would outlast the test's own limit.
    const calls = Array.from({ length: 300 }, (_, index) => [far.set(`sid=${index}`), far.header()]).flat()
    expect(await Promise.all(calls.map(failureOf))).toMatchObject(Array(600).fill(UNAVAILABLE))
    link.resume()
    expect([await until(far.header), await near.header()]).toEqual(['sid=first', 'sid=first'])
  })
})

it.skipIf(!redisUrl)("on a silent link, a lookup fails without waiting out a later setCookie's timeout", async () => {
  const { hostname, port } = new URL(redisUrl)
  const link = await startLink({ host: hostname, port })
  const { set, header } = use(
    await RedisCookieStore.open(await nodeRedis(6, link.url), { jar: newName(), timeout: 2000 }),
  )
  link.state = 'stalled'
  // The lookup waits for the first `setCookie`, so the second one's request is sent ahead of it.
  const earlier = Promise.all([set('a=1'), sleep(100).then(header)].map(failureOf))
  await sleep(1700)
  const later = failureOf(set('b=2'))
  expect(await earlier).toMatchObject([UNAVAILABLE, UNAVAILABLE])
  expect(await Promise.race([later, sleep(10, 'still waiting')])).toBe('still waiting')
  link.cut()
  await later
})

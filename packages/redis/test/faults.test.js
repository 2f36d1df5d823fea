import { setTimeout as sleep } from 'node:timers/promises'
import { Redis } from 'ioredis'
import { Redis as Redis5 } from 'ioredis-5'
import { RedisCookieStore } from 'jarkeep/redis'
import { describe, expect, it, onTestFinished } from 'vitest'
import { failureOf, redisUrl, use } from '../../../test/support/jars.js'
import { ownRedis, tidy } from '../../../test/support/own-redis.js'
import { startSentinel } from '../../../test/support/redis.js'
import { TARGETS } from '../../../test/support/redis-clients.js'
import { until } from '../../../test/support/wait.js'

const DURABLE = ['appendonly yes', 'appendfsync always']

/** Keeps a plain store and a mirror busy while `fault` happens. vitest fails the run on any unhandled rejection. */
async function runThrough(targets, fault, settled = () => {}) {
  const workers = []
  for (const target of targets) {
    for (const mirror of [false, true]) {
      // A busy machine can outlast so short a timeout even without a fault.
      const options = { jar: `jar${workers.length}`, mirror, timeout: 500, onError() {} }
      const store = await until(() => RedisCookieStore.open(target, options))
      const worker = { ...use(store), target, name: `jar${workers.length}`, successes: 0, outcomes: new Set() }
      await until(() =>
        worker
          .set('anchor=1')
          .then(() => store.flush())
          .then(() => true),
      )
      workers.push(worker)
    }
  }
  await settled()

  let isOver = false
  const work = async (worker) => {
    for (let count = 0; !isOver && count < 10_000; count++) {
      try {
        await worker.set(`n=${count}`)
        await worker.store.flush()
        worker.outcomes.add((await worker.header()).split('; ')[0])
        worker.successes++
      } catch (error) {
        worker.outcomes.add(error.code ?? error)
      }
      await sleep(5)
    }
  }
  const running = workers.map(work)
  try {
    await sleep(50)
    await fault(workers)
    const before = workers.map(({ successes }) => successes)
    await until(() => workers.every(({ successes }, index) => successes > before[index] + 3))
  } finally {
    isOver = true
    await Promise.all(running)
  }

  for (const { outcomes, set, store, target, name } of workers) {
    expect([...outcomes].filter((outcome) => outcome !== 'JARKEEP_UNAVAILABLE')).toEqual(['anchor=1'])
    await until(() =>
      set('n=last')
        .then(() => store.flush())
        .then(() => true),
    )
    expect(await use(new RedisCookieStore(target, { jar: name })).header()).toBe('anchor=1; n=last')
  }
}

const targetsOf = ({ url }) => Promise.all(TARGETS.map(({ connect }) => connect(url)))
const allHaveFailed = (workers) => until(() => workers.every(({ outcomes }) => outcomes.has('JARKEEP_UNAVAILABLE')))

describe.skipIf(!redisUrl)('calls fail as unavailable or succeed, never read an empty jar, and recover', () => {
  it('when Redis is killed and restarted', async () => {
    const server = await ownRedis({ config: DURABLE })
    await runThrough(await targetsOf(server), async (workers) => {
      await server.kill()
      await allHaveFailed(workers)
      await server.start()
    })
  })

  it('when Redis stops answering', async () => {
    const server = await ownRedis()
    await runThrough(await targetsOf(server), async (workers) => {
      server.signal('SIGSTOP')
      await allHaveFailed(workers)
      server.signal('SIGCONT')
    })
  })

  it('when calls queue up behind a write that gets no answer, and none is sent after its time', async () => {
    const server = await ownRedis()
    const { store } = use(await until(() => RedisCookieStore.open(tidy(new Redis(server.url)), { timeout: 300 })))
    server.signal('SIGSTOP')
    const first = failureOf(store.setState('first', 1))
    await new Promise(setImmediate)
    const queued = [failureOf(store.getState('any')), failureOf(store.setState('queued', 1))]
    // Their time runs out together with the first one's.
    for (const end = performance.now() + 400; performance.now() < end; );
    const codes = (await Promise.all([first, ...queued])).map(({ code }) => code)
    expect(codes).toEqual(Array(3).fill('JARKEEP_UNAVAILABLE'))
    server.signal('SIGCONT')
    expect(await until(async () => [await store.getState('queued')])).toEqual([undefined])
  })

  it('when the script cache is flushed', async () => {
    const server = await ownRedis()
    await runThrough(await targetsOf(server), async () => {
      for (let count = 0; count < 5; count++) await server.call('script', 'flush').then(() => sleep(20))
    })
  })

  it('through a Sentinel failover', async () => {
    const { master, replica, sentinel, stop } = await startSentinel()
    onTestFinished(stop)
    const options = { name: 'jars', sentinels: [{ host: sentinel.host, port: sentinel.port }] }
    const replicated = () => until(async () => (await replica.call('dbsize')) === 4)
    await runThrough([tidy(new Redis(options)), tidy(new Redis5(options))], () => master.kill(), replicated)
    expect((await replica.call('role'))[0]).toBe('master')
  })
})

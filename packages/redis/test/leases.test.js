import { setTimeout as sleep } from 'node:timers/promises'
import { RedisCookieStore } from 'jarkeep/redis'
import { describe, expect, it } from 'vitest'
import { newName, open, redisUrl, use } from '../../../test/support/jars.js'
import { ownRedis, startLink } from '../../../test/support/own-redis.js'
import { nodeRedis } from '../../../test/support/redis-clients.js'
import { until } from '../../../test/support/wait.js'

const LOST = { code: 'JARKEEP_LOCK_TIMEOUT', message: expect.stringContaining('was lost') }

/** Plain and mirrored stores on both clients each hold a lock while `fault` happens, until all have heard of its loss. */
async function loseLocks(url, fault, repair = () => {}) {
  const client = await nodeRedis(6, url)
  const holders = []
  let release
  const released = new Promise((resolve) => {
    release = resolve
  })
  for (const target of [url, client]) {
    for (const mirror of [false, true]) {
      const [lost, errors] = [[], []]
      const onError = (error) => error.code === LOST.code && errors.push(error)
      const { store } = use(await RedisCookieStore.open(target, { jar: newName(), mirror, onError }))
      await new Promise((held) => {
        const done = store.withLock('l', () => Promise.all([held(), released]), { onLost: (error) => lost.push(error) })
        holders.push({ lost, errors, done })
      })
    }
  }
  await fault()
  await until(() => holders.every(({ lost }) => lost.length > 0))
  await repair()
  release()
  for (const { lost, errors, done } of holders) {
    await done
    expect([lost, errors]).toMatchObject([[LOST], [LOST]])
  }
}

describe.skipIf(!redisUrl)('a lease', () => {
  it('that Redis has lost is reported once, while fn still runs', async () => {
    const server = await ownRedis()
    await loseLocks(server.url, () => server.call('flushall'))
  })

  it('is reported when it runs out in an outage, while one that is renewed is kept', async () => {
    const server = await ownRedis()
    const link = await startLink(server)
    const [one, two] = [await open({ location: server.url }), await open({ location: server.url })]
    const lost = []
    const outlastLease = async () => {
      await Promise.all([loseLocks(link.url, link.cut, link.resume), sleep(5500)])
      await expect(two.store.withLock('l', () => {}, { timeout: 0 })).rejects.toMatchObject({ code: LOST.code })
    }
    await one.store.withLock('l', outlastLease, { onLost: (error) => lost.push(error) })
    expect(lost).toEqual([])
  })
})

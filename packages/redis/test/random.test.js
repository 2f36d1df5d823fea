/** Random mixes of changes, to reach the paths through the script and the outbox that no example names. */
import { setTimeout as sleep } from 'node:timers/promises'
import { CookieJar } from 'tough-cookie'
import { describe, expect, it } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { open, redisUrl } from '../../../test/support/jars.js'
import { ownRedis, startLink } from '../../../test/support/own-redis.js'
import { seeded } from '../../../test/support/random.js'
import { until } from '../../../test/support/wait.js'
import { engineOf, FIRST_ORDER, RecordIndex } from '../../core/src/index.ts'

const JAR = 'jarkeep:{default}'
const backendAt = async (location, options) => engineOf((await open({ location, options })).store).backend
const summaryOf = (records) => records.map(({ domain, path, key, value }) => [domain, path, key, value].join()).sort()

function randomChange(random, value) {
  const domain = random.pick(['a.example', 'b.example'])
  const [path, key] = [random.pick(['/', '/"', '/\\']), random.pick(['', '"', 'k'])]
  const cookie = { domain, path, key, value: String(value), creation: 0, order: FIRST_ORDER }
  const draw = random.below(40)
  if (draw === 0) return { type: 'clear' }
  if (draw < 8) return { type: 'remove', ...random.pick([{ domain }, { domain, path }, { domain, path, key }]) }
  return draw < 12 ? { type: 'state', name: key, value: random.pick([value, undefined]) } : { type: 'put', cookie }
}

describe.skipIf(!redisUrl).each([
  ['plain', {}],
  ['encrypted', { key: KEY }],
])('in a %s jar', (_, options) => {
  it('calls that travel together answer as they would in memory', async () => {
    const backend = await backendAt((await ownRedis()).url, options)
    const [random, model] = [seeded(1), new RecordIndex()]
    for (let round = 0; round < 150; round++) {
      const [answers, expected] = [[], []]
      for (let count = random.below(40); count >= 0; count--) {
        const change = randomChange(random, 100 * round + count)
        model.apply(change)
        answers.push(backend.write([change]))
        expected.push(undefined)
        if (random.below(8) > 0) continue
        answers.push(backend.read(['a.example']).then(summaryOf), backend.readStateEntry('"'))
        expected.push(summaryOf(model.read(['a.example'])), model.state.get('"'))
      }
      expect(await Promise.all(answers)).toEqual(expected)
      expect(summaryOf(await backend.readAll())).toEqual(summaryOf(model.readAll()))
    }
  })

  it('overlapping requests answer as in memory while Redis turns some away', async () => {
    const server = await ownRedis()
    const link = await startLink(server)
    const { jar } = await open({ location: link.url, options }, { timeout: 30_000 })
    const other = await open({ location: server.url, options })
    const [random, memory] = [seeded(3), new CookieJar()]
    const disturbances = [
      () => server.call('script', 'flush'),
      () => other.store.setState('made', true).then(() => server.call('hset', JAR, 'frozen', Date.now() + 30)),
      () => options.key && other.store.rekey(options),
    ]
    const [answers, expected] = [[], []]
    for (let step = 0; step < 600; step++) {
      const [url, name] = [random.pick(['https://a.example/', 'https://b.example/']), random.pick([...'abc'])]
      // docs/backends.md allows two new cookies of one millisecond to swap places.
      const now = new Date(step)
      const call = random.pick([
        (on) => on.getCookieString(url),
        (on) => on.setCookie(`${name}=${step}`, url, { now }).then(String),
        (on) => on.setCookie(`${name}=${step}`, url, { now }).then(String),
        (on) => on.store.removeCookie(new URL(url).host, '/', name),
      ])
      answers.push(call(jar))
      expected.push(await call(memory))
      if (random.below(3) === 0) await new Promise(setImmediate)
      if (random.below(40) > 0) continue
      link.state = 'stalled'
      await random.pick(disturbances)()
      setTimeout(link.resume, 5)
    }
    expect(await Promise.all(answers)).toEqual(expected)
  })

  it('a mirror agrees with Redis after each outage, whatever either side has done', async () => {
    const server = await ownRedis()
    const link = await startLink(server)
    const direct = await backendAt(server.url, options)
    const mirror = await backendAt(link.url, { ...options, mirror: true, onError() {} })
    const contentsOf = async (backend) => [summaryOf(await backend.readAll()), await backend.readState()]
    const random = seeded(2)
    for (let round = 0; round < 25; round++) {
      const cutAt = random.below(20)
      for (let step = 0; step < 20; step++) {
        if (step === cutAt) link.cut()
        await random.pick([mirror, mirror, direct]).write([randomChange(random, 100 * round + step)])
        if (random.below(4) === 0) await sleep(1)
      }
      link.resume()
      await until(() => mirror.flush().then(() => true))
      await until(() => mirror.catchUp().then(() => true))
      expect(await contentsOf(mirror)).toEqual(await contentsOf(direct))
    }
  })
})

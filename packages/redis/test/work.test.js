/** What a job costs, counted in commands, bytes, connections and steps. */
import { setTimeout as sleep } from 'node:timers/promises'
import { Redis } from 'ioredis'
import { RedisCookieStore } from 'jarkeep/redis'
import { Cookie } from 'tough-cookie'
import { describe, expect, it, vi } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { newName, open, redisUrl, use } from '../../../test/support/jars.js'
import { commandsDuring, growthOf, ownRedis, startLink, tidy } from '../../../test/support/own-redis.js'
import { until } from '../../../test/support/wait.js'
import { engineOf, RecordIndex } from '../../core/src/index.ts'

const at = (server, options) => open({ location: server.url, options })
const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const cookie = (fields) => new Cookie({ domain: 'example.com', path: '/', key: 'a', value: '1', ...fields })
const onSite = (site) => cookie({ domain: `site${site}.example` })
const downloadOf = (server, work) => growthOf(server, 'total_net_output_bytes', work)

/** Has a script note under the key `turns` how many turns its loops over tables took. */
const counting = (lua) => `
  local turns = 0
  local function pairs(of) return function(_, key) turns = turns + 1 return next(of, key) end end
  local reply = (function() ${lua} end)()
  redis.call('SET', 'turns', turns)
  return reply`

describe.skipIf(!redisUrl)('the work of', () => {
  it.each([
    ['cookies', (index) => ({ path: '/', key: `c${index}` }), ({ path, key }) => ({ path, key })],
    ['paths', (index) => ({ path: `/"${index}\\`, key: 'a' }), ({ path }) => ({ path })],
  ])("removing many of one domain's %s grows with their number", async (_, placeOf, scopeOf) => {
    const server = await ownRedis()
    const client = tidy(new Redis(server.url))
    client.eval = ([lua, ...args]) => client.call('eval', counting(lua), ...args)
    const turnsFor = async (count) => {
      const jar = newName()
      const { store } = await at(server, { jar })
      await store.putCookies(times(count + 1, (index) => cookie(placeOf(index))))
      const removals = times(count, (index) => ({ type: 'remove', domain: 'example.com', ...scopeOf(placeOf(index)) }))
      await engineOf(use(new RedisCookieStore(client, { jar })).store).backend.write(removals)
      expect(await store.getAllCookies()).toMatchObject([placeOf(count)])
      return Number(await server.call('get', 'turns'))
    }
    expect(await turnsFor(1000)).toBeLessThan(12 * (await turnsFor(100)))
  })

  it("a mirror's flush grows with the number of its writes, for the mirrors that follow too", async () => {
    const server = await ownRedis()
    const applied = vi.spyOn(RecordIndex.prototype, 'apply')
    const costOf = async (count) => {
      const options = { jar: newName(), mirror: true, timeout: 30_000 }
      const [{ store }, follower] = [await at(server, options), await at(server, options)]
      applied.mockClear()
      const bytes = await downloadOf(server, async () => {
        for (let site = 0; site < count; site++) store.putCookie(onSite(site))
        await store.flush()
        await until(() => follower.header(`https://site${count - 1}.example/`))
      })
      return [bytes, applied.mock.calls.length]
    }
    const [small, large] = [await costOf(1000), await costOf(10_000)]
    applied.mockRestore()
    expect(large[0] / small[0]).toBeLessThan(20)
    expect(large[1] / small[1]).toBeLessThan(20)
  })

  it.each([{}, { key: KEY }])('reading a state entry, or asking for any cookie, is small: %j', async (options) => {
    const server = await ownRedis()
    const { store } = await at(server, options)
    const { backend } = engineOf(store)
    expect([await backend.readStateEntry('s7'), await backend.hasCookies(Date.now())]).toEqual([undefined, false])
    await backend.write(times(2000, (index) => ({ type: 'state', name: `s${index}`, value: { index } })))
    const expires = new Date(Date.now() + 3_600_000)
    await store.putCookies(times(2000, (site) => Object.assign(onSite(site), { expires })))
    const bytes = await downloadOf(server, async () => {
      expect(await backend.readStateEntry('s7')).toEqual({ index: 7 })
      expect(await backend.readStateEntry('s')).toBeUndefined()
      expect(await backend.hasCookies(Date.now())).toBe(true)
    })
    expect(bytes).toBeLessThan(20_000)
    expect(await backend.hasCookies(expires.getTime())).toBe(false)
    await store.putCookie(cookie())
    expect(await backend.hasCookies(expires.getTime())).toBe(true)
  })

  it('1,000 idle mirrors on one client is a few connections and commands, and they hear of a write', async () => {
    const server = await ownRedis()
    const client = tidy(new Redis(server.url))
    const connections = async () => (await client.client('LIST')).trim().split('\n').length
    const options = (index) => ({ jar: `jar${index}`, mirror: true, timeout: 30_000 })
    const mirrors = (await Promise.all(times(1000, (index) => RedisCookieStore.open(client, options(index))))).map(use)
    expect(await connections()).toBe(2)
    const started = performance.now()
    const commands = await growthOf(server, 'total_commands_processed', () => sleep(2000))
    expect((1000 * commands) / (performance.now() - started)).toBeLessThan(300)

    // A channel outlives the close of one of the two mirrors that listen to it.
    await (await RedisCookieStore.open(client, options(500))).close()
    expect(await client.pubsub('CHANNELS')).toHaveLength(1000)
    await (await at(server, { jar: 'jar500' })).set('a=1')
    await until(mirrors[500].header, 2000)

    await Promise.all(mirrors.slice(1).map(({ store }) => store.close()))
    await until(async () => (await client.pubsub('CHANNELS')).length === 1)
    await mirrors[0].store.close()
    await until(async () => (await connections()) === 2)
  })

  it.each([
    ['one cookie', () => 'a'],
    ['different cookies', (index) => `a${index}`],
  ])('100 setCookie calls of %s and 100 lookups, alternating, is four commands at most', async (_, nameOf) => {
    const server = await ownRedis()
    const link = await startLink(server)
    const { set, header } = await at(link, { timeout: 30_000 })
    await set('first=1', 'https://example.org/')
    link.beforeRequest = () => sleep(150)
    const alternate = async () => {
      const answers = await Promise.all(times(100, (index) => [set(`${nameOf(index)}=${index}`), header()]).flat())
      const seen = answers.filter((answer) => typeof answer === 'string').map((text) => text.split('; ').at(-1))
      expect(seen).toEqual(times(100, (index) => `${nameOf(index)}=${index}`))
    }
    expect((await commandsDuring(server, alternate)).length).toBeLessThanOrEqual(4)
  })

  it("a setCookie's own lookup is not waited for if a read of its domain is answered first", async () => {
    const server = await ownRedis()
    const link = await startLink(server)
    const { set, header, store } = await at(link)
    const { creation } = await set('a=1')
    const write = vi.spyOn(engineOf(store).backend, 'write')
    const trapped = link.trap(/hmget/)
    const reading = header()
    const deliverRead = await trapped
    const lookup = link.trap(/hmget/)
    const writing = set('a=2')
    await deliverRead()
    const deliverLookup = await lookup
    await until(() => write.mock.calls.length > 0)
    await deliverLookup()
    expect([await reading, (await writing).creation, await header()]).toEqual(['a=1', creation, 'a=2'])
  })

  it('calls that are made together is one command, in which they keep their order', async () => {
    const server = await ownRedis()
    const { store } = await at(server)
    const { backend } = engineOf(store)
    await store.putCookie(cookie())
    const [record] = await backend.readAll()
    const put = (value) => backend.write([{ type: 'put', cookie: { ...record, value } }])
    const read = async () => (await backend.read(['example.com'])).map(({ value }) => value).join()
    // The first of a sudden crowd has gone before the others come.
    for (const commands of [['hmget', 'hmget'], ['hmget']])
      expect(await commandsDuring(server, () => Promise.all(times(64, read)))).toEqual(commands)
    const mixed = async () => {
      const calls = times(20, (index) => [read(), put(String(index + 2))]).flat()
      const values = await Promise.all([...calls, backend.write([{ type: 'clear' }]), read(), put('last'), read()])
      expect(values.filter((value) => value !== undefined)).toEqual([...times(20, (at) => `${at + 1}`), '', 'last'])
    }
    expect(await commandsDuring(server, mixed)).toEqual(['evalsha'])
  })
})

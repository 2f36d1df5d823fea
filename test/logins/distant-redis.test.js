import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { ensureLogin, withLogin } from 'jarkeep'
import { describe, expect, it, onTestFinished } from 'vitest'
import { OWN_BACKENDS } from '../support/backends.js'
import { open, redisUrl } from '../support/jars.js'
import { until } from '../support/wait.js'
import { CLIENTS, setUp } from './set-up.js'

const [REDIS, MIRROR] = ['Redis', 'Redis mirror'].map((name) => OWN_BACKENDS.find((backend) => backend.name === name))

/** A way to Redis on which a subscriber's notices can be held back, and let through one chunk at a time. */
async function startLaggingLink() {
  const { hostname, port } = new URL(redisUrl)
  const link = { isLagging: false, held: [] }
  const sockets = []
  const server = createServer((near) => {
    const far = connect(port, hostname)
    let isSubscriber = false
    near.on('data', (data) => {
      isSubscriber ||= /subscribe/i.test(data)
      far.write(data)
    })
    far.on('data', (data) =>
      link.isLagging && isSubscriber ? link.held.push(() => near.write(data)) : near.write(data),
    )
    sockets.push(...[near, far].map((socket) => socket.on('error', () => {})))
  })
  await once(server.listen(0, hostname), 'listening')
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
  })
  return Object.assign(link, { url: `redis://${hostname}:${server.address().port}` })
}

describe.skipIf(!redisUrl)('a mirror whose notices lag', () => {
  async function lagBehindLogin() {
    const { site, place, jar, login } = await setUp(MIRROR)
    const link = await startLaggingLink()
    await ensureLogin(jar, { login, cookie: 'sid' })
    const lagging = await open({ ...place, location: link.url })
    const get = (path) => CLIENTS.fetch(lagging.jar)(site.url + path)
    const options = { login: () => get('/login?password=right'), cookie: 'sid' }
    const asUser = withLogin(lagging.jar, options)
    await asUser(() => get('/account'))
    link.isLagging = true
    site.sessions.clear()
    await ensureLogin(jar, { login, cookie: 'sid', maxAge: 0 })
    return { site, link, lagging, get, options, asUser }
  }

  it.each([0, 1])('reuses the login that it has missed, having had %i of its notices', async (count) => {
    const { site, link, get, asUser, lagging } = await lagBehindLogin()
    const { id } = await lagging.store.getState('jarkeep:login')
    for (const send of link.held.splice(0, count)) send()
    if (count > 0) await until(async () => (await lagging.store.getState('jarkeep:login')).id !== id)
    expect([(await asUser(() => get('/account'))).status, site.logins]).toEqual([200, 2])
  })

  it('reuses it with force too, though it was made before the refused request began', async () => {
    const { site, link, get, lagging, options } = await lagBehindLogin()
    const since = Date.now()
    await get('/account')
    for (const send of link.held) send()
    await until(async () => (await lagging.store.findCookie('127.0.0.1', '/', 'sid')).value === 's2')
    expect([await ensureLogin(lagging.jar, { ...options, force: true, since }), site.logins]).toEqual(['reused', 2])
  })
})

it.skipIf(!redisUrl)('lets 150 callers that wait for a login go on without the lock', async () => {
  const { place, jar, set, store } = await setUp(REDIS)
  const other = await open(place)
  await store.setState('jarkeep:login', { id: 'attempt', good: false })
  const outcomes = await store.withLock('jarkeep:login', async () => {
    const waiting = Array.from({ length: 150 }, () => ensureLogin(other.jar, { login() {}, cookie: 'sid' }))
    await set('sid=1')
    await jar.store.setState('jarkeep:login', { id: 'login', good: true })
    return Promise.all(waiting)
  })
  expect(new Set(outcomes)).toEqual(new Set(['reused']))
})

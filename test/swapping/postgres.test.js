import { openStore } from 'jarkeep'
import { describeCookieStore } from 'jarkeep/conformance'
import pg from 'pg'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { postgresBackend } from '../../docs/examples/postgres-backend.js'
import { KEY } from '../support/backends.js'
import { newName, use } from '../support/jars.js'
import { hasPostgres, startPostgres } from '../support/postgres.js'
import { release, startScript } from '../support/processes.js'

describe.skipIf(!hasPostgres)('the Postgres example', () => {
  let server
  let pool
  beforeAll(async () => {
    server = await startPostgres()
    pool = new pg.Pool(server.options).on('error', () => {})
    return () => pool.end().then(server.stop)
  })

  describeCookieStore({
    name: 'encrypted',
    describe,
    it,
    create: async (jar, options) => openStore(await postgresBackend(pool, jar), { ...options, key: KEY }),
    supports: { reopen: true, shared: true, strictExpiry: true, jarkeep: true },
  })

  it('holds more locks than its pool has connections, and writes under each', async () => {
    const small = new pg.Pool({ ...server.options, max: 1 })
    onTestFinished(() => small.end())
    const write = async () => {
      const { store } = use(await openStore(await postgresBackend(small, newName()), { key: KEY }))
      await store.withLock('job', () => store.setState('done', true))
      return store.getState('done')
    }
    expect(await Promise.all([write(), write(), write()])).toEqual([true, true, true])
  })

  it('loses nothing when four processes create the jar at once, and stores nothing readable', async () => {
    const name = newName()
    const body = (writer) => `
      const pool = new (await import('pg')).default.Pool(${JSON.stringify(server.options)})
      const { postgresBackend } = await import('../docs/examples/postgres-backend.js')
      const store = await jarkeep.openStore(await postgresBackend(pool, '${name}'), { key: '${KEY}' })
      await go()
      await new CookieJar(store).setCookie('writer${writer}=secret', SITE)
      await pool.end()`
    await release([0, 1, 2, 3].map((writer) => startScript({}, body(writer))))
    const { store } = use(await openStore(await postgresBackend(pool, name), { key: KEY }))
    expect(await store.getAllCookies()).toHaveLength(4)
    const { rows } = await pool.query('SELECT * FROM jar_cookies WHERE jar = $1', [name])
    expect(JSON.stringify(rows)).not.toMatch(/secret|writer|example/)
  })
})

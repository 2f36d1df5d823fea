// A jar in Postgres: `await openStore(await postgresBackend(pool, 'alice'), { key })`. The pool is a `pg.Pool`.
const SCHEMA = `
  SELECT pg_advisory_xact_lock(0);
  CREATE TABLE IF NOT EXISTS jar_cookies (
    jar text, domain text, path text, key text, expires_at double precision, record json,
    PRIMARY KEY (jar, domain, path, key));
  CREATE TABLE IF NOT EXISTS jar_state (jar text, name text, value json, PRIMARY KEY (jar, name))`

const EXPIRE = 'DELETE FROM jar_cookies WHERE jar = $1 AND expires_at <= $2'

/** The SQL and parameters of each kind of change. $1 is always the jar. */
const STATEMENTS = {
  put: ({ cookie }) => [
    `INSERT INTO jar_cookies VALUES ($1, $2, $3, $4, $5, $6)
     ON CONFLICT (jar, domain, path, key) DO UPDATE SET expires_at = $5, record = $6`,
    [cookie.domain, cookie.path, cookie.key, cookie.expiresAt, JSON.stringify(cookie)],
  ],
  remove: ({ domain, path, key }) => [
    'DELETE FROM jar_cookies WHERE jar = $1 AND domain = $2 AND path = coalesce($3, path) AND key = coalesce($4, key)',
    [domain, path, key],
  ],
  clear: () => ['DELETE FROM jar_cookies WHERE jar = $1', []],
  expire: ({ now }) => [EXPIRE, [now]],
  state: ({ name, value }) =>
    value === undefined
      ? ['DELETE FROM jar_state WHERE jar = $1 AND name = $2', [name]]
      : [
          'INSERT INTO jar_state VALUES ($1, $2, $3) ON CONFLICT (jar, name) DO UPDATE SET value = $3',
          [name, JSON.stringify(value)],
        ],
}

/** @returns {Promise<import('jarkeep').CookieBackend>} */
export async function postgresBackend(pool, jar) {
  await pool.query(SCHEMA)
  const rows = async (sql, ...values) => (await pool.query(sql, [jar, ...values])).rows
  const cookies = async (where, ...values) =>
    (await rows(`SELECT record FROM jar_cookies WHERE jar = $1 ${where}`, ...values)).map(({ record }) => record)

  return {
    synchronous: false,
    location: `the Postgres jar "${jar}"`,
    read: (domains) => cookies('AND domain = ANY($2)', domains),
    readAll: () => cookies(''),
    readState: async () =>
      new Map((await rows('SELECT * FROM jar_state WHERE jar = $1')).map((row) => [row.name, row.value])),
    async write(changes) {
      const client = await pool.connect()
      try {
        // A jar's writers take turns, so that two transactions never deadlock over its rows.
        await client.query('BEGIN')
        await client.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 1))', [jar])
        for (const [sql, values] of changes.map((change) => STATEMENTS[change.type](change)))
          await client.query(sql, [jar, ...values])
        await client.query('COMMIT')
        client.release()
      } catch (error) {
        client.release(true) // Closes the connection, which rolls back.
        throw error
      }
    },
    prune: async (now) => (await rows(`${EXPIRE} RETURNING 1`, now)).length,
    async tryLock(name) {
      // An advisory lock ends with its connection, and so with a holder that dies. The connection is not one of the
      // pool's: the holder needs those for its writes.
      const client = new pool.Client(pool.options).on('error', () => {})
      let isTaken = false
      try {
        await client.connect()
        const sql = 'SELECT pg_try_advisory_lock(hashtextextended($1, 2)) AS taken'
        isTaken = (await client.query(sql, [JSON.stringify([jar, name])])).rows[0].taken
      } finally {
        if (!isTaken) await client.end()
      }
      return isTaken ? () => client.query('SELECT pg_advisory_unlock_all()').finally(() => client.end()) : undefined
    },
    close() {},
  }
}

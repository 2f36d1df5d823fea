/** A real Postgres server in a folder of its own, reached through a socket there. */
import { chownSync, existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { makeFolder, removeFolder } from './jars.js'
import { run, start } from './processes.js'
import { until } from './wait.js'

/** Debian keeps the server's programs off the PATH. */
const VERSIONS = '/usr/lib/postgresql'
const programs = (existsSync(VERSIONS) ? readdirSync(VERSIONS) : [])
  .map((version) => join(VERSIONS, version, 'bin'))
  .find((folder) => existsSync(join(folder, 'initdb')))

export const hasPostgres = programs !== undefined

/** Gives the options of a `pg.Pool`, and `stop`. */
export async function startPostgres() {
  const folder = makeFolder()
  // Postgres refuses to run as root.
  const as = { cwd: folder, ...(process.getuid() === 0 && { uid: 65534, gid: 65534 }) }
  if (as.uid) chownSync(folder, as.uid, as.gid)
  await run(
    join(programs, 'initdb'),
    ['-D', 'data', '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'],
    as,
  )
  const server = start(join(programs, 'postgres'), ['-D', 'data', '-F', '-k', folder, '-c', 'listen_addresses='], as)
  await until(() => run(join(programs, 'pg_isready'), ['-h', folder, '-U', 'test', '-d', 'postgres']), 120_000)
  return {
    options: { host: folder, user: 'test', database: 'postgres' },
    async stop() {
      server.child.kill('SIGINT')
      await server.done
      removeFolder(folder)
    },
  }
}

// `npm run bench` prints the report. With `-- --docs` it also puts its summary, and a chart, in docs/.
// With `-- --quick` it only shows that every measurement works.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir, type } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { replaceSection } from '../support/markdown.js'
import { pathOf } from '../support/processes.js'
import { startRedis } from '../support/redis.js'
import { buildReleases, hasHistory } from '../support/releases.js'
import { lacks } from '../support/tools.js'
import { chart } from './chart.js'
import { measureDistantRedis } from './distant-redis.js'
import { measureLinks } from './links.js'
import { measureMillion, measureParsing, measureStores } from './measure.js'
import { details, summary } from './report.js'
import { IS_QUICK } from './scale.js'
import { measureScripts } from './scripts.js'
import {
  measureBesideWriter,
  measureInFlight,
  measureLongestWrite,
  measureMaxAge,
  measureReleases,
  measureRequests,
} from './situations.js'

const { values: flags } = parseArgs({ options: { docs: { type: 'boolean' }, quick: { type: 'boolean' } } })
if (flags.docs && IS_QUICK) throw new Error('The figures of --quick mean nothing, so it cannot go with --docs.')
if (lacks('redis-server'))
  throw new Error('The benchmark needs Redis. Install it with: sudo apt-get install redis-server')

if (hasHistory) await buildReleases()
else console.error('Leaving out the earlier releases, because the git history is absent.')

const log = (step) => console.error(`${String(Math.round(process.uptime())).padStart(3)} s  ${step}`)
const folder = mkdtempSync(join(tmpdir(), 'jarkeep-bench-'))
const redis = await startRedis()
try {
  const where = { folder, redisUrl: redis.url }
  const measurements = {
    links: () => measureLinks(folder),
    scripts: () => measureScripts(folder),
    stores: () => measureStores(where, log),
    maxAge: () => measureMaxAge(where),
    besideWriter: () => measureBesideWriter(where),
    inFlight: () => measureInFlight(where),
    longestWrite: () => measureLongestWrite(where),
    requests: () => measureRequests(where),
    releases: () => measureReleases(where),
    distant: () => measureDistantRedis(where),
    million: () => measureMillion(folder),
    parsing: async () => [
      await measureParsing(IS_QUICK ? 100 : 10_000),
      await measureParsing(IS_QUICK ? 1000 : 100_000),
    ],
  }
  const [, redisVersion] = /redis_version:(\S+)/.exec(await redis.call('info', 'server'))
  const results = {
    machine: `${cpus().length} cores of ${cpus()[0].model}, ${type()}, Node ${process.versions.node}, Redis ${redisVersion}`,
  }
  for (const [name, measure] of Object.entries(measurements)) {
    log(`Measuring: ${name}`)
    results[name] = await measure()
  }
  Object.assign(results, results.stores)
  log(IS_QUICK ? 'Done. The jars were small and the runs short, so the figures mean nothing.' : 'Done')
  console.log(`${summary(results)}\n\n${details(results)}`)
  if (flags.docs) {
    replaceSection(pathOf('docs/benchmark.md'), 'bench', summary(results))
    writeFileSync(pathOf('docs/benchmark.svg'), chart(results))
  }
} finally {
  await redis.stop()
  rmSync(folder, { recursive: true })
}

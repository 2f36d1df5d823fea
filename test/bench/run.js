// `npm run bench` prints the report. With `-- --docs` it also puts its summary, and a chart, in docs/.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir, type } from 'node:os'
import { join } from 'node:path'
import { replaceSection } from '../support/markdown.js'
import { pathOf } from '../support/processes.js'
import { startRedis } from '../support/redis.js'
import { lacks } from '../support/tools.js'
import { chart } from './chart.js'
import { measureMillion, measureParsing, measureStores } from './measure.js'
import { details, summary } from './report.js'
import { measureScripts } from './scripts.js'
import {
  measureInFlight,
  measureLongestWrite,
  measureMaxAge,
  measureNeighbours,
  measureRequests,
} from './situations.js'

if (lacks('redis-server'))
  throw new Error('The benchmark needs Redis. Install it with: sudo apt-get install redis-server')

const folder = mkdtempSync(join(tmpdir(), 'jarkeep-bench-'))
const redis = await startRedis()
try {
  const where = { folder, redisUrl: redis.url }
  const scripts = await measureScripts(folder)
  const stores = await measureStores(where, console.error)
  console.error('Measuring: other situations, a million cookies, and parsing')
  const [, redisVersion] = /redis_version:(\S+)/.exec(await redis.call('info', 'server'))
  const results = {
    ...stores,
    scripts,
    maxAge: await measureMaxAge(where),
    neighbours: await measureNeighbours(where),
    inFlight: await measureInFlight(where),
    longestWrite: await measureLongestWrite(where),
    requests: await measureRequests(where),
    million: await measureMillion(folder),
    parsing: [await measureParsing(10_000), await measureParsing(100_000)],
    machine: `${cpus().length} cores of ${cpus()[0].model}, ${type()}, Node ${process.versions.node}, Redis ${redisVersion}`,
  }
  console.log(`${summary(results)}\n\n${details(results)}`)
  if (process.argv.includes('--docs')) {
    replaceSection(pathOf('docs/benchmark.md'), 'bench', summary(results))
    writeFileSync(pathOf('docs/benchmark.svg'), chart(results))
  }
} finally {
  await redis.stop()
  rmSync(folder, { recursive: true })
}

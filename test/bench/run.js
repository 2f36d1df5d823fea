// `npm run bench` prints the report. With `-- --docs` it also puts it, and its chart, in docs/.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir, type } from 'node:os'
import { join } from 'node:path'
import { replaceSection } from '../support/markdown.js'
import { pathOf } from '../support/processes.js'
import { startRedis } from '../support/redis.js'
import { lacks } from '../support/tools.js'
import { chart } from './chart.js'
import { measureMillion, measureParsing, measureStores } from './measure.js'
import { report } from './report.js'

if (lacks('redis-server'))
  throw new Error('The benchmark needs Redis. Install it with: sudo apt-get install redis-server')

const folder = mkdtempSync(join(tmpdir(), 'jarkeep-bench-'))
const redis = await startRedis()
try {
  const stores = await measureStores({ folder, redisUrl: redis.url }, console.error)
  console.error('Measuring: a million cookies, and parsing')
  const [, redisVersion] = /redis_version:(\S+)/.exec(await redis.call('info', 'server'))
  const results = {
    ...stores,
    million: await measureMillion(folder),
    parsing: [await measureParsing(10_000), await measureParsing(100_000)],
    machine: `${cpus().length} cores of ${cpus()[0].model}, ${type()}, Node ${process.versions.node}, Redis ${redisVersion}`,
  }
  console.log(report(results))
  if (process.argv.includes('--docs')) {
    replaceSection(pathOf('docs/benchmark.md'), 'bench', report(results))
    writeFileSync(pathOf('docs/benchmark.svg'), chart(results))
  }
} finally {
  await redis.stop()
  rmSync(folder, { recursive: true })
}

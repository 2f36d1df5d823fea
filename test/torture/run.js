// `npm run torture`. `--short` is CI's form, `--seed N` changes the run, and `--docs` puts the report in docs/.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { FOLDER_LOCK_BACKEND, IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { figure, replaceSection, table } from '../support/markdown.js'
import { pathOf } from '../support/processes.js'
import { startRedis } from '../support/redis.js'
import { lacks } from '../support/tools.js'
import { churnTrial } from './churn-trial.js'
import { killTrial } from './kill-trial.js'
import { HEAP_CAP_MIB, limitTrial } from './limit-trial.js'

const { values: flags } = parseArgs({
  options: { short: { type: 'boolean' }, docs: { type: 'boolean' }, seed: { type: 'string', default: '2' } },
})
const { kills, updates } = flags.short ? { kills: 12, updates: 40_000 } : { kills: 1000, updates: 1_000_000 }
const seed = Number(flags.seed)

if (lacks('redis-server')) throw new Error('The trials need Redis. Install it with: sudo apt-get install redis-server')
const root = mkdtempSync(join(tmpdir(), 'jarkeep-torture-'))
const newFolder = () => mkdtempSync(join(root, 'trial-'))
const redis = await startRedis()
let jars = 0
const newJar = (backend) => backend.jarIn({ folder: newFolder(), redisUrl: redis.url }, `jar${jars++}`)
const halves = (pair, unit = 1) => pair.map((value) => (unit === 1 ? value : (value / unit).toFixed(1))).join(' / ')

async function rowFor(backend) {
  const { acknowledged } = await killTrial({
    backend,
    jar: newJar(backend),
    folder: newFolder(),
    kills,
    finalSteps: 50,
    seed,
  })
  // A million rewrites of a whole file would take hours.
  const churn = backend.inPlace ? undefined : await churnTrial({ backend, jar: newJar(backend), updates, seed })
  const used = churn
    ? [figure(churn.live), halves(churn.storage, 1e6), halves(churn.heap, 1e6), halves(churn.files)]
    : ['not run', '', '', '']
  console.error(`Passed: ${backend.name}`)
  return [backend.name, figure(acknowledged), ...used]
}

try {
  const limits = await limitTrial(newFolder())
  const rows = []
  const waiting = [...OWN_BACKENDS, FOLDER_LOCK_BACKEND, IN_PLACE_BACKENDS[0]].entries()
  // Two backends at a time, since a process that waits for Redis leaves a core idle.
  const work = async () => {
    for (const [index, backend] of waiting) rows[index] = await rowFor(backend)
  }
  for (const { reason } of await Promise.allSettled([work(), work()])) if (reason) throw reason
  const report = [
    `With seed ${seed}: ${figure(kills)} kills and ${figure(updates)} updates for each backend. No acknowledged write or deletion was lost.`,
    table(
      [
        'Backend',
        'Steps acknowledged among the kills',
        'Live cookies after the updates',
        'Storage, MB',
        'Heap, MB',
        'Open files',
      ],
      rows,
    ),
    `With the heap capped at ${HEAP_CAP_MIB} MiB, each of these was refused with \`JARKEEP_TOO_LARGE\`:`,
    table(
      ['Input', 'Made and refused in, ms'],
      limits.map(({ name, time }) => [name, figure(time)]),
    ),
  ].join('\n\n')
  console.log(report)
  if (flags.docs) replaceSection(pathOf('docs/benchmark.md'), 'torture', report)
} finally {
  await redis.stop()
  rmSync(root, { recursive: true })
}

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
import { bundleWriter } from './bundled-writer.js'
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

const BACKENDS = [...OWN_BACKENDS, FOLDER_LOCK_BACKEND, IN_PLACE_BACKENDS[0]]

/** Runs the trials two at a time, one from each end of the list, and starts no more once one has failed. */
async function runFromBothEnds(trials) {
  const work = async (next) => {
    for (let trial = next(); trial; trial = next()) {
      const started = performance.now()
      await trial.run().catch((error) => {
        trials.length = 0
        throw error
      })
      console.error(`Passed in ${Math.round((performance.now() - started) / 1000)} s: ${trial.name}`)
    }
  }
  const lanes = [work(() => trials.shift()), work(() => trials.pop())]
  for (const { reason } of await Promise.allSettled(lanes)) if (reason) throw reason
}

async function runTrials() {
  const startWriter = await bundleWriter(newFolder())
  const kill = (backend, kills) =>
    killTrial({
      backend,
      jar: newJar(backend),
      folder: newFolder(),
      kills,
      finalSteps: 50,
      seed,
      startWriter: (settings) => startWriter(backend, settings),
    })
  // Writers that run to their end leave their compiled code for the rest, and this backend uses the most code.
  await kill(
    BACKENDS.findLast(({ redis }) => redis),
    0,
  )

  const [acknowledged, used] = [new Map(), new Map()]
  const killTrials = BACKENDS.map((backend) => ({
    name: `kills on ${backend.name}`,
    run: async () => acknowledged.set(backend, (await kill(backend, kills)).acknowledged),
  }))
  // A million rewrites of a whole file would take hours.
  const churnTrials = BACKENDS.filter(({ inPlace }) => !inPlace).map((backend) => ({
    name: `updates on ${backend.name}`,
    run: async () => used.set(backend, await churnTrial({ backend, jar: newJar(backend), updates, seed })),
  }))
  // A kill trial has four busy processes at times and none at others, so a trial of updates beside it fills the gaps.
  await runFromBothEnds([...killTrials, ...churnTrials])

  return BACKENDS.map((backend) => {
    const churn = used.get(backend)
    const cells = churn
      ? [figure(churn.live), halves(churn.storage, 1e6), halves(churn.heap, 1e6), halves(churn.files)]
      : ['not run', '', '', '']
    return [backend.name, figure(acknowledged.get(backend)), ...cells]
  })
}

try {
  const limits = await limitTrial(newFolder())
  const rows = await runTrials()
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

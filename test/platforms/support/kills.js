import { expect } from 'vitest'
import { newFolder } from '../../support/jars.js'
import { killTrial } from '../../torture/kill-trial.js'

/** Node's arguments for a writer, in a project. The trial takes any message for a failure, and Node 22 warns of SQLite. */
export const writerArguments = (settings) => [
  '--disable-warning=ExperimentalWarning',
  'trial/torture/writer.js',
  JSON.stringify({ ...settings, jar: { ...settings.jar, options: { ...settings.jar.options, lockTimeout: 120_000 } } }),
]

/** Four writers from `startWriter` are killed at random, and `jar` must have all that they acknowledged. */
export async function expectKillsToLoseNothing(backend, jar, { kills, finalSteps }, startWriter) {
  const trial = { backend, jar, folder: newFolder(), kills, finalSteps, seed: 1, startWriter }
  expect((await killTrial(trial)).acknowledged).toBeGreaterThan(4 * finalSteps)
}

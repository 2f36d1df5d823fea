import { performance } from 'node:perf_hooks'
import { changesFor, type Secret } from '@jarkeep/core'
import { unavailable } from '../client/failures.ts'
import { cookiesIn, type JarHash, stateIn } from './hash.ts'
import { META_FIELD } from './layout.ts'
import { FREEZE } from './scripts.ts'
import type { Step } from './write-script.ts'

const ATTEMPTS = 5

/**
 * Reads the jar, and writes all of it back under the new secret if nobody has written meanwhile. If someone has, it
 * makes writers wait and tries again. If there is no jar it creates none, and only the store's secret changes.
 */
export async function rekey(hash: JarHash, secret: Secret): Promise<void> {
  const { connection, keyState } = hash
  const layout = await keyState.prepareSuccessor(secret)
  for (let attempt = 1; ; attempt++) {
    const started = performance.now()
    const snapshot = await hash.fetchAll()
    if (!snapshot.fields.has(META_FIELD)) break
    const puts = changesFor(cookiesIn(snapshot), stateIn(snapshot)).map((change) => layout.encode(change))
    const steps: Step[] = [['rekey', snapshot.revision, layout.meta], ...puts]
    if ((await hash.run({ steps: () => steps })).status !== 'conflict') break
    if (attempt === ATTEMPTS) {
      const problem = 'it kept changing while it was being rekeyed, and has its old key. Try again'
      throw unavailable(connection.location, problem)
    }
    const freeze = attempt * (250 + 3 * (performance.now() - started))
    await connection.runScript(FREEZE, hash.key, [String(Math.ceil(freeze))])
  }
  await keyState.adopt(layout.meta)
}

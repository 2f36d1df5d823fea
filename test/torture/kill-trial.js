/** Real processes on one jar, of any backend, judged against their logs of acknowledged steps. */
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { output, pathOf, startNode } from '../support/processes.js'
import { seeded } from '../support/random.js'
import { eitherKey } from './keys.js'
import { applyTo, operationAt } from './operations.js'

const WRITERS = 4
/** A writer stops by itself after this many steps, should nobody kill it. */
const MOST_STEPS = 200_000

/**
 * Four writers are killed `kills` times in all, each at a random moment while the others carry on. Then each does
 * `finalSteps` more and exits. Throws if the jar ever differs from what was acknowledged.
 */
export async function killTrial({ backend, jar, folder, kills, finalSteps, seed }) {
  const random = seeded(seed)
  const running = new Set()
  let killsLeft = kills

  const lifeOf = async (writer) => {
    const logPath = join(folder, `writer-${writer}.log`)
    const start = (steps) => {
      const settings = { jar, seed, writer, logPath, steps, rekeys: backend.encrypted }
      const started = startNode([pathOf('test/torture/writer.js'), JSON.stringify(settings)], {
        without: backend.without,
      })
      running.add(started)
      return started
    }
    const judge = new Judge(jar, seed, writer, logPath)
    while (killsLeft-- > 0) {
      const victim = start(MOST_STEPS)
      await victim.line()
      await sleep(random.next() * 40)
      const { signal, stderr } = await victim.kill()
      running.delete(victim)
      if (signal !== 'SIGKILL' || stderr) throw new Error(`Writer ${writer} failed by itself: ${stderr}`)
      await judge.check({ mayBeOneAhead: true })
    }
    await output(start(finalSteps))
    return judge
  }

  try {
    const judges = await Promise.all(Array.from({ length: WRITERS }, (_, writer) => lifeOf(writer)))
    for (const judge of judges) await judge.check({ mayBeOneAhead: false })
    return { kills, acknowledged: judges.reduce((sum, { steps }) => sum + steps, 0) }
  } finally {
    killsLeft = 0
    await Promise.all([...running].map((started) => started.kill()))
  }
}

class Judge {
  steps = 0
  expected = new Map()

  constructor(jar, seed, writer, logPath) {
    Object.assign(this, { jar, seed, writer, logPath })
  }

  /** The step that was under way at the kill may have happened or not, but nothing else may differ. */
  async check({ mayBeOneAhead }) {
    const operation = () => operationAt(this.seed, this.writer, this.steps)
    for (const { size } = statSync(this.logPath); this.steps < size; this.steps++) applyTo(this.expected, operation())

    const session = eitherKey(this.jar)
    const cookies = await session.run((store) => store.getAllCookies()).finally(session.close)
    const own = cookies.filter(({ key }) => key.startsWith(`w${this.writer}n`))
    const found = new Map(own.map(({ key, value }) => [key, value]))
    const allowed = [this.expected, ...(mayBeOneAhead ? [applyTo(new Map(this.expected), operation())] : [])]
    if (allowed.some((expected) => isDeepStrictEqual(found, expected))) return
    const outline = (cookies) => [...cookies].map(([key, value]) => `${key}=${Number.parseInt(value, 10)}`).sort()
    throw new Error(
      `Writer ${this.writer}, after ${this.steps} steps:\nexpected ${outline(this.expected)}\nfound    ${outline(found)}`,
    )
  }
}

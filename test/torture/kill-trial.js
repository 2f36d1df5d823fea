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
const MOST_STEPS = 50_000

/**
 * Round after round, four writers start together, and each is killed at a random moment while the rest carry on. After
 * `kills` of that, each does `finalSteps` more and exits. Throws if the jar ever differs from what was acknowledged.
 * `startWriter(settings)` runs writer.js somewhere other than in this Node.
 */
export async function killTrial({ backend, jar, folder, kills, finalSteps, seed, startWriter }) {
  startWriter ??= (settings) =>
    startNode([pathOf('test/torture/writer.js'), JSON.stringify(settings)], { without: backend.without })
  const random = seeded(seed)
  const judges = Array.from({ length: WRITERS }, (_, writer) => new Judge(seed, writer, join(folder, `${writer}.log`)))

  async function round(steps, end) {
    const writers = judges.map(({ writer, logPath }) =>
      startWriter({ jar, seed, writer, logPath, steps, rekeys: backend.encrypted }),
    )
    try {
      await Promise.all(writers.map((writer) => writer.line()))
      for (const { child } of writers) child.stdin.end()
      await Promise.all(writers.map(end))
    } finally {
      await Promise.all(writers.map((writer) => writer.kill()))
    }
    const session = eitherKey(jar)
    const cookies = await session.run((store) => store.getAllCookies()).finally(session.close)
    for (const judge of judges) judge.check(cookies, { mayBeOneAhead: end !== output })
  }

  async function killAtRandom(writer) {
    const delay = random.next() * 80
    await writer.line()
    await sleep(delay)
    const { signal, stderr } = await writer.kill()
    if (signal !== 'SIGKILL' || stderr) throw new Error(`A writer failed by itself: ${stderr}`)
  }

  for (let killed = 0; killed < kills; killed += WRITERS) await round(MOST_STEPS, killAtRandom)
  await round(finalSteps, output)
  return { acknowledged: judges.reduce((sum, { steps }) => sum + steps, 0) }
}

class Judge {
  steps = 0
  expected = new Map()

  constructor(seed, writer, logPath) {
    Object.assign(this, { seed, writer, logPath })
  }

  /** The step that was under way at the kill may have happened or not, but nothing else may differ. */
  check(cookies, { mayBeOneAhead }) {
    const operation = () => operationAt(this.seed, this.writer, this.steps)
    for (const { size } = statSync(this.logPath); this.steps < size; this.steps++) applyTo(this.expected, operation())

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

import { contract } from './contract.ts'
import { expiry } from './expiry.ts'
import { fidelity } from './fidelity.ts'
import { ownMethods } from './jarkeep.ts'
import { lifetime } from './lifetime.ts'
import { matching } from './matching.ts'
import type { SuiteOptions, Supports } from './options.ts'
import { random } from './random.ts'
import { reopening } from './reopening.ts'
import { sharing } from './sharing.ts'
import { Trial } from './subject.ts'
import { checkSuiteOptions } from './validate.ts'

export type { SuiteOptions, Supports }

const GROUPS = [contract, matching, fidelity, expiry, reopening, sharing, ownMethods, lifetime, random]

/**
 * Declares, in your test runner, a test for each rule that a tough-cookie store should keep.
 *
 * @example
 * describeCookieStore({ name: 'MyStore', describe, it, create: (jar) => new MyStore(jar), supports: { reopen: true } })
 */
export function describeCookieStore(options: SuiteOptions): void {
  checkSuiteOptions(options)
  const { name, describe, it, create, supports = {} } = options
  describe(name, () => {
    for (const { title, rules } of GROUPS) {
      const applying = Object.entries(rules(supports))
      if (applying.length === 0) continue
      describe(title, () => {
        for (const [rule, check] of applying) it(rule, () => run(rule, check, new Trial(create, supports)))
      })
    }
  })
}

async function run(rule: string, check: (trial: Trial) => Promise<void>, trial: Trial): Promise<void> {
  try {
    await check(trial).finally(() => trial.end())
  } catch (cause) {
    throw new Error(`Broken rule: ${rule}.\n${(cause as Error | undefined)?.message ?? cause}`, { cause })
  }
}

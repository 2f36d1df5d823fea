import { aBoolean, aFunction, aString, checkArgument, checkOptions, isObject, type Rules } from '@jarkeep/core'
import { LACKS, type SuiteOptions } from './options.ts'

const REQUIRED: Rules = { name: aString, describe: aFunction, it: aFunction, create: aFunction }

const SUPPORTS: Rules = {
  promises: aBoolean,
  synchronous: aBoolean,
  reopen: aBoolean,
  shared: {
    expected: 'true, false or "eventually"',
    accepts: (value) => aBoolean.accepts(value) || value === 'eventually',
  },
  strictExpiry: aBoolean,
  jarkeep: aBoolean,
  lacks: {
    expected: `a list out of ${LACKS.join(', ')}`,
    accepts: (value) => Array.isArray(value) && value.every((each) => LACKS.includes(each)),
  },
}

/** A misspelt `supports` would quietly leave rules out. */
export function checkSuiteOptions(options: SuiteOptions): void {
  checkOptions(options, { ...REQUIRED, supports: { expected: 'an object', accepts: isObject } }, 'describeCookieStore')
  for (const [name, rule] of Object.entries(REQUIRED)) {
    checkArgument(options[name as keyof SuiteOptions], rule, `The option "${name}" of describeCookieStore`)
  }
  checkOptions(options.supports ?? {}, SUPPORTS, '"supports"')
}

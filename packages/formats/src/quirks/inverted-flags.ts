/**
 * Cookie Quick Manager puts host-only in the second column of a cookies.txt, the reverse of the standard, and writes it
 * in lower case. Each of its flags therefore contradicts the dot of its domain.
 */
import type { Warn } from '../pipeline/warnings.ts'
import type { Input } from '../text/input.ts'

const LOWER_CASE_FLAG = /^((?:#HttpOnly_)?(\.?)[^\s#.]\S*[ \t]+)(true|false)(?=[ \t])/

/** Whether the file is one of those. Scripts write `true` beside a bare host too, so that alone is only warned of. */
export function checkInverted({ head }: Input, warn: Warn): boolean {
  const lines = Array.from(head.matchAll(new RegExp(LOWER_CASE_FLAG, 'gm')), ([, , dot, flag]) => ({ dot, flag }))
  if (lines.length === 0 || lines.some(({ dot, flag }) => Boolean(dot) === (flag === 'true'))) return false
  const isInverted = lines.some(({ dot }) => dot)
  warn(
    'scope',
    isInverted
      ? 'The second column is the reverse of the standard, as Cookie Quick Manager writes it. The dots were followed.'
      : 'Domains without a dot have "true" beside them, and go to subdomains. If the file is from Cookie Quick Manager, ' +
          'that means host-only: write FALSE instead, or export JSON.',
  )
  return isInverted
}

/** The line as the standard has it. Lines in upper case, such as a store adds, stay as they are. */
export function uninverted(line: string): string {
  return line.replace(LOWER_CASE_FLAG, (_, domain, dot) => domain + (dot ? 'TRUE' : 'FALSE'))
}

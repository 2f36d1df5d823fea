/** The quirks of Python's http.cookiejar, which every format that comes from it shares. */
import type { CookieRecord } from '@jarkeep/core'
import { dottedDomain } from '../pipeline/entry.ts'
import type { Entry, ReadContext, WriteContext } from '../pipeline/format.ts'
import { isWireUtf8 } from '../text/spelling.ts'

/** Python adds `.local` to a host that has no dot. Only for these is it certain that it was not there before. */
export function fromPythonDomain(domain: string): string {
  return domain.replace(/^(\.?localhost|\[[\da-f:]+\])\.local$/i, '$1')
}

/** Python sends nothing to a host without a dot unless its cookies have `.local`. */
export function toPythonDomain(record: CookieRecord, { inPlace }: WriteContext): string {
  const domain = dottedDomain(record)
  if (record.domain.includes('.')) return domain
  const local = `${domain}.local`
  return inPlace && fromPythonDomain(local) !== domain ? domain : local
}

/** Python sends a cookie whose value is `None` as its bare name, and so does tough-cookie for one with no name. */
export function pythonPair(name: string, value: string | undefined, { warn, inPlace }: ReadContext): Entry {
  if (value === undefined) return { key: '', value: name }
  // Other lone bytes at the end are more likely to be Latin-1 letters.
  const endsInHalf = /\xc3$|[\xe0-\xf4][\x80-\xbf]{1,2}$/.test(value.slice(-3))
  if (inPlace || !endsInHalf || !isWireUtf8(`${value}\xa0`)) return { key: name, value }
  warn(
    'encoding',
    'A value ended in half a character. The byte 0xA0, which Python and tough-cookie trim, was put back.',
  )
  return { key: name, value: `${value}\xa0` }
}

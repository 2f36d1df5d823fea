/** The list that people make of a Python requests jar: `{ name, value, domain, path, expires }`. */

import { hasField, openList, readCookieObject } from '../json/cookie-object.ts'
import { toSeconds } from '../pipeline/expiry.ts'
import type { WritableFormat } from '../pipeline/format.ts'
import { toPythonDomain } from '../quirks/python.ts'
import { eitherToWire } from '../text/spelling.ts'

export const jsonList: WritableFormat = {
  description: 'a list of name, value, domain, path, expires',
  blank: '[]',
  lacks: ['secure', 'httpOnly', 'sameSite'],
  detect: (input) => hasField(input, 'name'),
  open: (input, warn) => ({
    ...openList(input, warn, (item, context) => readCookieObject(item, eitherToWire, context)),
    write: (record, context) => ({
      name: record.key,
      value: record.value,
      domain: toPythonDomain(record, context),
      path: record.path,
      expires: toSeconds(record) ?? null,
    }),
  }),
}

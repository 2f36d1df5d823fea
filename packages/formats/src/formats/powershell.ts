/** "Copy as PowerShell": a line for each cookie, with its name, value, path and domain. It is never run. */

import { noCookiesIn } from '../pipeline/entry.ts'
import { type Entry, type Format, type ReadContext, Skip } from '../pipeline/format.ts'
import { warnIfDecoded } from '../quirks/firefox.ts'
import { closingQuote } from '../syntax/loose-json.ts'
import { mixedToText, textToWire } from '../text/spelling.ts'

const START =
  /^(\$\w+ = New-Object [\w.]*WebRequestSession|\$\w+\.(Cookies\.Add|UserAgent)|Invoke-(WebRequest|RestMethod) )/i
const COOKIE_LINE = /^[ \t]*\$\w+\.Cookies\.Add\(\(New-Object System\.Net\.Cookie\(/i
const CONTROLS: Record<string, string> = { 0: '\0', n: '\n', r: '\r', t: '\t' }

function unescaped(text: string): string {
  return text.replace(/`(.)|\$\(\[char\](\d{1,5})\)|\$[\w({]/gs, (_, escaped, code) => {
    if (!escaped && !code) throw new Skip('it has a variable or a command in it, which is never run')
    return code ? String.fromCharCode(Number(code)) : (CONTROLS[escaped] ?? escaped)
  })
}

function readLine(line: string): Entry | undefined {
  if (!COOKIE_LINE.test(line)) return undefined
  let rest = mixedToText(line).replace(COOKIE_LINE, '')
  const nextString = () => {
    const end = closingQuote(rest, 0, '`')
    if (!rest.startsWith('"') || end === rest.length) throw new Skip('it does not have a name, value, path and domain')
    const inside = rest.slice(1, end)
    rest = rest.slice(end + 1).replace(/^, */, '')
    return unescaped(inside)
  }
  return { key: textToWire(nextString()), value: textToWire(nextString()), path: nextString(), domain: nextString() }
}

export const powershell: Format = {
  description: '"Copy as PowerShell"',
  isCopied: true,
  isLog: true,
  detect: ({ head }) => START.test(head),
  open(input) {
    const items = input.lines()
    // Chrome sets `$session.UserAgent`.
    const isFirefox = items.some((line) => /^[ \t]*-UserAgent /.test(line))
    const read = (line: string, context: ReadContext) => {
      const entry = readLine(line)
      if (!entry || !isFirefox) return entry
      warnIfDecoded(entry, context)
      // Firefox gives every cookie the host of the request.
      return { ...entry, isScopeGuessed: !entry.domain?.startsWith('.') }
    }
    if (items.some((line) => COOKIE_LINE.test(line))) return { items, lineOf: (index) => index + 1, read }
    if (!powershell.detect(input)) throw input.mismatch('a PowerShell command')
    throw noCookiesIn(
      "The PowerShell command's session",
      'Use "Copy as cURL" on a request that was made after logging in.',
    )
  },
}

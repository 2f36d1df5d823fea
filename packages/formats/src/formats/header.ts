/** A `Cookie` header, with or without its name, alone or among a request's other headers. */
import type { Entry, WritableFormat } from '../machinery/format.ts'
import { forRequest } from '../machinery/selection.ts'
import { type Input, joinLines, trimBlanks } from '../text/input.ts'
import { GUESSED } from '../text/line-spelling.ts'

/** `curl -v` puts `>` before a request's headers. */
const PREFIX = /^[ \t]*(> )?Cookie:/im

function isLabelled({ head }: Input): boolean {
  return !head.startsWith('<') && PREFIX.test(head)
}

function isBare({ head }: Input): boolean {
  return /^[^\s=;<{["]+=/.test(head) && !/[\r\n\0]/.test(head.trimEnd())
}

export function readPair(pair: string, toWire: (field: string) => string): Entry | undefined {
  const equals = pair.indexOf('=')
  const key = equals < 0 ? '' : toWire(trimBlanks(pair.slice(0, equals)))
  const value = toWire(trimBlanks(pair.slice(equals + 1)))
  return key || value ? { key, value } : undefined
}

export const header: WritableFormat = {
  description: 'a Cookie header',
  blank: '',
  lacks: ['scope', 'expiry', 'secure', 'httpOnly', 'sameSite'],
  select: forRequest,
  detect: (input) => isLabelled(input) || isBare(input),
  open(input) {
    const labelled = isLabelled(input)
    if (!input.isBlank && !labelled && !isBare(input)) throw input.mismatch('a Cookie header')
    const lines = input.lines().filter((line) => !labelled || PREFIX.test(line))
    return {
      // Of two cookies with one name, a server takes the first. Only one can be kept, so the others go before it.
      items: withFirstLast(lines.flatMap((line) => line.replace(PREFIX, '').split(';'))),
      read: (pair: string) => readPair(pair, GUESSED.toWire),
      write: ({ key, value }) => (key ? `${key}=${value}` : value),
      join: (pairs: readonly string[]) => joinLines([`Cookie: ${pairs.join('; ')}`], '\n'),
    }
  },
}

function withFirstLast(pairs: readonly string[]): string[] {
  const seen = new Set<string>()
  const firsts: string[] = []
  const repeats: string[] = []
  for (const pair of pairs) {
    const name = trimBlanks(pair.slice(0, Math.max(pair.indexOf('='), 0)))
    if (seen.has(name)) repeats.push(pair)
    else firsts.push(pair)
    seen.add(name)
  }
  return repeats.concat(firsts)
}

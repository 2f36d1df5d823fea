/** Keeps secrets out of messages. People put a password, or the cookies themselves, where a path or a flag belongs. */
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { printable } from '@jarkeep/jarkeep'

const MASK = '***'
/** As much of a long text as `quote` shows. */
const QUOTED_LENGTH = 77
/** A cookie's value follows its `=`. A file's content has tabs, line breaks or JSON, and a JWT starts with `eyJ`. */
const VALUES = /(=|\t|[\r\n]|[[{](?=\s*["'{])|^eyJ).+/s

/** An argument without its secrets: a URL's credentials and query, a cookie's value, or the value of a wrong flag. */
export function maskedArgument(argument: string): string {
  const isSecret = ([name, value]: [string, unknown]) => /^JARKEEP_.*(KEY|PASS\w+)$/.test(name) && value === argument
  if (Object.entries(process.env).some(isSecret)) return MASK
  if (/^-[^-]./s.test(argument)) return argument.slice(0, 2) + MASK
  // An address with a slip in it is taken for a path, and may even have become a file.
  const withoutPassword = argument
    .replace(/^(\s*[^=\s]*?[a-z]{2}:\/{1,2}).*@/is, '$1')
    .replace(/^([^\s=@]*?:)(?![\\/])[^\s=]*@/, `$1${MASK}@`)
  if (existsSync(argument) && !/^cookie:|; /i.test(argument)) return withoutPassword
  return withoutPassword.replace(/(:\/\/[^?#]*)[?#].*/s, '$1').replace(VALUES, `$1${MASK}`)
}

/** The forms in which a message may repeat an argument, longest first. */
function spellingsOf(argument: string): string[] {
  const truncated = argument.slice(0, QUOTED_LENGTH)
  const spellings = [resolve(argument), JSON.stringify(argument).slice(1, -1), argument, printable(argument)]
  return [...spellings, printable(truncated)].sort((a, b) => b.length - a.length)
}

/** Text that is safe to show: it repeats no secret from the arguments, and cannot drive the terminal. */
export function masked(message: string): string {
  // The value in `--flag=value` may be repeated alone.
  const given = process.argv.slice(2).flatMap((argument) => [argument, argument.replace(/^--[\w-]+=/, '')])
  let text = message
  for (const argument of given.filter(Boolean)) {
    const shown = maskedArgument(argument)
    if (shown === argument) continue
    for (const spelling of spellingsOf(argument)) text = text.replaceAll(spelling, () => shown)
  }
  return printable(text.replace(/([a-z]{2}:\/\/)[^\s/]*@/gi, '$1'))
}

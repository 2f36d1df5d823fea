/** "Copy as cURL", for bash or cmd. The command is read as text: nothing is run, and no file that it names is opened. */
import { checkSize, JarkeepError } from '@jarkeep/core'
import { type CopiedRequest, openRequests } from '../http/copied-requests.ts'
import { addressIn } from '../http/curl-address.ts'
import { noCookiesIn } from '../pipeline/entry.ts'
import type { Format } from '../pipeline/format.ts'
import { optionsIn } from '../syntax/curl-options.ts'
import { type Command, commandsIn, type Word } from '../syntax/shell-words.ts'
import { checkHeapToSplit } from '../text/heap.ts'
import { isWireUtf8, textToWire, wireToText } from '../text/spelling.ts'

/** Far more than a shell takes in one command, and room for "Copy all" on a busy page. */
const MAX_SCRIPT_BYTES = 16 * 1024 * 1024
/** What the lexer allocates for each blank, quote or escape. */
const TOKEN_BYTES = 100
const MAX_PROMPT_WORDS = 5
/** The last of these is the arrow of several popular prompts, in wire spelling. */
const PROMPT_END = /([$%#>]|\xe2\x9d\xaf)$/
const WITHIN_LINE = /(?<=[ >])curl(\.exe)? +(-|\^?["']|https?:)/i
/** Signs that text is not prose, and may hold cookies of its own. */
const NOT_PROSE = /[=\t\0]|```|^[ <>]{0,9}((set-)?cookie3?:|HTTP\/)|^ {0,9}(<|[[{]\s{0,9}["'{])/im

/** The words after `curl`, if the command is that. A prompt may have been copied along. */
function argumentsOf(command: Command): Word[] | undefined {
  const start = command.slice(0, MAX_PROMPT_WORDS + 1).findIndex(({ text }, index) => {
    const isAfterPrompt = index === 0 || PROMPT_END.test(command[index - 1]?.text ?? '')
    return />curl(\.exe)?$/i.test(text) || (isAfterPrompt && /^curl(\.exe)?$/i.test(text))
  })
  return start < 0 ? undefined : command.slice(start + 1)
}

/** The text from its first curl command on. Prose and prompts are cut off unread, as their quotes need not be closed. */
function fromCommand(text: string): string {
  const atLineStart = text.search(/^[ \t]*([$%] )?curl(\.exe)? /im)
  const start = atLineStart >= 0 ? atLineStart : text.search(WITHIN_LINE)
  const before = text.slice(0, Math.max(start, 0))
  const isInComment = atLineStart < 0 && /^[ \t]*#/.test(before.slice(before.lastIndexOf('\n') + 1))
  return start < 0 || isInComment || NOT_PROSE.test(before) ? text : text.slice(start)
}

/** Chromium writes each byte of a header as a character, so its text is encoded twice. */
function encodedOnce(wire: string): string {
  const text = wireToText(wire)
  return isWireUtf8(wire) && isWireUtf8(text) ? text : wire
}

function unreadable(problem: string): JarkeepError {
  return new JarkeepError('JARKEEP_UNKNOWN_FORMAT', `The curl command ${problem}.`)
}

function requestOf(words: readonly Word[]): CopiedRequest & { namesFile: boolean } {
  if (words.some(({ isCutOff }) => isCutOff)) {
    throw new JarkeepError('JARKEEP_CORRUPT', 'The curl command is cut off inside its quotes. Copy it again.')
  }
  const options = [...optionsIn(words)]
  const given = (...names: string[]) => options.filter(([name]) => names.includes(name)).map(([, word]) => word)
  if (given('next').length > 0) throw unreadable('has --next. Give each request a command of its own')
  if (given('', 'url', 'cookie', 'header').some(({ text }) => /^\xe2\x80[\x98\x9c]/.test(text))) {
    throw unreadable('has curly quotes, as from a word processor. Copy it again as plain text')
  }
  const headers = given('header').filter(({ text }) => /^cookie:/i.test(text))
  const isFile = ({ text, isComputed }: Word) => !isComputed && !text.includes('=')
  // curl leaves out what `-b` gives once there is a Cookie header.
  const sent = headers.length > 0 ? headers : given('cookie').filter((word) => !isFile(word))
  if (sent.some(({ isComputed }) => isComputed)) {
    throw unreadable(
      'takes cookies from a variable or a command, which is never run. Put in the cookies themselves, in single quotes if they hold a "$"',
    )
  }
  const { site, mentions, hasSeveral } = addressIn(options)
  if (hasSeveral) throw unreadable('names several hosts. Keep one URL')
  return {
    site,
    mentions,
    cookies: sent.map(({ text }) => text.replace(/^cookie:/i, '')).join(';'),
    namesFile:
      given('cookie').some((word) => word.text && isFile(word)) ||
      given('header').some(({ text }) => text.startsWith('@')),
  }
}

export const curl: Format = {
  description: '"Copy as cURL", for bash or cmd',
  isCopied: true,
  isLog: true,
  detect({ head }) {
    if (!/curl(\.exe)? /i.test(head)) return false
    const script = fromCommand(head)
    // A cookies.txt may have a note above its lines, and the note may mention curl.
    if (script !== head && /\t(TRUE|FALSE)\t|^Set-Cookie3:/im.test(script)) return false
    if (!/^[ \t]*([$%] )?curl(\.exe)? /im.test(script)) return false
    const commands = commandsIn(script)
    // A command that is followed by what it printed is a dump of headers.
    const hasOutput = commands.some(([first]) => /^([<>]$|HTTP\/|(set-)?cookie:)/i.test(first?.text ?? ''))
    return !hasOutput && argumentsOf(commands[0] ?? []) !== undefined
  },
  open(input, warn) {
    checkSize(input.bytes.length, MAX_SCRIPT_BYTES, 'The curl command')
    const script = fromCommand(textToWire(input.text))
    checkHeapToSplit(script, /[\s\\^"'`$;&|]/g, TOKEN_BYTES)
    const commands = commandsIn(script).map(argumentsOf)
    const requests = commands.filter((words) => words !== undefined).map(requestOf)
    if (requests.length === 0) throw input.mismatch('a curl command')
    const file = openRequests(requests, encodedOnce)
    if (requests.some(({ namesFile }) => namesFile)) {
      const problem = 'names a file of cookies or headers, which is never opened. Give that file itself'
      if (file.items.length === 0) throw unreadable(problem)
      warn('skipped', `The curl command ${problem}.`)
      return { ...file, isPartial: true }
    }
    if (file.items.length === 0) throw noCookiesIn('The curl command')
    return file
  },
}

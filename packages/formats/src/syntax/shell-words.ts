/** Splits commands into words as bash or cmd would, in wire spelling. Nothing is run, and nothing is expanded. */

import { textToWire } from '../text/spelling.ts'
import { closingQuote } from './loose-json.ts'

export interface Word {
  text: string
  /** The shell would have put a variable or a command's output in it, so its real text is unknown. */
  isComputed?: boolean
  /** It ends inside its quotes. */
  isCutOff?: boolean
}

export type Command = Word[]

const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }
const EXPANSION = /\$[\w({]|`/
/** Google Analytics' values, such as `s5$o1$g0`, in a command that was written for cmd, where `$` is plain. */
const PLAIN_DOLLARS = /(?<=\w)(\$[a-z]\d+){2}[\w$-]*/g

export function commandsIn(script: string): Command[] {
  // Mail and chat leave spaces after the caret that continues a line.
  const text = script.replace(/\r\n?/g, '\n').replace(/ \^[ \t]+\n/g, ' ^\n')
  // cmd has no single quotes, so a caret only counts if it comes before the first that opens a word.
  const isCmd = /\^["\n]| \$?'/.exec(text)?.[0].startsWith('^')
  return (isCmd ? cmdLines(text).map(windowsWords) : bashCommands(text)).filter(({ length }) => length > 0)
}

function bashCommands(text: string): Command[] {
  const commands: Command[] = [[]]
  // A backtick continues a line in PowerShell. A backslash before a space is what remains of a lost line break.
  // Mail and chat also leave spaces after a backslash, and empty lines before the next option.
  const pattern =
    /([ \t]+(?:\\ (?![ \t]*\n))?|[\\`][ \t]*\n(?:\s*(?=-))?)|([\n;&|])|(\$?'|")|\\.?|[^ \t\n;&|'"\\`$]+|\$[\w({]?|`/gs
  let word: Word | undefined
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [token, blank, separator, quote] = match
    if (token === '\\\n') continue
    if (blank || separator) {
      word = undefined
      if (separator && commands.at(-1)?.length) commands.push([])
      continue
    }
    if (!word && token.startsWith('#')) {
      pattern.lastIndex = indexOrEnd(text, '\n', match.index)
      continue
    }
    if (!word) {
      word = { text: '' }
      commands.at(-1)?.push(word)
    }
    if (quote) {
      const start = pattern.lastIndex
      const end = quote === "'" ? indexOrEnd(text, "'", start) : closingQuote(text, start - 1)
      addQuoted(word, quote, text.slice(start, end))
      word.isCutOff = end === text.length
      pattern.lastIndex = end + 1
    } else if (token.startsWith('\\')) word.text += token.slice(1)
    else {
      word.text += token
      word.isComputed ||= EXPANSION.test(token)
    }
  }
  return commands
}

function indexOrEnd(text: string, wanted: string, from: number): number {
  const index = text.indexOf(wanted, from)
  return index < 0 ? text.length : index
}

function addQuoted(word: Word, quote: string, inside: string): void {
  if (quote === "'") word.text += inside
  else if (quote === "$'") word.text += ansiUnescaped(inside)
  else {
    word.text += inside.replace(/\\(?:\n|([$`"\\]))/g, '$1')
    word.isComputed ||= EXPANSION.test(inside.replace(/\\./gs, ' ').replace(PLAIN_DOLLARS, ''))
  }
}

/** In `$'...'`, `\x` and octal give a byte, and `\u` gives a character, which Chrome writes in halves above U+FFFF. */
function ansiUnescaped(text: string): string {
  const escapes =
    /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|(u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u[\da-fA-F]{1,4}|U000[\da-fA-F]{5})|(.))/gs
  return text.replace(escapes, (whole, hex, octal, unicode: string | undefined, other) => {
    if (hex || octal) return String.fromCharCode(Number.parseInt(hex ?? octal, hex ? 16 : 8) % 256)
    if (!unicode) return CONTROLS[other] ?? (/[\\'"?]/.test(other) ? other : whole)
    return textToWire(String.fromCodePoint(...unicode.split('\\').map((code) => Number.parseInt(code.slice(1), 16))))
  })
}

/** What cmd hands to each program: a caret keeps the next character, except inside quotes that have no caret. */
function cmdLines(text: string): string[] {
  const lines: string[] = []
  let line = ''
  let isQuoted = false
  const plain = /[^"^\n&|]*/y
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at)
    if (character === '"') isQuoted = !isQuoted
    if (character === '^' && !isQuoted) {
      at += text[at + 1] === '\n' ? 2 : 1
      line += text.charAt(at)
    } else if (character === '\n' || (!isQuoted && '&|'.includes(character))) {
      lines.push(line)
      line = ''
      isQuoted = false
    } else {
      // A run is added whole, as a string that grows a character at a time takes tens of bytes for each.
      plain.lastIndex = at + 1
      const run = character + (plain.exec(text)?.[0] ?? '')
      line += run
      at += run.length - 1
    }
  }
  return [...lines, line]
}

/** How the program then splits its line. Browsers double every backslash, and put one before a quote. */
function windowsWords(line: string): Command {
  const words: Word[] = []
  let word: Word | undefined
  for (const [token] of line.matchAll(/\\[\\"]?|"|[ \t\n]+|[^\\" \t\n]+/g)) {
    if (!word?.isCutOff && /^[ \t\n]/.test(token)) {
      word = undefined
      continue
    }
    if (!word) {
      word = { text: '' }
      words.push(word)
    }
    if (token === '"') word.isCutOff = !word.isCutOff
    else word.text += token.startsWith('\\') ? token.at(-1) : token
  }
  return words
}

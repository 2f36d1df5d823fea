import { createInterface, type Interface } from 'node:readline'
import { Writable } from 'node:stream'
import type { CookieWarning } from '@jarkeep/jarkeep'
import { printable } from '@jarkeep/jarkeep'

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 }

export type Style = keyof typeof STYLES

export function styled(text: string, style: Style | undefined, stream: NodeJS.WriteStream = process.stdout): string {
  const hasColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  return style && hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text
}

let isShowingProgress = false

/** Says what is going on, on a terminal only, in a line that the next output replaces. */
export function progress(text: string): void {
  clearProgress()
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return
  process.stderr.write(printable(`${text}...`).slice(0, (process.stderr.columns || 80) - 1))
  isShowingProgress = true
}

function clearProgress(): void {
  if (isShowingProgress) process.stderr.write('\r\x1b[K')
  isShowingProgress = false
}

/** A result, for standard output. */
export function print(result: string | Uint8Array): void {
  clearProgress()
  process.stdout.write(typeof result === 'string' ? `${result}\n` : result)
}

/** The same, for a result that is reported on afterwards. */
export function printed(result: Uint8Array): Promise<void> {
  clearProgress()
  // A failure goes to the stream's error handler, and the command ends there.
  return new Promise((resolve) => process.stdout.write(result, (error) => error || resolve()))
}

/** A message, for standard error. */
export function say(message: string, label?: 'warning' | 'error'): void {
  clearProgress()
  const prefix = label ? `${styled(`${label}:`, label === 'error' ? 'red' : 'yellow', process.stderr)} ` : ''
  process.stderr.write(`${prefix}${printable(message)}\n`)
}

/** The library names its options; here they are flags. */
export function inFlagTerms(message: string): string {
  return message
    .replace(/(the |The )?"url"/g, '--url')
    .replace(/Give a "format"/, 'Give --to')
    .replace('a "format" and', '--to and')
    .replace('"replace"', '--replace')
    .replace(/(as|the) "password"/, '$1 JARKEEP_BROWSER_PASSWORD')
}

export function showWarnings(warnings: readonly CookieWarning[]): void {
  for (const { message } of warnings) say(inFlagTerms(message), 'warning')
}

/** A store's `onError`. */
export function showError({ message }: Error): void {
  say(message, 'warning')
}

export function canPrompt(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY)
}

/** Asks a question whose answer is no unless it is plainly yes. */
export async function confirmed(question: string): Promise<boolean> {
  return /^\s*y(es)?\s*$/i.test(await prompt(question, createInterface({ input: process.stdin, terminal: false })))
}

/** Reads a line without showing it. It is empty if the input ends first. */
export function promptHidden(question: string): Promise<string> {
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() })
  return prompt(question, createInterface({ input: process.stdin, output: silence, terminal: true, historySize: 0 }))
}

function prompt(question: string, lines: Interface): Promise<string> {
  clearProgress()
  process.stderr.write(printable(question))
  return new Promise((resolve) => {
    lines.once('line', (line) => {
      resolve(line)
      lines.close()
    })
    lines.once('close', () => {
      // A terminal that is not in our hands has echoed the line break itself.
      if (lines.terminal) process.stderr.write('\n')
      resolve('')
    })
    lines.once('SIGINT', () => {
      lines.close()
      process.kill(process.pid, 'SIGINT')
    })
  })
}

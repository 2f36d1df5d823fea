import { createInterface, type Interface } from 'node:readline'
import { Writable } from 'node:stream'
import { type CookieWarning, type JarkeepError, messageOf } from '@jarkeep/jarkeep'
import { masked } from './masking.ts'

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
  process.stderr.write(masked(`${text}...`).slice(0, (process.stderr.columns || 80) - 1))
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

/** A message, for standard error. Every one goes through here, to be masked. */
export function say(message: string, label?: 'warning' | 'error'): void {
  clearProgress()
  const prefix = label ? `${styled(`${label}:`, label === 'error' ? 'red' : 'yellow', process.stderr)} ` : ''
  process.stderr.write(`${prefix}${masked(message)}\n`)
}

/** What to do on the command line, for each option that the library may ask for. */
const ADVICE: Record<string, string> = {
  url: 'Give the site with --url.',
  domain: 'Give the site with --domain.',
  format: 'Give --to.',
  replace: 'Give another path, or --to and --replace.',
  password: 'Set JARKEEP_BROWSER_PASSWORD to that secret, or check it.',
  path: 'Give the path of the file itself, without --from.',
}

/** The message of an error or a warning, with the command's advice in place of the library's. */
export function messageFor(problem: unknown): string {
  const needs = (problem as Partial<JarkeepError> | undefined)?.needs
  const advice = needs && ADVICE[needs.option]
  return advice ? `${needs.problem} ${advice}` : messageOf(problem)
}

export function showWarnings(warnings: readonly CookieWarning[]): void {
  for (const warning of warnings) say(messageFor(warning), 'warning')
}

/** A store's `onError`. */
export function showError(error: Error): void {
  say(messageFor(error), 'warning')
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
  process.stderr.write(masked(question))
  if (process.stdin.readableEnded) {
    lines.close()
    return Promise.resolve('')
  }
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
    // After Ctrl-Z and `fg`, readline would stay paused, and the command would end with nothing done.
    lines.on('SIGTSTP', () => {})
    lines.once('SIGINT', () => {
      lines.close()
      process.kill(process.pid, 'SIGINT')
    })
  })
}

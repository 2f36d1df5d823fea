/** The kinds of warning. docs/formats.md explains each. */
export type WarningCode =
  | 'skipped'
  | 'duplicate'
  | 'expired'
  | 'partition'
  | 'container'
  | 'undecryptable'
  | 'field-lost'
  | 'scope'
  | 'expiry'
  | 'encoding'
  | 'dialect'

/** A cookie that was left out, or something that was lost or had to be guessed. It never holds a value. */
export interface CookieWarning {
  code: WarningCode
  message: string
  /** Counted from 1, in formats that are made of lines. */
  line?: number
  /** @internal Set if an option would mend it, as `JarkeepError.needs` is. */
  readonly needs?: { option: string; problem: string }
}

/** The option that would mend a problem, and a sentence that says so in the library's terms. */
export interface Remedy {
  readonly option: string
  readonly advice: string
}

export type Warn = (code: WarningCode, message: string, line?: number, remedy?: Remedy) => void

/** A file of nothing but bad lines must not cost more memory in warnings than it does in bytes. */
const MAX_WARNINGS = 10_000

export function collectWarnings(): { warnings: CookieWarning[]; warn: Warn } {
  const warnings: CookieWarning[] = []
  const said = new Set<string>()
  let unlisted = 0
  const warn: Warn = (code, problem, line, remedy) => {
    const message = remedy ? `${problem} ${remedy.advice}` : problem
    // What is true of many cookies in a file is said once, unless there is a line to point at.
    if (line === undefined && said.has(message)) return
    if (line === undefined && said.size < MAX_WARNINGS) said.add(message)
    const warning = line === undefined ? { code, message } : { code, message, line }
    if (remedy) Object.defineProperty(warning, 'needs', { value: { option: remedy.option, problem } })
    if (warnings.length < MAX_WARNINGS) warnings.push(warning)
    else warnings[MAX_WARNINGS] = { code, message: `${++unlisted} more warnings are not listed.` }
  }
  return { warnings, warn }
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

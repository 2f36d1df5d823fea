/** What went wrong, for programs to branch on. docs/api.md says when each one is raised. */
export type JarkeepErrorCode =
  | 'JARKEEP_INVALID_OPTION'
  | 'JARKEEP_MISSING_DEPENDENCY'
  | 'JARKEEP_CORRUPT'
  | 'JARKEEP_NEWER_VERSION'
  | 'JARKEEP_KEY_REQUIRED'
  | 'JARKEEP_WRONG_KEY'
  | 'JARKEEP_NOT_ENCRYPTED'
  | 'JARKEEP_LOCK_TIMEOUT'
  | 'JARKEEP_UNAVAILABLE'
  | 'JARKEEP_IO'
  | 'JARKEEP_TOO_LARGE'
  | 'JARKEEP_CLOSED'
  | 'JARKEEP_UNKNOWN_FORMAT'
  | 'JARKEEP_URL_REQUIRED'
  | 'JARKEEP_LOGIN_FAILED'

/** Every failure in jarkeep. It never holds a cookie's value, a key or a password, so it is safe to log. */
export class JarkeepError extends Error {
  override readonly name = 'JarkeepError'
  readonly code: JarkeepErrorCode
  /** @internal Set if an option would mend the failure. The command has its own advice for each option. */
  declare readonly needs?: { option: string; problem: string }

  constructor(code: JarkeepErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

const REMEDIES: Record<string, string> = {
  EACCES: 'Check the permissions of the file and its folder.',
  EPERM: 'Check the permissions of the file and its folder.',
  EROFS: 'Open the jar with readOnly, or move it to a writable disk.',
  ENOSPC: 'Free some space and try again.',
  EDQUOT: 'Free some space and try again.',
  ENOENT: 'Check the path.',
  ENOTDIR: 'Check the path.',
}

/** The `code` of a system or driver error. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code
  return typeof code === 'string' ? code : undefined
}

export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message
  return typeof message === 'string' ? message : String(error)
}

/** Passes our own errors through, and turns any other into `JARKEEP_IO`. */
export function wrapError(error: unknown, location: string): JarkeepError {
  if (error instanceof JarkeepError) return error
  const remedy = REMEDIES[codeOf(error) ?? ''] ?? ''
  const message = `Could not use ${location}: ${messageOf(error)}. ${remedy}`
  return new JarkeepError('JARKEEP_IO', message.trimEnd(), { cause: error })
}

export function wrapping<T>(location: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw wrapError(error, location)
  }
}

/** A failure that the option of this name would mend. `advice` says how, in the library's terms. */
export function optionNeeded(code: JarkeepErrorCode, problem: string, option: string, advice: string): JarkeepError {
  return Object.defineProperty(new JarkeepError(code, `${problem} ${advice}`), 'needs', { value: { option, problem } })
}

/** The same failure, with a message that starts by naming the file. */
export function inFile(path: string, { code, message, cause, needs }: JarkeepError): JarkeepError {
  const error = new JarkeepError(code, `${path}: ${message}`, cause ? { cause } : undefined)
  return Object.defineProperty(error, 'needs', { value: needs && { ...needs, problem: `${path}: ${needs.problem}` } })
}

export function invalidOption(message: string): JarkeepError {
  return new JarkeepError('JARKEEP_INVALID_OPTION', message)
}

export function corrupt(location: string, problem: string, remedy = 'Restore it from a backup.'): JarkeepError {
  return new JarkeepError('JARKEEP_CORRUPT', `${location} is damaged: ${problem}. Nothing was changed. ${remedy}`)
}

/** Refuses stored data unless this release understands its format version. */
export function checkVersion(found: unknown, supported: number, location: string): void {
  if (found === supported) return
  if (typeof found !== 'number' || !(found > supported)) throw corrupt(location, 'its format version is unreadable')
  throw new JarkeepError(
    'JARKEEP_NEWER_VERSION',
    `${location} has format version ${found}, and this jarkeep reads up to ${supported}. Upgrade jarkeep.`,
  )
}

/** Escapes control and invisible characters, so that users' text cannot drive a terminal or forge a log line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16)
    return hex.length <= 2 ? `\\x${hex.padStart(2, '0')}` : `\\u{${hex}}`
  })
}

/** A name or a domain as it appears in a message. Never pass a value. */
export function quote(text: string): string {
  return `"${printable(text.length > 80 ? `${text.slice(0, 77)}...` : text)}"`
}

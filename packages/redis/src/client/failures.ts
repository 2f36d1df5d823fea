import { codeOf, corrupt, JarkeepError, messageOf } from '@jarkeep/core'

/** `ReplyError` is Redis's own answer, and `SelectError` is such an answer to `SELECT`. */
type ClientErrorName = 'ReplyError' | 'SelectError' | 'ConnectionLostError' | 'Error'

const AUTH_FAILURE = /^(WRONGPASS|NOAUTH|ERR (invalid password|AUTH|Client sent AUTH))/

/**
 * A copy of a driver's error that holds no secret. A driver may attach the failed command, with its password or cookies,
 * and Redis quotes the arguments of an unknown command.
 */
export function clientError(error: unknown, name: ClientErrorName): Error {
  const code = codeOf(error)
  const message = messageOf(error).replace(/,? with args beginning with.*/s, '') || (code ?? 'unknown error')
  return Object.assign(new Error(message), { name }, code && { code })
}

export function unavailable(location: string, problem: string, cause?: Error): JarkeepError {
  return new JarkeepError('JARKEEP_UNAVAILABLE', `Could not use ${location}: ${problem}.`, cause && { cause })
}

export function timedOut(location: string, timeout: number, cause?: Error): JarkeepError {
  const detail = cause ? ` (${cause.message})` : ''
  const problem = `no answer within ${timeout} ms${detail}. Check that Redis is up and can be reached`
  return unavailable(location, problem, cause)
}

export function notAJar(location: string): JarkeepError {
  return corrupt(
    location,
    'its key holds another type of data, which is not a jar',
    'Choose another "prefix" or "jar".',
  )
}

/** Whether Redis answered with an error. It takes a client's error, or our translation of one. */
export function isErrorReply(error: unknown): boolean {
  const { name } = Object(error instanceof JarkeepError ? error.cause : error) as Error
  return name === 'ReplyError' || name === 'SelectError'
}

/** Whether the server has refused the connection's credentials or database, so that waiting is pointless. */
export function isRefusal({ name, message }: Error): boolean {
  return name === 'SelectError' || AUTH_FAILURE.test(message) || message.startsWith('NOPERM')
}

/** Whether Redis gave no answer, so that the command may or may not have run. */
export function isOutage(error: unknown): boolean {
  return codeOf(error) === 'JARKEEP_UNAVAILABLE' && !isErrorReply(error)
}

/** The error that a caller gets for a client's error. */
export function translate(cause: Error, location: string): JarkeepError {
  const { name, message } = cause
  if (message.includes('WRONGTYPE')) return notAJar(location)
  if (AUTH_FAILURE.test(message)) {
    return unavailable(location, 'authentication failed. Check the user name and the password', cause)
  }
  if (name === 'SelectError') return unavailable(location, `its database cannot be selected (${message})`, cause)
  const problem = name === 'ConnectionLostError' ? 'the connection was lost. Try again' : message.replace(/\.$/, '')
  return unavailable(location, problem, cause)
}

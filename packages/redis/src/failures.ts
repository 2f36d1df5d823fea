import { codeOf, corrupt, JarkeepError, messageOf } from '@jarkeep/core'

export function unavailable(location: string, problem: string, cause?: Error): JarkeepError {
  return new JarkeepError('JARKEEP_UNAVAILABLE', `Could not use ${location}: ${problem}.`, cause && { cause })
}

export function timedOut(location: string, timeout: number, lastError?: unknown): JarkeepError {
  const cause = lastError === undefined ? undefined : sanitised(lastError)
  const detail = cause ? ` (${cause.message})` : ''
  return unavailable(
    location,
    `no answer within ${timeout} ms${detail}. Check that Redis is up and can be reached`,
    cause,
  )
}

export function foreignKey(location: string): JarkeepError {
  return corrupt(
    location,
    'its key holds another type of data, which is not a jar',
    'Choose another "prefix" or "jar".',
  )
}

/** Whether Redis answered with an error, in whatever words. It takes the error of ioredis, or our translation of it. */
export function isErrorReply(error: unknown): boolean {
  const { name } = Object(error instanceof JarkeepError ? error.cause : error) as Error
  return name === 'ReplyError'
}

/** Whether the server has turned the connection down, so that waiting is pointless. */
export function isRefusal(error: unknown): boolean {
  return (
    isRefusedSelect(error) ||
    /^(WRONGPASS|NOAUTH|NOPERM|ERR (invalid password|AUTH|Client sent AUTH))/.test(messageOf(error))
  )
}

/** Whether Redis gave no answer, so that the command may or may not have run. */
export function isOutage(error: unknown): boolean {
  return codeOf(error) === 'JARKEEP_UNAVAILABLE' && !isErrorReply(error)
}

function isRefusedSelect(error: unknown): boolean {
  return isErrorReply(error) && (error as { command?: { name: string } }).command?.name === 'select'
}

export function translate(error: unknown, location: string): JarkeepError {
  if (error instanceof JarkeepError) return error
  const cause = sanitised(error)
  if (isErrorReply(error)) cause.name = 'ReplyError'
  if (cause.message.includes('WRONGTYPE')) return foreignKey(location)
  if (/^(WRONGPASS|NOAUTH|ERR (invalid password|AUTH|Client sent AUTH))/.test(cause.message)) {
    return unavailable(location, 'authentication failed. Check the user name and the password', cause)
  }
  if (isRefusedSelect(error)) return unavailable(location, `its database cannot be selected (${cause.message})`, cause)
  const isLost = /max retries per request|Connection is closed/.test(cause.message)
  return unavailable(location, isLost ? 'the connection was lost. Try again' : cause.message.replace(/\.$/, ''), cause)
}

/** ioredis attaches the failed command, with its password or cookies, and Redis quotes an unknown one's arguments. */
function sanitised(error: unknown): Error {
  const message = messageOf(error).replace(/,? with args beginning with.*/s, '') || (codeOf(error) ?? 'unknown error')
  return Object.assign(new Error(message), codeOf(error) && { code: codeOf(error) })
}

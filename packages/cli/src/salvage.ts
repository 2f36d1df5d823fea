import { countOf, isEncryptedJournal, isMissing, type Secret, salvageAt, storeContents } from '@jarkeep/jarkeep'
import { UsageError } from './failure.ts'
import { isJournal, isServer, isStream, ownFormatOptions, requireExisting, resolveJar } from './jar-argument.ts'
import { closing, openJar } from './jars.ts'
import { type SecretFlags, withSecret } from './secrets.ts'
import { progress, say } from './terminal.ts'

const LISTED_LINES = 10

/** TO gets the same secret as the damaged journal, so that a repair never leaves cookies in the clear. */
export async function salvage(fromArgument: string, toArgument: string, flags: SecretFlags): Promise<void> {
  const [from, to] = [resolveJar(fromArgument), resolveJar(toArgument, 'output')]
  requireExisting(from)
  if (!isJournal(from)) throw new Error(`${from.name} is not a journal, and only a journal can be salvaged.`)
  if (isStream(to) || isServer(to)) throw new UsageError('TO must be the path of a new file.')
  if (!isMissing(to)) throw new Error(`${to.name} already exists. Give the path of a new file.`)

  const read = async (secret?: Secret) => {
    progress(`Reading ${from.name}`)
    return { secret, ...(await salvageAt(from, secret)) }
  }
  const { secret, cookies, state, lost } = isEncryptedJournal(from)
    ? await withSecret(from.name, flags, read)
    : await read()
  if (cookies.length + state.size === 0)
    throw new Error(`Nothing readable is left in ${from.name}. Restore it from a backup.`)
  const options = { ...secret, ...ownFormatOptions(to) }
  await closing(await openJar(to, {}, options), ({ store }) => storeContents(store, { cookies, state }))

  if (lost.length > 0) {
    const lines = lost.slice(0, LISTED_LINES).join(', ') + (lost.length > LISTED_LINES ? ', ...' : '')
    say(
      `Lost ${countOf(lost.length, 'line')} (${lines}). A cookie that was changed or deleted there is back as it was before.`,
      'warning',
    )
  }
  say(`Salvaged ${countOf(cookies.length, 'cookie')}${state.size > 0 ? ' and the state' : ''} to ${to.name}.`)
}

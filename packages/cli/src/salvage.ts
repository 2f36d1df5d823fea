import { existsSync, readFileSync } from 'node:fs'
import { internals, NO_SECRET, type Secret, toCookie } from '@jarkeep/core'
import { loadKeyring } from '@jarkeep/encryption'
import { isJournal, peek, peekHeader, salvageJournal } from '@jarkeep/file'
import { countOf } from '@jarkeep/formats'
import { isRedisUrl, withoutExpired } from '@jarkeep/jarkeep'
import { UsageError } from './failure.ts'
import { closing, hasNamedJars, nameOf, openJar, requireFile } from './jars.ts'
import { type SecretFlags, withSecret } from './secrets.ts'
import { progress, say } from './terminal.ts'

const LISTED_LINES = 10

/** TO gets the same secret as the damaged journal, so that a repair never leaves cookies in the clear. */
export async function salvage(from: string, to: string, flags: SecretFlags): Promise<void> {
  requireFile(from)
  if (from === '-' || isRedisUrl(from) || !isJournal(peek(from)))
    throw new Error(`${nameOf(from)} is not a journal, and only a journal can be salvaged.`)
  if (to === '-' || isRedisUrl(to)) throw new UsageError('TO must be the path of a new file.')
  if (existsSync(to)) throw new Error(`${to} already exists. Give the path of a new file.`)

  const read = async (secret?: Secret) => {
    const keyring = secret ? await loadKeyring(secret) : NO_SECRET
    progress(`Reading ${from}`)
    return { secret, ...salvageJournal(readFileSync(from), keyring, from) }
  }
  const { secret, index, lost } = peekHeader(from) ? await withSecret(from, flags, read) : await read()
  const cookies = withoutExpired(index.readAll().map(toCookie), [])
  if (cookies.length + index.state.size === 0)
    throw new Error(`Nothing readable is left in ${from}. Restore it from a backup.`)
  const options = { ...secret, ...(!hasNamedJars(to) && { format: 'journal' as const }) }
  await closing(await openJar(to, {}, options), ({ store }) => internals.load(store, cookies, index.state, false))

  if (lost.length > 0) {
    const lines = lost.slice(0, LISTED_LINES).join(', ') + (lost.length > LISTED_LINES ? ', ...' : '')
    say(
      `Lost ${countOf(lost.length, 'line')} (${lines}). A cookie that was changed or deleted there is back as it was before.`,
      'warning',
    )
  }
  say(`Salvaged ${countOf(cookies.length, 'cookie')}${index.state.size > 0 ? ' and the state' : ''} to ${to}.`)
}

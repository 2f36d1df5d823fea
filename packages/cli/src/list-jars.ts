/** The command `jars`. */
import { codeOf, jarNamesAt, type LoginStatus, printable, summaryOf } from '@jarkeep/jarkeep'
import { type JarArgument, requireExisting, requireNamedJars, resolveJar } from './jar-argument.ts'
import { closing, openJar } from './jars.ts'
import { isWrongKey, type SecretFlags, SecretMissing } from './secrets.ts'
import { printTable, type TableRow } from './table.ts'
import { messageFor, print, progress, say } from './terminal.ts'

export async function jars(argument: string, flags: SecretFlags & { long?: boolean }): Promise<void> {
  const location = resolveJar(argument)
  requireExisting(location)
  requireNamedJars(location)
  const names = await jarNamesAt(location)
  if (names.length === 0) return say('No jars.')
  if (!flags.long) return print(names.map(printable).join('\n'))
  const rows: TableRow[] = []
  for (const name of names) rows.push({ cells: [name, ...(await cellsFor(location, name, flags))] })
  printTable([{ title: 'JAR', shrinks: true }, { title: 'COOKIES' }, { title: 'LOGIN' }], rows)
}

/** One jar that cannot be read does not hide the others. */
async function cellsFor(location: JarArgument, jar: string, flags: SecretFlags): Promise<string[]> {
  progress(`Reading ${jar}`)
  try {
    const opened = await openJar(location, { ...flags, jar, neverPrompt: true }, { readOnly: true })
    const { count, login } = await closing(opened, ({ store }) => summaryOf(store))
    return [String(count), shownLogin(login)]
  } catch (error) {
    if (error instanceof SecretMissing) return ['?', 'encrypted, and no key was given']
    if (isWrongKey(error)) return ['?', 'encrypted with another key']
    if (codeOf(error) !== 'JARKEEP_CORRUPT' && codeOf(error) !== 'JARKEEP_NEWER_VERSION') throw error
    say(messageFor(error), 'warning')
    return ['?', 'unreadable']
  }
}

function shownLogin({ state, since, failures, retryAt }: LoginStatus): string {
  const shownTime = (time: number) => new Date(time).toISOString().replace(/\.\d+/, '')
  return [
    since === undefined ? state : `${state} since ${shownTime(since)}`,
    failures > 0 && `${failures} fruitless in a row`,
    retryAt !== undefined && `next try ${shownTime(retryAt)}`,
  ]
    .filter(Boolean)
    .join(', ')
}

/** Opening a jar that may have to be made, and saying so when it will not be what the user probably meant. */
import { codeOf, formatSuggestedBy, hasNamedJars, jarNamesAt, type OpenStoreOptions } from '@jarkeep/jarkeep'
import { type JarArgument, type JarFlags, type OpenedStore, openJar } from './jars.ts'
import { chooseSecret, nameOfSuppliedSecret, type SecretFlags } from './secrets.ts'
import { say } from './terminal.ts'

export interface NewJarFlags extends JarFlags {
  encrypt?: boolean
}

/** With `--encrypt`, the jar must be new or be encrypted already. */
export async function openOrCreate(
  location: JarArgument,
  flags: NewJarFlags,
  options: OpenStoreOptions = {},
): Promise<OpenedStore> {
  const jar = await openJar(location, flags, options)
  if (!flags.encrypt || jar.isEncrypted) return jar
  await jar.store.close()
  return openJar(location, flags, { ...options, ...(await chooseSecret('JARKEEP', flags.keyFile)) }).catch((error) => {
    if (codeOf(error) !== 'JARKEEP_NOT_ENCRYPTED') throw error
    throw new Error(`${location.name} exists and is not encrypted. --encrypt needs a new jar.`)
  })
}

export async function isNew(location: JarArgument, { jar = 'default' }: JarFlags): Promise<boolean> {
  if (location.kind === 'redis' || (hasNamedJars(location) && location.size))
    return !(await jarNamesAt(location)).includes(jar)
  return !location.size && location.kind !== 'stream'
}

/** For a jar that has just been made without encryption. */
export function warnOfPlainText(location: JarArgument, flags: SecretFlags): void {
  const secret = nameOfSuppliedSecret(flags)
  const clue = secret ? `${secret} is set` : /\.enc$/i.test(location.address) && 'its name ends in .enc'
  if (clue) say(`${location.name} is not encrypted, though ${clue}. To encrypt a new jar, give --encrypt.`, 'warning')
}

/** For a journal that has just been made without anyone asking for that format. */
export function warnOfMisleadingName(location: JarArgument): void {
  const format = location.kind === 'blank' && formatSuggestedBy(location.address)
  if (!format) return
  const remedy =
    format.use === 'read'
      ? `jarkeep reads that format, but cannot write it. "jarkeep formats" lists those that convert --to takes.`
      : `For that format, convert to a new file with --to ${format.name}.`
  say(`${location.name} is a jarkeep journal, though its name suggests ${format.name}. ${remedy}`, 'warning')
}

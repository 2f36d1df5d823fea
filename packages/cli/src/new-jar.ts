/** Opening a jar that may have to be made, and saying so when it will not be what the user probably meant. */
import { codeOf, formatSuggestedBy, hasNamedJars, jarNamesAt, type OpenStoreOptions } from '@jarkeep/jarkeep'
import { type JarFlags, type OpenJar, openJar, type Place } from './jars.ts'
import { chooseSecret, nameOfSuppliedSecret, type SecretFlags } from './secrets.ts'
import { say } from './terminal.ts'

export interface NewJarFlags extends JarFlags {
  encrypt?: boolean
}

/** With `--encrypt`, the jar must be new or be encrypted already. */
export async function openOrCreate(place: Place, flags: NewJarFlags, options: OpenStoreOptions = {}): Promise<OpenJar> {
  const jar = await openJar(place, flags, options)
  if (!flags.encrypt || jar.isEncrypted) return jar
  await jar.store.close()
  return openJar(place, flags, { ...options, ...(await chooseSecret('JARKEEP', flags.keyFile)) }).catch((error) => {
    if (codeOf(error) !== 'JARKEEP_NOT_ENCRYPTED') throw error
    throw new Error(`${place.name} exists and is not encrypted. --encrypt needs a new jar.`)
  })
}

export async function isNew(place: Place, { jar = 'default' }: JarFlags): Promise<boolean> {
  if (place.kind === 'redis' || (hasNamedJars(place) && place.size)) return !(await jarNamesAt(place)).includes(jar)
  return !place.size && place.kind !== 'stream'
}

/** For a jar that has just been made without encryption. */
export function warnOfPlainText(place: Place, flags: SecretFlags): void {
  const secret = nameOfSuppliedSecret(flags)
  const clue = secret ? `${secret} is set` : /\.enc$/i.test(place.address) && 'its name ends in .enc'
  if (clue) say(`${place.name} is not encrypted, though ${clue}. To encrypt a new jar, give --encrypt.`, 'warning')
}

/** For a journal that has just been made without anyone asking for that format. */
export function warnOfMisleadingName(place: Place): void {
  const format = place.kind === 'blank' && formatSuggestedBy(place.address)
  if (!format) return
  const remedy =
    format.use === 'read'
      ? `jarkeep reads that format, but cannot write it. "jarkeep formats" lists those that convert --to takes.`
      : `For that format, convert to a new file with --to ${format.name}.`
  say(`${place.name} is a jarkeep journal, though its name suggests ${format.name}. ${remedy}`, 'warning')
}

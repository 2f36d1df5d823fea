/** Opening a jar that may have to be made, and saying so when it will not be what the user probably meant. */

import { type Cookie, codeOf, formatSuggestedBy, type OpenStoreOptions } from '@jarkeep/jarkeep'
import { isBlankFile, type JarArgument, OWN_FORMAT } from './jar-argument.ts'
import { type JarFlags, type OpenedJar, openJar } from './jars.ts'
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
): Promise<OpenedJar> {
  const jar = await openJar(location, flags, options)
  if (!flags.encrypt || jar.isEncrypted) return jar
  await jar.store.close()
  return openJar(location, flags, { ...options, ...(await chooseSecret('JARKEEP', flags.keyFile)) }).catch((error) => {
    if (codeOf(error) !== 'JARKEEP_NOT_ENCRYPTED') throw error
    throw new Error(`${location.name} exists and is not encrypted. --encrypt needs a new jar.`)
  })
}

/** For a jar that has just been made without encryption. */
export function warnOfPlainText(location: JarArgument, flags: SecretFlags): void {
  const secret = nameOfSuppliedSecret(flags)
  const clue = secret ? `${secret} is set` : /\.enc$/i.test(location.address) && 'its name ends in .enc'
  if (clue) say(`${location.name} is not encrypted, though ${clue}. To encrypt a new jar, give --encrypt.`, 'warning')
}

/** For a journal that has just been made without anyone asking for that format. */
export function warnOfMisleadingName(location: JarArgument): void {
  const format = isBlankFile(location) && formatSuggestedBy(location.address)
  if (!format) return
  const remedy =
    format.use === 'read'
      ? `jarkeep reads that format, but cannot write it. "jarkeep formats" lists those that convert --to takes.`
      : `For that format, convert to a new file with --to ${format.name}.`
  say(`${location.name} is a jarkeep ${OWN_FORMAT}, though its name suggests ${format.name}. ${remedy}`, 'warning')
}

/** For a cookies.txt that got curl's spelling by its name alone. No one spelling suits every tool. */
export function warnOfCurlSpelling(location: JarArgument, cookies: readonly Cookie[]): void {
  const losses = [
    cookies.some(({ httpOnly }) => httpOnly) &&
      'Wget and aria2 will skip its HttpOnly cookies (convert with --to netscape-wget)',
    cookies.some((cookie) => !cookie.isPersistent()) &&
      'Python will drop its session cookies (convert with --to netscape-python)',
  ].filter(Boolean)
  if (losses.length > 0) say(`${location.name} is written for curl. ${losses.join(', and ')}.`, 'warning')
}

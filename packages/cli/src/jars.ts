/** From a JAR argument to a store, whether it names one of ours or a file that can only be read. */
import {
  type CookieWarning,
  codeOf,
  contentsOf,
  type ExplainOptions,
  type Explanation,
  explainIn,
  hasNamedJars,
  isMissing,
  isOurs,
  type JarContents,
  jarNamesAt,
  type Location,
  look,
  lookCloser,
  type OpenStoreOptions,
  openAt,
  type ParseOptions,
  type PersistentCookieStore,
  parseCookies,
  quote,
  readBounded,
  readForeign,
} from '@jarkeep/jarkeep'
import { UsageError } from './failure.ts'
import { type SecretFlags, withSecret } from './secrets.ts'
import { progress, showError, showWarnings } from './terminal.ts'

/** A JAR argument, and what is there. */
export interface JarArgument extends Location {
  /** As it was typed, without a URL's password. */
  name: string
  /** It was `-`. */
  isStandard: boolean
}

export interface JarFlags extends SecretFlags {
  jar?: string
  /** These two are for other tools' files. */
  from?: string
  url?: string
}

export interface OpenedStore {
  store: PersistentCookieStore
  isEncrypted: boolean
}

export interface LoadedJar extends JarContents {
  warnings: CookieWarning[]
  isEncrypted: boolean
}

export function resolveJar(argument: string, standard: 'input' | 'output' = 'input'): JarArgument {
  if (argument === '-') return { kind: 'stream', address: argument, name: `standard ${standard}`, isStandard: true }
  const name = argument.replace(/([a-z]{2}:\/{0,2}).*@/is, '$1').replace(/(:\/\/[^?#]*).*/s, '$1')
  return { ...lookCloser(look(argument, { onError: showError })), name, isStandard: false }
}

/** Opens a store, and asks for a secret only if the jar turns out to be encrypted. */
export async function openJar(
  location: JarArgument,
  flags: JarFlags,
  options: OpenStoreOptions = {},
): Promise<OpenedStore> {
  if (location.isStandard) throw new UsageError('Standard input cannot be changed. Give the path or URL of a jar.')
  const common = { ...options, ...jarOption(location, flags.jar), onError: showError }
  try {
    return { store: await openAt(location, common), isEncrypted: 'key' in options || 'passphrase' in options }
  } catch (error) {
    if (codeOf(error) !== 'JARKEEP_KEY_REQUIRED') throw error
    const store = await withSecret(location.name, flags, (secret) => openAt(location, { ...common, ...secret }))
    return { store, isEncrypted: true }
  }
}

export function jarOption(location: JarArgument, jar: string | undefined): { jar?: string } {
  if (jar === undefined) return {}
  if (!hasNamedJars(location))
    throw new UsageError(`Only SQLite and Redis have named jars, and ${location.name} is neither.`)
  return { jar }
}

/** Runs `use` on a jar that must exist, and closes it. */
export async function withExistingJar<T>(
  location: JarArgument,
  flags: JarFlags,
  options: OpenStoreOptions,
  use: (jar: OpenedStore) => Promise<T>,
): Promise<T> {
  requireExisting(location)
  if (hasNamedJars(location)) {
    const { jar = 'default' } = flags
    const names = await jarNamesAt(location)
    if (!names.includes(jar)) {
      const remedy = names.length > 0 ? 'Choose one of those that "jarkeep jars" lists.' : 'It has no jars at all.'
      throw new Error(`The jar ${quote(jar)} does not exist in ${location.name}. ${remedy}`)
    }
  }
  return closing(await openJar(location, flags, options), use)
}

export async function closing<T>(jar: OpenedStore, use: (jar: OpenedStore) => Promise<T>): Promise<T> {
  try {
    return await use(jar)
  } finally {
    await jar.store.close()
  }
}

export function requireExisting(location: JarArgument): void {
  if (isMissing(location))
    throw new Error(`${location.name} does not exist. Give the path of a file, or a redis:// URL.`)
}

/** All that any JAR holds. Nothing is created or changed. */
export async function readJar(location: JarArgument, flags: JarFlags): Promise<LoadedJar> {
  progress(`Reading ${location.name}`)
  if (flags.from === undefined && isOurs(location)) {
    return withExistingJar(location, flags, { readOnly: true }, async ({ store, isEncrypted }) => {
      return { ...(await contentsOf(store)), warnings: [], isEncrypted }
    })
  }
  requireExisting(location)
  jarOption(location, flags.jar)
  const options = { format: flags.from, url: flags.url, values: 'wire' } as ParseOptions
  const contents = location.isStandard
    ? { ...parseCookies(await readBounded(process.stdin), options), state: new Map() }
    : await readForeign(location, { ...options, password: process.env.JARKEEP_BROWSER_PASSWORD })
  return { ...contents, isEncrypted: false }
}

/** `explain` for any JAR. */
export async function explainJar(
  location: JarArgument,
  url: string,
  flags: JarFlags,
  options?: ExplainOptions,
): Promise<Explanation[]> {
  if (flags.from === undefined && isOurs(location)) {
    return withExistingJar(location, flags, { readOnly: true }, ({ store }) => explainIn(store, url, options))
  }
  const { cookies, warnings } = await readJar(location, { url, ...flags })
  showWarnings(warnings)
  return explainIn(cookies, url, options)
}

/** From a JAR argument to a store, whether it names one of ours or a file that can only be read. */

import {
  type CookieWarning,
  codeOf,
  contentsOf,
  type ExplainOptions,
  type Explanation,
  explainIn,
  hasNamedJars,
  isOurs,
  type JarContents,
  jarNamesAt,
  type OpenStoreOptions,
  openAt,
  type ParseOptions,
  type PersistentCookieStore,
  parseWithReport,
  quote,
  readBounded,
  readForeign,
} from '@jarkeep/jarkeep'
import { UsageError } from './failure.ts'
import { isBrowsers, isServer, isStream, type JarArgument, jarOption, requireExisting } from './jar-argument.ts'
import { readPaste } from './paste.ts'
import { type SecretFlags, withSecret } from './secrets.ts'
import { removingCopiesOnSignal } from './signals.ts'
import { progress, showError, showWarnings } from './terminal.ts'

export interface JarFlags extends SecretFlags {
  jar?: string
  /** These two are for other tools' files. */
  from?: string
  url?: string
  /** Let `JARKEEP_KEY_REQUIRED` through, and look for no secret. */
  withoutSecret?: boolean
}

export interface OpenedJar {
  store: PersistentCookieStore
  isEncrypted: boolean
}

export interface SourceJar extends JarContents {
  warnings: CookieWarning[]
  isEncrypted: boolean
  /** It has a cookie that could not be read. */
  hasUnread: boolean
}

/** Opens a store, and asks for a secret only if the jar turns out to be encrypted. */
export async function openJar(
  location: JarArgument,
  flags: JarFlags,
  options: OpenStoreOptions = {},
): Promise<OpenedJar> {
  if (isStream(location)) throw new UsageError(`No jar can live in ${location.name}. Give the path or URL of a jar.`)
  const common = { ...options, ...jarOption(location, flags.jar), onError: showError }
  try {
    return { store: await openAt(location, common), isEncrypted: 'key' in options || 'passphrase' in options }
  } catch (error) {
    if (codeOf(error) !== 'JARKEEP_KEY_REQUIRED' || flags.withoutSecret) throw error
    const store = await withSecret(location.name, flags, (secret) => openAt(location, { ...common, ...secret }))
    return { store, isEncrypted: true }
  }
}

/** Runs `use` on a jar that must exist, and closes it. */
export async function withExistingJar<T>(
  location: JarArgument,
  flags: JarFlags,
  options: OpenStoreOptions,
  use: (jar: OpenedJar) => Promise<T>,
): Promise<T> {
  await requireJar(location, flags)
  return closing(await openJar(location, flags, options), use)
}

async function requireJar(location: JarArgument, { jar = 'default' }: JarFlags): Promise<void> {
  requireExisting(location)
  if (!hasNamedJars(location)) return
  const names = await jarNamesAt(location)
  if (names.includes(jar)) return
  const remedy = names.length > 0 ? 'Choose one of those that "jarkeep jars" lists.' : 'It has no jars at all.'
  throw new Error(`The jar ${quote(jar)} does not exist in ${location.name}. ${remedy}`)
}

export async function closing<T>(jar: OpenedJar, use: (jar: OpenedJar) => Promise<T>): Promise<T> {
  try {
    return await use(jar)
  } finally {
    await jar.store.close()
  }
}

/** All that any JAR holds. Nothing is created or changed. */
export async function readJar(location: JarArgument, flags: JarFlags): Promise<SourceJar> {
  progress(`Reading ${location.name}`)
  if (flags.from === undefined && isOurs(location)) {
    return withExistingJar(location, flags, { readOnly: true }, async ({ store, isEncrypted }) => {
      return { ...(await contentsOf(store)), warnings: [], isEncrypted, hasUnread: false }
    })
  }
  requireExisting(location)
  if (isServer(location)) throw new UsageError(`--from is for files, and ${location.name} is a server. Leave it out.`)
  jarOption(location, flags.jar)
  const options = { format: flags.from, url: flags.url, values: 'wire' } as ParseOptions
  const read = () => readForeign(location, { ...options, password: process.env.JARKEEP_BROWSER_PASSWORD })
  const contents = location.isStandard
    ? {
        ...parseWithReport(await (process.stdin.isTTY ? readPaste() : readBounded(process.stdin)), options),
        state: new Map(),
      }
    : await (isBrowsers(location) ? removingCopiesOnSignal(read) : read())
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

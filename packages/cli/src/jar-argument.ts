/** What a JAR argument stands for. Only this file of the command knows the kinds of backend. */
import {
  hasNamedJars,
  isMissing,
  jarNamesAt,
  type Location,
  look,
  lookCloser,
  type OpenStoreOptions,
} from '@jarkeep/jarkeep'
import { UsageError } from './failure.ts'
import { maskedArgument } from './masking.ts'
import { showError } from './terminal.ts'

/** The name of jarkeep's own file format. */
export const OWN_FORMAT = 'journal'
export const WITH_NAMED_JARS = 'SQLite or Redis'

/** A JAR argument, and what is there. */
export interface JarArgument extends Location {
  /** As it was typed. It is only for messages, which are masked. */
  name: string
  /** It is standard input or output. */
  isStandard: boolean
}

const STANDARD_PATHS = { input: /^\/dev\/(stdin|fd\/0)$/, output: /^\/dev\/(stdout|fd\/1)$/ }

export function resolveJar(argument: string, standard: 'input' | 'output' = 'input'): JarArgument {
  const isStandard = STANDARD_PATHS[standard].test(argument)
  // A file that is redirected to standard input can be opened as a jar. One that takes the output must not be replaced.
  const location =
    argument === '-' || (isStandard && standard === 'output')
      ? undefined
      : lookCloser(look(argument, { onError: showError }))
  if (!location || (isStandard && isStream(location))) {
    return { kind: 'stream', address: argument, name: `standard ${standard}`, isStandard: true }
  }
  return { ...location, name: argument, isStandard: false }
}

/** A pipe or a device, which no store can live in. */
export const isStream = ({ kind }: Location): boolean => kind === 'stream'
export const isServer = ({ kind }: Location): boolean => kind === 'redis'
export const isJournal = ({ kind }: Location): boolean => kind === 'journal'
/** What is read through a private copy: a profile's folder, or a database. */
export const isBrowsers = ({ kind }: Location): boolean =>
  kind === 'folder' || kind === 'browser' || kind === 'database'
/** A missing or empty file, which becomes a journal unless its name says otherwise. */
export const isBlankFile = ({ kind }: Location): boolean => kind === 'blank'

/** The options that make a new jar one of jarkeep's own, whatever the file's name. */
export function ownFormatOptions(location: Location): OpenStoreOptions {
  return hasNamedJars(location) ? {} : { format: OWN_FORMAT }
}

export function jarOption(location: JarArgument, jar: string | undefined): { jar?: string } {
  if (jar === undefined) return {}
  requireNamedJars(location, UsageError)
  return { jar }
}

export function requireNamedJars(location: JarArgument, Failure: new (message: string) => Error = Error): void {
  if (!hasNamedJars(location))
    throw new Failure(`${location.name} is a single jar. Only SQLite and Redis have named jars.`)
}

export function requireExisting(location: JarArgument): void {
  if (!isMissing(location)) return
  const remedy = maskedArgument(location.name).endsWith('***')
    ? 'To give the cookies themselves, use "-" and paste or pipe them.'
    : 'Give the path of a file, or a redis:// URL.'
  throw new Error(`${location.name} does not exist. ${remedy}`)
}

export async function isNew(location: Location, jar = 'default'): Promise<boolean> {
  if (isServer(location) || (hasNamedJars(location) && location.size))
    return !(await jarNamesAt(location)).includes(jar)
  return !location.size && !isStream(location)
}

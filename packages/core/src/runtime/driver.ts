/** Loading optional packages, from wherever a bundler or a runtime has left them. */
import Module from 'node:module'
import { codeOf, JarkeepError, messageOf } from '../errors.ts'

/** An optional peer dependency, behind `require` calls that a bundler can see and that only run when they are asked to. */
export interface Peer<T> {
  version(): string
  load(): T
}

export interface PeerNeeds {
  name: string
  /** The oldest major version that works. */
  oldest: number
  /** What to give to `npm install`. */
  install: string
  neededFor: string
}

/** Throws `JARKEEP_MISSING_DEPENDENCY`, which has a `cause` unless the package is there and too old. */
export function loadPeer<T>(peer: Peer<T>, { name, oldest, install, neededFor }: PeerNeeds): T {
  const failure = (problem: string, options?: { cause: unknown }) =>
    new JarkeepError(
      'JARKEEP_MISSING_DEPENDENCY',
      `${neededFor} needs ${name}${problem}. Run: npm install ${install}`,
      options,
    )
  let version: string
  try {
    version = withGlobalRequire(peer.version)
    if (Number.parseInt(version, 10) >= oldest) return withGlobalRequire(peer.load)
  } catch (cause) {
    const isAbsent = codeOf(cause) === 'MODULE_NOT_FOUND'
    throw failure(isAbsent ? ', which is not installed' : `, which did not load (${messageOf(cause).split('\n')[0]})`, {
      cause,
    })
  }
  throw failure(` ${oldest} or later, and ${version} is installed`)
}

/** Loads a package from `node_modules` out of a bundler's sight, as one with a native binary must be. */
export function requireInstalled<T>(name: string, prepare?: (require: NodeJS.Require) => void): T {
  const [own, main] = requires()
  if (!own) throw Object.assign(new Error(`Cannot find module '${name}'`), { code: 'MODULE_NOT_FOUND' })
  prepare?.(own)
  try {
    return own(name)
  } catch (error) {
    if (!main || codeOf(error) !== 'MODULE_NOT_FOUND') throw error
    return main(name)
  }
}

/** A `require` for this file, and another for the main script: in a bundle, this file's path may be unknown or wrong. */
function requires(): NodeJS.Require[] {
  return [import.meta.url, process.argv[1]].flatMap((from) => {
    try {
      return [Module.createRequire(from as string)]
    } catch {
      return []
    }
  })
}

/** In an ES module that esbuild has bundled, CommonJS code can reach Node's own modules only through this global. */
function withGlobalRequire<T>(load: () => T): T {
  if ('require' in globalThis) return load()
  Object.assign(globalThis, { require: requires()[0] })
  try {
    return load()
  } finally {
    Reflect.deleteProperty(globalThis, 'require')
  }
}

import { codeOf, JarkeepError, messageOf } from './errors.ts'

/** Loads an optional peer dependency, or says what to install. */
export function loadDriver<T>(load: () => T, name: string, neededFor: string, install = name): T {
  try {
    return load()
  } catch (cause) {
    const problem =
      codeOf(cause) === 'MODULE_NOT_FOUND' ? 'is not installed' : `did not load (${messageOf(cause).split('\n')[0]})`
    throw new JarkeepError(
      'JARKEEP_MISSING_DEPENDENCY',
      `${neededFor} needs ${name}, which ${problem}. Run: npm install ${install}`,
      { cause },
    )
  }
}

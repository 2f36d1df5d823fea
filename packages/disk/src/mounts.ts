import { readFileSync, type Stats, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { builtIn, JarkeepError, shortHash } from '@jarkeep/core'
import { kernelLocking } from './locks/kernel.ts'
import { isWritable } from './paths.ts'
import { tryOrUndefined } from './platform.ts'

/** Whether this real path is a file that is mounted by itself, as `docker run -v cookies.txt:/app/cookies.txt` does. */
export function isMountPoint(path: string): boolean {
  if (process.platform !== 'linux') return false
  // proc_pid_mountinfo(5): the fifth field, with white space and backslashes in octal.
  const escaped = path.replace(/[ \t\n\\]/g, (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`)
  const mounts = tryOrUndefined(() => readFileSync('/proc/self/mountinfo', 'utf8')) ?? ''
  return mounts.includes(escaped) && mounts.split('\n').some((line) => line.split(' ')[4] === escaped)
}

/**
 * The paths that a mounted file's side locks start with. Which folders are writable depends on the user, and the
 * temporary folder on the environment, so one lock is in a fixed folder that all users of a container can write to.
 * The other, if it differs, is where release 0.2.0 locks.
 */
export function lockStemsOfMounted(path: string): string[] {
  const name = `jarkeep-${shortHash(path)}`
  const isOpenToAll = (folder: string) => Boolean((tryOrUndefined(() => statSync(folder).mode) ?? 0) & 0o002)
  const common = ['/tmp', '/dev/shm'].filter(isOpenToAll).map((folder) => join(folder, name))
  const nearest = [path, join(builtIn('node:os').tmpdir(), name), join('/dev/shm', name)]
  const stems = [common, nearest].flatMap((choices) => choices.find((stem) => isWritable(dirname(stem))) ?? [])
  // If both paths lead to one folder, the second lock would wait for the first, which we hold.
  const [first, second] = stems.map((stem) => tryOrUndefined(() => statSync(dirname(stem))))
  const isSame = basename(stems[1] ?? '') === name && first?.dev === second?.dev && first?.ino === second?.ino
  return isSame ? stems.slice(1) : stems
}

/** Why a mounted file with these stats is not safely shared, if it is not. */
export function mountProblem(stats: Stats | undefined): string | undefined {
  if (stats?.nlink === 0) return 'and has been replaced or deleted outside, so what is written here stays here'
  return kernelLocking() ? undefined : 'and without the addon fs-native-extensions, other containers are not locked out'
}

/** For `onError`, when a file that is mounted by itself cannot be shared as a jar should be. */
export function mountWarning(path: string, problem: string): JarkeepError {
  return new JarkeepError(
    'JARKEEP_IO',
    `${path} is mounted as a single file, ${problem}. Mount the folder that it is in.`,
  )
}

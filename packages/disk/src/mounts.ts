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
 * Where a mounted file's locks go: up to two paths, to which `.lock` is added.
 *
 * - The first is in /tmp or /dev/shm. Users differ in their TMPDIR and in the folders that they may write to, so only a
 *   fixed folder that is open to all gives them the same lock.
 * - The second is where release 0.2.0 locks: the first writable of the jar's folder, the temporary folder and /dev/shm.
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

/** The `problem` to give `mountWarning` for a mounted file with these stats, or `undefined` if it is safe to share. */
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

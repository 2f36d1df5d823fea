import { accessSync, constants, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { builtIn, JarkeepError, shortHash } from '@jarkeep/core'
import { quietly } from './platform.ts'

/** Whether this real path is a file that is mounted by itself, as `docker run -v cookies.txt:/app/cookies.txt` does. */
export function isMountPoint(path: string): boolean {
  if (process.platform !== 'linux') return false
  // proc_pid_mountinfo(5): the fifth field, with white space and backslashes in octal.
  const escaped = path.replace(/[ \t\n\\]/g, (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`)
  const mounts = quietly(() => readFileSync('/proc/self/mountinfo', 'utf8')) ?? ''
  return mounts.includes(escaped) && mounts.split('\n').some((line) => line.split(' ')[4] === escaped)
}

/** A path that a mounted file's locks can start with. A container's own folders are often read-only. */
export function writableStemFor(path: string): string | undefined {
  const name = `jarkeep-${shortHash(path)}`
  return [path, join(builtIn('node:os').tmpdir(), name), join('/dev/shm', name)].find((stem) =>
    quietly(() => accessSync(dirname(stem), constants.W_OK) ?? true),
  )
}

/** For `onError`, when a file that is mounted by itself cannot be shared as a jar should be. */
export function mountWarning(path: string, problem: string): JarkeepError {
  return new JarkeepError(
    'JARKEEP_IO',
    `${path} is mounted as a single file, ${problem}. Mount the folder that it is in.`,
  )
}

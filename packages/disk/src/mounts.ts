import { readFileSync } from 'node:fs'
import { JarkeepError } from '@jarkeep/core'
import { quietly } from './platform.ts'

/** Whether this real path is a file that is mounted by itself, as `docker run -v cookies.txt:/app/cookies.txt` does. */
export function isMountPoint(path: string): boolean {
  if (process.platform !== 'linux') return false
  // proc_pid_mountinfo(5): the fifth field, with white space and backslashes in octal.
  const escaped = path.replace(/[ \t\n\\]/g, (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`)
  const mounts = quietly(() => readFileSync('/proc/self/mountinfo', 'utf8')) ?? ''
  return mounts.includes(escaped) && mounts.split('\n').some((line) => line.split(' ')[4] === escaped)
}

/** For `onError`, when a file that is mounted by itself cannot be shared as a jar should be. */
export function mountWarning(path: string, problem: string): JarkeepError {
  return new JarkeepError(
    'JARKEEP_IO',
    `${path} is mounted as a single file, ${problem}. Mount the folder that it is in.`,
  )
}

/** A ticket's name says which thread made it, so that others on the same system can see whether that thread lives. */
import { readFileSync, readlinkSync } from 'node:fs'
import { basename } from 'node:path'
import { builtIn, codeOf, randomText, shortHash } from '@jarkeep/core'
import { tryOrUndefined } from '../platform.ts'

const KERNEL_SUFFIX = '.kernel'
const HAS_PROC = process.platform === 'linux'

/** `'unknown'` if the holder is in another container, is another user's, or is hidden from us. */
export type HolderState = 'self' | 'alive' | 'dead' | 'unknown'

/** `scope.id.start.random`, which every release can read, and a suffix if the holder has a kernel lock on the ticket. */
export function ticketName(isKernelLocked: boolean, holder = ownIdentity()): string {
  return `${holder}.${randomText(6, 'hex')}${isKernelLocked ? KERNEL_SUFFIX : ''}`
}

export function isKernelTicket(path: string): boolean {
  return path.endsWith(KERNEL_SUFFIX)
}

export function holderOf(ticket: string): HolderState {
  const [scope, id = '', started] = basename(ticket).split('.')
  if (scope === 'unknown' || !ownIdentity().startsWith(`${scope}.`)) return 'unknown'
  if (ownIdentity() === `${scope}.${id}.${started}`) return 'self'
  const task = HAS_PROC ? readTask(id) : undefined
  if (task) return task.isZombie || task.started !== started ? 'dead' : 'alive'
  // `hidepid` leaves live processes out of /proc, so only ESRCH proves death. An id that exists may have been reused.
  try {
    process.kill(Number(id), 0)
  } catch (error) {
    if (codeOf(error) === 'ESRCH') return 'dead'
  }
  return 'unknown'
}

let identity: string | undefined

function ownIdentity(): string {
  identity ??=
    (HAS_PROC ? tryOrUndefined(linuxIdentity) : tryOrUndefined(hostIdentity)) ?? `unknown.${process.pid}.undefined`
  return identity
}

/**
 * The scope is one boot, one PID namespace and one user. The id is the thread's, which for the main thread is the
 * process's, so a worker's ticket is seen to be dead once the worker is terminated.
 */
function linuxIdentity(): string | undefined {
  if (readlinkSync('/proc/self') !== String(process.pid)) return undefined
  const thread = tryOrUndefined(() => basename(readlinkSync('/proc/thread-self')))
  const id = thread !== undefined && readTask(thread) ? thread : String(process.pid)
  const task = readTask(id)
  const scope = [
    readFileSync('/proc/sys/kernel/random/boot_id'),
    readlinkSync('/proc/self/ns/pid'),
    process.geteuid?.(),
  ]
  return task && `${shortHash(scope.join())}.${id}.${task.started}`
}

function hostIdentity(): string {
  return `${shortHash([process.platform, builtIn('node:os').hostname()].join())}.${process.pid}.undefined`
}

/** Fields 3 and 22 of proc_pid_stat(5). The start time tells a process or thread from a later one with its id. */
function readTask(id: string): { isZombie: boolean; started: string | undefined } | undefined {
  const stat = tryOrUndefined(() => readFileSync(`/proc/${id}/stat`, 'latin1'))
  const fields = stat ? stat.slice(stat.lastIndexOf(')') + 2).split(' ') : undefined
  return fields && { isZombie: fields[0] === 'Z', started: fields[19] }
}

/** Telling whether whoever left a lock's file is still there. */
import { readFileSync, readlinkSync, utimesSync } from 'node:fs'
import { basename } from 'node:path'
import { clearInterval, setInterval } from 'node:timers'
import { builtIn, codeOf, randomText, shortHash } from '@jarkeep/core'
import { statAny } from '../paths.ts'
import { quietly } from '../platform.ts'
import { isLocked } from './kernel.ts'

const RENEW_EVERY = 1000
/** How long a file may go unrenewed: when we can see that its process is alive, and when we cannot tell. */
const STALE_IF_ALIVE = 60_000
const STALE_IF_UNSEEN = 8000
/** Asking the kernel can take longer than this, and most tickets are gone by then. */
const WORTH_ASKING_AFTER = 20

const KERNEL_SUFFIX = '.kernel'
const HAS_PROC = process.platform === 'linux'

/** `scope.pid.start.random`, as the first release reads it, and a suffix if its holder has a kernel lock on it. */
export function ticketName(isKernelLocked: boolean, holder = ownIdentity()): string {
  return `${holder}.${randomText(6, 'hex')}${isKernelLocked ? KERNEL_SUFFIX : ''}`
}

/** The kernel's word is final. Without it, a holder that has stalled for long is taken for dead. */
export function isAbandoned(path: string, isKernelLocked = path.endsWith(KERNEL_SUFFIX)): boolean {
  const stats = statAny(path)
  const isAlive = isProcessAlive(basename(path))
  if (!stats || isAlive === false) return true
  const age = Date.now() - stats.mtimeMs
  const isHeld = isKernelLocked && Math.abs(age) > WORTH_ASKING_AFTER ? isLocked(path) : undefined
  return isHeld === undefined ? age > (isAlive ? STALE_IF_ALIVE : STALE_IF_UNSEEN) : !isHeld
}

export function touch(path: string): void {
  quietly(() => utimesSync(path, Date.now() / 1000, Date.now() / 1000))
}

/** Renews a held lock's file, for those who have nothing else to go by. Gives a function that stops doing so. */
export function keepFresh(path: string): () => void {
  const renewal = setInterval(touch, RENEW_EVERY, path).unref()
  return () => clearInterval(renewal)
}

/** `undefined` if the ticket's process is out of our sight, or its id may have passed to another. */
function isProcessAlive(ticket: string): boolean | undefined {
  const [scope, pid = '', started] = ticket.split('.')
  if (scope === 'unknown' || !ownIdentity().startsWith(`${scope}.`)) return undefined
  if (HAS_PROC) return startTimeOf(pid) === started
  try {
    process.kill(Number(pid), 0)
  } catch (error) {
    if (codeOf(error) === 'ESRCH') return false
  }
  return undefined
}

let identity: string | undefined

/** Processes of one scope can look each other up. On Linux that takes one boot, one PID namespace and one user. */
function ownIdentity(): string {
  if (identity) return identity
  const started = HAS_PROC ? startTimeOf(String(process.pid)) : undefined
  const parts = quietly(() => {
    if (!HAS_PROC) return [process.platform, builtIn('node:os').hostname()]
    if (!started || readlinkSync('/proc/self') !== String(process.pid)) return undefined
    return [readFileSync('/proc/sys/kernel/random/boot_id'), readlinkSync('/proc/self/ns/pid'), process.geteuid?.()]
  })
  const scope = parts ? shortHash(parts.join()) : 'unknown'
  identity = `${scope}.${process.pid}.${started}`
  return identity
}

/** Tells a process from a later one with its id: field 22 in proc_pid_stat(5). `undefined` once it has ended. */
function startTimeOf(pid: string): string | undefined {
  const stat = quietly(() => readFileSync(`/proc/${pid}/stat`, 'latin1'))
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ')
  return fields?.[0] === 'Z' ? undefined : fields?.[19]
}

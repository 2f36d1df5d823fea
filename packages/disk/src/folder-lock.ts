/**
 * The lock for where there is no kernel lock. Each contender puts a ticket, an empty file, in the lock's folder, and
 * holds the lock if its ticket is the only one. Tickets have unique names, so two processes that both clear a dead one
 * away cannot remove a live one between them.
 *
 * proper-lockfile has that race, and installs signal and exit handlers as it loads, which a store must not.
 */
import { createHash, randomBytes } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, readlinkSync, rmdirSync, rmSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf } from '@jarkeep/core'
import { shareLike } from './paths.ts'
import { withOpen } from './replace.ts'

const RENEW_EVERY = 1000
/** How long a ticket may go unrenewed: when we can see that its process is alive, and when we cannot tell. */
const STALE_IF_ALIVE = 60_000
const STALE_IF_UNSEEN = 8000

export class FolderLock {
  readonly #folder: string
  readonly #jar: string
  #madeFolder = false
  #ticket: string | undefined
  #renewal: NodeJS.Timeout | undefined

  constructor(folder: string, jar: string) {
    this.#folder = folder
    this.#jar = jar
  }

  tryAcquire(): boolean {
    const name = `${ownIdentity()}.${randomBytes(6).toString('hex')}`
    const ticket = join(this.#folder, name)
    this.#place(ticket)
    const rivals = readdirSync(this.#folder).filter((other) => other !== name && !this.#clearIfDead(other))
    if (rivals.length > 0) {
      rmSync(ticket, { force: true })
      return false
    }
    this.#ticket = ticket
    this.#renewal = setInterval(() => quietly(() => utimesSync(ticket, new Date(), new Date())), RENEW_EVERY).unref()
    return true
  }

  release(): void {
    clearInterval(this.#renewal)
    if (this.#ticket) rmSync(this.#ticket, { force: true })
    this.#ticket = undefined
  }

  /** Deletes the folder, unless it has someone's ticket, or a user made it to choose this kind of lock. */
  close(): void {
    this.release()
    if (this.#madeFolder) quietly(() => rmdirSync(this.#folder))
  }

  #place(ticket: string): void {
    for (;;) {
      try {
        withOpen(ticket, 'wx', () => {})
        return
      } catch (error) {
        if (codeOf(error) !== 'ENOENT') throw error
      }
      if (!mkdirSync(this.#folder, { recursive: true, mode: 0o700 })) continue
      this.#madeFolder = true
      const jar = statSync(this.#jar, { throwIfNoEntry: false })
      const mode = 0o700 | (jar && jar.mode & 0o020 ? 0o070 : 0) | (jar && jar.mode & 0o002 ? 0o007 : 0)
      if (jar) quietly(() => withOpen(this.#folder, 'r', (fd) => shareLike(fd, jar, mode)))
    }
  }

  #clearIfDead(name: string): boolean {
    const ticket = join(this.#folder, name)
    const [scope, pid = '', started] = name.split('.')
    const isVisible = scope !== 'unknown' && ownIdentity().startsWith(`${scope}.`)
    const age = Date.now() - (statSync(ticket, { throwIfNoEntry: false })?.mtimeMs ?? 0)
    const isDead = isVisible ? age > STALE_IF_ALIVE || startTimeOf(pid) !== started : age > STALE_IF_UNSEEN
    if (isDead) rmSync(ticket, { force: true })
    return isDead
  }
}

let identity: string | undefined

/** `scope.pid.start`. Processes of one scope (a boot, a PID namespace and a user) can look each other up in /proc. */
function ownIdentity(): string {
  if (identity) return identity
  const started = startTimeOf(String(process.pid))
  const scope = quietly(() => {
    if (!started || readlinkSync('/proc/self') !== String(process.pid)) return undefined
    const parts = [
      readFileSync('/proc/sys/kernel/random/boot_id'),
      readlinkSync('/proc/self/ns/pid'),
      process.geteuid?.(),
    ]
    return createHash('sha256').update(parts.join()).digest('hex').slice(0, 16)
  })
  identity = `${scope ?? 'unknown'}.${process.pid}.${started}`
  return identity
}

/** Tells a process from a later one with its id: field 22 in proc_pid_stat(5). `undefined` once it has ended. */
function startTimeOf(pid: string): string | undefined {
  const stat = quietly(() => readFileSync(`/proc/${pid}/stat`, 'latin1'))
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ')
  return fields?.[0] === 'Z' ? undefined : fields?.[19]
}

function quietly<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** Temporary folders for plain copies of cookies. Each is removed after use, at exit, or by the next use after a kill. */
import { lstatSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statfsSync } from 'node:fs'
import { join } from 'node:path'
import { builtIn, type Unlock } from '@jarkeep/core'
import { tryNamedLockSync } from './locks/named-lock.ts'
import { tryOrUndefined } from './platform.ts'

const PREFIX = 'jarkeep-private-'
const SHARED_MEMORY = '/dev/shm'
const TMPFS_MAGIC = 0x01021994
/** A folder that has no `files` subfolder after this many milliseconds was left by a process that died while making it. */
const LONGEST_SET_UP = 60_000

/** The folders that this process is using, and how to release the lock of each. */
const inUse = new Map<string, Unlock | undefined>()

/** A process holds this lock while it uses the folder. A process id would not do: it means nothing in another container. */
const tryOwn = (folder: string) => tryNamedLockSync(join(folder, 'owner'), { makesFolder: false })

/** Runs `use` with an empty folder of mode 0700. With `inMemory`, it is on a tmpfs where the system has one. */
export async function withPrivateFolder<T>(
  use: (folder: string) => T | Promise<T>,
  { inMemory = false } = {},
): Promise<T> {
  const memory = tryOrUndefined(() => statfsSync(SHARED_MEMORY).type === TMPFS_MAGIC) ? SHARED_MEMORY : undefined
  const temporary = builtIn('node:os').tmpdir()
  for (const parent of memory ? [memory, temporary] : [temporary]) tryOrUndefined(() => removeAbandoned(parent))

  const makeIn = (parent: string) => mkdtempSync(join(parent, PREFIX))
  const folder = (inMemory && memory && tryOrUndefined(() => makeIn(memory))) || makeIn(temporary)
  if (inUse.size === 0) process.on('exit', removePrivateFolders)
  inUse.set(folder, undefined)
  try {
    inUse.set(folder, tryOwn(folder))
    const files = join(folder, 'files')
    mkdirSync(files, { mode: 0o700 })
    return await use(files)
  } finally {
    remove(folder, inUse.get(folder))
    inUse.delete(folder)
    if (inUse.size === 0) process.off('exit', removePrivateFolders)
  }
}

/** For a process that is about to end. */
export function removePrivateFolders(): void {
  for (const [folder, unlock] of inUse) remove(folder, unlock)
  inUse.clear()
}

function removeAbandoned(parent: string): void {
  for (const name of readdirSync(parent).filter((each) => each.startsWith(PREFIX))) {
    const folder = join(parent, name)
    tryOrUndefined(() => {
      const stats = lstatSync(folder)
      if (inUse.has(folder) || !stats.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) return
      const isSetUp = readdirSync(folder).includes('files') || Date.now() - stats.mtimeMs > LONGEST_SET_UP
      const unlock = isSetUp && tryOwn(folder)
      if (unlock) remove(folder, unlock)
    })
  }
}

/** Deletes the cookies first, and releases the lock before deleting the rest: Windows cannot delete an open file. */
function remove(folder: string, unlock: Unlock | undefined): void {
  const options = { recursive: true, force: true, maxRetries: 3 }
  tryOrUndefined(() => rmSync(join(folder, 'files'), options))
  tryOrUndefined(() => unlock?.())
  tryOrUndefined(() => rmSync(folder, options))
}

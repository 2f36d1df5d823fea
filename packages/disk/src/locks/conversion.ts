/**
 * Turns a lock that is a file into a lock that is a folder, even while it is held. The file becomes a ticket in the new
 * folder, so its holder goes on holding the lock. docs/internals/locks.md has the steps.
 */
import { readdirSync, renameSync, rmdirSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf } from '@jarkeep/core'
import { withOpen } from '../descriptor.ts'
import { statAny } from '../paths.ts'
import { retryWhileInUse, tryOrUndefined } from '../platform.ts'
import { removeFile } from '../replace.ts'
import { FolderLock, makeLockFolder } from './folder-lock.ts'
import { ticketName } from './holder.ts'
import { judge } from './lease.ts'
import { conversionLockOf, stagingFolderOf } from './lock-kind.ts'

/**
 * Lets a process without the addon take part. It also finishes a conversion whose process was killed. Gives `false` if
 * another process is converting this lock.
 */
export function convertToFolder(path: string, jar: string): boolean {
  return withStagingFolder(path, jar, (staging) => moveIntoFolder(path, jar, staging))
}

/**
 * Deletes a lock file that looks free, but that this user may not open. Another process could lock it at any moment
 * until it has left the path, so it is moved first, and judged again. If it is held by then, it becomes a ticket.
 */
export function replaceLockFile(path: string, jar: string): boolean {
  return withStagingFolder(path, jar, (staging) => {
    stageFile(path, staging)
    const tickets = readdirSync(staging).map((name) => join(staging, name))
    if (tickets.every((ticket) => judge(ticket) === 'abandoned')) tickets.forEach(removeFile)
    else moveIntoFolder(path, jar, staging)
  })
}

/** No system call swaps a file for a folder, so other processes keep off the lock while the staging folder exists. */
function withStagingFolder(path: string, jar: string, work: (staging: string) => void): boolean {
  const conversionLock = new FolderLock(conversionLockOf(path), jar)
  const staging = stagingFolderOf(path)
  try {
    if (conversionLock.tryAcquire() !== 'held') return false
    makeLockFolder(staging, jar)
    try {
      work(staging)
    } catch (error) {
      // An empty staging folder would only make every other process attempt the conversion.
      tryOrUndefined(() => rmdirSync(staging))
      throw error
    }
    retryWhileInUse(() => rmdirSync(staging))
    return true
  } catch (error) {
    // Another process made the lock's folder, and has deleted it again.
    if (codeOf(error) === 'ENOENT') return false
    throw error
  } finally {
    conversionLock.release()
    tryOrUndefined(() => rmdirSync(conversionLockOf(path)))
  }
}

function moveIntoFolder(path: string, jar: string, staging: string): void {
  do stageFile(path, staging)
  while (makeLockFolder(path, jar) === 'blocked')
  for (const name of readdirSync(staging)) retryWhileInUse(() => renameSync(join(staging, name), join(path, name)))
}

/** If a file is at the path, moves it to the staging folder as the ticket of an unknown holder. */
function stageFile(path: string, staging: string): void {
  if (statAny(path)?.isDirectory() !== false) return
  const ticket = join(staging, ticketName(true, 'unknown.0.0'))
  // Another process may have made the lock's folder since we looked, and that folder must not be moved. Creating the
  // ticket first ensures this, since renaming a folder over a file fails.
  withOpen(ticket, 'wx', () => {})
  try {
    retryWhileInUse(() => renameSync(path, ticket))
  } catch (error) {
    removeFile(ticket)
    if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') throw error
  }
}

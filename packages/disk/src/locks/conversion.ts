/**
 * Turning a lock's file into a folder, so that a process without kernel locks can take part. The file becomes a ticket
 * in the folder: whoever holds it goes on holding the lock, and whoever comes later finds the folder.
 */
import { readdirSync, renameSync, rmdirSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf } from '@jarkeep/core'
import { withOpen } from '../descriptor.ts'
import { statAny } from '../paths.ts'
import { patiently, quietly } from '../platform.ts'
import { removeFile } from '../replace.ts'
import { FolderLock, makeLockFolder } from './folder-lock.ts'
import { ticketName } from './holder.ts'
import { limboOf } from './lock-kind.ts'

/** Gives `false` if someone else is at it. It also finishes what a process that was killed has begun. */
export function convertToFolder(path: string, jar: string): boolean {
  const [gatePath, limbo] = [`${path}.gate`, limboOf(path)]
  const gate = new FolderLock(gatePath, jar)
  try {
    if (gate.tryAcquire() !== 'held') return false
    // No call swaps a file for a folder. While the limbo is there, nobody trusts what is at the path.
    makeLockFolder(limbo, jar)
    do moveIfFile(path, join(limbo, ticketName(true, 'unknown.0.0')))
    while (makeLockFolder(path, jar) === 'blocked')
    for (const name of readdirSync(limbo)) patiently(() => renameSync(join(limbo, name), join(path, name)))
    patiently(() => rmdirSync(limbo))
    return true
  } catch (error) {
    // Another process made the folder, and has tidied it away again.
    if (codeOf(error) === 'ENOENT') return false
    throw error
  } finally {
    gate.release()
    quietly(() => rmdirSync(gatePath))
  }
}

function moveIfFile(path: string, ticket: string): void {
  if (statAny(path)?.isDirectory() !== false) return
  // A folder cannot be renamed over a file, so one that has appeared at the path since we looked stays there.
  withOpen(ticket, 'wx', () => {})
  try {
    patiently(() => renameSync(path, ticket))
  } catch (error) {
    removeFile(ticket)
    if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') throw error
  }
}

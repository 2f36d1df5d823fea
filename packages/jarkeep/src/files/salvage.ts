import { NO_SECRET, type Secret, toCookie } from '@jarkeep/core'
import { readWhole } from '@jarkeep/disk'
import { loadKeyring } from '@jarkeep/encryption'
import { peekHeader, salvageJournal } from '@jarkeep/file'
import { hasExpired } from '../any-store.ts'
import type { JarContents } from '../copy-jar.ts'
import type { Location } from '../location.ts'

export function isEncryptedJournal({ address }: Location): boolean {
  return Boolean(peekHeader(address))
}

/** What is still readable in a damaged journal, and the numbers of the lines that are not. */
export async function salvageAt({ address }: Location, secret?: Secret): Promise<JarContents & { lost: number[] }> {
  const keyring = secret ? await loadKeyring(secret) : NO_SECRET
  const { index, lost } = salvageJournal(readWhole(address), keyring, address)
  const cookies = index
    .readAll()
    .map(toCookie)
    .filter((cookie) => !hasExpired(cookie))
  return { cookies, state: index.state, lost }
}

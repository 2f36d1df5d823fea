import type { Change, CookieRecord, JarkeepError, RecordIndex } from '@jarkeep/core'
import type { TrackedFile } from '@jarkeep/disk'

/** A file's jar in memory, and the way that its format is written. If a method throws, the file is read afresh. */
export interface Contents {
  readonly index: RecordIndex
  /** Whether the file itself has a place for state. */
  readonly holdsState: boolean
  /** Whether it says when each cookie was set. */
  readonly keepsTimes: boolean
  /** Why `write` would refuse this cookie, if it would. */
  refusal?(record: CookieRecord): JarkeepError | undefined
  /** Takes in what another process has appended. `false` asks for the whole file to be read again. */
  takeIn(bytes: Buffer): boolean
  /** These two are called with the lock held, and the index up to date. */
  write(changes: readonly Change[]): void
  rewrite(): void
}

/** Chooses how to read a file. It is asked again whenever the file is replaced. */
export type OpenContents = (file: TrackedFile, bytes: Buffer) => Contents

export interface FileSettings {
  fsync: boolean
  lockTimeout: number
  onError(error: JarkeepError): void
}

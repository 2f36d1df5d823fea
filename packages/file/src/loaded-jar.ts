import type { Change, CookieRecord, JarkeepError, RecordIndex } from '@jarkeep/core'
import type { TrackedFile } from '@jarkeep/disk'

/** A file's jar in memory, and the way that its format is written. If a method throws, the file is read afresh. */
export interface LoadedJar {
  readonly index: RecordIndex
  /** Whether the file itself has a place for state. */
  readonly holdsState: boolean
  /** Whether the format says when each cookie was set. */
  readonly keepsTimes: boolean
  /** Whether other processes append to the file, and do not only replace it. */
  readonly isLog: boolean
  /** Why `write` would refuse this cookie, if it would. */
  refusal?(record: CookieRecord): JarkeepError | undefined
  /** Applies what another process has appended. `false` asks for the whole file to be read again. */
  applyAppended(bytes: Buffer): boolean
  /** Like `rewrite`, this is called with the lock held and the index up to date. */
  write(changes: readonly Change[]): void
  rewrite(): void
}

/** Chooses a format for a file's bytes, and parses them. It is called again whenever the file is replaced. */
export type JarLoader = (file: TrackedFile, bytes: Buffer) => LoadedJar

export interface FileSettings {
  fsync: boolean
  lockTimeout: number
  onError(error: JarkeepError): void
}

import type { Cookie } from 'tough-cookie'
import type { Change } from '../backend/backend.ts'
import type { CookieRecord } from '../records/record.ts'

/** Lets logins see and steer what passes between a jar and its store. Each method runs in the caller's async context. */
export interface Interceptor {
  /** A request's lookup has begun. The function that this gives is passed the records found, and may change them. */
  lookup(host: string, path: string): (found: readonly CookieRecord[]) => readonly CookieRecord[]
  /** A response sets a cookie. This gives the record to store, or `undefined` to store nothing. */
  set(record: CookieRecord, replaced: Cookie | undefined): CookieRecord | undefined
  /** Any write is about to be made. */
  write(changes: readonly Change[]): void
}

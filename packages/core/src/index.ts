export {
  type Change,
  type CookieBackend,
  checkBackend,
  emptyBackend,
  type OwnBackend,
  type Unlock,
} from './backend/backend.ts'
export * from './backend/cipher.ts'
export * from './errors.ts'
export * from './json.ts'
export * from './limits.ts'
export * from './options.ts'
export { toCookie, toNewCookie } from './records/cookies.ts'
export {
  hasGuessedScope,
  isImported,
  loginOf,
  loginOfCookie,
  markGuessedScope,
  markImported,
  withLoginMark,
  withMarksOf,
  withoutMarks,
} from './records/marks.ts'
export { FIRST_ORDER } from './records/order.ts'
export * from './records/record.ts'
export * from './records/record-index.ts'
export { type Awaitable, after, isPending } from './runtime/awaitable.ts'
export { BoundedCache } from './runtime/bounded-cache.ts'
export { builtIn, randomText, shortHash } from './runtime/built-in.ts'
export { loadPeer, type Peer, requireInstalled } from './runtime/driver.ts'
export { LONGEST_TIMER, sleepSync } from './runtime/sleep.ts'
export type { OperationEvent } from './store/calls.ts'
export { type Engine, engineOf, findEngine } from './store/engine.ts'
export type { Interceptor } from './store/interceptor.ts'
export { LocalLocks, lockTimedOut, waitForLock } from './store/locks.ts'
export { sortedByOrder } from './store/lookup.ts'
export { INTERNAL_STATE } from './store/state.ts'
export { PersistentCookieStore, withCookieClass } from './store/store.ts'
export { removalOf } from './views/view.ts'

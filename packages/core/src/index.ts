export { type Awaitable, after, isPending } from './awaitable.ts'
export { type Change, type CookieBackend, checkBackend, emptyBackend, type OwnBackend, type Unlock } from './backend.ts'
export { BoundedCache } from './bounded-cache.ts'
export { builtIn, randomText, shortHash } from './built-in.ts'
export type { OperationEvent } from './calls.ts'
export * from './cipher.ts'
export { toCookie, toNewCookie } from './cookies.ts'
export { loadPeer, type Peer, requireInstalled } from './driver.ts'
export { type Engine, engineOf, findEngine } from './engine.ts'
export * from './errors.ts'
export type { Interceptor } from './interceptor.ts'
export * from './json.ts'
export * from './limits.ts'
export { LocalLocks, lockTimedOut, waitForLock } from './locks.ts'
export { inOrder } from './lookup.ts'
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
} from './marks.ts'
export * from './options.ts'
export { FIRST_ORDER } from './order.ts'
export * from './record.ts'
export * from './record-index.ts'
export { INTERNAL_STATE } from './state.ts'
export { PersistentCookieStore, withCookieClass } from './store.ts'
export { removalOf } from './view.ts'

import { type LoginState, MOST_ATTEMPTS } from './login-record.ts'

/** The facts from which `decide` chooses the next step of a caller that needs a login. */
export interface Situation {
  state: LoginState
  /** Whether this caller holds the login's lock. If so, a pending attempt is one that was killed. */
  hasLock: boolean
  /** The last `login` gave no sign of failure, even if its first request was then refused. */
  seemedGood: boolean
  /** The stored login is the one that the server has just refused, or is older than `maxAge`. */
  isSpent: boolean
  /** The jar has the cookies that the login needs. */
  hasCookies: boolean
  /** An import has brought in those cookies, and no request has tried them. */
  hasNewImport: boolean
  /** What `verify` has said of the jar as it now is. */
  verify: 'not-given' | 'not-asked' | 'yes' | 'no'
  /** A cooldown is running, and this caller has to keep to it. */
  isPaused: boolean
  /** How many attempts have failed since this caller's group began to wait. */
  failedAttempts: number
}

export type Action =
  /** Ask `verify`, and decide again. */
  | 'verify'
  /** Wait a moment for the lock, and decide again, with or without it. */
  | 'lock'
  | 'reuse'
  /** Record the cookies in the jar as a login, though `login` did not get them. */
  | 'adopt'
  | 'log-in'
  /** Go on with a login that seemed good, since no new one may be made yet. */
  | 'run-as-is'
  | 'fail-paused'
  | 'fail-attempts'

export function decide(situation: Situation): Action {
  const { state, hasLock, seemedGood, isSpent, hasCookies, hasNewImport, verify, isPaused, failedAttempts } = situation
  if (state === 'pending' && !hasLock) return 'lock'

  // Without a good record, only `verify` can vouch for the cookies. A cooldown skips it, or every request would call
  // it.
  const isVouchedFor = state === 'good' || (verify !== 'not-given' && !isPaused)
  if ((hasNewImport || (isVouchedFor && hasCookies && !isSpent)) && verify !== 'no') {
    if (verify === 'not-asked') return 'verify'
    if (state === 'good' && !hasNewImport) return 'reuse'
    return hasLock ? 'adopt' : 'lock'
  }

  if (isPaused) return seemedGood ? 'run-as-is' : 'fail-paused'
  if (failedAttempts >= MOST_ATTEMPTS) return 'fail-attempts'
  return hasLock ? 'log-in' : 'lock'
}

/** The facts from which `decideAfterRefusal` chooses what to do with a request that has just been refused. */
export interface AfterRefusal {
  /** How many times the request has now been run. */
  run: number
  isAtLoginPage: boolean
  /** Of the jar's login, with this refusal counted. */
  state: LoginState
  /** A cooldown is running, and the jar has no newer login to try. */
  isPaused: boolean
  mayBeCausedByOthers: boolean
}

export function decideAfterRefusal(situation: AfterRefusal): 'run-again' | 'give-outcome' | 'fail' | 'fail-paused' {
  const { run, isAtLoginPage, state, isPaused, mayBeCausedByOthers } = situation
  if (!isPaused && (run === 1 || (run === 2 && mayBeCausedByOthers))) return 'run-again'
  if (!isAtLoginPage && state !== 'failed') return 'give-outcome'
  return isPaused ? 'fail-paused' : 'fail'
}

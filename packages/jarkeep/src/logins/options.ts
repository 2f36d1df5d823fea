import { aBoolean, aDuration, aFunction, aName, checkArgument, checkOptions, type Rules } from '@jarkeep/core'
import type { CookieJar } from 'tough-cookie'
import type { LoginGate } from './gate.ts'
import { gateOf } from './interceptor.ts'
import { aLoginPage } from './login-page.ts'
import { StoredLogin } from './stored-login.ts'

export interface LoginOptions {
  /**
   * Logs in, so that the cookies land in the jar. What it throws is passed on. If it returns a response with a status
   * of 400 or more, it has failed, unless `verify` says otherwise.
   */
  login: () => unknown
  /** The cookie or cookies that hold the session. A stored login is good only while they are in the jar. */
  cookie?: string | readonly string[]
  /**
   * Asks the server whether the jar is logged in, and gives `true`, `false` or the response, which counts by its
   * status. Without it, a stored login is taken on trust.
   */
  verify?: () => unknown
  /** The site's login page: a path, a URL or a RegExp, matched against the pathname. A redirect to it is a refusal. */
  loginPage?: string | URL | RegExp
  /** Which of the jar's logins this is, where it has several, as for two sites. */
  name?: string
  /** Log in again once the login is this many milliseconds old. By default it never gets too old. */
  maxAge?: number
  /** The login has just been refused: log in again, unless another caller has done so meanwhile. */
  force?: boolean
  /**
   * With `force`: the `Date.now()` at which the refused request began. A login that was made later is reused. Give it
   * if requests overlap on one store, where a late 401 otherwise looks like a refusal of the new login.
   */
  since?: number
  /** How many milliseconds to wait for another caller's login. Default: five minutes. */
  timeout?: number
  /**
   * After three logins in a row that fail or whose first request is refused, wrappers stop logging in for this many
   * milliseconds. It doubles, up to an hour, while no request succeeds. Default: a minute. 0 turns it off.
   */
  cooldown?: number
}

const RULES: Rules = {
  login: aFunction,
  cookie: {
    expected: "a cookie's name, or a list of names",
    accepts: (value) => [value].flat().length > 0 && [value].flat().every(aName.accepts),
  },
  verify: aFunction,
  loginPage: aLoginPage,
  name: aName,
  maxAge: aDuration,
  force: aBoolean,
  since: aDuration,
  timeout: aDuration,
  cooldown: {
    expected: 'a finite number of milliseconds, 0 or more',
    accepts: (value) => aDuration.accepts(value) && Number.isFinite(value),
  },
}

/** A wrapper or a call of `ensureLogin`: its options, with their defaults, and the login that they are for. */
export interface Caller extends Pick<LoginOptions, 'login' | 'verify' | 'loginPage' | 'maxAge'> {
  stored: StoredLogin
  gate: LoginGate
  /** The option `cookie`. */
  names: readonly string[]
  timeout: number
  cooldown: number
  /** A wrapper goes on to run a request, which shows whether a login works. `ensureLogin` has to know beforehand. */
  isWrapper: boolean
}

export function callerOf(jar: CookieJar, options: LoginOptions, owner: 'withLogin' | 'ensureLogin'): Caller {
  const stored = new StoredLogin(jar, options?.name, owner)
  const isWrapper = owner === 'withLogin'
  checkOptions(options, isWrapper ? { ...RULES, refused: aFunction } : RULES, owner)
  checkArgument(options.login, aFunction, `The option "login" of ${owner}`)
  const { login, verify, loginPage, maxAge, cookie = [], timeout = 300_000, cooldown = 60_000 } = options
  const names = [cookie].flat()
  return { stored, gate: gateOf(stored), login, verify, loginPage, maxAge, names, timeout, cooldown, isWrapper }
}

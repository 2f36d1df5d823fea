import { aBoolean, aDuration, aFunction, aName, checkArgument, checkOptions, type Rules } from '@jarkeep/core'

export interface LoginOptions {
  /**
   * Logs in, so that the cookies land in the jar. What it throws is passed on. If it returns a response with a status
   * of 400 or more, it has failed, unless `verify` says otherwise.
   */
  login: () => unknown
  /** The cookie or cookies that the login sets. It is good only while they are in the jar, and must have set them. */
  cookie?: string | readonly string[]
  /**
   * Asks the server whether the jar is logged in, and gives `true`, `false` or the response, which counts by its
   * status. Without it, a stored login is taken on trust.
   */
  verify?: () => unknown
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
}

const RULES: Rules = {
  login: aFunction,
  cookie: {
    expected: "a cookie's name, or a list of names",
    accepts: (value) => [value].flat().length > 0 && [value].flat().every(aName.accepts),
  },
  verify: aFunction,
  name: aName,
  maxAge: aDuration,
  force: aBoolean,
  since: aDuration,
  timeout: aDuration,
}

export function checkLoginOptions(options: LoginOptions, owner: string, more?: Rules): void {
  checkOptions(options, { ...RULES, ...more }, owner)
  checkArgument(options.login, aFunction, `The option "login" of ${owner}`)
}

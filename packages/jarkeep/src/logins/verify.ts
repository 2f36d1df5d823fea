import { invalidOption, quote } from '@jarkeep/core'
import { pathRedirectedTo, wasSentToLogin } from './login-page.ts'
import type { Caller } from './options.ts'
import { isSiteDown, releaseBody, statusOf } from './responses.ts'

export interface Verdict {
  isLoggedIn: boolean
  isSiteDown: boolean
}

/**
 * Calls `verify`. What it throws is passed on, unless the error carries a response that says yes or no, such as a 401.
 */
export async function askVerify({ stored, gate, verify, loginPage, names }: Caller): Promise<Verdict> {
  const { scope, outcome, threw } = await gate.send(() => verify?.(), names)
  const status = statusOf(outcome)
  const isAtLoginPage = (status !== undefined || !threw) && wasSentToLogin(loginPage, outcome, scope.paths)
  // got, axios and ky throw for a refusal, and for a redirect that they were told not to follow.
  const isAnswer = status !== undefined && (status < 400 || status === 401 || status === 403)
  if (threw && !isAnswer && !isAtLoginPage) throw outcome
  if (status === undefined) return { isLoggedIn: Boolean(outcome) && !isAtLoginPage, isSiteDown: false }
  releaseBody(outcome)

  const isLoggedIn = (status < 300 || status === 304) && !isAtLoginPage
  const path = isLoggedIn && loginPage === undefined ? pathRedirectedTo(outcome, scope.paths) : undefined
  if (path !== undefined && !gate.hasWarnedOfRedirect) {
    gate.hasWarnedOfRedirect = true
    const advice = 'If that is the site\'s login page, give it as the option "loginPage".'
    stored.report(invalidOption(`verify() was redirected to ${quote(path)}, and that counted as logged in. ${advice}`))
  }
  return { isLoggedIn, isSiteDown: isSiteDown(outcome) }
}

import { type Awaitable, aFunction, checkArgument } from '@jarkeep/core'
import type { CookieJar } from 'tough-cookie'
import { CurrentLogin } from './current-login.ts'
import { decideAfterRefusal } from './decide.ts'
import { reportedRefusal } from './ensure-login.ts'
import type { RequestRun } from './gate.ts'
import { wasSentToLogin } from './login-page.ts'
import { type Login, stateOf, streakOf } from './login-record.ts'
import { type Caller, callerOf, type LoginOptions } from './options.ts'
import { RefusedRequest, type SendContext } from './refused-request.ts'
import { isSiteDown, releaseBody, statusOf } from './responses.ts'
import { openScopes } from './scopes.ts'
import { loginFailed, loginPaused } from './stored-login.ts'

export interface WithLoginOptions extends LoginOptions {
  /**
   * Whether the server has refused the login. It is given what the request returned, or what it threw. By default that
   * is a status of 401. A redirect to `loginPage` is a refusal in any case.
   */
  // As a method, so that a caller may give `outcome` the type of its client's responses.
  refused?(outcome: unknown): Awaitable<boolean>
}

/**
 * Gives a function that runs a request as the logged-in user. It makes sure of the login at its first use. If a request
 * is refused, it logs in again, once for all that were refused together, and runs the request once more.
 *
 * @example
 * const asUser = withLogin(jar, { login: () => client.post(loginUrl, { form }), cookie: 'session', loginPage: '/login' })
 * const response = await asUser(() => client(url))
 */
export function withLogin(jar: CookieJar, options: WithLoginOptions): <T>(request: () => T) => Promise<Awaited<T>> {
  const wrapper = new Wrapper(callerOf(jar, options, 'withLogin'), options)
  return async function asUser<T>(request: () => T): Promise<Awaited<T>> {
    checkArgument(request, aFunction, 'The request, which may have to be run twice,')
    return (await wrapper.run(request)) as Awaited<T>
  }
}

class Wrapper {
  readonly #caller: Caller
  readonly #refused: (outcome: unknown) => Awaitable<boolean>
  readonly #current: CurrentLogin
  /** Shared by the requests that are refused at about the same time. */
  #counting: Promise<Login> | undefined
  /** When a request was last refused again after its login. */
  #refusedAgainAt = Number.NEGATIVE_INFINITY

  constructor(caller: Caller, { refused, force, since = Date.now() }: WithLoginOptions) {
    this.#caller = caller
    this.#refused = refused ?? ((outcome) => statusOf(outcome) === 401)
    this.#current = new CurrentLogin(
      caller,
      force ? { ...reportedRefusal(caller, since), carriedImport: true } : undefined,
    )
  }

  async run(request: () => unknown): Promise<unknown> {
    const { stored, gate, names, loginPage } = this.#caller
    // The call comes from inside `login` or `verify`, so waiting for the login would deadlock.
    if (openScopes().some((scope) => scope.gate === gate && scope.isGettingLogin)) return request()

    let inUse = this.#current.ready ?? (await this.#current.obtain()).inUse
    let causedLogin = false
    for (let run = 1; ; run++) {
      const sendContext = { inUse, since: Date.now(), storedId: stored.peek()?.id, isRerun: run > 1 }
      const sent = await gate.send(request, names, inUse.record.id)
      const isAtLoginPage = wasSentToLogin(loginPage, sent.outcome, sent.scope.paths)
      if (!isAtLoginPage && !(await this.#isRefused(sent))) {
        if (!inUse.hasWorked) await this.#noteSuccess(sendContext, sent)
        return outcomeOf(sent)
      }

      if (run > 1) this.#refusedAgainAt = Date.now()
      const refusal = new RefusedRequest(this.#caller, sendContext, sent.scope)
      const login = await this.#count(refusal, causedLogin)
      const retryAt = await stored.retryAt(login)
      const next = decideAfterRefusal({
        run,
        isAtLoginPage,
        state: stateOf(login),
        isPaused: this.#current.isPaused(retryAt) && login.record?.good === true && refusal.wasSentWith(login.record),
        mayBeCausedByOthers: run === 2 && (await refusal.mayBeCausedByOthers(login)),
      })
      if (next === 'give-outcome') return outcomeOf(sent)
      releaseBody(sent.outcome)
      if (next === 'fail-paused') throw loginPaused(streakOf(login).fruitless, retryAt as number)
      if (next === 'fail') {
        throw loginFailed(
          `login() returned, but the request was ${isAtLoginPage ? 'sent to the login page' : 'refused'} again.`,
        )
      }
      const obtained = await this.#current.obtain(refusal, inUse)
      inUse = obtained.inUse
      causedLogin = obtained.causedLogin
    }
  }

  async #isRefused({ outcome, threw }: RequestRun): Promise<boolean> {
    try {
      return await this.#refused(outcome)
    } catch (error) {
      // A `refused` that was written for responses may trip over a connection's error, which is the one to report.
      throw threw ? outcome : error
    }
  }

  async #noteSuccess({ inUse, storedId }: SendContext, { outcome, threw, scope }: RequestRun): Promise<void> {
    const { id } = inUse.record
    const gotAnswer = !isSiteDown(outcome) && (!threw || statusOf(outcome) !== undefined)
    if (!gotAnswer || scope.isOutdated || (storedId ?? id) !== id) return
    // While logins are being refused, a status such as 404 does not prove that this login works. Nor does a request
    // that logged in only because a refusal had deleted the cookie, since its page may be public.
    const isInDoubt = inUse.record.counted || Date.now() - this.#refusedAgainAt < this.#caller.cooldown
    if (isInDoubt && (inUse.replacesLost || (statusOf(outcome) ?? 0) >= 400)) return
    inUse.hasWorked = true
    await this.#caller.stored.writeNote('worked', id)
  }

  #count(refusal: RefusedRequest, causedLogin: boolean): Promise<Login> {
    if (causedLogin) return refusal.count(true)
    this.#counting ??= refusal.count(false).finally(() => {
      this.#counting = undefined
    })
    return this.#counting
  }
}

function outcomeOf({ outcome, threw }: RequestRun): unknown {
  if (threw) throw outcome
  return outcome
}

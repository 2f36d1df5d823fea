import { type Awaitable, aFunction, checkArgument, identityOf } from '@jarkeep/core'
import type { CookieJar } from 'tough-cookie'
import { CurrentLogin, type Session } from './current-login.ts'
import type { Refusal } from './ensure.ts'
import { reportedRefusal } from './ensure-login.ts'
import type { Sent } from './gate.ts'
import { wasSentToLogin } from './login-page.ts'
import { afterRefusal, type Login, type LoginRecord, stateOf, streakOf } from './login-record.ts'
import { type Caller, callerOf, type LoginOptions } from './options.ts'
import { isSiteDown, releaseBody, statusOf } from './responses.ts'
import { isCarriedBy, openScopes, type RequestScope } from './scopes.ts'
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
    // `login` itself is calling, and must not wait for its own end.
    if (gate.attempt && openScopes().includes(gate.attempt)) return request()

    let { session, isOwner } = {
      session: this.#current.ready ?? (await this.#current.obtain()).session,
      isOwner: false,
    }
    for (let run = 1; ; run++) {
      const since = Date.now()
      const idAtStart = stored.peek()?.id
      const sent = await gate.send(request, names, session.record.id)
      const isAtLoginPage = wasSentToLogin(loginPage, sent.outcome, sent.scope.paths)
      if (!isAtLoginPage && !(await this.#isRefused(sent))) {
        if (!session.hasWorked && (idAtStart ?? session.record.id) === session.record.id)
          await this.#noteSuccess(session, sent)
        return outcomeOf(sent)
      }

      const refusal = refusalOf(sent.scope, session, { since, idAtStart, isRerun: run > 1 })
      const login = await this.#count(refusal, isOwner && session.outcome === 'logged-in')
      const retryAt = await stored.retryAt(login)
      const isStuck = this.#current.isPaused(retryAt) && login.record?.good && (await refusal.wasSentWith(login.record))
      const mayRunAgain =
        !isStuck && (run === 1 || (run === 2 && (await this.#wasDisturbed(session, sent.scope, login))))
      if (!mayRunAgain && !isAtLoginPage && stateOf(login) !== 'failed') return outcomeOf(sent)

      releaseBody(sent.outcome)
      if (isStuck) throw loginPaused(streakOf(login).fruitless, retryAt as number)
      if (!mayRunAgain) {
        throw loginFailed(
          `login() returned, but the request was ${isAtLoginPage ? 'sent to the login page' : 'refused'} again.`,
        )
      }
      ;({ session, isOwner } = await this.#current.obtain(refusal, session))
    }
  }

  async #isRefused({ outcome, threw }: Sent): Promise<boolean> {
    try {
      return await this.#refused(outcome)
    } catch (error) {
      // A `refused` that was written for responses may trip over a connection's error, which is the one to report.
      throw threw ? outcome : error
    }
  }

  async #noteSuccess(session: Session, { outcome, threw, scope }: Sent): Promise<void> {
    const gotAnswer = !isSiteDown(outcome) && (!threw || statusOf(outcome) !== undefined)
    if (!gotAnswer || scope.isOutdated) return
    session.hasWorked = true
    await this.#caller.stored.writeNote('worked', session.record.id)
  }

  /**
   * Gives the stored login, once it has been counted as fruitless if the refused request was its first. The request that
   * caused a login counts as its first, even if others got their answers sooner.
   */
  #count(refusal: Refusal, isCause: boolean): Promise<Login> {
    const { stored, cooldown, timeout } = this.#caller
    const count = async () => {
      await stored.engine?.backend.catchUp?.()
      return stored.untilDone(timeout, async (hasLock) => {
        const login = await stored.read()
        const { record, hasWorked } = login
        if (!record?.good || record.counted || (hasWorked && !isCause) || !(await refusal.wasSentWith(record)))
          return login
        if (!hasLock) return undefined
        const counted = afterRefusal(record, await stored.stamp(), cooldown)
        await stored.write(counted)
        return { record: counted, hasWorked }
      })
    }
    if (isCause) return count()
    this.#counting ??= count().finally(() => {
      this.#counting = undefined
    })
    return this.#counting
  }

  /** Whether it may be another process's doing that a request was refused twice. */
  async #wasDisturbed({ record, isOwn }: Session, scope: RequestScope, latest: Login): Promise<boolean> {
    const { stored, gate } = this.#caller
    if (!isOwn || (latest.record?.id !== record.id && !gate.isOwn(latest.record?.id))) return true
    const wasOverwritten = record.set?.some(([domain, path, key]) => {
      const cookie = { domain, path, key }
      return (
        scope.lookups.some((lookup) => isCarriedBy(lookup, cookie)) &&
        scope.logins.get(identityOf(cookie)) !== record.id
      )
    })
    if (record.marked && wasOverwritten) return true
    const shared = await stored.readNote('shared')
    return shared !== undefined && record.id.startsWith(shared)
  }
}

function refusalOf(
  scope: RequestScope,
  session: Session,
  { since, idAtStart, isRerun }: { since: number; idAtStart: string | undefined; isRerun: boolean },
): Refusal {
  const wasSentWith = ({ id, marked }: LoginRecord) => {
    const isSessions = id === session.record.id
    if (scope.carried(id) || (isSessions && (isRerun || session.isOwn))) return true
    // The cookies' marks are the better evidence: a mirror may have had a login's record before its cookies.
    return !(marked && scope.logins.size > 0) && (isSessions || id === idAtStart)
  }
  return { wasSentWith, since, carriedImport: scope.carriedImport }
}

function outcomeOf({ outcome, threw }: Sent): unknown {
  if (threw) throw outcome
  return outcome
}

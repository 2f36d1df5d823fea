import { type Awaitable, aFunction, checkArgument } from '@jarkeep/core'
import type { CookieJar } from 'tough-cookie'
import { type Ensured, ensure, wasMadeAfter } from './ensure-login.ts'
import { Ledger, type Login } from './ledger.ts'
import { checkLoginOptions, type LoginOptions } from './options.ts'
import { releaseBody, statusOf } from './responses.ts'

export interface WithLoginOptions extends LoginOptions {
  /**
   * Whether the server has refused the login. It is given what the request returned, or what it threw. By default that
   * is a status of 401.
   */
  // As a method, so that a caller may give `outcome` the type of its client's responses.
  refused?(outcome: unknown): Awaitable<boolean>
}

/**
 * Gives a function that runs a request as the logged-in user. It makes sure of the login at its first use. If a request
 * is refused, it logs in again, once for all that were refused together, and runs the request once more.
 *
 * @example
 * const asUser = withLogin(jar, { login: () => client.post(loginUrl, { form }), cookie: 'session' })
 * const response = await asUser(() => client(url))
 */
export function withLogin(jar: CookieJar, options: WithLoginOptions): <T>(request: () => T) => Promise<Awaited<T>> {
  const ledger = new Ledger(jar, options?.name, 'withLogin')
  checkLoginOptions(options, 'withLogin', { refused: aFunction })
  const { refused = (outcome) => statusOf(outcome) === 401, maxAge, force, since = Date.now() } = options

  /** Shared by the requests that begin together. One that fails is forgotten, so that a later request may try again. */
  let ready: Promise<void> | undefined
  let isForced = force === true
  let staleAt = Number.POSITIVE_INFINITY

  async function note({ login }: Ensured): Promise<void> {
    isForced = false
    if (maxAge !== undefined) staleAt = ((await ledger.timeOf(login)) ?? Date.now()) + maxAge
  }

  function ensured(): Promise<void> {
    if (ready && Date.now() < staleAt) return ready
    staleAt = Number.POSITIVE_INFINITY
    ready = ensure(
      ledger,
      options,
      isForced ? { isUntried: (login) => wasMadeAfter(ledger, login, since), since } : undefined,
    )
      .then(note)
      .catch((error) => {
        ready = undefined
        throw error
      })
    return ready
  }

  return async function asUser<T>(request: () => T): Promise<Awaited<T>> {
    checkArgument(request, aFunction, 'The request, which may have to be run twice,')
    await ensured()
    const began = Date.now()
    // A mirror may lag, so the time alone would not say which login its cookies were from.
    const mirrored = ledger.mirrored()
    const attempt: Promise<T> = (async () => request())()
    const outcome: unknown = await attempt.catch((error) => error)
    if (!(await refused(outcome))) return await attempt

    releaseBody(outcome)
    const isUntried = async (login: Login) =>
      mirrored ? login.id !== mirrored.login?.id : wasMadeAfter(ledger, login, began)
    await note(await ensure(ledger, options, { isUntried, since: began }))
    return await request()
  }
}

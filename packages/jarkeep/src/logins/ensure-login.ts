import { builtIn, JarkeepError, quote } from '@jarkeep/core'
import type { CookieJar } from 'tough-cookie'
import { hasAll, hasCookies, watching } from './evidence.ts'
import { Ledger, type Login } from './ledger.ts'
import { checkLoginOptions, type LoginOptions } from './options.ts'
import { releaseBody, statusOf } from './responses.ts'

/** Callers that wait together stop after this many failures between them, before the site locks the account. */
const MOST_ATTEMPTS = 3
const DEFAULT_TIMEOUT = 300_000

const newId = () => builtIn('node:crypto').randomUUID()

/**
 * Reuses the jar's login if it is still good, and otherwise calls `login`. However many callers and processes need a
 * login at once, one of them logs in and the others wait for it.
 */
export async function ensureLogin(jar: CookieJar, options: LoginOptions): Promise<'reused' | 'logged-in'> {
  const ledger = new Ledger(jar, options?.name, 'ensureLogin')
  checkLoginOptions(options, 'ensureLogin')
  const { since } = options
  const requested = since ?? ledger.engine?.contents.lastLookup ?? Number.POSITIVE_INFINITY
  // Without `since`, the last lookup may be another request's, so a login that the store has been given counts as tried.
  const isUntried = async (login: Login) =>
    (since !== undefined || ledger.usedSince(login) === undefined) && (await wasMadeAfter(ledger, login, requested))
  return (await ensure(ledger, options, options.force ? { isUntried, since } : undefined)).outcome
}

/** Whether a login is later than a request that began at this time, by our own clock. */
export async function wasMadeAfter(ledger: Ledger, login: Login, time: number): Promise<boolean> {
  if ((ledger.usedSince(login) ?? Number.POSITIVE_INFINITY) <= time) return false
  return ((await ledger.timeOf(login)) ?? 0) > time
}

export interface Ensured {
  outcome: 'reused' | 'logged-in'
  login: Login
}

/** A request that the server has refused. */
export interface Refusal {
  /** Whether a login is newer than the one that the request carried. */
  isUntried(login: Login): Promise<boolean>
  /** When the request began, if that is known. */
  since: number | undefined
}

export async function ensure(ledger: Ledger, options: LoginOptions, refusal?: Refusal): Promise<Ensured> {
  const reuse = (login: Login): Ensured => {
    ledger.use(login)
    return { outcome: 'reused', login }
  }
  const seen = await ledger.read()
  const mayServe = !refusal || (seen?.good === true && (await refusal.isUntried(seen)))
  const isAccepted = mayServe && (await isUsable(ledger, seen, options))
  if (isAccepted && seen?.good) return reuse(seen)

  const failedBefore = await failuresBefore(ledger, seen, refusal?.since)
  const inTurn = async (): Promise<Ensured> => {
    const current = await ledger.read()
    // Another caller's login is checked too: with `persist`, its cookies may never have left that caller's memory.
    const isNew = current?.good && current.id !== seen?.id
    if (isNew && (await isUsable(ledger, current, { ...options, maxAge: undefined }))) return reuse(current)
    // Cookies from elsewhere count as a login from now on, so that `maxAge` has something to count from.
    if (isAccepted && current?.id === seen?.id) return reuse(await adopt(ledger, current))
    if ((current?.failures ?? 0) - failedBefore >= MOST_ATTEMPTS) {
      // An attempt that was killed never said that it was over, and would seem to be under way to every later caller.
      if (current && !current.good && !current.failed) await noteFailure(ledger, current)
      throw failed(`${MOST_ATTEMPTS} attempts to log in failed while this call waited, so it made no more.`)
    }
    return { outcome: 'logged-in', login: await logIn(ledger, current, options, failedBefore) }
  }
  return ledger.store.withLock(ledger.name, inTurn, { timeout: options.timeout ?? DEFAULT_TIMEOUT })
}

/** How many of the jar's failed attempts came before the group of callers that this one belongs to. */
async function failuresBefore(ledger: Ledger, seen: Login | undefined, since: number | undefined): Promise<number> {
  const { good = true, failures = 0, from = failures, failed } = seen ?? {}
  if (good) return failures
  // A caller that finds an attempt under way waits with its group.
  if (!failed) return from
  // A request that is refused late belongs with those that were refused sooner, if it began before their attempt ended.
  return since !== undefined && ((await ledger.ownTime(failed)) ?? 0) > since ? from : failures
}

async function isUsable(
  ledger: Ledger,
  login: Login | undefined,
  { verify, maxAge, cookie = [] }: LoginOptions,
): Promise<boolean> {
  const madeAt = login && maxAge !== undefined ? await ledger.timeOf(login) : undefined
  if (madeAt !== undefined && Date.now() - madeAt >= (maxAge as number)) return false
  if (!login?.good && !verify) return false
  const names = [cookie].flat()
  if (names.length > 0) {
    if (!(await hasAll(ledger, names, login))) return false
  } else if ((!login?.good || (login.cookies && !verify)) && !(await hasCookies(ledger))) return false
  return !verify || isVerified(verify)
}

/** A redirect is not a yes: it is how many sites send a stranger to their login page. */
async function isVerified(verify: () => unknown): Promise<boolean> {
  let answer: unknown
  try {
    answer = await verify()
  } catch (error) {
    // got, axios and ky throw for the very answer that we are asking about.
    if (statusOf(error) !== 401 && statusOf(error) !== 403) throw error
    answer = error
  }
  const status = statusOf(answer)
  if (status === undefined) return Boolean(answer)
  releaseBody(answer)
  return status < 300 || status === 304
}

async function logIn(ledger: Ledger, last: Login | undefined, options: LoginOptions, from: number): Promise<Login> {
  const { at, storedAt, failures = 0 } = last ?? {}
  const attempt: Login = { id: newId(), good: false, at, storedAt, failures: failures + 1, from }
  await ledger.write(attempt)
  await ledger.store.flush()
  const set = await tryLogin(ledger, options).catch(async (error) => {
    await noteFailure(ledger, attempt).catch(() => {})
    throw error
  })
  const cookies = await hasCookies(ledger)
  const login = { id: newId(), good: true, ...(await ledger.stamp()), cookies, set, failures }
  await ledger.write(login)
  ledger.use(login, login.at)
  return login
}

async function noteFailure(ledger: Ledger, attempt: Login): Promise<void> {
  await ledger.write({ ...attempt, failed: await ledger.stamp() })
}

/** Gives where the login set the cookies that it had to, or throws if it has failed. */
async function tryLogin(ledger: Ledger, { login, verify, cookie = [] }: LoginOptions): Promise<Login['set']> {
  const names = [cookie].flat()
  const [answer, set] = await watching(ledger, names, login)
  const status = statusOf(answer) ?? 0
  const missing = names.find((name) => !set.some(([, , key]) => key === name))
  let problem: string | undefined
  if (status >= 400 && !verify) problem = `login() got a response with the status ${status}.`
  else if (missing !== undefined)
    problem = `login() returned, but did not set the cookie ${quote(missing)} in this jar.`
  else if (verify && !(await isVerified(verify)))
    problem = 'login() returned, but verify() says that this jar is not logged in.'
  if (problem === undefined) return set.length > 0 ? set : undefined
  if (status > 0) releaseBody(answer)
  throw failed(problem)
}

async function adopt(ledger: Ledger, last: Login | undefined): Promise<Login> {
  const { at, storedAt } = last?.at === undefined ? await ledger.stamp() : last
  const login = {
    id: newId(),
    good: true,
    at,
    storedAt,
    cookies: await hasCookies(ledger),
    failures: last?.failures,
  }
  await ledger.write(login)
  return login
}

function failed(problem: string): JarkeepError {
  return new JarkeepError('JARKEEP_LOGIN_FAILED', `${problem} Check the credentials, and that the client uses the jar.`)
}

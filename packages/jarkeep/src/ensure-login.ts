import { randomUUID } from 'node:crypto'
import {
  type Awaitable,
  aBoolean,
  aDuration,
  aFunction,
  checkArgument,
  checkOptions,
  findEngine,
  invalidOption,
  JarkeepError,
  type PersistentCookieStore,
} from '@jarkeep/core'
import type { CookieJar } from 'tough-cookie'
import { storeOf } from './any-store.ts'

export interface LoginOptions {
  /** Logs in, so that the cookies land in the jar. What it throws is passed on. */
  login: () => unknown
  /** Asks the server whether the jar is logged in. Without it, a stored login is taken on trust. */
  verify?: () => Awaitable<boolean>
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

/** The latest login, in the jar's state. */
interface Login {
  id: string
  /** When a login last succeeded, if one has. */
  at?: number
  /** `false` from when a login begins until it has succeeded, so one that throws or is killed is not trusted. */
  good: boolean
  /** Whether it left cookies in the jar. If they have all gone, so has the login. */
  cookies?: boolean
}

/** Of the state entry, and of the lock. */
const NAME = 'jarkeep:login'
const RULES = {
  login: aFunction,
  verify: aFunction,
  maxAge: aDuration,
  force: aBoolean,
  since: aDuration,
  timeout: aDuration,
}

/** The login that each store was last told to use. */
const handedOut = new WeakMap<PersistentCookieStore, string>()

/**
 * Reuses the jar's login if it is still good, and otherwise calls `login`. However many callers and processes need a
 * login at once, one of them logs in and the others wait for it.
 */
export async function ensureLogin(jar: CookieJar, options: LoginOptions): Promise<'reused' | 'logged-in'> {
  const store = storeOf(jar, 'ensureLogin') as PersistentCookieStore
  checkOptions(options, RULES, 'ensureLogin')
  checkArgument(options.login, aFunction, 'The option "login" of ensureLogin')
  if (typeof store.withLock !== 'function') throw invalidOption("ensureLogin needs a jar on one of jarkeep's stores.")

  const { since } = options
  const requested = since ?? findEngine(store)?.lastLookup ?? Number.POSITIVE_INFINITY
  const seen = await store.getState<Login>(NAME)
  const reuse = (login: Login) => {
    handedOut.set(store, login.id)
    return 'reused' as const
  }
  // A caller that comes late with its 401 has not tried a login that was made after its request.
  const isUntried =
    seen?.good && (seen.at ?? 0) > requested && (since !== undefined || seen.id !== handedOut.get(store))
  const accepted = (!options.force || isUntried) && (await isUsable(store, seen, options))
  if (accepted && seen?.good) return reuse(seen)

  const inTurn = async () => {
    const current = await store.getState<Login>(NAME)
    // Another caller's login is checked too: with `persist`, its cookies may never have left that caller's memory.
    const isNew = current?.good && current.id !== seen?.id
    if (isNew && (await isUsable(store, current, { verify: options.verify }))) return reuse(current)
    // Cookies from elsewhere count as a login from now on, so that `maxAge` has something to count from.
    if (accepted && current?.id === seen?.id) return reuse(await remember(store, current?.at))
    await logIn(store, current, options)
    return 'logged-in'
  }
  return store.withLock(NAME, inTurn, { timeout: options.timeout ?? 300_000 })
}

async function isUsable(
  store: PersistentCookieStore,
  login: Login | undefined,
  { verify, maxAge }: Partial<LoginOptions>,
): Promise<boolean> {
  if (login?.at !== undefined && maxAge !== undefined && Date.now() - login.at >= maxAge) return false
  if (login?.good) return verify ? verify() : !login.cookies || hasCookies(store)
  return verify !== undefined && (await hasCookies(store)) && verify()
}

async function logIn(
  store: PersistentCookieStore,
  last: Login | undefined,
  { login, verify }: LoginOptions,
): Promise<void> {
  await store.setState(NAME, { id: randomUUID(), at: last?.at, good: false } satisfies Login)
  await store.flush()
  await login()
  if (verify && !(await verify())) {
    throw new JarkeepError(
      'JARKEEP_LOGIN_FAILED',
      'login() returned, but verify() says that the jar is not logged in. Check the credentials, and that both use this jar.',
    )
  }
  handedOut.set(store, (await remember(store)).id)
}

async function remember(store: PersistentCookieStore, at = Date.now()): Promise<Login> {
  const login = { id: randomUUID(), at, good: true, cookies: await hasCookies(store) }
  await store.setState(NAME, login)
  return login
}

async function hasCookies(store: PersistentCookieStore): Promise<boolean> {
  return (await store.getAllCookies()).length > 0
}

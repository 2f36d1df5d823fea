/** One attempt to log in, by the caller that holds the lock. */
import { type CookieRecord, identityOf, isExpired, isImported, loginOf, quote, withLoginMark } from '@jarkeep/core'
import { addressOf, cookiesNamed, hasAnyCookie, latestImport, missingFrom, readOne } from './login-cookies.ts'
import { beginAttempt, countFruitless, type Login, type LoginRecord } from './login-record.ts'
import type { Caller } from './options.ts'
import { isSiteDown, releaseBody, statusOf } from './responses.ts'
import { LoginScope } from './scopes.ts'
import { watchForServerErrors } from './server-errors.ts'
import { loginFailed } from './stored-login.ts'
import { askVerify } from './verify.ts'

export interface Attempt {
  id: string
  last: Login
  /** See `LoginRecord.from`. */
  from: number
  /** Whether the server has refused the last login. */
  followsRefusal: boolean
}

interface Failure {
  error: unknown
  isSiteDown: boolean
}

/** Gives the record of the new login, or throws once the failure is stored. */
export function logIn(caller: Caller, attempt: Attempt): Promise<LoginRecord> {
  const { stored, gate, names } = caller
  return gate.whileClosed(async () => {
    const pending = beginAttempt(attempt.last, attempt.id, await stored.stamp(), attempt.from)
    await stored.write(pending)
    await stored.store.flush()
    await gate.drain()

    const before = await cookiesNamed(stored, names)
    pending.imported = latestImport(before) ?? pending.imported
    const scope = new LoginScope(gate, `${pending.id}-good`)
    gate.attempt = scope
    const serverErrors = watchForServerErrors()
    const failure = await scope
      .run(() => runLogin(caller, scope, before, attempt.followsRefusal))
      .catch((error): Failure => ({ error, isSiteDown: isSiteDown(error) }))
    scope.isOpen = false
    gate.attempt = undefined
    const failingHosts = serverErrors.stop()
    if (!failure) return storeSuccess(caller, scope, pending)

    failure.isSiteDown ||= scope.lookups.some(({ host }) => failingHosts.has(host))
    await storeFailure(caller, scope, pending, attempt, failure).catch((error) => stored.report(error))
    throw failure.error
  })
}

async function runLogin(
  caller: Caller,
  scope: LoginScope,
  before: readonly CookieRecord[],
  followsRefusal: boolean,
): Promise<Failure | undefined> {
  const { login, verify, names, isWrapper } = caller
  const answer = await login()
  const status = statusOf(answer) ?? 0
  const fail = (problem: string, isDown = false): Failure => {
    if (status > 0) releaseBody(answer)
    return { error: loginFailed(problem), isSiteDown: isDown || status >= 500 }
  }
  const fromElsewhere = await setElsewhere(caller, scope, before)

  if (verify) {
    let verdict = await askVerify(caller)
    if (!verdict.isLoggedIn && scope.takeOver(fromElsewhere)) verdict = await askVerify(caller)
    if (verdict.isLoggedIn) return undefined
    return fail('login() returned, but verify() says that this jar is not logged in.', verdict.isSiteDown)
  }
  if (status >= 400) return fail(`login() got a response with the status ${status}.`)
  scope.takeOver(fromElsewhere)
  // Many sites authenticate the session that the jar already has, and set nothing. The repeated request is the test.
  if (isWrapper && followsRefusal) return undefined
  const [missing] = missingFrom(isWrapper ? scope.cookies : scope.cookiesSet, names)
  if (missing === undefined) return undefined
  const advice = 'If the site logs in without setting a new cookie, give the option "verify".'
  return fail(`login() returned, but did not set the cookie ${quote(missing)} in this jar. ${advice}`)
}

/**
 * The cookies that changed during the login, outside its scope: `login` may have had another store or process do its
 * work. Cookies that other wrappers' requests set are left out, and are recognised by the mark of an earlier login.
 */
async function setElsewhere(
  { stored, names, isWrapper }: Caller,
  scope: LoginScope,
  before: readonly CookieRecord[],
): Promise<CookieRecord[]> {
  await stored.engine?.backend.catchUp?.()
  const carried = scope.cookies.filter((record) => !scope.written.has(identityOf(record)))
  const known = new Map([...before, ...carried].map((record) => [identityOf(record), record]))
  const current = await Promise.all(carried.map((record) => readOne(stored, addressOf(record))))
  // Another tool's format holds no marks. There a wrapper assumes that a late refusal changed a cookie that the login
  // carried, as that is likelier than `login` working through another store.
  const mayReplaceCarried = !isWrapper || !stored.engine?.backend.isForeign?.()
  return [...(await cookiesNamed(stored, names)), ...current.filter((record) => record !== undefined)].filter(
    (record) => {
      const identity = identityOf(record)
      if (scope.written.has(identity)) return !scope.pinned.has(identity)
      if (loginOf(record) !== undefined || (scope.pinned.has(identity) && !mayReplaceCarried)) return false
      const old = known.get(identity)
      // A format that keeps no times drops them whenever its file is read again.
      return old?.value !== record.value || Number(record.lastAccessed) > Number(old.lastAccessed)
    },
  )
}

/** Stores the login's cookies again, since another process's late refusal may have overwritten them, and then its record. */
async function storeSuccess(caller: Caller, scope: LoginScope, pending: LoginRecord): Promise<LoginRecord> {
  const { stored, gate, names, verify, isWrapper } = caller
  const { id } = scope
  const isSession = (record: CookieRecord) =>
    names.length > 0 ? names.includes(record.key) : record.httpOnly || loginOf(record) !== undefined
  const own = scope.cookies.filter((record) => isSession(record) || scope.written.has(identityOf(record)))
  await Promise.all(own.map((record) => stored.engine?.contents.putRecord(withLoginMark(record, id))))

  // `verify` may vouch for a login whose cookies no request of its own has carried.
  const named = own.filter(({ key }) => names.includes(key))
  const unseen = missingFrom(named, names)
  const without = missingFrom(await cookiesNamed(stored, unseen), unseen)
  const record: LoginRecord = {
    id,
    good: true,
    ...(await stored.stamp()),
    cookies: await hasAnyCookie(stored),
    set: named.length > 0 ? named.map(addressOf) : undefined,
    without: without.length > 0 ? without : undefined,
    marked: own.length > 0 && stored.engine !== undefined && !stored.engine.backend.isForeign?.(),
    unproven: verify || missingFrom(scope.cookiesSet, names).length === 0 ? undefined : 'no-cookie',
    imported: pending.imported,
    failures: (pending.failures ?? 1) - 1,
    // A wrapper's next request decides whether this login was fruitless too.
    ...(isWrapper && { fruitless: pending.fruitless, doublings: pending.doublings }),
  }
  await stored.write(record)
  gate.use(id, record.at)
  return record
}

/** Restores the cookies of an earlier login or an import that the attempt deleted, and stores the failure. */
async function storeFailure(
  { stored, names, cooldown }: Caller,
  scope: LoginScope,
  pending: LoginRecord,
  { followsRefusal }: Attempt,
  failure: Failure,
): Promise<void> {
  const hasNoMarks = stored.engine?.backend.isForeign?.()
  for (const [identity, original] of scope.originals) {
    const wasGiven = hasNoMarks || loginOf(original) !== undefined || isImported(original)
    if (!wasGiven || !scope.written.has(identity)) continue
    // A cookie that the site replaced is not restored, since the old value may be a used token. The exception is the
    // session's cookie, if the server has not refused it.
    const wasDeleted = isExpired(scope.pinned.get(identity) ?? original, Date.now())
    if (wasDeleted || (names.includes(original.key) && !followsRefusal && !hasNoMarks))
      await stored.engine?.contents.putRecord(original)
  }
  const failed = await stored.stamp()
  await stored.write(countFruitless({ ...pending, failed }, failed, cooldown, failure.isSiteDown))
}

/** Gets one caller a login: reads the jar, does what `decide` says, and repeats until it has a login or fails. */
import { type CookieRecord, isImported } from '@jarkeep/core'
import { logIn } from './attempt.ts'
import { decide, type Situation } from './decide.ts'
import { cookiesNamed, hasAnyCookie, latestImport, missingFrom, neededCookies } from './login-cookies.ts'
import { type Login, type LoginRecord, MOST_ATTEMPTS, stateOf, streakOf } from './login-record.ts'
import type { Caller } from './options.ts'
import { loginFailed, loginPaused, newLoginId } from './stored-login.ts'
import { askVerify } from './verify.ts'

/** A request that the server has refused. */
export interface Refusal {
  /** Whether the request was sent with this login. If not, the login is newer, and worth a try. */
  wasSentWith(record: LoginRecord): boolean | Promise<boolean>
  /** When the request began, if that is known. */
  since: number | undefined
  carriedImport?: boolean
}

/** A wrapper's rules for cooldowns and retries. `ensureLogin` has none: it ignores cooldowns, and makes one attempt. */
export interface WrapperPolicy {
  /** Whether a cooldown that ends at this time stops the wrapper. It is asked about every record that is read. */
  isPaused(retryAt: number | undefined): boolean
  onAttempt(): void
  mayTryAgain(attemptId: string): Promise<boolean>
}

export interface EnsureResult {
  outcome: 'reused' | 'logged-in' | 'run-as-is'
  record: LoginRecord
  hasWorked: boolean
}

export function ensure(caller: Caller, refusal?: Refusal, policy?: WrapperPolicy): Promise<EnsureResult> {
  return new EnsureCall(caller, refusal, policy).run()
}

class EnsureCall {
  readonly #caller: Caller
  readonly #refusal: Refusal | undefined
  readonly #policy: WrapperPolicy | undefined
  /** The login as this call first found it. Any later one was made while the call waited. */
  #first: Login | undefined
  /** See `LoginRecord.from`. */
  #from: number | undefined
  /** The latest answer of `verify`, and the id of the good login that it was about, if there was one. */
  #verified: { id: string | undefined; answer: 'yes' | 'no' } | undefined
  #lastFailure: { error: unknown } | undefined
  #hasNotedSharing = false
  #isReplacing = false

  constructor(caller: Caller, refusal: Refusal | undefined, policy: WrapperPolicy | undefined) {
    this.#caller = caller
    this.#refusal = refusal
    this.#policy = policy
  }

  async run(): Promise<EnsureResult> {
    const { stored, gate, timeout } = this.#caller
    try {
      const ensured = await stored.untilDone(timeout, (hasLock) => this.#step(hasLock))
      gate.use(ensured.record.id)
      return ensured
    } finally {
      if (this.#isReplacing) gate.replacers--
    }
  }

  async #step(hasLock: boolean): Promise<EnsureResult | undefined> {
    const { stored } = this.#caller
    const login = await stored.read()
    const record = login.record as LoginRecord
    this.#first ??= login
    await this.#noteOtherStoresLogin(login)
    const retryAt = this.#policy && (await stored.retryAt(login))
    const situation = await this.#situation(login, hasLock, retryAt)
    if (decide(situation) === 'verify') situation.verify = await this.#verify(login, situation)

    switch (decide(situation)) {
      case 'reuse':
        return { outcome: 'reused', record, hasWorked: login.hasWorked }
      case 'run-as-is':
        return { outcome: 'run-as-is', record, hasWorked: login.hasWorked }
      case 'adopt':
        return { outcome: 'reused', record: await this.#adopt(login, situation), hasWorked: false }
      case 'log-in':
        return (await this.#logIn(login)) ?? this.#step(true)
      case 'fail-paused':
        throw this.#lastFailure ? this.#lastFailure.error : loginPaused(streakOf(login).fruitless, retryAt as number)
      case 'fail-attempts':
        // An attempt that was killed did not record its failure, so record it now.
        if (situation.state === 'pending') await stored.write({ ...record, failed: await stored.stamp() })
        throw this.#lastFailure
          ? this.#lastFailure.error
          : loginFailed(`${MOST_ATTEMPTS} attempts to log in failed while this call waited, so it made no more.`)
      default:
        return undefined
    }
  }

  async #situation(login: Login, hasLock: boolean, retryAt: number | undefined): Promise<Situation> {
    const { record } = login
    const state = stateOf(login)
    const situation: Situation = {
      state,
      hasLock,
      seemedGood: record?.good === true,
      isSpent: true,
      hasCookies: false,
      hasNewImport: false,
      verify: this.#lastVerdict(login),
      isPaused: this.#policy?.isPaused(retryAt) ?? false,
      failedAttempts: 0,
    }
    // A caller that is waiting for the lock polls, so reading cookies here would be costly.
    if (state === 'pending' && !hasLock) return situation

    const { stored, names, verify, isWrapper } = this.#caller
    const needed = await neededCookies(stored, names, record)
    const isSpent = await this.#isSpent(login)
    const needsAnyCookie = names.length === 0 && (state === 'good' ? record?.cookies && !verify : verify)
    const hasCookies = needed !== undefined && (!needsAnyCookie || (await hasAnyCookie(stored)))
    const isUsable = state === 'good' && hasCookies && !isSpent
    const mayHaveImport = isWrapper && names.length > 0 && !this.#refusal?.carriedImport
    const hasNewImport =
      mayHaveImport && this.#isNewImport(isUsable ? needed : await cookiesNamed(stored, names), login)
    this.#from ??= await this.#groupStart(login)
    return { ...situation, isSpent, hasCookies, hasNewImport, failedAttempts: (record?.failures ?? 0) - this.#from }
  }

  async #isSpent(login: Login): Promise<boolean> {
    const { stored, gate, maxAge, verify, isWrapper } = this.#caller
    const { record } = login
    const isGood = stateOf(login) === 'good'
    if (isGood && record?.id !== this.#first?.record?.id) return false
    if (this.#refusal && (!isGood || (await this.#refusal.wasSentWith(record as LoginRecord)))) return true
    // No request has worked with this login, and `ensureLogin` without `verify` has no way to test it.
    if (record?.counted && !login.hasWorked && !isWrapper && !verify) return true
    if (!record || maxAge === undefined) return false
    return Date.now() - ((await gate.timeOf(stored, record)) ?? Number.NaN) >= maxAge
  }

  #isNewImport(cookies: readonly CookieRecord[], { record }: Login): boolean {
    const imported = cookies.filter((cookie) => isImported(cookie) && cookie.order > (record?.imported ?? 0))
    return missingFrom(imported, this.#caller.names).length === 0
  }

  /** Callers that wait together share three attempts. This gives the value of `failures` at which theirs began. */
  async #groupStart(login: Login): Promise<number> {
    const { id, good = true, failures = 0, from = failures, failed } = login.record ?? {}
    const first = this.#first as Login
    if (good) return failures
    // If the attempt that this call found is still pending, it was killed, perhaps long ago: count anew from that
    // attempt.
    if (stateOf(first) === 'pending') return !failed && id === first.record?.id ? Math.max(0, failures - 1) : from
    // A request that began before the last attempt failed shares that attempt's count, even if it was refused later.
    const since = this.#refusal?.since
    return since !== undefined && ((await this.#caller.stored.ownTime(failed)) ?? 0) > since ? from : failures
  }

  #lastVerdict(login: Login): Situation['verify'] {
    if (!this.#caller.verify) return 'not-given'
    const isAboutThis = stateOf(login) !== 'good' || this.#verified?.id === login.record?.id
    return (isAboutThis && this.#verified?.answer) || 'not-asked'
  }

  /**
   * Callers that waited for a login share one `verify` of it. That is needed since `persist` may keep its cookies out
   * of the jar.
   */
  async #verify(login: Login, { state }: Situation): Promise<'yes' | 'no'> {
    const { gate } = this.#caller
    const id = state === 'good' ? login.record?.id : undefined
    const ask = async () => (await askVerify(this.#caller)).isLoggedIn
    let answer: boolean
    if (id === undefined || (id === this.#first?.record?.id && !this.#refusal)) answer = await ask()
    else answer = gate.isOwn(id) || (await gate.verifyOnce(id, ask))
    this.#verified = { id, answer: answer ? 'yes' : 'no' }
    return this.#verified.answer
  }

  /**
   * If another store is replacing the login, or just has, marks our requests in flight as outdated, so that their
   * responses cannot undo the new login. After a refusal, it also leaves that store the note `shared`.
   */
  async #noteOtherStoresLogin(login: Login): Promise<void> {
    const { stored, gate, isWrapper } = this.#caller
    const { record } = login
    if (!record || gate.isOwn(record.id)) return
    const isPending = stateOf(login) === 'pending'
    if (!isPending && !(record.good && this.#refusal && !(await this.#refusal.wasSentWith(record)))) return
    if (isPending) this.#startReplacing()
    if (isPending || record.id !== gate.used?.id) gate.outdateRequests(record.id)
    if (!isWrapper || !this.#refusal || this.#hasNotedSharing) return
    this.#hasNotedSharing = true
    await stored.writeNote('shared', record.id)
  }

  #startReplacing(): void {
    if (!this.#isReplacing) this.#caller.gate.replacers++
    this.#isReplacing = true
  }

  /** Gives `undefined` if the attempt failed, and another may follow. */
  async #logIn(last: Login): Promise<EnsureResult | undefined> {
    const attempt = { id: newLoginId(), last, from: this.#from ?? 0, followsRefusal: this.#refusal !== undefined }
    this.#policy?.onAttempt()
    this.#startReplacing()
    try {
      return { outcome: 'logged-in', record: await logIn(this.#caller, attempt), hasWorked: false }
    } catch (error) {
      const { record } = await this.#caller.stored.read().catch(() => last)
      if (record?.id !== attempt.id || !record.failed || !(await this.#policy?.mayTryAgain(attempt.id))) throw error
      this.#lastFailure = { error }
      return undefined
    }
  }

  /** Cookies from elsewhere count as a login from now on, so that `maxAge` has something to count from. */
  async #adopt(last: Login, { hasNewImport, verify }: Situation): Promise<LoginRecord> {
    const { stored, names } = this.#caller
    const { at, storedAt } = hasNewImport || last.record?.at === undefined ? await stored.stamp() : last.record
    const streak = streakOf(last)
    const record: LoginRecord = {
      id: newLoginId(),
      good: true,
      at,
      storedAt,
      cookies: await hasAnyCookie(stored),
      imported: latestImport(await cookiesNamed(stored, names)) ?? last.record?.imported,
      failures: last.record?.failures,
      unproven: verify === 'yes' ? undefined : 'imported',
      // Adopting is not a successful login, so the run of fruitless logins goes on, until a request works with a new
      // import.
      ...streak,
      counted: !hasNewImport && Boolean(streak.fruitless),
    }
    await stored.write(record)
    return record
  }
}

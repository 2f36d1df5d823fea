import { performance } from 'node:perf_hooks'
import { clearTimeout, setTimeout } from 'node:timers'
import { codeOf, LONGEST_TIMER } from '@jarkeep/core'
import { type EnsureResult, ensure, type Refusal, type WrapperPolicy } from './ensure.ts'
import { neededCookies } from './login-cookies.ts'
import type { Caller } from './options.ts'
import type { RefusedRequest } from './refused-request.ts'
import { openScopes, RequestScope } from './scopes.ts'
import { loginFailed } from './stored-login.ts'

const LOOK_AGAIN_AFTER = 100

/** The login that a wrapper sends its requests with. */
export interface LoginInUse extends EnsureResult {
  /** Whether this store made it. */
  isOwn: boolean
  /** Whether it took the place of a login whose cookies had gone, with no request refused. */
  replacesLost: boolean
  /** When the stored login must be checked again: at `maxAge`, or when a cooldown ends. */
  staleAt: number
}

interface Renewal {
  result: Promise<LoginInUse>
  followsRefusal: boolean
}

/**
 * Keeps one wrapper's login. When several requests need a new login, the first gets it, and the others share the
 * result.
 */
export class CurrentLogin {
  readonly #caller: Caller
  #inUse: LoginInUse | undefined
  #renewal: Renewal | undefined
  #waitingCalls = 0
  /** The refusal that the option `force` stands for. It is cleared once the wrapper has a login. */
  #forced: Refusal | undefined
  /** A wrapper that begins during a cooldown may have a corrected password, and gets one attempt. */
  #mayTryOnce: boolean | undefined

  constructor(caller: Caller, forced: Refusal | undefined) {
    this.#caller = caller
    this.#forced = forced
  }

  /** The login for a new request, if it can be had without waiting or reading storage. */
  get ready(): LoginInUse | undefined {
    const { gate, names } = this.#caller
    const inUse = this.#inUse
    if (!inUse || this.#renewal || gate.closed || Date.now() >= inUse.staleAt) return undefined
    return gate.watch.hasLostAny(names) ? undefined : inUse
  }

  isPaused(retryAt: number | undefined): boolean {
    this.#mayTryOnce ??= retryAt !== undefined
    return retryAt !== undefined && this.#caller.cooldown > 0 && !this.#mayTryOnce
  }

  /** Waits for a login. For a request that was refused, `spent` is the login that it was sent with. */
  async obtain(refusal?: RefusedRequest, spent?: LoginInUse): Promise<{ inUse: LoginInUse; causedLogin: boolean }> {
    const { gate, names, timeout } = this.#caller
    const outer = openScopes().filter((scope) => scope instanceof RequestScope)
    const deadline = performance.now() + timeout
    for (const scope of outer) scope.waitingCalls++
    try {
      let joined: LoginInUse | undefined
      for (;;) {
        if (this.#renewal) joined = await this.#join(this.#renewal, deadline)
        else if (gate.closed) await this.#within(deadline, gate.closed)
        else {
          const inUse = joined ?? this.ready
          const isNew =
            inUse && inUse !== spent && (joined?.outcome === 'run-as-is' || !refusal?.wasSentWith(inUse.record))
          if (isNew) return { inUse, causedLogin: false }
          const result = this.#renew(refusal ?? this.#forced, !refusal && gate.watch.hasLostAny(names))
          this.#renewal = { result, followsRefusal: refusal !== undefined }
          const renewed = await result
          return { inUse: renewed, causedLogin: renewed.outcome === 'logged-in' }
        }
      }
    } finally {
      for (const scope of outer) scope.resume(gate)
    }
  }

  async #join({ result, followsRefusal }: Renewal, deadline: number): Promise<LoginInUse> {
    this.#waitingCalls++
    try {
      return await this.#within(deadline, result)
    } catch (error) {
      // After a refusal, only the call that ran `login` gets what it threw. Otherwise all the waiting calls do.
      if (!followsRefusal || codeOf(error)?.startsWith('JARKEEP_')) throw error
      throw loginFailed('The attempts to log in that this call waited for have failed.')
    } finally {
      this.#waitingCalls--
    }
  }

  /**
   * Rejects after the deadline, but only while this store is logging in: `timeout` does not limit reading or verifying.
   */
  #within<T>(deadline: number, awaited: Promise<T>): Promise<T> {
    const { stored, gate, timeout } = this.#caller
    const left = deadline - performance.now()
    if (left > LONGEST_TIMER) return awaited
    return new Promise((resolve, reject) => {
      const check = () => {
        if (gate.closed) reject(stored.timedOut(timeout))
        else timer = setTimeout(check, LOOK_AGAIN_AFTER)
      }
      let timer = setTimeout(check, Math.max(0, left))
      awaited.then(resolve, reject).finally(() => clearTimeout(timer))
    })
  }

  async #renew(refusal: Refusal | undefined, replacesLost: boolean): Promise<LoginInUse> {
    const { stored, gate, names, maxAge } = this.#caller
    const policy: WrapperPolicy = {
      isPaused: (retryAt) => this.isPaused(retryAt),
      onAttempt: () => {
        this.#mayTryOnce = false
      },
      // The attempt may have failed only because another process's request used up its CSRF token.
      mayTryAgain: async (id) =>
        this.#renewal?.followsRefusal === true && (this.#waitingCalls > 0 || (await stored.readNote('shared')) === id),
    }
    this.#inUse = undefined
    try {
      const ensured = await ensure(this.#caller, refusal, policy)
      const { record, outcome } = ensured
      gate.watch.start(names, (await neededCookies(stored, names, record)) ?? [])
      let staleAt = Number.POSITIVE_INFINITY
      if (outcome === 'run-as-is') staleAt = (await stored.retryAt(ensured)) ?? 0
      else if (maxAge !== undefined) staleAt = ((await gate.timeOf(stored, record)) ?? Date.now()) + maxAge
      this.#forced = undefined
      this.#inUse = { ...ensured, isOwn: gate.isOwn(record.id), replacesLost, staleAt }
      return this.#inUse
    } finally {
      this.#renewal = undefined
    }
  }
}

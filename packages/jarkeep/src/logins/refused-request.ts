import { identityOf } from '@jarkeep/core'
import type { LoginInUse } from './current-login.ts'
import type { Refusal } from './ensure.ts'
import { afterRefusal, type Login, type LoginRecord } from './login-record.ts'
import type { Caller } from './options.ts'
import { isCarriedBy, type RequestScope } from './scopes.ts'

/** What was known as a request was sent. */
export interface SendContext {
  inUse: LoginInUse
  since: number
  /** The id of the jar's login, where the store could tell at no cost. */
  storedId: string | undefined
  isRerun: boolean
}

/** One run of a wrapper's request that the server has refused, and what that says about the jar's login. */
export class RefusedRequest implements Refusal {
  readonly since: number
  readonly carriedImport: boolean
  readonly #caller: Caller
  readonly #sendContext: SendContext
  readonly #scope: RequestScope

  constructor(caller: Caller, sendContext: SendContext, scope: RequestScope) {
    this.since = sendContext.since
    this.carriedImport = scope.carriedImport
    this.#caller = caller
    this.#sendContext = sendContext
    this.#scope = scope
  }

  wasSentWith({ id, marked }: LoginRecord): boolean {
    const { inUse, storedId, isRerun } = this.#sendContext
    const wasMeantFor = id === inUse.record.id
    if (this.#scope.carried(id) || (wasMeantFor && (isRerun || inUse.isOwn))) return true
    // Trust the cookies' marks over the ids: a mirror may receive a login's record before its cookies.
    const carriedOtherLogin = marked && this.#scope.logins.size > 0
    return !carriedOtherLogin && (wasMeantFor || id === storedId)
  }

  /**
   * Counts the login as fruitless if this was its first request, and gives the updated login. The request that caused a
   * login counts as its first, even if others got their answers sooner.
   */
  async count(causedLogin: boolean): Promise<Login> {
    const { stored, cooldown, timeout } = this.#caller
    await stored.engine?.backend.catchUp?.()
    return stored.untilDone(timeout, async (hasLock) => {
      const login = await stored.read()
      const { record, hasWorked } = login
      const wasFirst = record?.good && !record.counted && (causedLogin || !hasWorked) && this.wasSentWith(record)
      if (!wasFirst) return login
      if (!hasLock) return undefined
      const counted = afterRefusal(record, await stored.stamp(), cooldown)
      await stored.write(counted)
      return { record: counted, hasWorked }
    })
  }

  /**
   * Whether another process may have caused this refusal: it made or replaced the login, overwrote the login's cookie,
   * or had requests refused while the login ran.
   */
  async mayBeCausedByOthers(latest: Login): Promise<boolean> {
    const { stored, gate } = this.#caller
    const { record, isOwn } = this.#sendContext.inUse
    if (!isOwn || (latest.record?.id !== record.id && !gate.isOwn(latest.record?.id))) return true

    const { lookups, logins } = this.#scope
    const wasOverwritten = record.set
      ?.map(([domain, path, key]) => ({ domain, path, key }))
      .some(
        (cookie) =>
          lookups.some((lookup) => isCarriedBy(lookup, cookie)) && logins.get(identityOf(cookie)) !== record.id,
      )
    if (record.marked && wasOverwritten) return true
    // A login's id starts with that of the attempt that made it.
    const shared = await stored.readNote('shared')
    return shared !== undefined && record.id.startsWith(shared)
  }
}

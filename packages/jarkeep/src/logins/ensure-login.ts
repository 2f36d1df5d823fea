import type { CookieJar } from 'tough-cookie'
import { ensure, type Refusal } from './ensure.ts'
import type { LoginRecord } from './login-record.ts'
import { type Caller, callerOf, type LoginOptions } from './options.ts'

/**
 * Reuses the jar's login if it is still good, and otherwise calls `login`. However many callers and processes need a
 * login at once, one of them logs in and the others wait for it.
 */
export async function ensureLogin(jar: CookieJar, options: LoginOptions): Promise<'reused' | 'logged-in'> {
  const caller = callerOf(jar, options, 'ensureLogin')
  const { outcome } = await ensure(caller, options.force ? reportedRefusal(caller, options.since) : undefined)
  return outcome === 'logged-in' ? outcome : 'reused'
}

/**
 * The refusal that `force` and `since` report. We did not see the request, so its time decides which login it carried.
 */
export function reportedRefusal({ stored, gate }: Caller, since: number | undefined): Refusal {
  const { engine } = stored
  const began = since ?? engine?.contents.lastLookup ?? Number.POSITIVE_INFINITY

  /**
   * A mirror may receive a login late. This gives whether, after the request began, a lookup still found an earlier
   * login.
   */
  function hadEarlierLogin({ id, marked }: LoginRecord): boolean {
    if (!marked || !engine?.backend.catchUp) return false
    const lookups = engine.contents.lookupsByLogin
    const arrived = lookups.get(id)?.first ?? Number.POSITIVE_INFINITY
    return [...lookups.values()].some(({ last }) => last >= began && last < arrived)
  }

  return {
    since,
    async wasSentWith(record) {
      // Without `since`, the last lookup may be another request's. So assume that the request carried the login in use.
      if (gate.used?.id === record.id && (since === undefined || gate.used.since <= began)) return true
      return !hadEarlierLogin(record) && ((await gate.timeOf(stored, record)) ?? 0) <= began
    },
  }
}

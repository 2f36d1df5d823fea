import { aName, checkOptions } from '@jarkeep/core'
import type { CookieJar } from 'tough-cookie'
import { stateOf, streakOf } from './login-record.ts'
import { StoredLogin } from './stored-login.ts'

/** Times are as from this machine's `Date.now()`. */
export interface LoginStatus {
  state: 'none' | 'pending' | 'good' | 'failed'
  /** When it came to that state, if that is known. */
  since: number | undefined
  /** How many logins in a row were fruitless. */
  failures: number
  /** When wrappers will log in again, if a cooldown is running. */
  retryAt: number | undefined
}

/** What the jar knows of its login, or of the one with this `name`. It asks no server, and changes nothing in the jar. */
export async function loginStatus(jar: CookieJar, options: { name?: string } = {}): Promise<LoginStatus> {
  const stored = new StoredLogin(jar, options?.name, 'loginStatus')
  checkOptions(options, { name: aName }, 'loginStatus')
  await stored.engine?.backend.catchUp?.()
  const seen = await stored.read()
  // An attempt whose lock is free has been killed. The locks of a `readOnly` store cannot tell.
  const mayBeKilled = stateOf(seen) === 'pending' && !stored.engine?.isReadOnly
  const locked = mayBeKilled ? await stored.tryLocked(0, () => stored.read()) : undefined
  const login = locked ?? seen
  const wasKilled = locked !== undefined && stateOf(locked) === 'pending'

  const { record } = login
  const state = wasKilled ? 'failed' : stateOf(login)
  return {
    state,
    since: await stored.ownTime(record?.good ? record : (record?.failed ?? record?.began)),
    failures: (streakOf(login).fruitless ?? 0) + Number(wasKilled),
    retryAt: await stored.retryAt(login),
  }
}

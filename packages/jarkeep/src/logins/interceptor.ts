import {
  type Change,
  type CookieRecord,
  type Interceptor,
  identityOf,
  loginOfCookie,
  withLoginMark,
} from '@jarkeep/core'
import type { Cookie } from 'tough-cookie'
import { LoginGate } from './gate.ts'
import { LoginScope, openScopes, RequestScope, type Scope } from './scopes.ts'
import type { StoredLogin } from './stored-login.ts'

/** By engine, which is the same behind any proxy or copy of a store. */
const interceptors = new WeakMap<object, LoginInterceptor>()

export function gateOf(stored: StoredLogin): LoginGate {
  const { engine, store, name } = stored
  const interceptor = interceptors.get(engine ?? store) ?? new LoginInterceptor()
  interceptors.set(engine ?? store, interceptor)
  if (engine) engine.contents.interceptor = interceptor
  const gate = interceptor.gates.get(name) ?? new LoginGate(stored)
  interceptor.gates.set(name, gate)
  return gate
}

/** Passes each lookup and write of one store to the request or the login that it is for. */
class LoginInterceptor implements Interceptor {
  /** By the login's name. */
  readonly gates = new Map<string, LoginGate>()

  lookup(host: string, path: string): (found: readonly CookieRecord[]) => readonly CookieRecord[] {
    const lookup = { host, path }
    const scopes = this.#scopes()
    const [innermost] = scopes
    const login = scopes.find((scope) => scope instanceof LoginScope)
    return (found) => {
      for (const { watch } of this.gates.values()) watch.noteLookup(lookup, found)
      const seen = login ? login.look(lookup, found) : found
      return innermost instanceof RequestScope ? innermost.look(lookup, seen) : seen
    }
  }

  set(record: CookieRecord, replaced: Cookie | undefined): CookieRecord | undefined {
    const scopes = this.#scopes()
    const [request] = scopes
    const attempt = scopes.find((scope) => scope instanceof LoginScope)
    if (attempt) return withLoginMark(record, attempt.id)
    if (!(request instanceof RequestScope)) return record
    const owner = replaced && loginOfCookie(replaced)
    if (request.isTooLateToSet(record, owner)) return void request.pinned.set(identityOf(record), record)
    // A cookie that the site renews keeps its login's mark.
    const login = owner ?? request.loginOf(record)
    return login === undefined ? record : withLoginMark(record, login)
  }

  write(changes: readonly Change[]): void {
    for (const { watch, attempt } of this.gates.values()) {
      for (const change of changes) watch.noteChange(change)
      if (!attempt) continue
      // Some clients store cookies in their connection's context. So a write that is in no scope may be the login's.
      const scopes = this.#scopes()
      const isOwn = scopes.includes(attempt)
      if (isOwn || scopes.length === 0) for (const change of changes) attempt.follow(change, isOwn)
    }
  }

  #scopes(): Scope[] {
    return openScopes().filter(({ gate }) => this.gates.get(gate.name) === gate)
  }
}

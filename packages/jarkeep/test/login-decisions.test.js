import { expect, it } from 'vitest'
import { decide, decideAfterRefusal } from '../src/logins/decide.ts'
import { countFruitless, stateOf } from '../src/logins/login-record.ts'

const NONE = {
  state: 'none',
  hasLock: false,
  seemedGood: false,
  isSpent: false,
  hasCookies: false,
  hasNewImport: false,
  verify: 'not-given',
  isPaused: false,
  failedAttempts: 0,
}
const GOOD = { ...NONE, state: 'good', seemedGood: true, hasCookies: true }
const FAILED = { ...NONE, state: 'failed', hasCookies: true }
const hasLock = true

it.each([
  ['an empty jar', NONE, 'lock'],
  ['an empty jar, under the lock', { ...NONE, hasLock }, 'log-in'],
  ['an anonymous cookie', { ...NONE, hasLock, hasCookies: true }, 'log-in'],
  ['a good login', GOOD, 'reuse'],
  ['a good login, in a cooldown', { ...GOOD, isPaused: true }, 'reuse'],
  ['a good login, with verify', { ...GOOD, verify: 'not-asked' }, 'verify'],
  ['a good login that verify accepts', { ...GOOD, verify: 'yes' }, 'reuse'],
  ['a good login that verify rejects', { ...GOOD, hasLock, verify: 'no' }, 'log-in'],
  ['a login whose cookie has gone', { ...GOOD, hasLock, hasCookies: false, verify: 'not-asked' }, 'log-in'],
  ['a refused login', { ...GOOD, hasLock, isSpent: true, verify: 'not-asked' }, 'log-in'],
  ['a refused login, in a cooldown', { ...GOOD, isSpent: true, isPaused: true }, 'run-as-is'],
  ["another's attempt", { ...FAILED, state: 'pending', verify: 'not-asked', hasNewImport: true }, 'lock'],
  ['an attempt that was killed', { ...FAILED, state: 'pending', hasLock }, 'log-in'],
  ['a failed login, with verify', { ...FAILED, verify: 'not-asked' }, 'verify'],
  ['cookies that verify accepts', { ...FAILED, hasLock, verify: 'yes' }, 'adopt'],
  ['a failed login, in a cooldown', { ...FAILED, isPaused: true, verify: 'not-asked' }, 'fail-paused'],
  ['two failed attempts', { ...FAILED, hasLock, failedAttempts: 2 }, 'log-in'],
  ['three failed attempts', { ...FAILED, failedAttempts: 3 }, 'fail-attempts'],
  ['an import', { ...NONE, hasNewImport: true }, 'lock'],
  ['an import, in a cooldown', { ...FAILED, hasLock, hasNewImport: true, isPaused: true }, 'adopt'],
  ['an import over a refused login', { ...GOOD, hasLock, hasNewImport: true, isSpent: true }, 'adopt'],
  ['an import that verify rejects', { ...NONE, hasLock, hasNewImport: true, verify: 'no' }, 'log-in'],
])('decides about %s', (_, situation, action) => {
  expect(decide(situation)).toBe(action)
})

it.each([
  [{ run: 1 }, 'run-again'],
  [{ run: 1, isPaused: true }, 'give-outcome'],
  [{ run: 1, isPaused: true, isAtLoginPage: true }, 'fail-paused'],
  [{ run: 1, isPaused: true, state: 'failed' }, 'fail-paused'],
  [{ run: 2 }, 'give-outcome'],
  [{ run: 2, isAtLoginPage: true }, 'fail'],
  [{ run: 2, state: 'failed' }, 'fail'],
  [{ run: 2, mayBeCausedByOthers: true }, 'run-again'],
  [{ run: 3, mayBeCausedByOthers: true }, 'give-outcome'],
])('decides after a refusal with %j', (situation, action) => {
  expect(decideAfterRefusal({ state: 'good', ...situation })).toBe(action)
})

it.each([
  [undefined, false, 'none'],
  [{ good: false }, false, 'pending'],
  [{ good: false, failed: {} }, false, 'failed'],
  [{ good: true, counted: true }, false, 'good'],
  [{ good: true, unproven: 'no-cookie' }, false, 'good'],
  [{ good: true, unproven: 'no-cookie', counted: true }, false, 'failed'],
  [{ good: true, unproven: 'no-cookie', counted: true }, true, 'good'],
])('names the state of %j, where a request has succeeded: %s', (record, hasWorked, state) => {
  expect(stateOf({ record, hasWorked })).toBe(state)
})

it('doubles the pause from the third fruitless login on, up to an hour', () => {
  let record = {}
  const minutes = Array.from({ length: 10 }, () => {
    record = countFruitless(record, {}, 60_000)
    return (record.pause?.length ?? 0) / 60_000
  })
  expect(minutes).toEqual([0, 0, 1, 2, 4, 8, 16, 32, 60, 60])
})

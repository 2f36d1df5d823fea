import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import type { PersistentCookieStore } from '@jarkeep/core'
import { failsWith, same, sleepUntil } from './checks.ts'
import { setExpiringSoon } from './expiry.ts'
import { cookieAt, FUTURE, PAST, type RuleGroup, type RuleSet, SITE, type Subject, type Trial } from './subject.ts'

const HOST = 'www.example.com'
const OVER_THE_LIMIT = 'x'.repeat(1024 * 1024 + 1)

export const storeOf = (subject: Subject) => subject.store as PersistentCookieStore
export const rivalOf = async (trial: Trial, subject: Subject) => (trial.supports.shared ? trial.open() : subject)

const methods: RuleSet = {
  'putCookies stores all, in order': async (trial) => {
    const subject = await trial.open()
    const keys = Array.from({ length: 150 }, (_, index) => `c${150 - index}`)
    await storeOf(subject).putCookies(keys.map((key, index) => cookieAt(`host${index % 7}.example`, '/', key)))
    same(await (await trial.restart(subject)).keys(), keys, 'The cookies')
  },

  'putCookies stores none if one is over 1 MiB': async (trial) => {
    const subject = await trial.open()
    const cookies = [cookieAt(HOST, '/', 'a'), cookieAt(HOST, '/', 'b', OVER_THE_LIMIT)]
    await failsWith(storeOf(subject).putCookies(cookies), 'JARKEEP_TOO_LARGE', 'putCookies')
    same(await (await trial.restart(subject)).keys(), [], 'The cookies')
  },

  'prune deletes expired cookies and counts them': async (trial) => {
    const subject = await trial.open()
    await subject.set('b=1')
    await sleepUntil(await setExpiringSoon(subject))
    same(await storeOf(subject).prune(), 1, 'The first count')
    same(await storeOf(subject).prune(), 0, 'The second count')
    await (await trial.restart(subject)).expect('b=1', 'afterwards')
  },

  'state is kept as JSON, outlives removeAllCookies, and is deleted by undefined': async (trial) => {
    let subject = await trial.open()
    const profile = { agent: 'Zürich\n"1"', proxies: [1, null, { on: true }] }
    const entries = [
      ['profile', profile],
      ['__proto__', 0],
      ['', null],
      ['gone', 1],
      ['gone', undefined],
    ] as const
    for (const [name, value] of entries) await storeOf(subject).setState(name, value)
    await subject.set('a=1')
    await subject.jar.removeAllCookies()
    subject = await trial.restart(subject)
    Object.assign((await storeOf(subject).getState('profile')) ?? {}, { agent: 'changed' })
    for (const [name, value] of new Map<string, unknown>([...entries, ['constructor', undefined]])) {
      same(await storeOf(subject).getState(name), value, `The state "${name}"`)
    }
    await failsWith(storeOf(subject).setState('big', OVER_THE_LIMIT), 'JARKEEP_TOO_LARGE', 'A state entry over 1 MiB')
  },

  'withLock lets one caller in at a time, and each sees what the last wrote': async (trial) => {
    const subject = await trial.open()
    const stores = [subject, await rivalOf(trial, subject)].map(storeOf)
    const addOne = async (store: PersistentCookieStore) => {
      const count = ((await store.getState<number>('count')) ?? 0) + 1
      await sleep(5)
      await store.setState('count', count)
      return count
    }
    // Other tests in this process may keep the holder from running for a long while.
    const increment = (store: PersistentCookieStore) =>
      store.withLock('counter', () => addOne(store), { timeout: 120_000 })
    same((await Promise.all([...stores, ...stores].map(increment))).sort(), [1, 2, 3, 4], 'The counts')
  },

  'withLock times out, keeps names apart, and lets go when fn throws': async (trial) => {
    const subject = await trial.open()
    const rival = storeOf(await rivalOf(trial, subject))
    const holding = storeOf(subject).withLock('a', async () => {
      await failsWith(
        rival.withLock('a', () => 1, { timeout: 20 }),
        'JARKEEP_LOCK_TIMEOUT',
        'A lock that is held',
      )
      same(await rival.withLock('../b/*', () => 1, { timeout: 0 }), 1, 'Another name')
      throw Object.assign(new Error('from fn'), { code: 'FROM_FN' })
    })
    await failsWith(holding, 'FROM_FN', 'What fn throws')
    same(await rival.withLock('a', () => 1, { timeout: 0 }), 1, 'The lock afterwards')
  },

  'close may be called twice, and later calls fail': async (trial) => {
    const subject = await trial.open()
    await subject.set('a=1')
    await storeOf(subject).close()
    await storeOf(subject)[Symbol.asyncDispose]()
    await failsWith(subject.set('b=1'), 'JARKEEP_CLOSED', 'A write')
    await failsWith(subject.all(), 'JARKEEP_CLOSED', 'A read')
  },

  'calls that nobody awaited take effect in the order in which they were made': async (trial) => {
    const subject = await trial.open()
    const header = () => subject.jar.getCookieString(SITE)
    const calls = [
      subject.set('gone=1'),
      subject.jar.removeAllCookies(),
      subject.set('a=1'),
      header(),
      subject.set('a=2'),
    ]
    calls.push(subject.set('b=1'), subject.remove('b'), header(), subject.set('c=1'))
    const later = await trial.restart(subject)
    same(
      (await Promise.all(calls)).filter((result) => result !== undefined),
      ['a=1', 'a=2'],
      'The Cookie headers in between',
    )
    await later.expect('a=2; c=1', 'after close')
  },

  'util.inspect shows no value': async (trial) => {
    const subject = await trial.open()
    await subject.set('a=s3cret')
    await storeOf(subject).setState('token', 's3cret')
    same(inspect(subject.jar, { depth: null, showHidden: true }).includes('s3cret'), false, 'Whether it is shown')
  },

  'keepExpired hands out expired cookies until they are pruned': async (trial) => {
    const subject = await trial.open({ keepExpired: true })
    await subject.set(`a=1; ${PAST}`)
    same(await subject.keys(), ['a'], 'Before prune')
    same(await storeOf(subject).prune(), 1, 'The count')
    same(await subject.keys(), [], 'After prune')
  },
}

const storedOptions: RuleSet = {
  'a cookie that fails persist works, is not written, and removes the cookie that it replaces': async (trial) => {
    const subject = await trial.open({ persist: (cookie) => cookie.isPersistent() })
    for (const header of [`a=1; ${FUTURE}`, 'a=2', 'b=1', `b=2; ${FUTURE}`, 'c=1', 'd=1']) await subject.set(header)
    await subject.remove('d')
    await subject.expect('a=2; b=2; c=1', 'in this store')
    await (await trial.restart(subject)).expect('b=2', 'after a restart')
  },

  'with readOnly, changes live in that store alone': async (trial) => {
    const writer = await trial.open()
    for (const header of ['a=1', 'b=1', 'c=1']) await writer.set(header)
    await storeOf(writer).setState('s', 1)
    await writer.close()

    const subject = await trial.open({ readOnly: true })
    for (const header of ['a=2', 'b=; Max-Age=0', 'd=1']) await subject.set(header)
    await storeOf(subject).withLock('l', () => storeOf(subject).setState('s', 2))
    await subject.expect('a=2; c=1; d=1', 'in the read-only store')
    same(await storeOf(subject).getState('s'), 2, 'Its state')
    await subject.jar.removeAllCookies()
    await subject.expect('', 'after removeAllCookies')

    const later = await trial.restart(subject)
    await later.expect('a=1; b=1; c=1', 'after a restart')
    same(await storeOf(later).getState('s'), 1, 'The stored state')
  },
}

export const ownMethods: RuleGroup = {
  title: "jarkeep's own methods and options",
  rules: ({ jarkeep, reopen }) => (jarkeep ? { ...methods, ...(reopen && storedOptions) } : {}),
}

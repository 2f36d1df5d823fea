import { failsWith, same } from './checks.ts'
import { rivalOf, storeOf } from './jarkeep.ts'
import { FUTURE, type RuleGroup, type RuleSet, SITE } from './subject.ts'

const MINUTE = 60_000

const always: RuleSet = {
  'listState gives the names of the entries, sorted': async (trial) => {
    const subject = await trial.open()
    same(await storeOf(subject).listState(), [], 'In a new jar')
    for (const name of ['token', '__proto__', 'agent', 'gone']) await storeOf(subject).setState(name, 1)
    await storeOf(subject).setState('gone', undefined)
    same(await storeOf(await trial.restart(subject)).listState(), ['__proto__', 'agent', 'token'], 'The names')
  },

  'destroy removes cookies and state, and closes the store': async (trial) => {
    const subject = await trial.open()
    await subject.set('a=1')
    await storeOf(subject).setState('token', 1)
    await storeOf(subject).destroy()
    await failsWith(subject.set('b=1'), 'JARKEEP_CLOSED', 'A write afterwards')
    const later = await trial.open()
    same([await later.keys(), await storeOf(later).listState()], [[], []], 'The cookies and the state')
  },
}

const shared: RuleSet = {
  'another store sees a destroyed jar as empty, and can use it again': async (trial) => {
    const subject = await trial.open()
    const other = await rivalOf(trial, subject)
    await subject.set('a=1')
    await trial.seeing(subject, () => other.expect('a=1', 'before'))
    await storeOf(subject).destroy()
    await trial.seeing(other, () => other.expect('', 'afterwards'))
    await other.set('b=1')
    await (await trial.restart(other)).expect('b=1', 'in the new jar')
  },
}

const withTimes: RuleSet = {
  'with sessionTtl, a cookie that has no expiry ends that long after it was last set': async (trial) => {
    const writer = await trial.open()
    for (const header of ['old=1', 'renewed=1', `dated=1; ${FUTURE}`])
      await writer.set(header, SITE, Date.now() - 2 * MINUTE)
    await writer.set('renewed=2')
    await writer.close()
    const subject = await trial.open({ sessionTtl: MINUTE })
    await subject.expect('renewed=2; dated=1', 'with the option')
    same(
      (await subject.find('www.example.com', '/', 'renewed'))?.isPersistent(),
      false,
      'Whether it has gained an expiry',
    )
    same(await storeOf(subject).prune(), 1, 'The count that prune gives')
    await (await trial.restart(subject)).expect('renewed=2; dated=1', 'without the option')
  },

  "with maxPerDomain, a write evicts that domain's least recently set cookies": async (trial) => {
    const subject = await trial.open({ maxPerDomain: 3 })
    await subject.set('other=1', 'https://example.org/')
    for (const header of ['a=1', 'b=1', 'c=1; Path=/x', 'a=2', 'd=1', 'e=1']) await subject.set(header)
    same(await (await trial.restart(subject)).keys(), ['other', 'a', 'd', 'e'], 'The cookies')
  },
}

const withoutTimes: RuleSet = {
  'sessionTtl and maxPerDomain are refused, since the store keeps no times': async (trial) => {
    for (const options of [{ sessionTtl: MINUTE }, { maxPerDomain: 3 }]) {
      await failsWith(trial.open(options), 'JARKEEP_INVALID_OPTION', `Opening with ${Object.keys(options)}`)
    }
  },
}

export const lifetime: RuleGroup = {
  title: "a jar's life",
  rules({ jarkeep, reopen, shared: isShared, lacks = [] }) {
    if (!jarkeep) return {}
    const ageing = lacks.includes('lastAccessed') ? withoutTimes : reopen && withTimes
    return { ...always, ...(isShared && shared), ...ageing }
  },
}

import { same } from './checks.ts'
import { called, FUTURE, type RuleGroup, type RuleSet, SITE } from './subject.ts'

const rules: RuleSet = {
  'a new jar is empty': async (trial) => {
    same(await (await trial.open()).keys(), [], 'The cookies')
  },

  'cookies and their latest values survive, session cookies too': async (trial) => {
    let subject = await trial.open()
    for (const header of ['a=1', `b=1; ${FUTURE}`, 'a=2']) await subject.set(header)
    subject = await trial.restart(subject)
    await subject.set('c=1')
    await (await trial.restart(subject)).expect('a=2; b=1; c=1', 'after two restarts')
  },

  'what was removed stays removed': async (trial) => {
    let subject = await trial.open()
    for (const header of ['a=1', 'b=1; Path=/x', 'c=1']) await subject.set(header)
    await subject.remove('a')
    await called((done) => subject.store.removeCookies('www.example.com', '/x', done))
    subject = await trial.restart(subject)
    await subject.expect('c=1', 'after a restart', `${SITE}x`)
    await subject.jar.removeAllCookies()
    same(await (await trial.restart(subject)).keys(), [], 'After removeAllCookies and a restart')
  },
}

export const reopening: RuleGroup = { title: 'reopening', rules: ({ reopen }) => (reopen ? rules : {}) }

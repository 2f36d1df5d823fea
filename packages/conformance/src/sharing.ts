import { same, sleepUntil } from './checks.ts'
import { setExpiringSoon } from './expiry.ts'
import { type RuleGroup, type RuleSet, SITE } from './subject.ts'

const always: RuleSet = {
  "each sees the other's cookies, and neither loses any": async (trial) => {
    const [one, two] = [await trial.open(), await trial.open()]
    await two.expect('', 'at first')
    await one.set('a=1')
    await two.set('b=2')
    await trial.seeing(two, () => one.expect('a=1; b=2', 'in the first store'))
    await trial.seeing(one, () => two.expect('a=1; b=2', 'in the second store'))
  },

  'a write does not bring back what the other has deleted': async (trial) => {
    const [one, two] = [await trial.open(), await trial.open()]
    await one.set('a=1')
    await trial.seeing(one, () => two.expect('a=1', 'before the deletion'))
    await one.remove('a')
    await one.flush()
    await two.set('b=2')
    await trial.seeing(two, () => one.expect('b=2', 'in the store that deleted'))
    await trial.seeing(one, () => two.expect('b=2', 'in the store that wrote'))
  },

  'on one cookie the later write wins': async (trial) => {
    const [one, two] = [await trial.open(), await trial.open()]
    await one.set('a=1')
    await one.flush()
    await two.set('a=2')
    await trial.seeing(two, () => one.expect('a=2', 'after the second write'))
    await one.set('a=3')
    await trial.seeing(one, () => two.expect('a=3', 'after the third write'))
  },

  'removeAllCookies empties both': async (trial) => {
    const [one, two] = [await trial.open(), await trial.open()]
    await one.set('a=1')
    await trial.seeing(one, () => two.expect('a=1', 'before'))
    await two.jar.removeAllCookies()
    await trial.seeing(two, () => one.expect('', 'afterwards'))
  },
}

const strict: RuleSet = {
  'the fresh cookie is kept when another store reads the expired one': async (trial) => {
    const [one, two] = [await trial.open(), await trial.open()]
    await sleepUntil(await setExpiringSoon(one))
    // A jar sends a blind removeCookie for any expired cookie that it sees, which can land after another's write.
    let removals = 0
    const watched = Object.create(two.jar, {
      store: { value: { findCookies: two.store.findCookies.bind(two.store), removeCookie: () => removals++ } },
    })
    await watched.getCookies(SITE)
    same(removals, 0, 'How many deletions the read caused')
    await one.set('a=fresh')
    await trial.seeing(one, () => two.expect('a=fresh', 'afterwards'))
  },
}

export const sharing: RuleGroup = {
  title: 'two stores on one jar',
  rules: ({ shared, strictExpiry }) => (shared ? { ...always, ...(strictExpiry && strict) } : {}),
}

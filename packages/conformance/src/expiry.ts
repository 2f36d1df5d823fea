import { same, sleepUntil } from './checks.ts'
import { FUTURE, PAST, type RuleGroup, type RuleSet, SITE, type Subject } from './subject.ts'

/** Sets `a=1; Max-Age=60` so long ago that it ends shortly, on a whole second, as some formats need. Gives that time. */
export async function setExpiringSoon(subject: Subject): Promise<number> {
  for (let margin = 250; ; margin *= 2) {
    const end = Math.ceil((Date.now() + margin) / 1000) * 1000
    await subject.set('a=1; Max-Age=60', SITE, end - 60_000)
    // On a busy machine it can have expired before it was stored.
    if (Date.now() < end) return end
  }
}

const always: RuleSet = {
  'a cookie is sent until it expires, and a session cookie is kept': async (trial) => {
    const subject = await trial.open()
    for (const header of [`a=1; ${FUTURE}`, 'b=1; Max-Age=3600', 'c=1', `d=1; ${PAST}`]) await subject.set(header)
    await (await trial.restart(subject)).expect('a=1; b=1; c=1', 'without the expired one')
  },

  'Max-Age=0, or an Expires in the past, logs out': async (trial) => {
    const subject = await trial.open()
    for (const header of ['a=1', 'b=1', 'c=1', 'a=; Max-Age=0', `b=; ${PAST}`]) await subject.set(header)
    await subject.expect('c=1', 'at once')
    await (await trial.restart(subject)).expect('c=1', 'later')
  },
}

const strict: RuleSet = {
  'neither reading nor reopening extends Max-Age': async (trial) => {
    let subject = await trial.open()
    const end = await setExpiringSoon(subject)
    subject = await trial.restart(subject)
    const header = await subject.jar.getCookieString(SITE)
    // On a slow machine it may rightly have expired already.
    if (Date.now() < end) same(header, 'a=1', 'The Cookie header before the end')
    await sleepUntil(end)
    await subject.expect('', 'after the end')
    same(await subject.find('www.example.com', '/', 'a'), undefined, 'findCookie, after the end')
  },

  'setting a cookie again starts Max-Age again': async (trial) => {
    const subject = await trial.open()
    const now = Math.floor(Date.now() / 1000) * 1000
    await subject.set('a=1; Max-Age=100', SITE, now - 80_000)
    await subject.set('a=2; Max-Age=100', SITE, now)
    const cookie = await (await trial.restart(subject)).find('www.example.com', '/', 'a')
    same(cookie?.expiryTime(), now + 100_000, 'expiryTime()')
  },

  'the store never hands out an expired cookie': async (trial) => {
    const subject = await trial.open()
    await subject.set('a=1')
    await subject.set(`a=2; ${PAST}`)
    await subject.set('b=1; Max-Age=10', SITE, Date.now() - 11_000)
    same(await subject.keys(), [], 'getAllCookies')
  },

  'changing a cookie object stores nothing until it is set again': async (trial) => {
    const subject = await trial.open()
    const given = await subject.jar.setCookie(`a=1; ${FUTURE}`, SITE)
    for (const cookie of [given, ...(await subject.jar.getCookies(SITE)), ...(await subject.all())]) {
      if (cookie) cookie.value = 'changed'
      if (typeof cookie?.expires === 'object') cookie.expires?.setTime(0)
    }
    await subject.expect('a=1', 'after changing the objects')
  },
}

export const expiry: RuleGroup = {
  title: 'expiry',
  rules: ({ strictExpiry }) => ({ ...always, ...(strictExpiry && strict) }),
}

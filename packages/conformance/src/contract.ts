import type { Cookie } from 'tough-cookie'
import { same } from './checks.ts'
import { called, cookieAt, type RuleGroup, type RuleSet, SITE } from './subject.ts'

const HOST = 'www.example.com'
const keysOf = (cookies: Cookie[]) => cookies.map(({ key }) => key).sort()

const callbacks: RuleSet = {
  'findCookie gives the cookie that was put, and nothing for any other': async (trial) => {
    const subject = await trial.open()
    await subject.put(cookieAt(HOST, '/', 'a', 'one'))
    same((await subject.find(HOST, '/', 'a'))?.value, 'one', 'The value')
    same(await subject.find(HOST, '/', 'b'), undefined, 'Another name')
    same(await subject.find(HOST, '/x', 'a'), undefined, 'Another path')
    same(await subject.find('example.com', '/', 'a'), undefined, 'Another domain')
  },

  'putCookie and updateCookie replace a cookie of the same domain, path and name': async (trial) => {
    const subject = await trial.open()
    const second = cookieAt(HOST, '/', 'a', 'two')
    await subject.put(cookieAt(HOST, '/', 'a', 'one'), second)
    await subject.expect('a=two', 'after putCookie')
    await called((done) => subject.store.updateCookie(second, cookieAt(HOST, '/', 'a', 'three'), done))
    await subject.expect('a=three', 'after updateCookie')
  },

  'findCookies gives every path when there is none, and nothing without a domain': async (trial) => {
    const subject = await trial.open()
    await subject.put(cookieAt(HOST, '/', 'a'), cookieAt(HOST, '/x', 'b'), cookieAt('example.org', '/', 'c'))
    const find = (domain: string | null, path: string | null) =>
      called<Cookie[]>((done) => subject.store.findCookies(domain, path, true, done))
    same(keysOf(await find(HOST, '/')), ['a'], 'For a path')
    same(keysOf(await find(HOST, null)), ['a', 'b'], 'For no path')
    same(await find(null, '/'), [], 'For no domain')
  },

  'removeCookie removes one cookie, and accepts one that is not there': async (trial) => {
    const subject = await trial.open()
    await subject.remove('a')
    await subject.put(cookieAt(HOST, '/', 'a'), cookieAt(HOST, '/', 'ab'), cookieAt(HOST, '/x', 'a'))
    await subject.remove('a')
    await subject.expect('a=1; ab=1', 'after removing one', `${SITE}x`)
  },

  'removeCookies removes a path, or a whole domain, and no more': async (trial) => {
    const subject = await trial.open()
    await subject.put(cookieAt(HOST, '/x', 'a'), cookieAt(HOST, '/x/y', 'b'), cookieAt(`sub.${HOST}`, '/x', 'c'))
    await called((done) => subject.store.removeCookies(HOST, '/x', done))
    same(await subject.keys(), ['b', 'c'], 'After removing a path')
    await called((done) => subject.store.removeCookies(HOST, null, done))
    same(await subject.keys(), ['c'], 'After removing a domain')
  },

  'removeAllCookies empties the jar, which can then be used again': async (trial) => {
    const subject = await trial.open()
    await subject.put(cookieAt(HOST, '/', 'a'), cookieAt('example.org', '/', 'b'))
    await subject.jar.removeAllCookies()
    same(await subject.keys(), [], 'The cookies')
    await subject.set('c=1')
    await subject.expect('c=1', 'afterwards')
  },

  'writes that overlap are all kept': async (trial) => {
    const subject = await trial.open()
    const names = Array.from({ length: 20 }, (_, index) => `c${index + 10}`)
    await Promise.all(names.map((name, index) => subject.set(`${name}=${'v'.repeat((index * 37) % 200)}`)))
    same(keysOf(await (await trial.restart(subject)).all()), names, 'The cookies')
  },

  'a jar on the store can be serialized': async (trial) => {
    const subject = await trial.open()
    await subject.set('a=1')
    const { cookies } = await subject.jar.serialize()
    same(
      cookies.map(({ key, value, domain }) => [key, value, domain]),
      [['a', '1', HOST]],
      'The serialized cookies',
    )
  },
}

const promises: RuleSet = {
  'every method gives a promise when it has no callback': async (trial) => {
    const { store } = await trial.open()
    const promised = <T>(result: Promise<T>, method: string) => {
      same(typeof result?.then, 'function', `The type of ${method}().then`)
      return result
    }
    const first = cookieAt(HOST, '/', 'a')
    await promised(store.putCookie(first), 'putCookie')
    await promised(store.updateCookie(first, cookieAt(HOST, '/', 'a', '2')), 'updateCookie')
    same((await promised(store.findCookie(HOST, '/', 'a'), 'findCookie'))?.value, '2', 'findCookie')
    same(keysOf(await promised(store.findCookies(HOST, '/', true), 'findCookies')), ['a'], 'findCookies')
    for (const path of ['/b', '/c', '/d']) await store.putCookie(cookieAt(HOST, path, path.slice(1)))
    await promised(store.removeCookie(HOST, '/b', 'b'), 'removeCookie')
    await promised(store.removeCookies(HOST, '/c'), 'removeCookies')
    same(keysOf(await promised(store.getAllCookies(), 'getAllCookies')), ['a', 'd'], 'getAllCookies')
    await promised(store.removeAllCookies(), 'removeAllCookies')
    same(await store.getAllCookies(), [], 'After removeAllCookies')
  },
}

const synchronous: RuleSet = {
  'a store that says it is synchronous calls back before it returns': async (trial) => {
    const { store, jar } = await trial.open()
    same(Boolean(store.synchronous), trial.supports.synchronous ?? Boolean(store.synchronous), 'store.synchronous')
    if (!store.synchronous) return
    const first = cookieAt(HOST, '/', 'a')
    const calls: Record<string, (done: () => void) => unknown> = {
      putCookie: (done) => store.putCookie(first, done),
      updateCookie: (done) => store.updateCookie(first, first, done),
      findCookie: (done) => store.findCookie(HOST, '/', 'a', done),
      findCookies: (done) => store.findCookies(HOST, '/', true, done),
      getAllCookies: (done) => store.getAllCookies(done),
      removeCookie: (done) => store.removeCookie(HOST, '/', 'a', done),
      removeCookies: (done) => store.removeCookies(HOST, '/', done),
      removeAllCookies: (done) => store.removeAllCookies(done),
    }
    for (const [method, call] of Object.entries(calls)) {
      let count = 0
      call(() => count++)
      same(count, 1, `How often ${method} had called back when it returned`)
    }
    jar.setCookieSync('b=2', SITE)
    same(jar.getCookieStringSync(SITE), 'b=2', 'getCookieStringSync')
  },
}

export const contract: RuleGroup = {
  title: 'the Store contract',
  rules: (supports) => ({ ...callbacks, ...(supports.promises !== false && promises), ...synchronous }),
}

import { copyJar } from 'jarkeep'
import { Cookie, CookieJar, MemoryCookieStore, Store } from 'tough-cookie'
import { describe, expect, it } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../../../test/support/backends.js'
import { available, newJar, open, SITE } from '../../../test/support/jars.js'

async function inMemory(...headers) {
  const jar = new CookieJar()
  const now = new Date()
  for (const header of headers) await jar.setCookie(header, SITE, { now })
  return jar
}

describe.each(available([...OWN_BACKENDS, IN_PLACE_BACKENDS[0]]))('$name', (backend) => {
  it('takes a jar from memory and gives it back, in order and without what has expired', async () => {
    const source = await inMemory('z=1', '9=1', 'm=1; Domain=example.com', 'old=1; Max-Age=0', 'a=1')
    const [jar, back] = [newJar(backend), new CookieJar()]
    expect(await copyJar(source.store, (await open(jar)).store)).toBe(4)
    const again = await open(jar)
    expect(await copyJar(again.store, back.store)).toBe(4)
    await back.setCookie('later=1', SITE)
    expect([await again.header(), await back.getCookieString(SITE)]).toEqual([
      'z=1; 9=1; m=1; a=1',
      'z=1; 9=1; m=1; a=1; later=1',
    ])
  })

  it('carries state, and merges unless it is told to replace', async () => {
    const [from, to] = [await open(newJar(OWN_BACKENDS[0])), await open(newJar(backend))]
    for (const header of ['a=old', 'b=old']) await to.set(header)
    await from.set('b=new')
    await from.store.setState('agent', 'mine')
    await copyJar(from.store, to.store)
    expect([await to.header(), await to.store.getState('agent')]).toEqual(['a=old; b=new', 'mine'])
    await copyJar(from.store, to.store, { replace: true })
    expect(await to.header()).toBe('b=new')
  })

  it('changes nothing if one cookie cannot be stored', async () => {
    const source = await inMemory('a=1')
    await source.store.putCookie(new Cookie({ key: 'b', value: 'x'.repeat(2 ** 20), domain: 'example.com', path: '/' }))
    const to = await open(newJar(backend))
    await to.set('kept=1')
    await expect(copyJar(source.store, to.store, { replace: true })).rejects.toMatchObject({
      code: 'JARKEEP_TOO_LARGE',
    })
    expect(await to.header()).toBe('kept=1')
  })
})

it('replaces the cookies of a store that is not ours, and shares no object with it', async () => {
  const [from, to] = [await inMemory('a=1'), await inMemory('b=1')]
  await copyJar(from.store, to.store, { replace: true })
  for (const cookie of await from.store.getAllCookies()) cookie.value = 'changed'
  expect(await to.getCookieString(SITE)).toBe('a=1')
})

it('names what is wrong with its arguments', async () => {
  const store = new MemoryCookieStore()
  await expect(copyJar(new CookieJar(), store)).rejects.toThrow('such as jar.store')
  await expect(copyJar(new Store(), store)).rejects.toThrow('no getAllCookies')
  await expect(copyJar(store, store, { merge: true })).rejects.toThrow('no option "merge"')
})

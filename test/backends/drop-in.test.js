/** What existing tough-cookie code does to a store, beyond its contract. It runs on each major version. */

import { writeFileSync } from 'node:fs'
import { ensureLogin, importCookies } from 'jarkeep'
import cloneDeep from 'lodash/cloneDeep.js'
import { Cookie, CookieJar } from 'tough-cookie'
import { describe, expect, it } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { available, newJar, newPath, open, SITE } from '../support/jars.js'

const inPlace = (format) => IN_PLACE_BACKENDS.find(({ name }) => name === `${format} in place`)

describe.each(available(OWN_BACKENDS))('$name', (backend) => {
  it.each([
    ['behind a Proxy', (jar) => new CookieJar(new Proxy(jar.store, {}))],
    ['in a jar that lodash has copied', (jar) => cloneDeep(jar)],
  ])('works %s', async (_, disguise) => {
    const { jar, header } = await open(newJar(backend))
    const other = disguise(jar)
    expect(other.store).not.toBe(jar.store)
    await ensureLogin(other, { login: () => other.setCookie('a=1', SITE) })
    expect([await header(), await other.getCookieString(SITE), await other.store.listState()]).toEqual([
      'a=1',
      'a=1',
      ['jarkeep:login'],
    ])
    if (other.store.listJars) expect((await other.store.listJars()).length).toBeGreaterThan(0)
  })

  it('deserializes past entries that have no path or domain, and says so', async () => {
    const errors = []
    const { store, header } = await open(newJar(backend), { onError: ({ message }) => errors.push(message) })
    const cookies = [
      { key: 'a', domain: 'example.com' },
      { key: 'b', path: '/' },
      { key: 'c', value: '1', domain: 'example.com', path: '/' },
    ]
    await CookieJar.deserialize({ cookies }, store)
    expect([await header(), errors]).toEqual(['c=1', [expect.stringContaining('"a"'), expect.stringContaining('"b"')]])
  })
})

it('deserializes a jar of any size', async () => {
  const { store } = await open(newJar(OWN_BACKENDS[0]))
  const cookies = Array.from({ length: 12_000 }, (_, index) => ({
    key: 'a',
    domain: `site${index}.example`,
    path: '/',
  }))
  CookieJar.deserializeSync({ cookies }, store)
  expect(await store.getAllCookies()).toHaveLength(cookies.length)
})

describe.each([OWN_BACKENDS[0], ...IN_PLACE_BACKENDS])('$name', (backend) => {
  it.each([
    ['.example.com', 'example.com'],
    ['EXAMPLE.com', 'example.com'],
    ['bücher.example', 'xn--bcher-kva.example'],
    ['[::1]', '[::1]'],
  ])('does not undo a logout with a cookie whose domain was written as %s', async (domain, host) => {
    const [jar, url] = [newJar(backend), `https://${host}/`]
    const { set, store } = await open(jar, { onError() {} })
    await store.putCookie(new Cookie({ key: 'sid', value: 'stale', domain, path: '/' }))
    for (const header of ['sid=new', 'sid=; Max-Age=0']) await set(header, url)
    expect(await (await open(jar)).header(url)).toBe('')
  })
})

describe.each([
  ['lwp', 'a b=2', 'a b', SITE],
  ['playwright', `a=${'x'.repeat(5000)}`, 'a', SITE],
  ['playwright', 'a=2', 'a', `${SITE}app;jsessionid=1/page`],
])('a cookie that %s cannot hold', (format, odd, key, url) => {
  it('works in this store, is told of once, and is still refused in bulk', async () => {
    const [jar, errors] = [newJar(inPlace(format)), []]
    const { set, header, store } = await open(jar, { onError: ({ message }) => errors.push(message) })
    await set('kept=1')
    const cookie = await set(odd, url)
    await set(odd, url)
    expect([await header(url), await (await open(jar)).header(url)]).toEqual([expect.stringContaining(odd), 'kept=1'])
    expect(errors).toEqual([expect.stringContaining(`cannot hold the cookie "${key}"`)])
    await expect(store.putCookies([cookie])).rejects.toMatchObject({ code: 'JARKEEP_INVALID_OPTION' })
  })
})

it('drops the stored namesake of a cookie that it cannot hold, and stores the next that it can', async () => {
  const jar = newJar(inPlace('playwright'))
  const { set, store } = await open(jar, { onError() {} })
  const stored = []
  for (const value of ['old', 'x'.repeat(5000), 'new']) {
    await set(`a=${value}`)
    stored.push(await (await open(jar)).header())
  }
  expect(stored).toEqual(['a=old', '', 'a=new'])
  const path = newPath('cookies.txt')
  writeFileSync(path, `example.com\tFALSE\t/\tFALSE\t0\tb\t${'x'.repeat(5000)}\n`)
  await expect(importCookies(store, path)).rejects.toMatchObject({ code: 'JARKEEP_INVALID_OPTION' })
})

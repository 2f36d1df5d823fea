import { openStore } from 'jarkeep'
import { describeCookieStore } from 'jarkeep/conformance'
import { describe, expect, it } from 'vitest'
import { KEY, OTHER_KEY } from '../../../test/support/backends.js'
import { failureOf, SITE, use } from '../../../test/support/jars.js'
import { mapBackend, newStorage } from '../../../test/support/map-backend.js'

const KINDS = {
  'a synchronous backend': [],
  'a synchronous backend whose locks are promises': ['tryLock'],
  'an asynchronous backend': ['read', 'readAll', 'readState', 'write', 'prune', 'tryLock'],
}
const textOf = ({ cookies, state }) => JSON.stringify([[...cookies.values()], [...state]])
const codeOf = async (work) => (await failureOf(work)).code

describe.each(Object.entries(KINDS))('%s', (_, later) => {
  const jars = new Map()
  describeCookieStore({
    name: 'encrypted',
    describe,
    it,
    create(name, options) {
      if (!jars.has(name)) jars.set(name, newStorage())
      return openStore(mapBackend(jars.get(name), later), { ...options, key: KEY })
    },
    supports: { reopen: true, shared: true, strictExpiry: true, jarkeep: true },
  })

  async function setUp(options = { key: KEY }) {
    const storage = newStorage()
    const open = async (given) => use(await openStore(mapBackend(storage, later), given))
    const first = await open(options)
    await first.set('session=secret; Path=/')
    await first.store.setState('token', 'private')
    return { ...first, storage, open }
  }

  it('hides names, values, domains and state, and is synchronous if the backend is', async () => {
    const { store, storage } = await setUp()
    expect(textOf(storage)).not.toMatch(/session|secret|example|token|private/)
    expect(store.synchronous).toBe(!later.includes('read'))
  })

  it('gives the errors that the other stores give, and changes nothing', async () => {
    const [sealed, plain] = [await setUp(), await setUp({})]
    const before = [sealed.storage, plain.storage].map(textOf)
    const attempts = [
      sealed.open({}),
      sealed.open({ key: OTHER_KEY }),
      sealed.open({ passphrase: 'a' }),
      plain.open({ key: KEY }),
      plain.open({ key: undefined }),
      plain.store.rekey({ key: KEY }),
    ]
    expect((await Promise.all(attempts.map(codeOf))).map((code) => code.slice(8))).toEqual([
      'KEY_REQUIRED',
      'WRONG_KEY',
      'WRONG_KEY',
      'NOT_ENCRYPTED',
      'INVALID_OPTION',
      'NOT_ENCRYPTED',
    ])
    expect([sealed.storage, plain.storage].map(textOf)).toEqual(before)
  })

  it('refuses a store with no key that was opened before the jar was made', async () => {
    const storage = newStorage()
    const early = use(await openStore(mapBackend(storage, later)))
    await use(await openStore(mapBackend(storage, later), { key: KEY })).set('a=1')
    const calls = [early.header(), early.set('b=1'), early.store.removeAllCookies(), early.store.destroy()]
    expect(await Promise.all(calls.map(codeOf))).toEqual(Array(4).fill('JARKEEP_KEY_REQUIRED'))
  })

  it('refuses a record whose expiry was altered, and a newer format', async () => {
    const { storage, header, open } = await setUp()
    const [[headerId, stored], [id, cookie]] = storage.cookies
    storage.cookies.set(id, { ...cookie, expiresAt: 4e12 })
    expect(await codeOf(header)).toBe('JARKEEP_CORRUPT')
    storage.cookies.set(headerId, { ...stored, value: stored.value.replace('"version":1', '"version":2') })
    expect(await codeOf(open({ key: KEY }))).toBe('JARKEEP_NEWER_VERSION')
  })

  it('rekeys, with calls of its own in flight, and locks out the stores that lack the new key', async () => {
    const { store, set, header, open } = await setUp()
    const [old, listed] = [await open({ key: KEY }), await open({ key: [KEY, OTHER_KEY] })]
    await Promise.all([set('a=1'), store.rekey({ key: OTHER_KEY }), set('b=1')])
    expect([await header(), await listed.header(), await listed.store.getState('token')]).toEqual([
      'session=secret; a=1; b=1',
      'session=secret; a=1; b=1',
      'private',
    ])
    expect(await Promise.all([old.header(), old.set('c=1'), old.store.destroy()].map(codeOf))).toEqual(
      Array(3).fill('JARKEEP_WRONG_KEY'),
    )
  })

  it('makes one jar of two stores that start together, and stays encrypted when it is emptied', async () => {
    const storage = newStorage()
    const open = async (options) => use(await openStore(mapBackend(storage, later), options))
    const both = await Promise.all([open({ key: KEY }), open({ key: KEY })])
    if (later.length !== 1) expect(storage.cookies.size).toBe(0)
    await Promise.all(both.map(({ set }, at) => set(`c${at}=1`)))
    expect(await both[0].jar.getCookies(SITE)).toHaveLength(2)
    await both[0].store.removeAllCookies()
    expect(await codeOf(open({}))).toBe('JARKEEP_KEY_REQUIRED')
    await both[1].store.destroy()
    expect(textOf(storage)).toBe('[[],[]]')
  })
})

it('refuses what is not a backend, and an option of another store', async () => {
  await expect(openStore({ read() {} })).rejects.toThrow('"readAll"')
  await expect(openStore(mapBackend(newStorage()), { jar: 'a' })).rejects.toThrow('"jar"')
})

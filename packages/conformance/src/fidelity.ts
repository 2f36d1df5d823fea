import { Cookie } from 'tough-cookie'
import { same } from './checks.ts'
import type { Lack } from './options.ts'
import { guardingPrototypes } from './pollution.ts'
import { cookieAt, type RuleGroup, type RuleSet, type Trial } from './subject.ts'

const HOST = 'www.example.com'

async function expectBack(trial: Trial, cookies: Cookie[]): Promise<void> {
  const fieldsOf = (cookie: Cookie | undefined) =>
    Object.entries(cookie?.toJSON() ?? {})
      .filter(([field]) => !trial.lacks(field as Lack))
      .sort()
  const expected = cookies.map(fieldsOf)
  const writer = await trial.open()
  await writer.put(...cookies)
  const subject = await trial.restart(writer)
  for (const [index, { domain, path, key }] of cookies.entries()) {
    same(
      fieldsOf(await subject.find(domain ?? '', path ?? '', key)),
      expected[index],
      `The fields of cookie ${index + 1}`,
    )
  }
  same((await subject.all()).length, cookies.length, 'The number of cookies')
}

const withValues = (values: string[]) => values.map((value, index) => cookieAt(HOST, '/', `c${index}`, value))

const always: RuleSet = {
  'every serializable field comes back unchanged': (trial) => {
    const base = { domain: HOST, path: '/app', value: 'v', creation: new Date('2020-01-02T03:04:05.678Z') }
    const full = { secure: true, httpOnly: true, extensions: ['Priority=High'], pathIsDefault: true }
    return expectBack(trial, [
      new Cookie({
        ...base,
        ...full,
        key: 'full',
        hostOnly: true,
        sameSite: 'strict',
        expires: new Date('2094-01-01Z'),
      }),
      new Cookie({ ...base, key: 'wide', hostOnly: false, sameSite: 'lax', lastAccessed: new Date(1.6e12) }),
      new Cookie({ ...base, key: 'none', hostOnly: true, sameSite: 'none', secure: true }),
    ])
  },

  'values are opaque': (trial) =>
    expectBack(
      trial,
      withValues(['YQ==', 'a%3Bb', '100%', '', '"a b, c"', 'back\\slash', "it's", '{"a":[1]}', 'ZÃ¼rich-Ã\xa0']),
    ),

  'names, paths and domains are ordinary data, whatever they contain': (trial) => {
    const odd = ['__proto__', 'constructor', 'prototype', '"q"', "o'q", '%', '%41', '*', '{}', 'a:b', '_', '\\', '$1']
    const cookies = [
      ...odd.map((key) => cookieAt(HOST, '/', key)),
      ...odd.map((name) => cookieAt(HOST, `/${name}`, 'a')),
      ...['__proto__', 'constructor', '*.example', '%.example', '{x}.example', "o'q.example"].map((domain) =>
        cookieAt(domain, '/', 'a'),
      ),
    ]
    return guardingPrototypes(() => expectBack(trial, cookies))
  },

  'removing a name that looks like a pattern removes nothing else': async (trial) => {
    const subject = await trial.open()
    await subject.put(cookieAt(HOST, '/', 'a'), cookieAt(HOST, '/a:b', 'c'))
    for (const key of ['*', '%', '_', '.', '']) await subject.remove(key)
    await subject.remove('b:c', HOST, '/a')
    await subject.remove('a', '*')
    same(await subject.keys(), ['a', 'c'], 'The cookies')
  },
}

const unlessLacking: Partial<Record<Lack, RuleSet>> = {
  unicode: {
    'any text comes back unchanged': (trial) =>
      expectBack(trial, [
        ...withValues(['Zürich-東京', '🍪', 'a\tb\nc\0d\u2028', 'half \ud83c']),
        cookieAt(HOST, '/東京', 'é'),
      ]),
  },
  largeValues: {
    'a value of 100 kB comes back whole': (trial) => expectBack(trial, withValues(['x'.repeat(100_000)])),
  },
  maxAge: {
    'Max-Age comes back, as itself or as the time that it ends': async (trial) => {
      const writer = await trial.open()
      const now = Date.now()
      await writer.set('a=1; Max-Age=3600; Expires=Thu, 01 Jan 2015 00:00:00 GMT', undefined, now)
      const cookie = await (await trial.restart(writer)).find(HOST, '/', 'a')
      same(cookie?.expiryTime(), now + 3_600_000, 'expiryTime()')
    },
  },
}

export const fidelity: RuleGroup = {
  title: 'field fidelity',
  rules: ({ lacks = [] }) => {
    const applying = Object.entries(unlessLacking).filter(([feature]) => !lacks.includes(feature as Lack))
    return Object.assign({}, always, ...applying.map(([, rules]) => rules))
  },
}

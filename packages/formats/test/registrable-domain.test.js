/** tough-cookie's older releases take their public suffixes from `psl`, which has other answers for some hosts. */
import { createRequire } from 'node:module'
import { expect, it, vi } from 'vitest'

const require = createRequire(new URL('../../../test/package.json', import.meta.url))

it.each(['tough-cookie-2', 'tough-cookie-3', 'tough-cookie-4', 'tough-cookie-5', 'tough-cookie'])(
  'finds the same registrable domains with %s',
  async (name) => {
    vi.resetModules()
    vi.doMock('tough-cookie', () => ({ ...require(name) }))
    const { registrableDomain } = await import('../src/pipeline/acceptance.ts')
    const hosts = ['a.b.co.uk', 'co.uk', 'a.nas.local', 'nas.local', 'local', 'a.app.test', 'jenkins', '10.0.0.1']
    const expected = ['b.co.uk', undefined, 'nas.local', 'nas.local', undefined, 'app.test', undefined, undefined]
    expect(hosts.map(registrableDomain)).toEqual(expected)
  },
)

import { describe, expect, it } from 'vitest'
import { FOLDER_LOCK_BACKEND, IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { available, newJar, open } from '../support/jars.js'
import { release, runScript, startScript } from '../support/processes.js'
import { hasHistory, RELEASES } from '../support/releases.js'

const ROUNDS = 30

const work = (writer) => `
  await go()
  const { jar, store } = await open()
  for (let round = 0; round < ${ROUNDS}; round++) {
    await jar.setCookie('w${writer}n' + round + '=1', SITE)
    await jar.setCookie('gone${writer}=1', SITE)
    await jar.setCookie('gone${writer}=; Max-Age=0', SITE)
    if (round % 10 === ${writer}) await store.prune()
    if (round % 3 > 0) continue
    await store.withLock('count', async () => {
      const count = (await store.getState('count')) ?? 0
      await sleep(2)
      await store.setState('count', count + 1)
    }, { timeout: 30000 })
  }
  const login = () => jar.setCookie('session=${writer}', SITE)
  console.log(import.meta.resolve('jarkeep').match(/jarkeep-([\\da-f]{7})\\/dist/)?.[1] ?? 'today', await jarkeep.ensureLogin(jar, { login }))
  await store.close()`

const BACKENDS = available([...OWN_BACKENDS, FOLDER_LOCK_BACKEND, ...IN_PLACE_BACKENDS])

describe.skipIf(!hasHistory).each(BACKENDS)('$name', (backend) => {
  it('loses nothing when processes of every release write at once, under withLock too', async () => {
    const jar = newJar(backend)
    const earlier = RELEASES.map(({ folder }) => ({ without: backend.without, cwd: folder }))
    const today = { without: backend.without }
    const said = await release([...earlier, today, today].map((how, writer) => startScript(jar, work(writer), how)))
    expect(said.map((line) => line.split(' ')[0])).toEqual([...RELEASES.map(({ commit }) => commit), 'today', 'today'])
    expect(said.filter((line) => line.endsWith('logged-in'))).toHaveLength(1)

    const { store, header } = await open(jar)
    expect([(await store.getAllCookies()).length, await store.getState('count')]).toEqual([4 * ROUNDS + 1, 40])
    const read =
      'const { jar, store } = await open(); console.log(await jar.getCookieString(SITE)); await store.close()'
    for (const how of earlier) expect(await runScript(jar, read, how)).toBe(await header())
  })
})

import { describe, expect, it } from 'vitest'
import { FOLDER_LOCK_BACKEND, IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { available, newJar, open } from '../support/jars.js'
import { release, runScript, startScript } from '../support/processes.js'
import { FIRST_RELEASE, hasHistory } from '../support/releases.js'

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
  console.log('copyJar' in jarkeep ? 'today' : 'first', await jarkeep.ensureLogin(jar, { login }))
  await store.close()`

const BACKENDS = available([...OWN_BACKENDS, FOLDER_LOCK_BACKEND, ...IN_PLACE_BACKENDS])

describe.skipIf(!hasHistory).each(BACKENDS)('$name', (backend) => {
  it("loses nothing when the first release's processes and today's write at once, under withLock too", async () => {
    const jar = newJar(backend)
    const first = { without: backend.without, cwd: FIRST_RELEASE }
    const today = { without: backend.without }
    const said = await release([first, today, first, today].map((how, writer) => startScript(jar, work(writer), how)))
    expect(said.map((line) => line.split(' ')[0])).toEqual(['first', 'today', 'first', 'today'])
    expect(said.filter((line) => line.endsWith('logged-in'))).toHaveLength(1)

    const { store, header } = await open(jar)
    expect([(await store.getAllCookies()).length, await store.getState('count')]).toEqual([4 * ROUNDS + 1, 40])
    const read =
      'const { jar, store } = await open(); console.log(await jar.getCookieString(SITE)); await store.close()'
    expect(await runScript(jar, read, first)).toBe(await header())
  })
})

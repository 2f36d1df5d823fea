import { describe, expect, it } from 'vitest'
import { FOLDER_LOCK_BACKEND, IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { available, newFolder, newJar, open } from '../support/jars.js'
import { release, runScript, startScript } from '../support/processes.js'
import { killTrial } from '../torture/kill-trial.js'

describe.each(available([...OWN_BACKENDS, FOLDER_LOCK_BACKEND, ...IN_PLACE_BACKENDS]))('$name', (backend) => {
  const { without } = backend

  it('loses nothing when four processes write at once, through compactions, and are killed at random', async () => {
    const finalSteps = backend.inPlace ? 60 : 400
    const trial = { backend, jar: newJar(backend), folder: newFolder(), kills: 8, finalSteps, seed: 1 }
    expect((await killTrial(trial)).acknowledged).toBeGreaterThan(4 * finalSteps)
  })

  it('keeps a cookie when the process exits straight after setting it', async () => {
    const jar = newJar(backend)
    const set = backend.redis
      ? "await jar.setCookie('a=1', SITE); await store.flush()"
      : "jar.setCookieSync('a=1', SITE)"
    await runScript(jar, `const { jar, store } = await open(); ${set}; process.exit()`, { without })
    expect(await (await open(jar)).header()).toBe('a=1')
  })

  it.skipIf(backend.redis)('keeps no process alive, and installs no signal or exit handler', async () => {
    const body = `
      const listeners = () => ['exit', 'beforeExit', 'SIGINT', 'SIGTERM', 'SIGHUP'].map((name) => process.listenerCount(name))
      const before = listeners()
      const { jar, store } = await open()
      await store.withLock('a', () => jar.setCookie('a=1', SITE))
      console.log(String(before) === String(listeners()))`
    expect(await runScript(newJar(backend), body, { without })).toBe('true')
  })
})

describe.each(available([...OWN_BACKENDS, FOLDER_LOCK_BACKEND]))('$name', (backend) => {
  const { without } = backend

  it('is created by eight processes at once, and withLock lets one of them in at a time', async () => {
    const jar = newJar(backend)
    const body = `
      await go()
      const { jar, store } = await open()
      await jar.setCookie('p' + process.pid + '=1', SITE)
      for (let round = 0; round < 3; round++) {
        await store.withLock('count', async () => {
          const count = (await store.getState('count')) ?? 0
          await sleep(2)
          await store.setState('count', count + 1)
        }, { timeout: 30000 })
      }
      await store.close()`
    await release(Array.from({ length: 8 }, () => startScript(jar, body, { without })))
    const { store } = await open(jar)
    expect(await store.getAllCookies()).toHaveLength(8)
    expect(await store.getState('count')).toBe(24)
  })

  it('frees a lock when its holder is killed', async () => {
    const jar = newJar(backend)
    const holder = startScript(jar, "const { store } = await open(); await store.withLock('a', go)", { without })
    await holder.line()
    const { store } = await open(jar)
    await expect(store.withLock('a', () => {}, { timeout: 50 })).rejects.toMatchObject({ code: 'JARKEEP_LOCK_TIMEOUT' })
    await holder.kill()
    expect(await store.withLock('a', () => 'mine')).toBe('mine')
  })
})

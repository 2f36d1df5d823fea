import { expect, it } from 'vitest'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { newJar, open } from '../support/jars.js'
import { program, run } from '../support/processes.js'

// A limit on the size of files stops a write part of the way, as a full disk does, and needs no privileges.
it.each([...OWN_BACKENDS.filter(({ redis }) => !redis), IN_PLACE_BACKENDS[0]])(
  '$name: a full disk fails the write, and leaves the jar whole',
  async (backend) => {
    const jar = newJar(backend)
    const body = `
      const { jar, store } = await open()
      let count = 0
      try {
        for (; count < 1000; count++) await jar.setCookie('c' + count + '=' + 'x'.repeat(3000), SITE)
      } catch ({ code }) {
        console.log(JSON.stringify({ code, count, inMemory: (await store.getAllCookies()).length }))
      }`
    const node = [process.execPath, '--input-type=module', '-e', program(jar, body)]
    const { code, count, inMemory } = JSON.parse(await run('sh', ['-c', 'ulimit -f 400 && exec "$@"', 'sh', ...node]))
    expect({ code, inMemory }).toEqual({ code: 'JARKEEP_IO', inMemory: count })
    expect(count).toBeGreaterThan(0)

    const { store, set } = await open(jar)
    await set('later=1')
    expect(await store.getAllCookies()).toHaveLength(count + 1)
  },
)

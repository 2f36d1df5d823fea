/** The commands that work on a jar whose key they may lack. */
import { existsSync } from 'node:fs'
import { ensureLogin } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { expect, it } from 'vitest'
import { KEY, OTHER_KEY } from '../../../test/support/backends.js'
import { newName, newPath, open, redisUrl } from '../../../test/support/jars.js'
import { output, pathOf, start, startNode } from '../../../test/support/processes.js'
import { lacks } from '../../../test/support/tools.js'

const CLI = pathOf('dist/cli.mjs')
const CLEAN = { JARKEEP_KEY: undefined, JARKEEP_PASSPHRASE: undefined, NO_COLOR: '1' }
const jarkeep = (args, env) => startNode([CLI, ...args], { input: '', env: { ...CLEAN, ...env } })

async function threeJars() {
  const location = newPath('jars.db')
  for (const [jar, secret] of [
    ['alice', { key: KEY }],
    ['bob', {}],
    ['carol', { key: OTHER_KEY }],
  ]) {
    const { store, set } = await open({ location, options: { jar, ...secret } })
    await set('lang=en')
    if (jar === 'alice')
      await ensureLogin(new CookieJar(store), {
        login: () => set('sid=1'),
        verify: async () => (await store.getAllCookies()).length > 1,
      })
    await store.close()
  }
  return location
}

it("jars --long shows each jar's count and login, where it has the key", async () => {
  expect(await output(jarkeep(['jars', await threeJars(), '--long'], { JARKEEP_KEY: KEY }))).toMatch(
    /^JAR +COOKIES +LOGIN\nalice +2 +good since \d{4}\S+Z\nbob +1 +none\ncarol +\? +encrypted with another key$/,
  )
})

it.skipIf(lacks('script') || process.platform !== 'linux')('jars --long asks for no key at a terminal', async () => {
  const command = `"${process.execPath}" "${CLI}" jars "${await threeJars()}" --long`
  const screen = await output(start('script', ['-qec', command, '/dev/null'], { env: CLEAN }))
  expect(screen).toMatch(/alice +\? +encrypted, and no key was given.*bob +1 +none/s)
})

it('destroy removes an encrypted journal without its key', async () => {
  const location = newPath('jar.enc')
  const { store, set } = await open({ location, options: { key: KEY } })
  await set('a=1').then(() => store.close())
  await output(jarkeep(['destroy', location, '--yes'], { JARKEEP_KEY: OTHER_KEY }))
  expect(existsSync(location)).toBe(false)
})

it.for(['SQLite', 'Redis'])(
  'destroy removes only the named jar from %s, without its key',
  async (backend, { skip }) => {
    const location = backend === 'Redis' ? redisUrl : newPath('jars.db')
    if (!location) skip()
    const names = [newName(), newName()]
    for (const jar of names) {
      const { store, set } = await open({ location, options: { jar, key: KEY } })
      await set('a=1').then(() => store.close())
    }
    await output(jarkeep(['destroy', location, '--jar', names[0], '--yes']))
    const left = (await output(jarkeep(['jars', location]))).split('\n')
    expect(names.map((name) => left.includes(name))).toEqual([false, true])
  },
)

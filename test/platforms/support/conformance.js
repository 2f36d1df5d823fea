import { expect } from 'vitest'
import { newFolder, redisUrl } from '../../support/jars.js'

const NAME = 'JAR_NAME'

/** Runs the conformance suite in an app. `spell` turns a path into the app's own spelling. */
export async function expectConformance(app, backend, spell = (path) => path) {
  const { location, options } = backend.jarIn({ folder: newFolder(), redisUrl }, NAME)
  const supports = { reopen: true, shared: true, strictExpiry: true, jarkeep: true, lacks: backend.lacks }
  const { kept, broken } = await app.run(runSuite, JSON.stringify([spell(location), options]), NAME, supports)
  expect(broken).toEqual([])
  expect(kept).toBeGreaterThan(40)
}

async function runSuite({ describeCookieStore, jarkeep }, template, placeholder, supports) {
  const rules = []
  describeCookieStore({
    name: 'store',
    describe: (_, body) => body(),
    it: (_, rule) => rules.push(rule),
    create(jar, more) {
      const [location, options] = JSON.parse(template.replace(placeholder, jar))
      return jarkeep.openStore(location, { ...options, ...more })
    },
    supports,
  })
  const broken = []
  for (const rule of rules) await rule().catch(({ message }) => broken.push(message))
  return { kept: rules.length - broken.length, broken }
}

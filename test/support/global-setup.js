import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { startRedis } from './redis.js'
import { buildReleases, hasHistory } from './releases.js'
import { lacks, TOOLS } from './tools.js'

/** The exports of jars.js that lead to the shared Redis. */
const USES_REDIS = /\b(redisUrl|available|newJar)\b/
/** These only define those names, or take the URL as an argument. */
const DEFINITIONS = ['jars.js', 'backends.js']

/**
 * Says which tools are missing, builds the earlier releases, and starts the Redis that tests share when they do it no
 * harm. Each is done only if one of the test files in this run needs it.
 */
export default async function setup({ provide, vitest }) {
  const sources = sourcesOf(vitest.state.getPaths())
  // In watch mode, any file may run later.
  const needs = (isUsedIn) =>
    vitest.config.watch || sources.size === 0 || [...sources].some(([path, text]) => isUsedIn(basename(path), text))
  const needsRedis = needs((name, text) => !DEFINITIONS.includes(name) && USES_REDIS.test(text))

  if (needsRedis || needs((name) => name === 'tools.js')) reportMissingTools()
  if (needs((name) => name === 'releases.js')) {
    if (hasHistory) await buildReleases()
    else console.warn('NOTICE: skipping the tests against earlier releases, because the git history is absent.')
  }
  const redis = needsRedis && !lacks('redis-server') ? await startRedis() : undefined
  provide('redisUrl', redis?.url)
  return () => redis?.stop()
}

/** The text of these test files, and of all the JavaScript that they import by a relative path. */
function sourcesOf(paths, sources = new Map()) {
  for (const path of paths) {
    if (sources.has(path) || !existsSync(path)) continue
    const text = readFileSync(path, 'utf8')
    sources.set(path, text)
    const imports = Array.from(text.matchAll(/'(\.\.?\/[^']*\.js)'/g), ([, name]) => resolve(dirname(path), name))
    sourcesOf(imports, sources)
  }
  return sources
}

function reportMissingTools() {
  for (const [tool, debianPackage] of Object.entries(TOOLS).filter(([name]) => lacks(name))) {
    const notice = `${tool} is missing. Install it with: sudo apt-get install ${debianPackage}`
    if (process.env.CI === 'true') throw new Error(notice)
    console.warn(`NOTICE: skipping some tests, because ${notice}`)
  }
}

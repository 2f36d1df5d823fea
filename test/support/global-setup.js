import { startRedis } from './redis.js'
import { buildReleases, hasHistory } from './releases.js'
import { lacks, TOOLS } from './tools.js'

/** Says which tools are missing, builds the earlier releases, and starts the Redis that tests share when they do it no harm. */
export default async function setup({ provide }) {
  for (const [tool, debianPackage] of Object.entries(TOOLS).filter(([name]) => lacks(name))) {
    const notice = `${tool} is missing. Install it with: sudo apt-get install ${debianPackage}`
    if (process.env.CI === 'true') throw new Error(notice)
    console.warn(`NOTICE: skipping some tests, because ${notice}`)
  }
  if (hasHistory) await buildReleases()
  else console.warn('NOTICE: skipping the tests against earlier releases, because the git history is absent.')
  const redis = lacks('redis-server') ? undefined : await startRedis()
  provide('redisUrl', redis?.url)
  return () => redis?.stop()
}

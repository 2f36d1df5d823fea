import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { install, lend, pack } from '../../support/installed.js'
import { pathOf } from '../../support/processes.js'
import { startRedis } from '../../support/redis.js'
import { hasRedis, UNMET } from './needs.js'
import { DRIVERS, installTools } from './toolbox.js'

/** Installs the tools, packs jarkeep, and installs the tarball in the projects that the tests share. */
export default async function setup({ provide }) {
  for (const notice of UNMET) {
    if (process.env.CI === 'true') throw new Error(notice)
    console.warn(`NOTICE: skipping some tests, because ${notice}`)
  }
  await installTools()

  const root = realpathSync(mkdtempSync(join(tmpdir(), 'jarkeep-platforms-')))
  const tarball = await pack(root)
  const [bare, sqlite12, sqlite13] = await Promise.all([
    makeProject(join(root, 'bare'), tarball),
    makeProject(join(root, 'sqlite12'), tarball, DRIVERS.redis),
    makeProject(join(root, 'sqlite13'), tarball, DRIVERS.redis, DRIVERS.sqlite),
  ])
  lend(sqlite12, '.', 'better-sqlite3', '@types/node')
  const redis = hasRedis ? await startRedis() : undefined

  provide('tarball', tarball)
  provide('projects', { bare, sqlite12, sqlite13 })
  provide('redisUrl', redis?.url)
  return async () => {
    await redis?.stop()
    rmSync(root, { recursive: true, force: true })
  }
}

/** The kill trial's writer is copied in with what it imports, so that it too runs on the tarball. */
async function makeProject(folder, ...packages) {
  await install(folder, 'tough-cookie@6', ...packages)
  cpSync(pathOf('test/platforms/app'), folder, { recursive: true })
  for (const name of ['package.json', 'torture', 'support'])
    cpSync(pathOf(`test/${name}`), join(folder, 'trial', name), { recursive: true })
  return folder
}

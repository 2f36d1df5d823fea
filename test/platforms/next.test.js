import { cpSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, inject, it, onTestFinished } from 'vitest'
import { install } from '../support/installed.js'
import { makeFolder, newJar, removeFolder } from '../support/jars.js'
import { pathOf, run } from '../support/processes.js'
import { freePort } from '../support/redis.js'
import { expectLoginToSurvive } from './support/login.js'
import { NODE_24, plainNode, runtime } from './support/runtimes.js'
import { expectExclusion, expectNothingLost } from './support/sharing.js'
import { FILE, FOUR_BACKENDS } from './support/stores.js'
import { DRIVERS } from './support/toolbox.js'

const NEXT = ['next@16.5.2', 'react@19.2.0', 'react-dom@19.2.0']
const QUIET = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: undefined }

describe("a route of Next.js's standalone server", () => {
  const folder = makeFolder()
  const [cwd, standalone] = [join(folder, 'project'), join(folder, 'standalone')]
  afterAll(() => removeFolder(folder))

  // Next.js bundles nothing from outside the project, so it is installed there and not with the other tools.
  beforeAll(async () => {
    await install(cwd, inject('tarball'), 'tough-cookie@6', ...Object.values(DRIVERS), ...NEXT)
    cpSync(pathOf('test/platforms/next-app'), cwd, { recursive: true })
    cpSync(pathOf('test/platforms/app/serve.cjs'), join(cwd, 'serve.cjs'))
    await run(NODE_24, ['node_modules/next/dist/bin/next', 'build'], { cwd, env: QUIET })
    renameSync(join(cwd, '.next/standalone'), standalone)
    removeFolder(cwd)
  })

  async function server(env) {
    const address = { HOSTNAME: '127.0.0.1', PORT: String(await freePort()) }
    const started = runtime(standalone, NODE_24, 'server.js')({ ...QUIET, ...address, ...env })
    onTestFinished(() => started.kill())
    while (!(await started.line()).includes('Ready'));
    const { ok } = await fetch(`http://${address.HOSTNAME}:${address.PORT}/`, { method: 'POST' })
    if (!ok) throw new Error(`The route failed: ${(await started.kill()).stderr}`)
    return started
  }

  it.each(FOUR_BACKENDS)('keeps a login over a restart: $name', (backend) => expectLoginToSurvive(server, backend))

  it('loses nothing from a file that plain Node writes at the same time', async () => {
    await expectNothingLost([server, plainNode], newJar(FILE))
  })

  it('and plain Node keep each other out of withLock', () => expectExclusion([plainNode, server], newJar(FILE)))
})

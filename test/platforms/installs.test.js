import { cpSync } from 'node:fs'
import { delimiter, dirname } from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest'
import { install } from '../support/installed.js'
import { available, makeFolder, newJar, removeFolder, samplePath } from '../support/jars.js'
import { pathOf, run } from '../support/processes.js'
import { startApp } from './support/app.js'
import { expectLoginToSurvive } from './support/login.js'
import { NODE, NODE_24, node, PROJECTS } from './support/runtimes.js'
import { FILE, REDIS, SQLITE } from './support/stores.js'

describe.each(
  available([
    { ...SQLITE, driver: 'better-sqlite3', version: '11.10.0' },
    { ...REDIS, driver: 'ioredis', version: '4.31.0' },
  ]),
)('installed in an app that has $driver $version', ({ driver, version, ...backend }) => {
  const project = makeFolder()
  afterAll(() => removeFolder(project))
  beforeAll(async () => {
    // Without scripts, better-sqlite3 is not compiled.
    await install(project, '--ignore-scripts', '--save-exact', `${driver}@${version}`, 'tough-cookie@6')
    await install(project, '--ignore-scripts', inject('tarball'))
    cpSync(pathOf('test/platforms/app'), project, { recursive: true })
  })

  it('keeps a login in a file', () => expectLoginToSurvive(node(NODE, project), FILE))

  it('refuses that driver when it is used, by its version', async () => {
    const app = await startApp(node(NODE, project))
    await expect(app.open(newJar(backend))).rejects.toMatchObject({
      code: 'JARKEEP_MISSING_DEPENDENCY',
      message: expect.stringMatching(new RegExp(`${driver}.*${version}`)),
    })
  })
})

describe('npx jarkeep, on Node 24 without better-sqlite3,', () => {
  it.each(['firefox-cookies.sqlite', 'chromium-Cookies.sqlite'])('reads %s as better-sqlite3 does', async (sample) => {
    const list = (cwd, binary) =>
      run('npx', ['--no', '--offline', 'jarkeep', 'convert', samplePath(sample), '-', '--to', 'netscape'], {
        cwd,
        env: { PATH: dirname(binary) + delimiter + process.env.PATH },
      })
    const listed = await list(PROJECTS.bare, NODE_24)
    expect(listed).toContain('shop.example.test')
    expect(listed).toBe(await list(PROJECTS.sqlite12, NODE))
  })
})

import { describe, expect, it } from 'vitest'
import { newJar } from '../support/jars.js'
import { startApp } from './support/app.js'
import { expectConformance } from './support/conformance.js'
import { expectLoginToSurvive } from './support/login.js'
import { bun, deno, jest, NODE_22, NODE_24, node, PROJECTS, plainNode } from './support/runtimes.js'
import { expectExclusion, expectNothingLost } from './support/sharing.js'
import { FILE, FOUR_BACKENDS, SQLITE } from './support/stores.js'

const RUNTIMES = [
  ['Node 22', node(NODE_22, PROJECTS.sqlite13), () => process.version, /^v22\./],
  ['Node 24', node(NODE_24, PROJECTS.sqlite13), () => process.version, /^v24\./],
  ['Bun', bun(PROJECTS.sqlite13), () => process.versions.bun, /^1\./],
  ['Deno', deno(PROJECTS.sqlite13), () => process.versions.deno, /^2\./],
  [
    'Deno without native addons',
    deno(PROJECTS.sqlite13, ['read', 'write', 'net', 'env']),
    () => Deno.permissions.querySync({ name: 'ffi' }).state,
    /^prompt$/,
  ],
  ['Jest', jest(PROJECTS.sqlite12), () => `${typeof test} ${typeof document}`, /^function undefined$/],
  ['Jest with jsdom', jest(PROJECTS.sqlite12, '--env=jsdom'), () => navigator.userAgent, /jsdom/],
]

describe.each(RUNTIMES)('%s', (_, runtime, identify, identity) => {
  it('is what the app runs on', async () => {
    expect(await (await startApp(runtime)).run(identify)).toMatch(identity)
  })

  it.each(FOUR_BACKENDS)('keeps a login over a restart: $name', (backend) => expectLoginToSurvive(runtime, backend))

  it('loses nothing from a file that plain Node writes at the same time', async () => {
    await expectNothingLost([runtime, plainNode], newJar(FILE))
  })

  it('and plain Node keep each other out of withLock', () => expectExclusion([plainNode, runtime], newJar(FILE)))
})

describe.each(RUNTIMES.slice(0, 4))('%s', (_, runtime) => {
  it.each([FILE, SQLITE])('passes the conformance suite: $name', async (backend) => {
    await expectConformance(await startApp(runtime), backend)
  })
})

import { chownSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { open } from '../../../test/support/jars.js'
import { pathOf, program, release, start } from '../../../test/support/processes.js'
import { hasHistory, RELEASES } from '../../../test/support/releases.js'
import { lockStemsOfMounted } from '../src/mounts.ts'
import { ADDON, ALICE, canSwitchUser, canUnshare, jarInFolderOf, NO_ADDON } from './support.js'

const ROOT = { uid: 0, gid: 0 }
const ROUNDS = 60

/** Starts a script as a user, in a mount namespace where the file `outside` is mounted at the jar's location. */
function startInContainer(outside, jar, script, { uid, gid, without = [], cwd, env }) {
  const mount = ['-m', 'sh', '-ec', 'mount --bind "$1" "$2"; shift 2; exec "$@"', 'sh', outside, jar.location]
  const user = ['setpriv', `--reuid=${uid}`, `--regid=${gid}`, '--clear-groups']
  const node = [process.execPath, '--require', pathOf('test/support/without.cjs'), '--input-type=module', '-e']
  return start('unshare', [...mount, ...user, ...node, program(jar, script)], {
    cwd,
    env: { ...env, WITHOUT: without.join() },
  })
}

describe.runIf(canSwitchUser && canUnshare(['-m'], 'true'))("a file mounted into root's folder", () => {
  const earlier = { ...NO_ADDON, cwd: RELEASES[1].folder }
  it.each([
    ['the service user and root, without the addon', NO_ADDON, NO_ADDON],
    ['the service user, and root with the addon', NO_ADDON, ADDON],
    ...(hasHistory ? [['the service user on 0.2.0, and root', earlier, NO_ADDON]] : []),
  ])('loses nothing between %s', async (_, service, root) => {
    const jar = jarInFolderOf(ROOT, 0o755, 'cookies.txt')
    const [outside, ownTemporary] = ['outside.txt', 'tmp'].map((name) => join(jar.location, '..', name))
    for (const path of [outside, jar.location]) writeFileSync(path, '')
    chownSync(outside, ALICE.uid, ALICE.gid)
    mkdirSync(ownTemporary)
    onTestFinished(() => {
      for (const stem of lockStemsOfMounted(jar.location)) rmSync(`${stem}.lock`, { recursive: true, force: true })
    })
    const write = (name) => `const { jar } = await open({ onError() {}, lockTimeout: 30000 })
      await go()
      for (let round = 0; round < ${ROUNDS}; round++) await jar.setCookie('${name}' + round + '=1', SITE)`
    await release([
      startInContainer(outside, jar, write('service'), { ...ALICE, ...service, env: { TMPDIR: '/tmp' } }),
      startInContainer(outside, jar, write('root'), { ...ROOT, ...root, env: { TMPDIR: ownTemporary } }),
    ])
    expect(await (await open({ location: outside })).store.getAllCookies()).toHaveLength(2 * ROUNDS)
  })
})

import { spawnSync } from 'node:child_process'
import { chmodSync, chownSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { newPath } from '../../../test/support/jars.js'
import { pathOf, startScript } from '../../../test/support/processes.js'

export const ADDON = {}
export const NO_ADDON = { without: ['fs-native-extensions'] }
export const LOCK_KINDS = [
  ['with the addon', ADDON],
  ['without the addon', NO_ADDON],
]

/** Two users in one group. They need no entry in /etc/passwd. */
export const ALICE = { uid: 61001, gid: 61000 }
export const BOB = { uid: 61002, gid: 61000 }

/** It takes root, and a checkout and a Node that others may read. */
export const canSwitchUser =
  process.getuid?.() === 0 && spawnSync(process.execPath, ['--check', pathOf('entries.js')], ALICE).status === 0

/** Whether `unshare` with these flags can run this line of shell. */
export const canUnshare = (flags, script) => spawnSync('unshare', [...flags, 'sh', '-ec', script]).status === 0

export function jarInFolderOf({ uid, gid }, mode, name = 'jar.jsonl') {
  const location = newPath(name)
  chownSync(dirname(location), uid, gid)
  chmodSync(dirname(location), mode)
  return { location }
}

export const setting = (header) => `await (await open()).jar.setCookie('${header}', SITE)`
export const HOLD = "const { store } = await open(); await store.withLock('a', go)"
/** Prints "in", or the error's code. */
export const TRY_ONCE = `const { store } = await open()
  console.log(await store.withLock('a', () => 'in', { timeout: 0 }).catch(({ code }) => code))`

export async function holding(jar, how, script = HOLD) {
  const holder = startScript(jar, script, how)
  await holder.line()
  return holder
}

/** The paths of all tickets in a jar's lock folders. */
export function ticketsOf({ location }) {
  const names = readdirSync(dirname(location), { recursive: true })
  return names.filter((name) => /\.lock[^/]*\/./.test(name)).map((name) => join(dirname(location), name))
}

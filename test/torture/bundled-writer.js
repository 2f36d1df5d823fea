/**
 * The full trial starts 10,000 writers, and loading modules would be most of its work. So the writer and all that it
 * imports are bundled into one file, and compiled once.
 */
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'tsdown'
import { lend } from '../support/installed.js'
import { pathOf, startNode } from '../support/processes.js'

/** These load binaries from beside their own files. */
const NATIVE = ['better-sqlite3', 'fs-native-extensions']

/** Gives a function that starts a writer for a backend. */
export async function bundleWriter(folder) {
  await build({
    config: false,
    entry: pathOf('test/torture/writer.js'),
    outDir: folder,
    format: 'cjs',
    dts: false,
    logLevel: 'error',
    deps: { alwaysBundle: () => true, neverBundle: [/^better-sqlite3/], onlyBundle: false },
    outputOptions: { codeSplitting: false, dynamicImportInCjs: false },
  })
  lend(folder, '.', ...NATIVE)
  const launcher = join(folder, 'launcher.cjs')
  copyFileSync(pathOf('test/torture/launcher.cjs'), launcher)
  // Writers use no TLS, and Node would parse every extra certificate as it starts.
  const env = { NODE_EXTRA_CA_CERTS: undefined }
  return ({ without }, settings) => startNode([launcher, JSON.stringify(settings)], { without, env })
}

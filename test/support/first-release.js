/** The first release, built from git history, for processes that share a jar with today's as in a rolling deploy. */
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathOf, run } from './processes.js'

const COMMIT = 'f1939b9'

/** A script that runs in this folder imports the first release as `jarkeep`, and the tests' copies of all else. */
export const FIRST_RELEASE = pathOf(`test/node_modules/.cache/jarkeep-${COMMIT}`)

export const hasHistory = spawnSync('git', ['cat-file', '-e', `${COMMIT}^{commit}`], { cwd: pathOf('') }).status === 0

export async function buildFirstRelease() {
  if (existsSync(FIRST_RELEASE)) return
  const source = mkdtempSync(join(tmpdir(), 'jarkeep-release-'))
  try {
    await run('git', ['archive', '--output', join(source, 'source.tar'), COMMIT], { cwd: pathOf('') })
    await run('tar', ['xf', 'source.tar'], { cwd: source })
    symlinkSync(pathOf('node_modules'), join(source, 'node_modules'))
    await run(pathOf('node_modules/.bin/tsdown'), ['--no-dts'], { cwd: source })
    // It takes its name only when it is whole.
    mkdirSync(dirname(FIRST_RELEASE), { recursive: true })
    const built = mkdtempSync(`${FIRST_RELEASE}-`)
    for (const name of ['dist', 'package.json']) cpSync(join(source, name), join(built, name), { recursive: true })
    renameSync(built, FIRST_RELEASE)
  } finally {
    rmSync(source, { recursive: true })
  }
}

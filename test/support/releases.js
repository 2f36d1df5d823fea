/** The earlier releases, built from git history, for processes that share a jar with today's as in a rolling deploy. */
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathOf, run } from './processes.js'

/** A script that runs in a release's `folder` imports that release as `jarkeep`, and the tests' copies of all else. */
export const RELEASES = Object.entries({ '0.1.0': 'f1939b9', '0.2.0': '53868e5' }).map(([version, commit]) => ({
  version,
  commit,
  folder: pathOf(`test/node_modules/.cache/jarkeep-${commit}`),
}))

export const FIRST_RELEASE = RELEASES[0].folder

export const hasHistory = RELEASES.every(
  ({ commit }) => spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: pathOf('') }).status === 0,
)

export const buildReleases = () => Promise.all(RELEASES.map(build))

async function build({ commit, folder }) {
  if (existsSync(folder)) return
  const source = mkdtempSync(join(tmpdir(), 'jarkeep-release-'))
  try {
    await run('git', ['archive', '--output', join(source, 'source.tar'), commit], { cwd: pathOf('') })
    await run('tar', ['xf', 'source.tar'], { cwd: source })
    symlinkSync(pathOf('node_modules'), join(source, 'node_modules'))
    await run(pathOf('node_modules/.bin/tsdown'), ['--no-dts'], { cwd: source })
    // It takes its name only when it is whole.
    mkdirSync(dirname(folder), { recursive: true })
    const built = mkdtempSync(`${folder}-`)
    for (const name of ['dist', 'package.json']) cpSync(join(source, name), join(built, name), { recursive: true })
    renameSync(built, folder)
  } finally {
    rmSync(source, { recursive: true })
  }
}

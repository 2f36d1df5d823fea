// Runs before `test:quick` and `test:only`. It rebuilds dist/ without types, which takes a second, or sets a fresh clone up.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { pathOf } from './processes.js'

const isSetUp = existsSync(pathOf('test/node_modules/vitest')) && existsSync(pathOf('dist'))
const command = isSetUp ? 'tsdown --no-dts --no-clean --log-level error' : 'npm run --silent setup'
process.exitCode = spawnSync(command, { cwd: pathOf(''), shell: true, stdio: 'inherit' }).status ?? 1

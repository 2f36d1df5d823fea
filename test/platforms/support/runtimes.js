/** Ways to start the app. Each is a function from environment variables to a started process. */
import { join } from 'node:path'
import { inject } from 'vitest'
import { start } from '../../support/processes.js'
import { nodeBinary, tool } from './toolbox.js'

/**
 * Folders in which the tarball is installed. `bare` has no driver. The others have ioredis, and better-sqlite3: 12 as
 * compiled for the Node that runs the tests, or 13, which needs Node 22.
 */
export const PROJECTS = inject('projects')

export const NODE = process.execPath
export const NODE_22 = nodeBinary('node22')
export const NODE_24 = nodeBinary('node24')

const CACHE = join(PROJECTS.bare, '../cache')
const OFFLINE = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' }

export const runtime =
  (cwd, command, ...args) =>
  (env) =>
    start(command, args, { cwd, env: { ...OFFLINE, DENO_DIR: CACHE, NODE_ENV: undefined, ...env } })

export const node = (binary, project) => runtime(project, binary, 'main.mjs')
export const bun = (project) => runtime(project, tool('bun'), 'main.mjs')
export const deno = (project, allowed = ['all']) =>
  runtime(project, tool('deno'), 'run', ...allowed.map((name) => `--allow-${name}`), 'main.mjs')
export const jest = (project, ...flags) => runtime(project, NODE, tool('jest'), `--cacheDirectory=${CACHE}`, ...flags)

export const plainNode = node(NODE, PROJECTS.sqlite12)

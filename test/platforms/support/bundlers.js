/** Each bundler with the least that a Node program needs: an entry point, a target and a place for the result. */
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { makeFolder, removeFolder } from '../../support/jars.js'
import { run } from '../../support/processes.js'
import { tool } from './toolbox.js'

const esbuild = (format, entry, file) => ({
  name: `esbuild, ${entry} as ${format}`,
  command: 'esbuild',
  file,
  flags: (folder) => [entry, '--bundle', '--platform=node', `--format=${format}`, `--outfile=${join(folder, file)}`],
  external: (name) => [`--external:${name}`],
})

export const ESBUILD_CJS = esbuild('cjs', 'main.cjs', 'bundle.cjs')

export const BUNDLERS = [
  ESBUILD_CJS,
  esbuild('cjs', 'main.mjs', 'bundle.cjs'),
  esbuild('esm', 'main.mjs', 'bundle.mjs'),
  {
    name: 'ncc',
    command: 'ncc',
    file: 'index.cjs',
    flags: (folder) => ['build', 'main.cjs', '--no-cache', '--out', folder],
    external: (name) => ['--external', name],
  },
  {
    name: 'webpack',
    command: 'webpack',
    file: 'main.js',
    flags: (folder) => ['./main.mjs', '--mode=production', '--target=node', '-o', folder],
    external: (name) => ['--externals-type=commonjs', '--externals', name],
  },
]

/**
 * Bundles a project's app for the tests of one block, into a folder that has no node_modules in or above it. It is
 * built from a copy that is then deleted, because a bundle may remember the paths of its sources.
 */
export function useBundle({ command, file, flags, external }, project, externals = []) {
  const bundle = { file }
  beforeAll(async () => {
    bundle.folder = makeFolder()
    const cwd = makeFolder()
    try {
      cpSync(project, cwd, { recursive: true, verbatimSymlinks: true })
      await run(tool(command), [...flags(bundle.folder), ...externals.flatMap(external)], { cwd })
    } finally {
      removeFolder(cwd)
    }
  })
  afterAll(() => removeFolder(bundle.folder))
  return bundle
}
